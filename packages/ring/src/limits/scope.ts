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

/** The host is asked for room once in so many bytes. A look at the limits counts for some too. */
const BYTES_BETWEEN_PROBES = 2 ** 22;
const BYTES_OF_LOOK = 2 ** 15;

/** Bigints, texts and arrays are in JavaScript's heap, and the contents of typed arrays are not. */
export type Place = 'heap' | 'buffer';

let hasRoom: ((bytes: number, place: Place) => boolean) | undefined;
let bytesLeft = BYTES_BETWEEN_PROBES;
let current: Scope | undefined;
let stepsLeft = STEPS_BETWEEN_LOOKS;
let budgetListener: ((bytes: number) => void) | undefined;

/** Limits that have been checked, within those that were in force when it was made. */
export class Scope {
  /** The least of its own and those around it. */
  readonly budget: Budget | undefined;
  readonly #outer = current;
  readonly #start = performance.now();
  #reportedAt = this.#start;

  constructor(
    private readonly operation: string,
    private readonly limits: Omit<Limits, 'memoryBytes'>,
    budget?: Budget,
  ) {
    this.budget = budget && budget.bytes < memoryBudget() ? budget : budgetInForce();
  }

  run<T>(body: () => T): T {
    return within(this, body);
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
    if (now - this.#reportedAt >= REPORT_MS) this.report(fraction);
  }

  /** The callback runs outside this scope, so that what it computes is not reported to it. */
  report(fraction: number | undefined): void {
    const { onProgress } = this.limits;
    if (!onProgress) return;
    const elapsedMs = performance.now() - this.#start;
    within(this.#outer, () => onProgress({ elapsedMs, fraction }));
    this.#reportedAt = performance.now();
  }
}

/** Whoever catches this error and carries on is stopped again at the very next poll. */
function stop(code: 'ABORTED' | 'LIMIT', message: string, cause?: unknown): ChertError {
  stepsLeft = 0;
  return new ChertError(code, message, { cause });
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
  if (memoryBudget() !== before) budgetListener?.(memoryBudget());
}

/** Throws if a limit has been passed. It reads the clock, so short steps use `poll`. */
export function checkLimits(fraction?: number): void {
  stepsLeft = STEPS_BETWEEN_LOOKS;
  current?.check(fraction);
  checkRoom('allocate', BYTES_OF_LOOK, 'heap');
}

/** Counts work, and now and then checks the limits. A step is an operation on small elements. */
export function poll(steps = 1): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) checkLimits();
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
