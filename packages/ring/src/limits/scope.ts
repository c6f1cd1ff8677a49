// The limits that are in force, and the polling that enforces them. Loops in TypeScript and in the
// kernels count their work, and come here about once a millisecond.
import { ChertError } from '../errors.js';
import type { Budget } from './budget.js';

/** What the `onProgress` of {@link withLimits} is told. */
export interface Progress {
  /** The time since `withLimits` was called. */
  readonly elapsedMs: number;
  /** How far the current step has got, from 0 to 1, if it can tell. */
  readonly fraction: number | undefined;
}

/** The options of {@link withLimits}. */
export interface Limits {
  /** Gives up with `LIMIT` after this long. */
  timeoutMs?: number | undefined;
  /** Gives up with `LIMIT` when one result, or the working memory of one step, would be larger. */
  memoryBytes?: number | undefined;
  /** Gives up with `ABORTED` once `signal.aborted` is true. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined;
  /** Called about 20 times a second while Chert is working. If it throws, the work stops. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

const REPORT_MS = 50;
/** Some tens of microseconds' worth, beside which reading the clock costs nothing. */
const STEPS_BETWEEN_LOOKS = 2048;
/** Within limits, a step may be an operation on huge bigints. So there are as many as have lately taken this long. */
const LOOK_MS = 0.5;
const MOST_LIMITED_STEPS = 1024;

/** The host is asked for room once in so many bytes. A look at the limits counts for some too. */
const BYTES_BETWEEN_PROBES = 2 ** 22;
const BYTES_OF_LOOK = 2 ** 15;

/** Bigints, texts and arrays are in JavaScript's heap, and the contents of typed arrays are not. */
export type Place = 'heap' | 'buffer';

let hasRoom: ((bytes: number, place: Place) => boolean) | undefined;
let bytesLeft = BYTES_BETWEEN_PROBES;
let current: Scope | undefined;
let stepsLeft = STEPS_BETWEEN_LOOKS;
let stride = STEPS_BETWEEN_LOOKS;
let lookedAt = 0;
let aroundCallback = (callback: () => void): void => callback();
let budgetListener: ((bytes: number) => void) | undefined;

/** Limits that have been checked, within those that were in force when it was made. */
export class Scope {
  /** The least of its own and those around it. */
  readonly budget: Budget | undefined;
  readonly #outer = current;
  readonly #start = performance.now();
  #reportedAt = this.#start;
  /** What `onProgress` threw. */
  #failure: { readonly error: unknown } | undefined;

  constructor(
    private readonly operation: string,
    private readonly limits: Omit<Limits, 'memoryBytes'>,
    budget?: Budget,
  ) {
    this.budget = budget && budget.bytes < memoryBudget() ? budget : budgetInForce();
  }

  run<T>(body: () => T): T {
    try {
      return within(this, body);
    } catch (error) {
      throw this.#failure && isInterruption(error) ? this.#failure.error : error;
    }
  }

  /** Throws if a limit of this scope or of one around it has been passed, and reports progress. */
  check(fraction?: number, now = performance.now()): void {
    this.#outer?.check(fraction, now);
    const { timeoutMs = Infinity, signal } = this.limits;
    if (signal?.aborted) {
      throw stop('ABORTED', `${this.operation}: aborted`, signal.reason);
    }
    if (now - this.#start > timeoutMs) {
      throw stop('LIMIT', `${this.operation}: not finished after ${timeoutMs} ms`);
    }
    try {
      if (!this.#failure && now - this.#reportedAt >= REPORT_MS) this.report(fraction);
    } catch (error) {
      this.#failure = { error };
    }
    // The error travels as a stop until `run` returns it, so that nothing takes it for a refusal to compute.
    if (this.#failure)
      throw stop('ABORTED', `${this.operation}: onProgress threw`, this.#failure.error);
  }

  /** The callback runs outside this scope, so that what it computes is not reported to it. */
  report(fraction: number | undefined): void {
    const { onProgress } = this.limits;
    if (!onProgress) return;
    const elapsedMs = performance.now() - this.#start;
    within(this.#outer, () => aroundCallback(() => onProgress({ elapsedMs, fraction })));
    this.#reportedAt = performance.now();
  }
}

/** Whoever catches this error and carries on is stopped again at the very next poll. */
function stop(code: 'ABORTED' | 'LIMIT', message: string, cause?: unknown): ChertError {
  stepsLeft = 0;
  return new ChertError(code, message, { cause });
}

/** Whether the error may be a stop. Any `catch` that does not look for one particular code must let it pass. */
export function isInterruption(error: unknown): boolean {
  return error instanceof ChertError && (error.code === 'LIMIT' || error.code === 'ABORTED');
}

/** For the little work that follows a stop, such as putting its error together. */
export function withoutLimits<T>(body: () => T): T {
  return within(undefined, body);
}

export function isLimited(): boolean {
  return current !== undefined;
}

/** Has every `onProgress` called through `wrapper`, which hides the state of the work that it interrupts. */
export function wrapCallbacks(wrapper: (callback: () => void) => void): void {
  aroundCallback = wrapper;
}

function within<T>(scope: Scope | undefined, body: () => T): T {
  const previous = current;
  try {
    enter(scope);
    return body();
  } finally {
    enter(previous);
  }
}

function enter(scope: Scope | undefined): void {
  const before = memoryBudget();
  current = scope;
  stride = 1;
  stepsLeft = 0;
  if (memoryBudget() !== before) budgetListener?.(memoryBudget());
}

/** Throws if a limit has been passed. It reads the clock, so short steps use `poll`. */
export function checkLimits(fraction?: number): void {
  const steps = Math.max(stride - stepsLeft, 1);
  stepsLeft = STEPS_BETWEEN_LOOKS;
  if (current) {
    const now = performance.now();
    const inTime = Math.ceil((LOOK_MS * steps) / (now - lookedAt + 1e-6));
    stepsLeft = stride = Math.max(Math.min(inTime, 2 * stride, MOST_LIMITED_STEPS), 1);
    lookedAt = now;
    current.check(fraction, now);
  }
  checkRoom('allocate', BYTES_OF_LOOK, 'heap');
}

/** Counts work, and now and then checks the limits. A step is an operation on small elements. */
export function poll(steps = 1): void {
  stepsLeft -= steps;
  if (stepsLeft <= 0) checkLimits();
}

/** For item i of a loop whose steps are shorter still. A short list is not counted. */
export function pollAt(i: number): void {
  if ((i & 255) === 255) poll(256);
}

export function budgetInForce(): Budget | undefined {
  return current?.budget;
}

export function memoryBudget(): number {
  return budgetInForce()?.bytes ?? Infinity;
}

/** Refuses a result that has come to this size, or is about to. */
export function checkBudget(operation: string, bytes: number): void {
  budgetInForce()?.check(operation, bytes);
}

/** Refuses to allocate this much if it would pass the budget, or the host does not have it. */
export function checkMemory(operation: string, bytes: number, place: Place = 'heap'): void {
  checkBudget(operation, bytes);
  if (bytes > 0) checkRoom(operation, bytes, place);
}

function checkRoom(operation: string, bytes: number, place: Place): void {
  bytesLeft -= bytes;
  if (bytesLeft > 0) return;
  bytesLeft = BYTES_BETWEEN_PROBES;
  if (hasRoom?.(bytes, place) === false) {
    throw new ChertError('LIMIT', `${operation}: out of memory`);
  }
}

/** Only the host can tell whether so many more bytes can be had. */
export function probeRoomWith(probe: (bytes: number, place: Place) => boolean): void {
  hasRoom = probe;
}

/** Tells the kernels the budget, now and whenever it changes. */
export function followBudget(listener: (bytes: number) => void): void {
  budgetListener = listener;
  listener(memoryBudget());
}
