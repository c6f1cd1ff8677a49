import { ChertError, type IntegerLike } from '@chert/ring';
import { toOptions, toSize } from '@chert/ring/internal/arguments';
import { checkBytes } from '@chert/ring/internal/limits';
import { BITS_PER_DIGIT } from '../text/decimal.js';

/** A precision: in bits, or as a count of decimal digits. */
export type Precision = IntegerLike | { digits: IntegerLike } | { prec: IntegerLike };

/** The kernels allow four times this, which leaves room to work in. */
export const MAX_PRECISION = 2 ** 28;

export function toBits(bits: unknown, operation: string): number {
  const prec = toSize(bits, operation, 2);
  if (prec > MAX_PRECISION) {
    throw new ChertError('LIMIT', `${operation}: a precision is at most 2^28 bits`);
  }
  checkBytes(operation, prec / 8);
  return prec;
}

/** The bits that either option asks for. */
export function askedFor(
  { prec, digits }: { prec?: unknown; digits?: unknown },
  operation: string,
): number | undefined {
  if (digits === undefined) return prec === undefined ? undefined : toBits(prec, operation);
  if (prec !== undefined)
    throw new ChertError('DOMAIN', `${operation}: give prec or digits, not both`);
  return toBits(
    Math.ceil(Math.min(toSize(digits, operation, 1), MAX_PRECISION) * BITS_PER_DIGIT) + 2,
    operation,
  );
}

export function toPrecision(precision: Precision, operation: string): number {
  if (typeof precision !== 'object') return toBits(precision, operation);
  const options = toOptions<{ prec?: unknown; digits?: unknown }>(
    precision,
    ['digits', 'prec'],
    operation,
  );
  return askedFor(options, operation) ?? toBits(undefined, operation);
}
