// The integral representations that serve where large real parameters make every series cancel.
import { log1p } from '../elementary/powers.js';
import { quadrature } from '../integration/quadrature.js';
import { Num } from '../number/num.js';

/**
 * The integrand t^α·∏(1 + w·t)^β·exp(−decay·t + growth·t/(1 + t)) against dt/t, on (0, ∞). All are real, α and each
 * w are positive, and the decay is not negative.
 */
export interface Integrand {
  readonly alpha: Num;
  readonly powers: readonly (readonly [w: Num, beta: Num])[];
  readonly decay?: Num;
  readonly growth?: Num;
}

/** Smaller arguments are left to a higher precision, and so is any precision past this. */
const LEAST_SIZE = 1500;
const HIGHEST_PRECISION = 1500;
const FARTHEST = 2 ** 40;
const NARROWEST = 2 ** -200;

/** w·t/(1 + w·t). */
function share(w: Num, t: Num): Num {
  return w.mul(t).inv().add(1).inv();
}

/** The logarithm g of the integrand, at t = eᵘ. */
function exponent({ alpha, powers, decay, growth }: Integrand, u: Num): Num {
  const t = u.exp();
  let sum = powers.reduce((g, [w, beta]) => g.add(log1p(w.mul(t)).mul(beta)), alpha.mul(u));
  if (decay) sum = sum.sub(decay.mul(t));
  return growth ? sum.add(growth.mul(t.div(t.add(1)))) : sum;
}

/**
 * g′ at u. With the side −1 it is a lower bound on g′ over (−∞, u], and with 1 an upper bound over [u, ∞), as each
 * share then lies between its value here and its limit there.
 */
function slope({ alpha, powers, decay, growth }: Integrand, u: Num, side = 0): Num {
  const t = u.exp();
  const range = (w: Num): Num => (side === 0 ? share(w, t) : share(w, t).hull((side + 1) / 2));
  let sum = powers.reduce((g, [w, beta]) => g.add(range(w).mul(beta)), alpha);
  if (decay) sum = sum.sub(decay.mul(t));
  if (!growth) return sum;
  const s = range(u.like(1));
  return sum.add(growth.mul(s).mul(s.subFrom(1)));
}

/** Near a point where g′ falls through 0, and a first guess at the width of the peak there. */
function findPeak(f: Integrand): [peak: Num, width: number] {
  let [peak, step] = [f.alpha.like(0), 1024];
  for (; step > NARROWEST; step /= 2) {
    const here = slope(f, peak);
    const change = slope(f, peak.add(step)).sub(here).upper;
    if (step < 1 && change * step < 1) break;
    peak = peak.add(here.roughRe > 0 ? step : -step).mid;
  }
  return [peak, step];
}

/** A point on one side of the peak, and a bound on the integral beyond it, relative to the height. */
function findEnd(f: Integrand, peak: Num, width: number, side: number, height: Num): [Num, Num] {
  for (let distance = width; distance < FARTHEST; distance *= 2) {
    const u = peak.add(side * distance).mid;
    const fall = slope(f, u, side).mul(-side);
    const tail = exponent(f, u).sub(height).exp().div(fall.end(-1));
    if (fall.isPositive && tail.div(width).bits < -u.prec) return [u, tail];
  }
  return [peak, Num.unknown()];
}

/** It is not finite unless every parameter is real. */
export function laplaceIntegral(f: Integrand): Num {
  const parameters = [f.alpha, f.growth, f.decay, ...f.powers.flat()];
  if (parameters.some((x) => x && !x.isReal)) return Num.unknown();
  const [peak, width] = findPeak(f);
  const top = exponent(f, peak);
  // Either way, no piece of the integral could reach any accuracy.
  if (width <= NARROWEST || !(top.errorBits < -4)) return Num.unknown();
  const height = top.mid;
  const ends = [-1, 1].map((side) => findEnd(f, peak, width, side, height));
  if (!ends.every(([, tail]) => tail.isFinite)) return Num.unknown();
  const integrand = (u: Num): Num => {
    // Within this strip, no 1 + w·t reaches the cut.
    if (u.im.upper > 3) return Num.unknown();
    if (u.errorBits < -u.prec / 2) return exponent(f, u).sub(height).exp();
    // The parts of g nearly cancel, so on a wide ball the mean value theorem gives far less than they do.
    const mean = exponent(f, u.mid).add(slope(f, u.at(64)).mul(u.sub(u.mid)));
    return mean.sub(height).exp();
  };
  const { prec } = peak;
  const halves = ends.map(([end]) =>
    quadrature(integrand, peak, end, prec, Num.ofDouble(width, prec).shift(-prec)),
  );
  return halves[1].value
    .sub(halves[0].value)
    .re.widen(ends[0][1])
    .widen(ends[1][1])
    .mul(height.exp());
}

/** The series, unless the arguments are large and it has lost too much, and there is an integral. */
export function orIntegral(
  series: Num,
  args: readonly Num[],
  integral: () => Num | undefined,
): Num {
  const { prec } = args[0];
  if (
    prec > HIGHEST_PRECISION ||
    args.every((x) => x.upper < LEAST_SIZE) ||
    series.accuracy > prec / 4
  )
    return series;
  const value = args.every((x) => x.isReal && x.accuracy > prec / 2) ? integral() : undefined;
  return value && value.accuracy > series.accuracy ? value : series;
}
