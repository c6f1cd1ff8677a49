// Legendre polynomials on (−1, 1), and their roots: Johansson and Mezzarobba, "Fast and rigorous
// arbitrary-precision computation of Gauss-Legendre quadrature nodes and weights" (2018).
import { acos } from '../elementary/inverse.js';
import { cisPi } from '../elementary/powers.js';
import { cos } from '../elementary/trigonometric.js';
import { pi, sqrtPi } from '../number/constants.js';
import { Num } from '../number/num.js';
import { Terms } from '../number/terms.js';
import { gammaOf } from './gamma.js';
import { certifiedZero } from './newton.js';
import { pfq } from './pfq.js';

/**
 * Stieltjes's series at x = cos θ. With w = (1 − i·cot θ)/2,
 *
 *   Pₙ(x) = Γ(n + 1)/Γ(n + 3/2)·√(2/(π·sin θ))·Re(e^(i·((n + ½)·θ − π/4))·Σ (½)ₖ²·wᵏ/(k!·(n + 3/2)ₖ)).
 *
 * Its remainder is less than twice the size of the next term: Szegő, "Orthogonal polynomials", theorem 8.21.5.
 */
function byStieltjes(n: Num, x: Num): Num | undefined {
  const sine = x.subFrom(1).mul(x.add(1)).sqrt();
  if (!sine.isReal || 2.8 * n.roughRe * sine.lower < x.prec) return undefined;
  const w = x.like(0.5).plusI(x.div(sine).div(-2));
  const found = new Terms([0.5, 0.5], [n.add(1.5), 1]).leadingTerms(w);
  if (!found) return undefined;
  const angle = n.add(0.5).mul(acos(x));
  const eighthTurn = cisPi(x.like(-0.25));
  const turn = angle.timesI().exp().mul(eighthTurn);
  const gammas = gammaOf(n.add(1)).div(gammaOf(n.add(1.5)));
  const size = gammas.div(sine.div(2).sqrt().mul(sqrtPi(x.prec)));
  return turn.mul(found.sum).re.widen(found.next.mul(2)).mul(size);
}

/** Pₙ(x) for a natural n and a real x in (−1, 1). */
export function legendrePolynomial(n: Num, x: Num): Num {
  if (x.isNegative) return legendrePolynomial(n, x.neg()).mul(cisPi(n));
  if (x.isZero && n.isOdd) return x;
  const asymptotic = byStieltjes(n, x);
  if (asymptotic) return asymptotic;
  // The terms cancel by about e^(nθ).
  const lostBits = Math.ceil(2.1 * n.roughRe * Math.sqrt(x.subFrom(1).upper));
  // Only a wide ball loses this much where the other series fails, and no precision helps it. But |Pₙ| ≤ 1.
  if (!x.isExact && !x.ratio && !(lostBits <= 4 * x.prec)) return x.like(0).widen(1);
  const precise = x.at(x.prec + lostBits);
  const w = precise.subFrom(1).div(2);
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
    // Pₙ′ = n·(Pₙ₋₁ − x·Pₙ)/(1 − x²).
    const complement = m.subFrom(1).mul(m.add(1));
    const derivative = q.sub(p.mul(m)).mul(n.at(x.prec)).div(complement);
    // On [−1, 1], |Pₙ′| ≤ n² and |Pₙ″| ≤ n⁴, by Markov's inequality.
    const reach = x.upper < 1 || x.subFrom(1).isPositive ? x.rad.mul(n.square()) : Num.unknown();
    return [p.widen(reach), derivative.widen(reach.mul(n.square()))];
  };
  // By Bruns's inequality, the angle of root k lies between k + ½ and k + 1 times this.
  const unit = pi(n.prec).div(n.add(0.5));
  const index = n.like(k);
  const angle = index.add(0.75).mul(unit);
  const guess = cos(angle).round(lossAt(n) + 32);
  const root = 2n * k + 1n === degree ? n.like(0) : certifiedZero(f, guess, n.prec);
  const place = acos(root).div(unit).sub(index);
  if (!place.sub(0.5).isPositive || !place.subFrom(1).isPositive)
    return [Num.unknown(), Num.unknown()];
  // The weight is 2/((1 − x²)·Pₙ′²).
  const [, slope] = f(root);
  const complement = root.subFrom(1).mul(root.add(1));
  return [root, slope.square().mul(complement).inv().mul(2)];
}
