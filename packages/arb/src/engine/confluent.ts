// The confluent functions ₀F₁, M and U, on which most others rest. Formulas are from DLMF 13.2.
import { pow } from '../elementary/powers.js';
import { sqrtPi } from '../number/constants.js';
import { Jet } from '../number/jet.js';
import { Num } from '../number/num.js';
import { asymptoticU, isLarge } from './asymptotic.js';
import { isHopelessConfluent } from './forecast.js';
import { gammaOf, powJet, rgammaJet, rgammaOf, risingOf } from './gamma.js';
import { laplaceIntegral, orIntegral } from './laplace.js';
import { overSinPi } from './limits.js';
import { regularizedPfq, seriesOf } from './pfq.js';
import { degreeToRecurTo, recur } from './recurrence.js';

/** The plain function, from the regularized one. */
export function restored(value: Num, b: Num, isRegularized: boolean): Num {
  return isRegularized ? value : value.mul(gammaOf(b));
}

/** A polynomial, from its value times (b)ₙ. */
export function fromUndivided(value: Num, b: Num, n: Num, isRegularized: boolean): Num {
  return isRegularized ? value.mul(rgammaOf(b.add(n))) : value.div(risingOf(b, n));
}

/** With x² = 4z and a = b − ½, ₀F₁(b, z) = e⁻ˣ·M(a, 2a, 2x), which the two U* of M give. */
function asymptotic0F1(b: Num, z: Num): Num | undefined {
  if (z.upper < z.prec ** 2 / 64) return undefined;
  const w = (z.isNegative ? z.neg().sqrt().timesI() : z.sqrt()).mul(4);
  const a = b.sub(0.5);
  const term = (v: Num): Num | undefined =>
    asymptoticU(a, a.mul(2), v.neg())
      ?.mul(pow(v.div(4), a.neg()))
      .mul(v.div(2).exp());
  const first = term(w);
  const isReal = b.isReal && z.isReal;
  const second = first && (isReal && z.isNegative ? first.conj() : term(w.neg()));
  const sum = second?.add(first!).div(sqrtPi(z.prec).mul(2));
  return isReal ? sum?.re : sum;
}

export function hyp0F1Of(b: Num, z: Num, isRegularized: boolean): Num {
  const asymptotic = asymptotic0F1(b, z);
  return asymptotic ? restored(asymptotic, b, isRegularized) : seriesOf([], [b], z, isRegularized);
}

/** The regularized M, by 13.2.41. */
function asymptoticM(a: Num, b: Num, z: Num): Num | undefined {
  if (!isLarge(z)) return undefined;
  const c = b.sub(a);
  const term = (p: Num, q: Num, w: Num): Num | undefined =>
    q.isNonPositiveInteger
      ? z.like(0)
      : asymptoticU(p, b, w)?.mul(pow(w.neg(), p.neg())).mul(rgammaOf(q));
  const first = term(a, c, z);
  const sum = first && term(c, a, z.neg())?.mul(z.exp()).add(first);
  return a.isReal && b.isReal && z.isReal ? sum?.re : sum;
}

/** The regularized M as a series. On the left, Kummer's transformation saves it from cancelling. */
export function kummerSeries(a: Jet, b: Jet, z: Num): Jet {
  const hasEnd = !a.slope && a.value.isNonPositiveInteger;
  return z.roughRe < 0 && !hasEnd
    ? regularizedPfq([b.sub(a)], [b], z.neg()).mul(z.exp())
    : regularizedPfq([a], [b], z);
}

function seriesM(a: Num, b: Num, z: Num, isRegularized: boolean): Num {
  if (a.isNonPositiveInteger) return plainM(a, b, z, isRegularized);
  if (b.isNonPositiveInteger && !isRegularized) return Num.unknown();
  const c = b.sub(a);
  if (!c.isNonPositiveInteger && isHopelessConfluent('M', a, b, z)) return Num.unknown();
  if (z.roughRe >= 0 && !c.isNonPositiveInteger) return plainM(a, b, z, isRegularized);
  return plainM(c, b, z.neg(), isRegularized).mul(z.exp());
}

function plainM(a: Num, b: Num, z: Num, isRegularized: boolean): Num {
  const n = z.roughRe > 0 ? degreeToRecurTo(a, z.upper) : undefined;
  if (n === undefined) return seriesOf([a], [b], z, isRegularized);
  return fromUndivided(recur(n, b, b.sub(z), z.like(2), z.like(-1)), b, a.neg(), isRegularized);
}

export function hyp1F1Of(a: Num, b: Num, z: Num, isRegularized: boolean): Num {
  const isPolynomial = a.isNonPositiveInteger;
  const asymptotic = isPolynomial && a.roughRe > -z.prec ? undefined : asymptoticM(a, b, z);
  if (asymptotic && !(isPolynomial && !isRegularized && b.isNonPositiveInteger))
    return restored(asymptotic, b, isRegularized);
  return orIntegral(seriesM(a, b, z, isRegularized), [a, b, z], () => {
    // 13.4.1, where t/(1 + t) is the variable.
    if (!a.isPositive || !b.sub(a).isPositive) return undefined;
    const integral = laplaceIntegral({ alpha: a, powers: [[z.like(1), b.neg()]], growth: z });
    return restored(integral.mul(rgammaOf(a)).mul(rgammaOf(b.sub(a))), b, isRegularized);
  });
}

/** 13.4.4. */
export function integralU(a: Num, b: Num, z: Num): Num | undefined {
  if (!z.isPositive) return undefined;
  const c = a.sub(b).add(1);
  if (a.isPositive)
    return laplaceIntegral({ alpha: a, powers: [[z.like(1), c.neg()]], decay: z }).mul(rgammaOf(a));
  return c.isPositive ? integralU(c, b.subFrom(2), z)?.mul(pow(z, b.subFrom(1))) : undefined;
}

/** For a = −n, U is (−1)ⁿ·(b)ₙ·M, a polynomial in b too. */
function polynomialU(a: Num, b: Num, z: Num): Num {
  const n = a.neg();
  const sign = n.isOdd ? -1 : 1;
  const hasPole = b.looksInteger && !b.isPositive && b.add(n).roughRe > 0.5;
  const value = hyp1F1Of(a, b, z, hasPole);
  return value.mul(hasPole ? gammaOf(b.add(n)) : risingOf(b, n)).mul(sign);
}

/** 13.2.42. */
function seriesU(a: Num, lower: Num, z: Num): Num {
  if (isHopelessConfluent('U', a, lower, z)) return Num.unknown();
  return overSinPi(lower, (b) => {
    const c = b.subFrom(a.add(1));
    const first = kummerSeries(new Jet(a), b, z);
    if (!first.value.isFinite) return first;
    const second = kummerSeries(c, b.subFrom(2), z).mul(powJet(z, b.subFrom(1)));
    return first.mul(rgammaJet(c)).sub(second.mul(rgammaOf(a)));
  });
}

export function hypUOf(a: Num, b: Num, z: Num): Num {
  const c = a.sub(b).add(1);
  if (a.isNonPositiveInteger) return polynomialU(a, b, z);
  if (c.isNonPositiveInteger) return polynomialU(c, b.subFrom(2), z).mul(pow(z, b.subFrom(1)));
  if (z.isZero)
    return b.subFrom(1).isPositive ? gammaOf(b.subFrom(1)).mul(rgammaOf(c)) : Num.unknown();
  const asymptotic = asymptoticU(a, b, z);
  if (asymptotic) return asymptotic.mul(pow(z, a.neg()));
  return orIntegral(seriesU(a, b, z), [a, b, z], () => integralU(a, b, z));
}
