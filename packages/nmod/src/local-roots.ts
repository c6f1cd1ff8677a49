// The roots of a polynomial modulo a prime power pᵏ. There can be very many, but they make up no more residue
// classes than the degree: Berthomieu, Lecerf and Quintin, "Polynomial root finding over local rings and application
// to error correcting codes" (2013).
import { gcd, modInv, mul, pow, valuation } from '@chert/integer';
import { type Poly, polyRing } from '@chert/ring';
import type { Residue } from './residue.js';
import type { Component } from './units.js';

/** All the numbers that are congruent to `residue` modulo `period`. */
export interface RootClass {
  readonly residue: bigint;
  readonly period: bigint;
}

/** The roots residue + period·y, for the y at which f vanishes modulo `modulus`. */
interface Branch extends RootClass {
  readonly f: Poly<Residue>;
  readonly modulus: bigint;
}

export function valuesOf(f: Poly<Residue>): bigint[] {
  return f.coeffs().map((c) => c.value);
}

/** The same equation f ≡ 0, without the factor that the modulus shares with every coefficient. */
export function withoutContent(f: Poly<Residue>, modulus: bigint): [f: bigint[], modulus: bigint] {
  const values = valuesOf(f);
  const content = values.reduce((common, c) => gcd(common, c), modulus);
  return [values.map((c) => c / content), modulus / content];
}

/** The first `count` coefficients of f(r + y). */
function expansionAt(f: Poly<Residue>, r: Residue, count: number): Poly<Residue> {
  const low = count > f.degree ? f : f.rem(f.parent.gen.sub(r).pow(count));
  return low.taylorShift(r);
}

/** Newton's step r − f(r)/f′(r) doubles the right digits of a root that is simple modulo p. */
function liftSimple(f: Poly<Residue>, roots: Residue[], digits: number): Residue[] {
  const derivative = f.derivative();
  let lifted = roots;
  for (let right = 1; right < digits && roots.length > 0; right *= 2) {
    const [values, slopes] = [f.evaluateMany(lifted), derivative.evaluateMany(lifted)];
    lifted = lifted.map((r, i) => r.sub(values[i].div(slopes[i])));
  }
  return lifted;
}

/**
 * A better centre for the e roots that are r modulo p. Any number that is r modulo p will do. With c = f(r + y), their
 * mean is about r − c[e − 1]/(e·c[e]), from where they are often seen to share many more digits.
 */
function centreOf(f: Poly<Residue>, r: Residue, e: number, p: bigint): Residue {
  const c = expansionAt(f, r, e + 1);
  const [top, bottom] = [c.coeff(e - 1).value, BigInt(e) * c.coeff(e).value];
  const common = pow(p, valuation(e, p));
  if (top % (common * p) !== 0n) return r;
  return r.sub(mul(top / common, modInv(bottom / common, r.parent.modulus)));
}

/**
 * The branch for a root r of multiplicity e modulo p. With c = f(centre + y), c[e] is a unit. For a multiple y of p,
 * c[e]·yᵉ has fewer factors p than each later term, so at a root it has at least as many as an earlier one or as the
 * modulus. That bounds the valuation of y from below (Newton's polygon).
 */
function refined(branch: Branch, r: Residue, e: number, p: bigint): Branch {
  const { f, modulus, residue, period } = branch;
  const digits = valuation(modulus, p);
  const centre = centreOf(f, r, e, p);
  // Since p divides y, the terms from y^digits on vanish.
  const c = expansionAt(f, centre, Math.max(digits, e));
  let shared = Infinity;
  for (let i = 0; i < e; i++) {
    const factors = valuation(gcd(c.coeff(i).value, modulus), p);
    shared = Math.min(shared, Math.ceil(factors / (e - i)));
  }
  const step = pow(p, shared);
  const scaled: Residue[] = [];
  for (let power = r.parent.one; !power.isZero() && scaled.length <= c.degree;) {
    scaled.push(c.coeff(scaled.length).mul(power));
    power = power.mul(step);
  }
  return {
    f: f.parent.from(scaled),
    modulus,
    residue: residue + mul(period, centre.value),
    period: mul(period, step),
  };
}

/** Disjoint classes that hold exactly the roots of f, which has its coefficients in the component's ring. */
export function rootClasses({ p, ring }: Component, start: Poly<Residue>): RootClass[] {
  const overField = polyRing(ring.modulo(p));
  const classes: RootClass[] = [];
  const pending: Branch[] = [{ f: start, modulus: ring.modulus, residue: 0n, period: 1n }];
  while (pending.length > 0) {
    const branch = pending.pop()!;
    const { residue, period } = branch;
    const [values, modulus] = withoutContent(branch.f, branch.modulus);
    if (modulus === 1n) {
      classes.push({ residue: residue % period, period });
      continue;
    }
    const f = start.parent.from(values);
    const simple: Residue[] = [];
    for (const [{ value }, e] of overField.from(values).roots()) {
      const r = ring.from(value);
      // Modulo p itself there is nothing to lift.
      if (e === 1 || modulus === p) simple.push(r);
      else pending.push(refined({ f, modulus, residue, period }, r, e, p));
    }
    const finest = mul(period, modulus);
    for (const { value } of liftSimple(f, simple, valuation(modulus, p))) {
      classes.push({ residue: (residue + mul(period, value)) % finest, period: finest });
    }
  }
  return classes;
}
