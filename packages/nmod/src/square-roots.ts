// Square roots modulo any n, from those modulo its prime powers.
import { native } from '@chert/core-native/kernels';
import { crt, jacobi, min, mod, modInv, mul, pow, valuation } from '@chert/integer';
import { checkSize } from '@chert/ring/internal/limits';
import type { Residue } from './residue.js';
import { type Component, componentsOf } from './units.js';

/** The least root is found among 2ᵏ choices of signs, for k primes. */
const MAX_SIGNED_PRIMES = 22;

/** All the roots of a number: they are ±root modulo `period`. */
interface Roots {
  readonly root: bigint;
  readonly period: bigint;
}

/** Newton's step r − (r² − u)/2r doubles the right digits, apart from one lost bit for p = 2. */
function lift(u: bigint, root: bigint, modulus: bigint): bigint {
  for (let r = root; ;) {
    const error = mod(mul(r, r) - u, modulus);
    if (error === 0n) return r;
    const half = (error % 2n === 0n ? error : error + modulus) / 2n;
    r = mod(r - mul(half, modInv(r, modulus)), modulus);
  }
}

function rootsOfUnit(u: bigint, p: bigint, k: number): Roots | undefined {
  const modulus = pow(p, k);
  if (p !== 2n) {
    const root = native().modSqrt(u, p);
    return root === undefined ? undefined : { root: lift(u, root, modulus), period: modulus };
  }
  if (u % min(modulus, 8n) !== 1n) return undefined;
  return { root: lift(u, 1n, modulus), period: k === 1 ? 2n : modulus / 2n };
}

/** The roots of p²ᵛ·u modulo pᵏ are pᵛ times those of u modulo pᵏ⁻²ᵛ. */
function rootsIn({ p, k, ring }: Component, value: bigint): Roots | undefined {
  const a = mod(value, ring.modulus);
  if (a === 0n) return { root: 0n, period: pow(p, Math.ceil(k / 2)) };
  const v = k === 1 ? 0 : valuation(a, p);
  const roots = v % 2 === 0 ? rootsOfUnit(a / pow(p, v), p, k - v) : undefined;
  const scale = pow(p, v >> 1);
  return roots && { root: roots.root * scale, period: roots.period * scale };
}

/** The answer where it needs no factors of the modulus. */
function isPlainlySquare({ value, parent: { modulus } }: Residue): boolean | undefined {
  if (value <= 1n) return true;
  return modulus % 2n === 1n && jacobi(value, modulus) < 0 ? false : undefined;
}

export function isSquare(a: Residue): boolean {
  return (
    isPlainlySquare(a) ??
    (a.parent.is('field') || componentsOf(a.parent).every((part) => rootsIn(part, a.value)))
  );
}

export function leastSquareRoot(a: Residue): bigint | undefined {
  const plain = isPlainlySquare(a);
  if (plain !== undefined) return plain ? a.value : undefined;
  const found = componentsOf(a.parent).map((part) => rootsIn(part, a.value));
  if (found.includes(undefined)) return undefined;
  const parts = found as Roots[];
  const periods = parts.map(({ period }) => period);
  const period = periods.reduce((x, y) => mul(x, y));

  // Term i is the root modulo period i, and 0 modulo the others.
  const terms = parts.map((_, i) =>
    crt(
      parts.map(({ root }, j) => (i === j ? root : 0n)),
      periods,
    )!,
  );
  const signed = terms.filter((term) => (2n * term) % period !== 0n);
  checkSize('sqrt', 2 ** signed.length, 2 ** MAX_SIGNED_PRIMES, 'candidates');
  const least = (i: number, sum: bigint): bigint =>
    i === signed.length
      ? mod(sum, period)
      : min(least(i + 1, sum), least(i + 1, sum - 2n * signed[i]));
  return least(
    0,
    terms.reduce((x, y) => x + y),
  );
}
