import type { Factorization } from './factorization.js';

/**
 * Why an operation failed.
 *
 * - `DOMAIN`: it is mathematically undefined, or an argument is of the wrong kind.
 * - `UNABLE`: it is defined, but no algorithm here can answer.
 * - `MISMATCH`: the operands have no common domain or shape.
 * - `PARSE`: the text is not valid.
 * - `LIMIT`: it is past a documented size, depth or time limit.
 * - `ABORTED`: the caller's signal fired.
 * - `NATIVE_MISSING`: no native build loads.
 */
export type ErrorCode =
  'DOMAIN' | 'UNABLE' | 'MISMATCH' | 'PARSE' | 'LIMIT' | 'ABORTED' | 'NATIVE_MISSING';

/** What an error may carry besides its code and message. */
export interface ErrorDetails {
  /** Where in the text the fault lies, as an index into the string. */
  readonly position?: number;
  /** The divisor of the modulus that a failed inversion met. */
  readonly factor?: bigint;
  /** What an interrupted factorisation had found: primes, and the `cofactor` that remains. */
  readonly partial?: Factorization<bigint> & { readonly cofactor: bigint };
  /** The error that led to this one. */
  readonly cause?: unknown;
}

/**
 * The one error that Chert throws. Its message names the operation and the cause.
 *
 * @example
 * try {
 *   Zmod(91).from(14).inv();
 * } catch (error) {
 *   if (error instanceof ChertError) console.log(error.code, error.factor); // 'DOMAIN' 7n
 * }
 */
export class ChertError extends Error implements ErrorDetails {
  override readonly name = 'ChertError';
  readonly code: ErrorCode;
  declare readonly position?: number;
  declare readonly factor?: bigint;
  declare readonly partial?: ErrorDetails['partial'];

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code;
    for (const key of ['position', 'factor', 'partial', 'cause'] as const) {
      if (details?.[key] !== undefined) Object.assign(this, { [key]: details[key] });
    }
  }
}

/** Runs `body`, and reports its failures under the name of the operation that the user called. */
export function during<T>(operation: string, body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw renamed(error, operation);
  }
}

/** The error as one of `operation`. Errors that are not ours pass unchanged. */
export function renamed(error: unknown, operation: string): unknown {
  if (isBigIntOverflow(error)) {
    return new ChertError('LIMIT', `${operation}: an integer would have more than 2^30 bits`);
  }
  if (!(error instanceof ChertError) || error.message.startsWith(`${operation}: `)) return error;
  const cause = error.message.replace(/^[\w.-]+: /, '');
  return new ChertError(error.code, `${operation}: ${cause}`, error);
}

function isBigIntOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('BigInt size');
}
