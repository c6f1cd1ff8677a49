import {
  allocate,
  halves,
  MAX_WORDS,
  native,
  PreparedRing,
  widen,
} from '@chert/core-native/kernels';
import { ChertError, type IntegerLike } from '@chert/ring';
import { during, toBigInt, wrongKind } from '@chert/ring/internal/arguments';
import { checkSize } from '@chert/ring/internal/limits';

/**
 * The convolution of two arrays modulo `modulus`: the coefficients of the product of the
 * polynomials that they hold. It has a.length + b.length − 1 entries, or none if either is empty.
 * The inputs need not be reduced.
 *
 * @throws `DOMAIN` unless the modulus is at least 1 and its residues fit the arrays' type;
 * `MISMATCH` if the arrays are of different types.
 * @example
 * [...convolve(Uint32Array.of(1, 2), Uint32Array.of(3, 4, 5), 7)]; // [3, 3, 6, 3]
 */
export function convolve(a: Uint32Array, b: Uint32Array, modulus: IntegerLike): Uint32Array;
export function convolve(
  a: BigUint64Array,
  b: BigUint64Array,
  modulus: IntegerLike,
): BigUint64Array;
export function convolve(
  a: Uint32Array | BigUint64Array,
  b: Uint32Array | BigUint64Array,
  modulus: IntegerLike,
): Uint32Array | BigUint64Array {
  const width = widthOf(a);
  if (widthOf(b) !== width) {
    throw new ChertError('MISMATCH', 'convolve: the two arrays must be of the same type');
  }
  const n = toBigInt(modulus, 'convolve');
  if (n < 1n || n > 1n << width)
    throw wrongKind('convolve', `a modulus from 1 to 2^${width}`, modulus);
  const length = a.length === 0 || b.length === 0 ? 0 : a.length + b.length - 1;
  // 2⁶⁴ is the one modulus here that takes two words for each residue.
  const limbs = n >> 64n === 0n ? 1 : 2;
  checkSize('convolve', length, MAX_WORDS / limbs, 'entries');

  return during('convolve', () => {
    const ring = PreparedRing.modulo(n);
    const x = reduced(a, ring, limbs);
    const y = b === a ? x : reduced(b, ring, limbs);
    const direct = width === 64n && limbs === 1;
    const product = direct ? new BigUint64Array(length) : allocate(length * limbs);
    native().polyMul(ring.index, product, x, y, 0);
    if (direct) return product;
    if (limbs === 2) return product.filter((_, i) => i % 2 === 0);
    const source = halves(product);
    const result = new Uint32Array(length);
    for (let i = 0; i < length; i++) result[i] = source[2 * i];
    return result;
  });
}

function widthOf(array: unknown): bigint {
  if (array instanceof Uint32Array) return 32n;
  if (array instanceof BigUint64Array) return 64n;
  throw wrongKind('convolve', 'a Uint32Array or a BigUint64Array', array);
}

function reduced(
  array: Uint32Array | BigUint64Array,
  ring: PreparedRing,
  limbs: number,
): BigUint64Array {
  const out = allocate(array.length * limbs);
  native().listReduce(ring.index, out, array instanceof Uint32Array ? widen(array) : array, 1);
  return out;
}
