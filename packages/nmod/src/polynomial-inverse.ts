// Inverses modulo a polynomial over Z/n, for a composite n that need not be factored.
//
// Whether f is a unit depends only on the primes of n. So n may give way to coprime divisors that have all those
// primes between them, and each zero divisor that Euclid's algorithm meets shows some. The inverses modulo these are
// joined by the Chinese remainder theorem, and Newton's iteration lifts the result to n.
import { gcd, modInv, mul } from '@chert/integer';
import { type Poly, polyRing } from '@chert/ring';
import { orZeroDivisor, ZeroDivisor } from '@chert/ring/internal/domains';
import type { Residue } from './residue.js';
import type { ResidueRing } from './zmod.js';

interface LocalInverse {
  readonly modulus: bigint;
  readonly coefficients: readonly bigint[];
}

/** For a proper divisor d of n: d itself, and the part of n that is coprime to it unless that is 1. */
function splitOn(n: bigint, d: bigint): bigint[] {
  let rest = n;
  for (let common = d; common > 1n; common = gcd(rest, mul(common, common))) rest /= common;
  return rest === 1n ? [d] : [d, rest];
}

/** The inverse modulo each of these moduli, or modulo what it splits into. */
function localInverses(
  R: ResidueRing,
  f: readonly Residue[],
  m: readonly Residue[],
  moduli: readonly bigint[],
): LocalInverse[] | undefined {
  const found: LocalInverse[] = [];
  const pending = [...moduli];
  while (pending.length > 0) {
    const modulus = pending.pop()!;
    const ring = polyRing(R.modulo(modulus));
    const result = orZeroDivisor(() => ring.from(m).xgcd(ring.from(f)));
    if (result instanceof ZeroDivisor) {
      pending.push(...splitOn(modulus, result.factor!));
      continue;
    }
    const [common, , inverse] = result;
    if (!common.isOne()) return undefined;
    found.push({ modulus, coefficients: inverse.coeffs().map((c) => c.value) });
  }
  return found;
}

/** A polynomial over R that is each of the inverses modulo its own modulus. */
function joined(R: ResidueRing, inverses: readonly LocalInverse[]): Poly<Residue> {
  const product = inverses.reduce((all, { modulus }) => mul(all, modulus), 1n);
  let sum = polyRing(R).zero;
  for (const { modulus, coefficients } of inverses) {
    const others = product / modulus;
    const weight = mul(others, modInv(others, modulus));
    sum = sum.add(polyRing(R).from(coefficients).mul(weight));
  }
  return sum;
}

/** 1/f modulo m, if there is one. f is reduced, m leads with a unit, and `divisor` is a proper one of n. */
export function invertPolynomial(
  R: ResidueRing,
  f: readonly Residue[],
  m: readonly Residue[],
  divisor: bigint,
): Residue[] | undefined {
  const inverses = localInverses(R, f, m, splitOn(R.modulus, divisor));
  if (!inverses) return undefined;
  const ring = polyRing(R);
  const [a, modulus] = [ring.from(f), ring.from(m)];
  // The error 1 − f·g vanishes modulo every prime of n, so it is nilpotent. Each step squares it.
  let g = joined(R, inverses);
  let error = ring.one.sub(a.mulMod(g, modulus));
  while (!error.isZero()) {
    g = g.add(g.mulMod(error, modulus));
    error = error.mulMod(error, modulus);
  }
  return g.coeffs();
}
