import { native } from '@chert/core-native/kernels';
import { ChertError, type IntegerLike, type List } from '@chert/ring';
import { describe, during, mapList, toBigInt, wrongKind } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';
import { isPrime } from '../primes/primality.js';
import { mul } from './basic.js';
import { divideExactly, divmod, mod } from './division.js';
import { xgcd } from './gcd.js';

export function toModulus(value: unknown, operation: string): bigint {
  const m = toBigInt(value, operation);
  if (m <= 0n) throw wrongKind(operation, 'a positive modulus', value);
  return m;
}

/**
 * aᵉ modulo m, in [0, m). It does not run in constant time, so it can leak a secret exponent.
 *
 * @throws `DOMAIN` if m < 1, or if e is negative and a has no inverse.
 * @example
 * modPow(2, 10n ** 30n, 1_000_003); // 529274n
 * modPow(3, -2, 7); // 4n
 */
export function modPow(a: IntegerLike, e: IntegerLike, m: IntegerLike): bigint {
  return native().modPow(toBigInt(a, 'modPow'), toBigInt(e, 'modPow'), toModulus(m, 'modPow'));
}

/**
 * The inverse of a modulo m, in [0, m).
 *
 * @throws `DOMAIN` if there is none, with gcd(a, m) as the error's `factor`.
 * @example
 * modInv(3, 10); // 7n
 */
export function modInv(a: IntegerLike, m: IntegerLike): bigint {
  return native().modInv(toBigInt(a, 'modInv'), toModulus(m, 'modInv'));
}

/**
 * The smaller square root of a modulo the prime p, or `undefined` if there is none.
 *
 * @throws `UNABLE` if p is not prime. `Zmod(n).from(a).sqrt()` takes any modulus.
 * @example
 * modSqrt(2, 7); // 3n
 */
export function modSqrt(a: IntegerLike, p: IntegerLike): bigint | undefined {
  const x = toBigInt(a, 'modSqrt');
  const prime = toModulus(p, 'modSqrt');
  if (during('modSqrt', () => isPrime(prime))) return native().modSqrt(x, prime);
  throw new ChertError(
    'UNABLE',
    `modSqrt: the modulus must be prime, and ${describe(prime)} is not`,
  );
}

/**
 * The Jacobi symbol (a/n).
 *
 * @throws `DOMAIN` unless n is odd and positive.
 * @example
 * jacobi(2, 15); // 1
 */
export function jacobi(a: IntegerLike, n: IntegerLike): number {
  const m = toBigInt(n, 'jacobi');
  if (m <= 0n || (m & 1n) === 0n) throw wrongKind('jacobi', 'an odd positive modulus', n);
  return native().kronecker(toBigInt(a, 'jacobi'), m);
}

/**
 * The Kronecker symbol (a/n), which extends Jacobi's to every n.
 *
 * @example
 * kronecker(3, 8); // -1
 */
export function kronecker(a: IntegerLike, n: IntegerLike): number {
  return native().kronecker(toBigInt(a, 'kronecker'), toBigInt(n, 'kronecker'));
}

type Congruence = readonly [residue: bigint, modulus: bigint] | undefined;

function merge(first: Congruence, second: Congruence): Congruence {
  if (!first || !second) return undefined;
  const [[a, m], [b, n]] = [first, second];
  const [g, s] = xgcd(m, n);
  const [steps, rest] = divmod(b - a, g);
  if (rest !== 0n) return undefined;
  const period = divideExactly(n, g);
  return [a + mul(m, mod(mul(steps, s), period)), mul(m, period)];
}

/**
 * The least x ≥ 0 with the given residues, or `undefined` if they contradict each other. The moduli
 * need not be coprime.
 *
 * @throws `MISMATCH` if the lists differ in length; `DOMAIN` if a modulus is not positive.
 * @example
 * crt([2, 3, 2], [3, 5, 7]); // 23n
 * crt([1, 2], [4, 6]); // undefined
 */
export function crt(residues: List<IntegerLike>, moduli: List<IntegerLike>): bigint | undefined {
  const rs = mapList(residues, 'crt', (r) => toBigInt(r, 'crt'));
  const ms = mapList(moduli, 'crt', (m) => toModulus(m, 'crt'));
  if (rs.length !== ms.length) {
    throw new ChertError('MISMATCH', `crt: got ${rs.length} residues and ${ms.length} moduli`);
  }
  const congruences = ms.map((m, i): Congruence => [mod(rs[i], m), m]);
  return ms.length === 0 ? 0n : during('crt', () => foldBalanced(congruences, merge)?.[0]);
}
