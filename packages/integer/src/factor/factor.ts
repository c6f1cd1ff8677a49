import { type Job, jobs, native } from '@chert/core-native/kernels';
import { ChertError, type Factorization, type IntegerLike } from '@chert/ring';
import { bitLength, renamed, toBigInt, toOptions } from '@chert/ring/internal/arguments';
import { checkedLimits, Scope, withoutLimits } from '@chert/ring/internal/limits';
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

/** How long {@link factorAsync} keeps the event loop to itself. */
const TURN_MS = 10;

/**
 * The prime factorisation of n. It blocks until it is done; {@link factorAsync} does not.
 *
 * @throws `LIMIT` after `timeoutMs`, with what was found as the error's `partial`.
 * @example
 * factor(2n ** 128n + 1n).factors; // [[59649589127497217n, 1], [5704689200685129054721n, 1]]
 * String(factor(-360)); // '-2^3 * 3^2 * 5'
 */
export function factor(n: IntegerLike, options?: FactorOptions): Factorization<bigint> {
  const run = new Run('factor', n, options);
  return run.attempt(() => {
    for (let step = run.next(); step; step = run.next(call(native(), step)));
    return run.search.found();
  });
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
  const run = new Run('factorAsync', n, options);
  let restedAt = performance.now();
  const rest = async (): Promise<void> => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    restedAt = performance.now();
  };
  const inBackground = async (step: Step): Promise<unknown> => {
    const job = run.attempt(() => call(jobs(), step)) as Job<unknown>;
    try {
      while (!job.isDone()) {
        run.attempt(() => run.scope.check(Math.max(job.progress(), 0)));
        await rest();
      }
      return run.attempt(() => job.result());
    } finally {
      job.stop();
    }
  };
  for (let result: unknown; ;) {
    const step = run.attempt(() => run.next(result));
    if (!step) return run.search.found();
    result = step.quick ? run.attempt(() => call(native(), step)) : await inBackground(step);
    if (performance.now() - restedAt >= TURN_MS) await rest();
  }
}

function call(from: Record<Step['kernel'], (...args: never[]) => unknown>, step: Step): unknown {
  return from[step.kernel](...(step.args as unknown as never[]));
}

/** One search, within the caller's limits. */
class Run {
  readonly search: Search;
  readonly scope: Scope;
  readonly #steps: ReturnType<Search['steps']>;
  #step: Step | undefined;

  constructor(
    private readonly operation: string,
    n: unknown,
    options: FactorOptions | undefined,
  ) {
    this.search = new Search(toBigInt(n, operation));
    this.#steps = this.search.steps();
    const given = toOptions(options, ['onProgress', 'timeoutMs', 'signal'], operation);
    const { onProgress, timeoutMs, signal } = checkedLimits(given, operation);
    this.scope = new Scope(operation, {
      timeoutMs,
      signal,
      onProgress: onProgress && (({ fraction }) => this.#report(onProgress, fraction)),
    });
  }

  #report(onProgress: (progress: FactorProgress) => void, fraction = 0): void {
    if (!this.#step) return;
    const { method, args } = this.#step;
    const { factors } = this.search.found();
    onProgress({ method, bits: bitLength(args[0]), fraction, factors });
  }

  /** The step that follows from the result of the last, unless the search has ended. */
  next(result?: unknown): Step | undefined {
    // The result is taken in first, so that `partial` has it.
    const next = this.#steps.next(result);
    if (next.done && this.#step) return undefined;
    this.#step = next.done ? undefined : next.value;
    this.scope.check();
    if (this.#step && !this.#step.quick) this.scope.report(0);
    return this.#step;
  }

  /** Does some of the work. Its errors get our name, and what was found. */
  attempt<T>(work: () => T): T {
    try {
      return this.scope.run(work);
    } catch (error) {
      const failure = renamed(error, this.operation);
      if (!(failure instanceof ChertError)) throw failure;
      throw Object.assign(failure, { partial: withoutLimits(() => this.search.partial()) });
    }
  }
}
