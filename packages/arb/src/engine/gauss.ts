// Gauss's function ₂F₁. The transformations are DLMF 15.8.1 to 15.8.5. On its cut [1, ∞) it is continuous from below.
import { pow } from '../elementary/powers.js';
import { Jet } from '../number/jet.js';
import { Num } from '../number/num.js';
import { fromUndivided, restored } from './confluent.js';
import { continued2F1 } from './continuation.js';
import { favoursEuler } from './forecast.js';
import { gammaOf, powJet, rgammaJet, rgammaOf } from './gamma.js';
import { laplaceIntegral, orIntegral } from './laplace.js';
import { overSinPi } from './limits.js';
import { regularizedPfq, seriesOf } from './pfq.js';
import { degreeToRecurTo, recur } from './recurrence.js';

/** Up to this size of argument, one series is cheaper than two with their gamma factors. */
const DIRECT_RADIUS = 0.75;
const LARGEST_RADIUS = 0.92;

type Transformation = (a: Num, b: Num, c: Num, z: Num) => Num;

/** The regularized series for |w| < 1, or Euler's transform of it where that cancels far less. */
function mildSeries([a, b]: readonly Jet[], c: Jet, w: Num): Jet {
  if (!favoursEuler(a.value, b.value, c.value, w)) return regularizedPfq([a, b], [c], w);
  const factor = powJet(w.subFrom(1), c.sub(a).sub(b));
  return regularizedPfq([c.sub(a), c.sub(b)], [c], w).mul(factor);
}

/** A series over two gamma factors, which is not summed where they make it 0. */
function part(gammas: readonly Jet[], upper: readonly Jet[], lower: Jet, w: Num): Jet {
  return rgammaJet(gammas[0])
    .mul(rgammaJet(gammas[1]))
    .times(() => mildSeries(upper, lower, w));
}

/** In 1/z, or in 1/(1 − z). */
function atInfinity(isShifted: boolean): Transformation {
  return (first, second, c, z) => {
    const base = isShifted ? z.subFrom(1) : z.neg();
    const w = (isShifted ? base : z).inv();
    const half = (a: Jet, b: Jet, gap: Jet): Jet => {
      const other = isShifted ? b.subFrom(c) : a.sub(c).add(1);
      return part([b, a.subFrom(c)], [a, other], gap.subFrom(1), w).mul(powJet(base, a.neg()));
    };
    return overSinPi(second.sub(first), (gap) => {
      const [a, b] = [new Jet(first), gap.slope ? gap.add(first) : new Jet(second)];
      return half(a, b, gap).sub(half(b, a, gap.neg()));
    });
  };
}

/** In 1 − z, or in 1 − 1/z. */
function atOne(isInverted: boolean): Transformation {
  return (first, second, third, z) => {
    const w = isInverted ? z.sub(1).div(z) : z.subFrom(1);
    return overSinPi(third.sub(first).sub(second), (s) => {
      const [a, b] = [new Jet(first), new Jet(second)];
      const c = s.slope ? s.add(a).add(b) : new Jet(third);
      const half = (p: Jet, q: Jet, excess: Jet): Jet => {
        const series = part(
          [c.sub(p), c.sub(q)],
          [p, isInverted ? p.sub(c).add(1) : q],
          excess.subFrom(1),
          w,
        );
        return isInverted ? series.mul(powJet(z, p.neg())) : series;
      };
      return half(a, b, s).sub(half(c.sub(a), c.sub(b), s.neg()).mul(powJet(z.subFrom(1), s)));
    });
  };
}

function polynomial(a: Num, b: Num, c: Num, z: Num, isRegularized: boolean): Num {
  const n = degreeToRecurTo(a, b.upper * z.upper);
  if (n === undefined || (c.isNonPositiveInteger && !isRegularized))
    return seriesOf([a, b], [c], z, isRegularized);
  // DLMF 15.5.11.
  return fromUndivided(
    recur(n, c, c.sub(b.mul(z)), z.subFrom(2), z.sub(1)),
    c,
    a.neg(),
    isRegularized,
  );
}

/** The parameter that ends the series first, and the other. */
function ending(a: Num, b: Num): [Num, Num] | undefined {
  if (a.isNonPositiveInteger)
    return b.isNonPositiveInteger && b.sub(a).isPositive ? [b, a] : [a, b];
  return b.isNonPositiveInteger ? [b, a] : undefined;
}

/** Of the series and Euler's transform of it, the one whose terms change sign less or are far smaller. */
function direct(a: Num, b: Num, c: Num, z: Num, isRegularized: boolean): Num {
  const alternation = (x: number, y: number): number =>
    z.roughRe > 0 ? Math.max(-x, 0) + Math.max(-y, 0) : Math.abs(x * y);
  const alternatesMore =
    alternation(a.roughRe, b.roughRe) >
    alternation(c.roughRe - a.roughRe, c.roughRe - b.roughRe) + 8;
  if (!alternatesMore && !favoursEuler(a, b, c, z)) return seriesOf([a, b], [c], z, isRegularized);
  return seriesOf([c.sub(a), c.sub(b)], [c], z, isRegularized).mul(
    pow(z.subFrom(1), c.sub(a).sub(b)),
  );
}

function transformed(a: Num, b: Num, c: Num, z: Num, isRegularized: boolean): Num {
  const complement = z.subFrom(1);
  const [size, least, gap, leastGap] = [z.upper, z.lower, complement.upper, complement.lower];
  const pfaff = size / leastGap;
  const choices: [radius: number, Transformation][] = [
    [1 / least, atInfinity(false)],
    [1 / leastGap, atInfinity(true)],
    [gap, atOne(false)],
    [gap / least, atOne(true)],
  ];
  const [radius, transformation] = choices.reduce((best, choice) =>
    choice[0] < best[0] ? choice : best,
  );
  if (Math.min(size, pfaff) <= Math.max(DIRECT_RADIUS, Math.min(radius, LARGEST_RADIUS))) {
    if (size <= pfaff) return direct(a, b, c, z, isRegularized);
    return direct(a, c.sub(b), c, z.div(complement.neg()), isRegularized).mul(
      pow(complement, a.neg()),
    );
  }
  return restored(
    (radius <= LARGEST_RADIUS ? transformation : continued2F1)(a, b, c, z),
    c,
    isRegularized,
  );
}

/** DLMF 15.6.1, where t/(1 + t) is the variable. It is regularized. */
function integral(a: Num, b: Num, c: Num, z: Num): Num | undefined {
  if (!z.isReal || ![b, c.sub(b), z.subFrom(1)].every((x) => x.isPositive)) return undefined;
  const powers = [
    [z.like(1), a.sub(c)],
    [z.subFrom(1), a.neg()],
  ] as const;
  return laplaceIntegral({ alpha: b, powers })
    .mul(rgammaOf(b))
    .mul(rgammaOf(c.sub(b)));
}

export function hyp2F1Of(a: Num, b: Num, c: Num, z: Num, isRegularized: boolean): Num {
  if (z.isZero) return isRegularized ? rgammaOf(c) : z.like(1);
  const ends = ending(a, b);
  if (ends) return polynomial(...ends, c, z, isRegularized);
  if (c.isNonPositiveInteger && !isRegularized) return Num.unknown();
  const [p, q] = [c.sub(a), c.sub(b)];
  const eulerEnds = ending(p, q);
  if (eulerEnds)
    return polynomial(...eulerEnds, c, z, isRegularized).mul(pow(z.subFrom(1), p.sub(b)));
  if (z.is(1)) {
    const s = p.sub(b);
    return s.isPositive
      ? restored(gammaOf(s).mul(rgammaOf(p)).mul(rgammaOf(q)), c, isRegularized)
      : Num.unknown();
  }
  return orIntegral(transformed(a, b, c, z, isRegularized), [a, b, c, z.like(1)], () => {
    const value = integral(a, b, c, z) ?? integral(b, a, c, z);
    return value && restored(value, c, isRegularized);
  });
}
