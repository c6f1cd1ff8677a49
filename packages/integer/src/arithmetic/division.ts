import { native } from '@chert/core-native/kernels';
import { ChertError, type IntegerLike } from '@chert/ring';
import { toBigInt, toChoice, wrongKind } from '@chert/ring/internal/arguments';
import { poll } from '@chert/ring/internal/limits';
import { isBelow, LONG_DIVIDEND, NATIVE_DIVISION } from '../cutoffs.js';

/** Where a quotient is rounded: down, up, towards zero or away from zero. */
export type Rounding = 'floor' | 'ceil' | 'trunc' | 'away';

const ROUNDINGS: readonly Rounding[] = ['floor', 'ceil', 'trunc', 'away'];

function toRounding(round: unknown, operation: string): Rounding {
  return round === 'floor' ? round : toChoice(round, ROUNDINGS, operation);
}

/** Whether an inexact quotient of this sign moves one step further from zero. */
function roundsAway(round: Rounding, negative: boolean): boolean {
  return round === 'away' || round === (negative ? 'floor' : 'ceil');
}

function suitsV8(a: bigint, b: bigint): boolean {
  return isBelow(a, NATIVE_DIVISION) || (isBelow(b, NATIVE_DIVISION) && isBelow(a, LONG_DIVIDEND));
}

function divisionByZero(operation: string): ChertError {
  return new ChertError('DOMAIN', `${operation}: division by zero`);
}

/**
 * The quotient and remainder of a by b, so that a = q·b + r and |r| < |b|.
 *
 * @throws `DOMAIN` if b is 0.
 * @example
 * divmod(-7, 2); // [-4n, 1n]
 * divmod(-7, 2, 'trunc'); // [-3n, -1n]
 */
export function divmod(
  a: IntegerLike,
  b: IntegerLike,
  round: Rounding = 'floor',
): [quotient: bigint, remainder: bigint] {
  const x = toBigInt(a, 'divmod');
  const y = toBigInt(b, 'divmod');
  const mode = toRounding(round, 'divmod');
  poll();
  if (y === 0n) throw divisionByZero('divmod');
  const result: [bigint, bigint] = suitsV8(x, y) ? [x / y, x % y] : native().divide(x, y);
  const negative = x < 0n !== y < 0n;
  if (!roundsAway(mode, negative) || result[1] === 0n) return result;
  return negative ? [result[0] - 1n, result[1] + y] : [result[0] + 1n, result[1] - y];
}

/**
 * The remainder of a by m, in [0, |m|).
 *
 * @throws `DOMAIN` if m is 0.
 * @example
 * mod(-7, 3); // 2n
 */
export function mod(a: IntegerLike, m: IntegerLike): bigint {
  const x = toBigInt(a, 'mod');
  const y = toBigInt(m, 'mod');
  poll();
  if (y === 0n) throw divisionByZero('mod');
  const r = suitsV8(x, y) ? x % y : native().divide(x, y)[1];
  return r >= 0n ? r : y > 0n ? r + y : r - y;
}

/** a/b for a non-zero b that is known to divide a. */
export function divideExactly(a: bigint, b: bigint): bigint {
  if (b === 1n) return a;
  return suitsV8(a, b) ? a / b : native().divide(a, b)[0];
}

/**
 * The quotient a/2ᵏ, rounded.
 *
 * @throws `DOMAIN` if k is negative.
 * @example
 * shiftRight(-5, 1); // -3n
 * shiftRight(5, 1, 'away'); // 3n
 */
export function shiftRight(a: IntegerLike, k: IntegerLike, round: Rounding = 'floor'): bigint {
  const x = toBigInt(a, 'shiftRight');
  const places = toBigInt(k, 'shiftRight');
  poll();
  if (places < 0n) throw wrongKind('shiftRight', 'a shift of at least 0', k);
  const negative = x < 0n;
  const down = roundsAway(toRounding(round, 'shiftRight'), negative) === negative;
  return down ? x >> places : -(-x >> places);
}
