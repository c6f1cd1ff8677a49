import { toOptions, wrongKind } from '../arguments.js';
import { Budget } from './budget.js';
import { type Limits, Scope } from './scope.js';

/**
 * Runs `fn` and returns its result. Any call of Chert inside it stops once a limit is passed. Scopes nest, and the
 * tighter limit holds. The limits end when `fn` returns, so they do not cover what follows an `await` in it.
 *
 * @throws `LIMIT` past `timeoutMs` or `memoryBytes`, and `ABORTED` when `signal` has fired.
 * @example
 * withLimits({ timeoutMs: 1000, memoryBytes: 2 ** 26 }, () => factorial(20)); // 2432902008176640000n
 */
export function withLimits<T>(limits: Limits, fn: () => T): T {
  const keys = ['timeoutMs', 'memoryBytes', 'signal', 'onProgress'] as const;
  const checked = checkedLimits(toOptions(limits, keys, 'withLimits'), 'withLimits');
  if (typeof fn !== 'function') throw wrongKind('withLimits', 'a function to run', fn);
  const scope = new Scope('withLimits', checked, new Budget(checked.memoryBytes ?? Infinity));
  scope.check();
  return scope.run(fn);
}

/** A copy of the options, once each is known to be of the right kind. */
export function checkedLimits<T extends Omit<Limits, 'onProgress'> & { onProgress?: unknown }>(
  options: T,
  operation: string,
): Pick<T, keyof Limits> {
  const { timeoutMs, memoryBytes, signal, onProgress } = options;
  const isAmount = (x: unknown): boolean => x === undefined || (typeof x === 'number' && x >= 0);
  if (!isAmount(timeoutMs)) {
    throw wrongKind(operation, 'a number of milliseconds as timeoutMs', timeoutMs);
  }
  if (!isAmount(memoryBytes)) {
    throw wrongKind(operation, 'a number of bytes as memoryBytes', memoryBytes);
  }
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    throw wrongKind(operation, 'an AbortSignal as signal', signal);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongKind(operation, 'a function as onProgress', onProgress);
  }
  return { timeoutMs, memoryBytes, signal, onProgress };
}
