import { type Job, native } from '@chert/core-native/kernels';
import { ChertError, type Factorization, type IntegerLike } from '@chert/ring';
import { bitLength, renamed, toBigInt, toOptions, wrongKind } from '@chert/ring/internal';
import type { Method, Step } from './schedule.js';
import { Search } from './strategy.js';

/** What `onProgress` is told. */
export interface FactorProgress {
  /** The method that is running. */
  readonly method: Method;
  /** The size in bits of the part that it works on. */
  readonly bits: number;
  /** How far the method has got, from 0 to 1. Only the curves and the sieve can tell. */
  readonly fraction: number;
  /** The primes found so far, with their multiplicities. */
  readonly factors: Factorization<bigint>['factors'];
}

/** The options of {@link factor} and {@link factorAsync}. */
export interface FactorOptions {
  /** Called at the start of each long step, and about 20 times a second during it. */
  onProgress?: (progress: FactorProgress) => void;
  /** Gives up with `LIMIT` after this long. */
  timeoutMs?: number;
  /** Gives up with `ABORTED` when this fires. */
  signal?: AbortSignal;
}

/** How long a kernel runs between two looks at the clock and the signal, and between two reports. */
const POLL_MS = 10;
const REPORT_MS = 50;

/**
 * The prime factorisation of n. It blocks until it is done; {@link factorAsync} does not.
 *
 * @throws `LIMIT` after `timeoutMs`, with what was found as the error's `partial`.
 * @example
 * factor(2n ** 128n + 1n).factors; // [[59649589127497217n, 1], [5704689200685129054721n, 1]]
 * String(factor(-360)); // '-2^3 * 3^2 * 5'
 */
export function factor(n: IntegerLike, options?: FactorOptions): Factorization<bigint> {
  const run = supervise('factor', n, options);
  for (let next = run.next(); ; next = run.next()) {
    if (next.done) return next.value;
    next.value?.wait(POLL_MS);
  }
}

/**
 * The prime factorisation of n, worked out on other threads while the event loop stays free.
 *
 * @throws `ABORTED` when `signal` fires, or `LIMIT` after `timeoutMs`, with what was found as the
 * error's `partial`.
 * @example
 * const signal = AbortSignal.timeout(5000);
 * String(await factorAsync(2n ** 67n - 1n, { signal })); // '193707721 * 761838257287'
 */
export async function factorAsync(
  n: IntegerLike,
  options?: FactorOptions,
): Promise<Factorization<bigint>> {
  const run = supervise('factorAsync', n, options);
  let rested = performance.now();
  for (let next = run.next(); ; next = run.next()) {
    if (next.done) return next.value;
    if (!next.value && performance.now() - rested < POLL_MS) continue;
    await new Promise((resolve) => setTimeout(resolve, 1));
    rested = performance.now();
  }
}

/** Runs the search, and yields between steps and whenever there is a job to wait for. */
function* supervise(
  operation: string,
  n: unknown,
  options: FactorOptions | undefined,
): Generator<Job<unknown> | undefined, Factorization<bigint>> {
  const search = new Search(toBigInt(n, operation));
  const { onProgress, timeoutMs, signal } = checkedOptions(options, operation);
  const deadline = timeoutMs === undefined ? undefined : performance.now() + timeoutMs;

  function checkInterruption(): void {
    const late = deadline !== undefined && performance.now() > deadline;
    if (!late && !signal?.aborted) return;
    const partial = search.partial();
    throw signal?.aborted
      ? new ChertError('ABORTED', `${operation}: aborted`, { partial, cause: signal.reason })
      : new ChertError('LIMIT', `${operation}: not finished after ${timeoutMs} ms`, { partial });
  }

  /** Calls into the addon. Its errors get our name, and what was found. */
  function attempt<T>(call: () => T): T {
    try {
      return call();
    } catch (error) {
      const failure = renamed(error, operation);
      throw failure instanceof ChertError
        ? Object.assign(failure, { partial: search.partial() })
        : failure;
    }
  }

  function* perform({ kernel, args, method, quick }: Step): Generator<Job<unknown>, unknown> {
    const call = (kernels: Record<Step['kernel'], (...args: never[]) => unknown>): unknown =>
      attempt(() => kernels[kernel](...(args as unknown as never[])));
    if (quick) return call(native());
    const job = call(native().jobs) as Job<unknown>;
    try {
      for (let reported = -Infinity; !job.wait(0); yield job) {
        checkInterruption();
        if (!onProgress || performance.now() - reported < REPORT_MS) continue;
        reported = performance.now();
        const { factors } = search.found();
        onProgress({ method, bits: bitLength(args[0]), fraction: job.progress(), factors });
      }
      return attempt(() => job.result());
    } finally {
      job.stop();
    }
  }

  const steps = search.steps();
  for (let result: unknown; ; yield undefined) {
    checkInterruption();
    const next = steps.next(result);
    if (next.done) return next.value;
    result = yield* perform(next.value);
  }
}

function checkedOptions(options: FactorOptions | undefined, operation: string): FactorOptions {
  const checked = toOptions(options, ['onProgress', 'timeoutMs', 'signal'], operation);
  const { onProgress, timeoutMs, signal } = checked;
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongKind(operation, 'a function as onProgress', onProgress);
  }
  if (timeoutMs !== undefined && !(typeof timeoutMs === 'number' && timeoutMs >= 0)) {
    throw wrongKind(operation, 'a number of milliseconds as timeoutMs', timeoutMs);
  }
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    throw wrongKind(operation, 'an AbortSignal as signal', signal);
  }
  return checked;
}
