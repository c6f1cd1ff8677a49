// Arithmetic on bigints for this package, which has no kernels. Nothing can stop one operation of the engine, so
// within limits a long one is cut into pieces.
import { bitLength } from '../bits.js';
import { power } from '../domain/power.js';
import { checkLimits, isLimited } from './scope.js';

/** V8 multiplies numbers of this many bits, or reads this many digits, in some tens of milliseconds. */
const PIECE_BITS = 1 << 21;
const PIECE_DIGITS = 1 << 17;

/** Karatsuba's method, down to products of pieces. */
export function productInPieces(a: bigint, b: bigint): bigint {
  const bits = isLimited() ? Math.max(bitLength(a), bitLength(b)) : 0;
  if (bits > PIECE_BITS / 64) checkLimits();
  if (bits <= PIECE_BITS) return a * b;
  const half = Math.ceil(bits / 2);
  const shift = BigInt(half);
  const [a1, a0] = [a >> shift, BigInt.asUintN(half, a)];
  const [b1, b0] = [b >> shift, BigInt.asUintN(half, b)];
  if (a1 === 0n) return (productInPieces(a, b1) << shift) + productInPieces(a, b0);
  if (b1 === 0n) return (productInPieces(a1, b) << shift) + productInPieces(a0, b);
  const high = productInPieces(a1, b1);
  const low = productInPieces(a0, b0);
  const middle = productInPieces(a0 + a1, b0 + b1) - high - low;
  return (((high << shift) + middle) << shift) + low;
}

/** aᵉ for e ≥ 0. */
export function powerInPieces(a: bigint, e: bigint): bigint {
  const isShort = !isLimited() || bitLength(a) * Number(e) <= PIECE_BITS;
  if (isShort || e === 0n) return a ** e;
  return a === 2n ? 1n << e : power(a, e, productInPieces);
}

/** The value of a run of decimal digits. */
export function decimalInPieces(digits: string): bigint {
  if (digits.length <= PIECE_DIGITS || !isLimited()) return BigInt(digits);
  checkLimits();
  const places = digits.length >> 1;
  const upper = decimalInPieces(digits.slice(0, -places));
  const scaled = productInPieces(upper, powerInPieces(5n, BigInt(places))) << BigInt(places);
  return scaled + decimalInPieces(digits.slice(-places));
}
