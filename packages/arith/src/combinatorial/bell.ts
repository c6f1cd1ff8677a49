import { native } from '@chert/core-native/kernels';
import { bitLength, gcd, mod, ZZ } from '@chert/integer';
import { Image } from '@chert/integer/internal';
import type { IntegerLike } from '@chert/ring';
import { toSize } from '@chert/ring/internal/arguments';
import { divideSeries, expOfIntegral } from '@chert/ring/internal/polynomials';
import { Call, type ModularOptions } from '../call.js';
import { cutoffs } from '../cutoffs.js';
import { bitsAbove, factorials, log2Factorial } from '../factorials.js';

type Words = BigUint64Array;

/**
 * The Bell number Bₙ: the number of partitions of a set of n things.
 *
 * @throws `DOMAIN` if n is negative; `LIMIT` past about 3,000,000, or 2²⁴ with a modulus.
 * @example
 * bell(10); // 115975n
 * bell(100_000, { modulus: 998244353 }); // 969113n
 */
export function bell(n: IntegerLike, options?: ModularOptions): bigint {
  const call = new Call('bell', options, 'modulus');
  const { modulus } = call;
  const index = toSize(n, call.operation);
  if (!modulus) {
    const bits = bellBits(index);
    call.checkBits(bits);
    call.checkSteps(index, bits);
    return call.perform(() => (index === 0 ? 1n : native().bell(index, bits)));
  }
  call.checkTable(index + 1, bitLength(modulus));
  return call.perform(() => {
    if (index === 0 || modulus === 1n) return mod(1n, modulus);
    const direct = native().bellModulo(index, modulus);
    if (direct !== undefined) return direct;
    const image = Image.modulo(modulus, false);
    return image.coeff(tableModulo(image, index + 1), index);
  });
}

/**
 * A number b with Bₙ < 2ᵇ, which is at most a few dozen too large.
 *
 * @example
 * bellBits(1000); // 6412
 */
export function bellBits(n: IntegerLike): number {
  const index = toSize(n, 'bellBits');
  if (index < 2) return 1;
  // A term of exp(eˣ − 1) is at most the sum, so Bₙ·rⁿ/n! ≤ exp(eʳ − 1) for each r > 0. The best r
  // has r·eʳ = n, and Newton's iteration comes close.
  let r = Math.log(index);
  for (let i = 0; i < 5; i++) r = (r * (1 + Math.log(index / r))) / (1 + r);
  const estimate = log2Factorial(index) + Math.expm1(r) * Math.LOG2E - index * Math.log2(r);
  return Number.isFinite(estimate) ? bitsAbove(estimate) : Infinity;
}

/**
 * The first n Bell numbers.
 *
 * @throws `LIMIT` for a table that is too large.
 * @example
 * bellTable(6); // [1n, 1n, 2n, 5n, 15n, 52n]
 * bellTable(6, { modulus: 10 }); // [1n, 1n, 2n, 5n, 5n, 2n]
 */
export function bellTable(n: IntegerLike, options?: ModularOptions): bigint[] {
  const call = new Call('bellTable', options, 'modulus');
  const { modulus } = call;
  const count = toSize(n, call.operation);
  const bits = modulus ? bitLength(modulus) : bellBits(count);
  call.checkTable(count, bits);
  return call.perform(() => {
    const ops = ZZ.polyOps();
    if (count === 0 || modulus === 1n) return ops.unpackPadded(ops.zero, count);
    if (modulus) {
      const image = Image.modulo(modulus, false);
      return ops.unpackPadded(image.lift(tableModulo(image, count)), count);
    }
    if (count < cutoffs.modularBellTable) return byTriangle(count);
    return ops.unpack(call.multimodular([], bits, (image) => tableModulo(image, count)));
  });
}

/** Aitken's array: a row starts with the last entry of the row above, and adds that row's entries. */
function byTriangle(count: number): bigint[] {
  const table = [1n];
  for (let row = [1n]; table.length < count;) {
    const next = [row.at(-1)!];
    for (const [i, above] of row.entries()) next.push(next[i] + above);
    table.push(next[0]);
    row = next;
  }
  return table;
}

/** From exp(eˣ − 1) = Σ Bₙ·xⁿ/n! where the factorials are units. */
function tableModulo(image: Image, count: number): Words {
  const weights = factorials(image, count);
  if (gcd(image.coeff(weights, count - 1), image.modulus) !== 1n) {
    const [num, den] = ordinarySum(image, 1, count);
    return image.add(image.one, divideSeries(image, num, den, count));
  }
  return image.mulEach(expOfIntegral(image, image.invertEach(weights, count), count), weights);
}

/**
 * The sum over from ≤ k < to of the product over from ≤ j ≤ k of x/(1 − j·x), by binary splitting.
 * From 1 on it is Σ Bₙ·xⁿ − 1, and it divides by no integer.
 */
function ordinarySum(image: Image, from: number, to: number): [num: Words, den: Words] {
  if (to - from === 1) {
    return [image.monomial(1), image.pack([1n, image.base.fromInteger(BigInt(-from))])];
  }
  const middle = (from + to) >> 1;
  const [p, q] = ordinarySum(image, from, middle);
  const [r, s] = ordinarySum(image, middle, to);
  return [image.add(image.mul(p, s), image.shift(r, middle - from)), image.mul(q, s)];
}
