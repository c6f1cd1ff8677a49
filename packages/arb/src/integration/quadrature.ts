// Petras's algorithm, as in Johansson, "Numerical integration in arbitrary-precision ball arithmetic" (2018).
import { Num } from '../number/num.js';
import { degreeFor, gaussRule } from './gauss.js';

/** With `analytic` it must not be finite unless it is holomorphic on the ball. */
export type Integrand = (z: Num, analytic: boolean) => Num;

export interface Quadrature {
  readonly value: Num;
  /** Whether every piece met the tolerance. */
  readonly isComplete: boolean;
}

interface Piece {
  readonly from: Num;
  readonly to: Num;
  readonly depth: number;
  /** The length times the integrand on the whole piece. */
  readonly rough: Num;
}

/** The log₂ of the ellipses' sizes ρ. */
const ELLIPSES = [1, 2, 4, 8, 16];

/**
 * If |f| ≤ M within the ellipse with foci ±1 whose half axes add up to ρ, the rule of degree n errs by at most
 * (64/15)·M/((ρ² − 1)·ρ^(2n − 2)): Trefethen, "Is Gauss quadrature better than Clenshaw-Curtis?" (2008). For ρ ≥ 2
 * that is below 8·M/ρ²ⁿ.
 */
function byGauss(
  f: Integrand,
  { from, to }: Piece,
  toleranceBits: number,
  prec: number,
): Num | undefined {
  const [centre, half] = [from.add(to).div(2), to.sub(from).div(2)];
  let best: { degree: number; error: Num } | undefined;
  for (const k of ELLIPSES) {
    const [a, b] = [1, -1].map((sign) => (2 ** k + sign * 2 ** -k) / 2);
    const box = Num.of(0, prec).widen(Num.ofDouble(a, prec).plusI(b));
    const bound = f(centre.add(half.mul(box)), true)
      .mul(half)
      .mul(8);
    const least = (bound.bits - toleranceBits) / (2 * k);
    if (!bound.isFinite || least > 4 * prec + 500) break;
    const degree = degreeFor(least);
    if (best && degree >= best.degree) break;
    best = { degree, error: bound.shift(-2 * k * degree) };
  }
  if (!best || best.degree > prec / 2 + 60) return undefined;
  let sum = centre.like(0);
  for (const [node, weight] of gaussRule(best.degree, prec)) {
    const step = half.mul(node);
    sum = sum.add(
      f(centre.add(step), false)
        .add(f(centre.sub(step), false))
        .mul(weight),
    );
  }
  return sum.mul(half).widenBy(best.error);
}

/** The integral along a straight line. Each piece may err by the tolerance, or by 2^−prec of the largest so far. */
export function quadrature(f: Integrand, a: Num, b: Num, prec: number, tolerance: Num): Quadrature {
  const pieceOf = (from: Num, to: Num, depth: number): Piece => ({
    from,
    to,
    depth,
    rough: f(from.hull(to), false).mul(to.sub(from)),
  });
  const pending = [pieceOf(a.at(prec), b.at(prec), 0)];
  let toleranceBits = tolerance.bits;
  let value = Num.of(0, prec);
  let isComplete = true;
  for (let splits = 0; pending.length > 0 && value.isFinite;) {
    const piece = pending.pop()!;
    const { from, to, depth, rough } = piece;
    let part =
      rough.errorBits <= toleranceBits
        ? rough
        : rough.isFinite
          ? byGauss(f, piece, toleranceBits, prec)
          : undefined;
    if (!part?.isFinite) {
      if (depth < 4 * prec && splits++ < 100 * prec && to.sub(from).accuracy > 2) {
        // Off the real line, a rounded midpoint would leave the path.
        const centre = from.add(to).div(2);
        const middle = centre.isReal ? centre.mid : centre;
        // The larger half goes first, so that it sets the tolerance for the other.
        const halves = [pieceOf(from, middle, depth + 1), pieceOf(middle, to, depth + 1)];
        pending.push(
          ...(halves[0].rough.errorBits > halves[1].rough.errorBits ? halves.reverse() : halves),
        );
        continue;
      }
      [part, isComplete] = [rough, false];
    }
    if (part.accuracy > 1) toleranceBits = Math.max(toleranceBits, part.bits - prec);
    value = value.add(rough.isReal ? part.re : part);
  }
  return { value, isComplete };
}
