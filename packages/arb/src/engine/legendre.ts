// Legendre polynomials on (−1, 1), and their roots: Johansson and Mezzarobba, "Fast and rigorous
// arbitrary-precision computation of Gauss-Legendre quadrature nodes and weights" (2018).
import { acos } from '../elementary/inverse.js';
import { cisPi } from '../elementary/powers.js';
import { pi, sqrtPi } from '../number/constants.js';
import { Num } from '../number/num.js';
import { Terms } from '../number/terms.js';
import { gammaOf } from './gamma.js';
import { certifiedZero } from './newton.js';
import { pfq } from './pfq.js';

/**
 * Stieltjes's series at x = cos θ. Its remainder is less than twice the size of the next term: Szegő, "Orthogonal
 * polynomials", theorem 8.21.5.
 */
function byStieltjes(n: Num, x: Num): Num | undefined {
  const sine = x.subFrom(1).mul(x.add(1)).sqrt();
  if (!sine.isReal || 2.8 * n.roughRe * sine.lower < x.prec) return undefined;
  const found = new Terms([0.5, 0.5], [n.add(1.5), 1]).leadingTerms(
    x.like(0.5).plusI(x.div(sine).div(-2)),
  );
  if (!found) return undefined;
  const turn = n
    .add(0.5)
    .mul(acos(x))
    .timesI()
    .exp()
    .mul(cisPi(x.like(-0.25)));
  const size = gammaOf(n.add(1))
    .div(gammaOf(n.add(1.5)))
    .div(sine.div(2).sqrt().mul(sqrtPi(x.prec)));
  return turn.mul(found.sum).re.widen(found.next.mul(2)).mul(size);
}

/** Pₙ(x) for a natural n and a real x in (−1, 1). */
export function legendrePolynomial(n: Num, x: Num): Num {
  if (x.isNegative) return legendrePolynomial(n, x.neg()).mul(cisPi(n));
  if (x.isZero && n.isOdd) return x;
  const asymptotic = byStieltjes(n, x);
  if (asymptotic) return asymptotic;
  // The terms cancel by about e^(nθ).
  const w = x
    .at(x.prec + Math.ceil(2.1 * n.roughRe * Math.sqrt(x.subFrom(1).upper)))
    .subFrom(1)
    .div(2);
  return pfq([n.neg(), n.add(1)], [1], w).value.round(x.prec);
}

/** The bits that the search for a root of Pₙ, and its weight, can lose. */
function lossAt(n: Num): number {
  return 5 * n.bits + 16;
}

/** Root k of Pₙ, from the largest down, and its weight in Gauss's rule. */
export function legendreNode(degree: bigint, k: bigint, prec: number): [root: Num, weight: Num] {
  if (2n * k >= degree) {
    const [root, weight] = legendreNode(degree, degree - 1n - k, prec);
    return [root.neg(), weight];
  }
  const n = Num.of(degree, prec + lossAt(Num.of(degree)));
  const f = (x: Num): [Num, Num] => {
    const m = x.mid;
    const [p, q] = [n, n.sub(1)].map((j) => legendrePolynomial(j.at(x.prec), m));
    const derivative = q
      .sub(p.mul(m))
      .mul(n.at(x.prec))
      .div(m.subFrom(1).mul(m.add(1)));
    // On [−1, 1], |Pₙ′| ≤ n² and |Pₙ″| ≤ n⁴, by Markov's inequality.
    const reach = x.upper < 1 || x.subFrom(1).isPositive ? x.rad.mul(n.square()) : Num.unknown();
    return [p.widen(reach), derivative.widen(reach.mul(n.square()))];
  };
  // By Bruns's inequality, the angle of root k lies between k + ½ and k + 1 times this.
  const unit = pi(n.prec).div(n.add(0.5));
  const index = n.like(k);
  const guess = index
    .add(0.75)
    .mul(unit)
    .timesI()
    .exp()
    .re.round(lossAt(n) + 32);
  const root = 2n * k + 1n === degree ? n.like(0) : certifiedZero(f, guess, n.prec);
  const place = acos(root).div(unit).sub(index);
  if (!place.sub(0.5).isPositive || !place.subFrom(1).isPositive)
    return [Num.unknown(), Num.unknown()];
  return [root, f(root)[1].square().mul(root.subFrom(1)).mul(root.add(1)).inv().mul(2)];
}
