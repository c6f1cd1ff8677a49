// Petras's algorithm, as in Johansson, "Numerical integration in arbitrary-precision ball arithmetic" (2018).
import { Num } from '../number/num.js';
import { degreeFor, gaussRule } from './gauss.js';

/** With `analytic` it must not be finite unless it is holomorphic on the ball. */
export type Integrand = (z: Num, analytic: boolean) => Num;

/** A function that need only be holomorphic piece by piece. */
export interface PathFunction {
  /** Its values on the part of the path that lies in the ball. */
  along(piece: Num): Num;
  /** Those of a holomorphic function that agrees with it there, on an ellipse within the box. */
  around(piece: Num, box: Num): Num;
  /** Its value at a point of a piece for which `around` was finite. */
  at(node: Num): Num;
}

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
  /** The log₂ of its radius. */
  readonly errorBits: number;
}

/** An error this far below one that the sum already has is not worth reducing. */
const NEGLIGIBLE_BITS = 12;

/** The log₂ of the ellipses' sizes ρ. */
const ELLIPSES = [1, 2, 4, 8, 16];

/**
 * If |f| ≤ M within the ellipse with foci ±1 whose half axes add up to ρ, the rule of degree n errs by at most
 * (64/15)·M/((ρ² − 1)·ρ^(2n − 2)): Trefethen, "Is Gauss quadrature better than Clenshaw-Curtis?" (2008). For ρ ≥ 2
 * that is below 8·M/ρ²ⁿ.
 */
function byGauss(
  f: PathFunction,
  { from, to }: Piece,
  toleranceBits: number,
  prec: number,
): Num | undefined {
  const [centre, half] = [from.add(to).div(2), to.sub(from).div(2)];
  let best: { degree: number; error: Num } | undefined;
  for (const k of ELLIPSES) {
    const [a, b] = [1, -1].map((sign) => (2 ** k + sign * 2 ** -k) / 2);
    const box = Num.of(0, prec).widen(Num.ofDouble(a, prec).plusI(b));
    const bound = f
      .around(from.hull(to), centre.add(half.mul(box)))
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
      f
        .at(centre.add(step))
        .add(f.at(centre.sub(step)))
        .mul(weight),
    );
  }
  return sum.mul(half).widenBy(best.error);
}

/** The integral over a piece, if that can be had to the tolerance without splitting it. */
function inOneGo(
  f: PathFunction,
  piece: Piece,
  toleranceBits: number,
  prec: number,
): Num | undefined {
  if (piece.errorBits <= toleranceBits) return piece.rough;
  const part = piece.rough.isFinite ? byGauss(f, piece, toleranceBits, prec) : undefined;
  return part?.isFinite ? part : undefined;
}

/** A point of the path between the two. */
function middleOf({ from, to }: Piece): Num {
  const centre = from.add(to).div(2);
  // Any real point will do on the real line. Elsewhere, one without its radius could lie beside the path.
  return from.isReal && to.isReal ? centre.mid : centre;
}

/** Keeps the pieces in the order of their errors, with the newest last among equals. */
function enqueue(pending: Piece[], piece: Piece): void {
  let [low, high] = [0, pending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pending[middle].errorBits <= piece.errorBits) low = middle + 1;
    else high = middle;
  }
  pending.splice(low, 0, piece);
}

/**
 * The integral along a straight line. Each piece may err by the tolerance, or by 2^−prec of the largest so far.
 * The worst piece goes first, so that it sets the tolerance, and no hopeless spot starves the rest.
 */
export function quadratureOf(
  f: PathFunction,
  a: Num,
  b: Num,
  prec: number,
  tolerance: Num,
): Quadrature {
  const pieceOf = (from: Num, to: Num, depth: number): Piece => {
    const rough = f.along(from.hull(to)).mul(to.sub(from));
    return { from, to, depth, rough, errorBits: rough.isFinite ? rough.errorBits : Infinity };
  };
  const pending = [pieceOf(a.at(prec), b.at(prec), 0)];
  let toleranceBits = tolerance.bits;
  let value = Num.of(0, prec);
  let isComplete = true;
  for (let splits = 0; pending.length > 0 && value.isFinite;) {
    const piece = pending.pop()!;
    const { from, to, depth, rough } = piece;
    let part = inOneGo(f, piece, toleranceBits, prec);
    if (!part && depth < 4 * prec && splits++ < 100 * prec && to.sub(from).accuracy > 2) {
      const middle = middleOf(piece);
      enqueue(pending, pieceOf(from, middle, depth + 1));
      enqueue(pending, pieceOf(middle, to, depth + 1));
      continue;
    }
    isComplete &&= part !== undefined;
    part ??= rough;
    if (part.accuracy > 1) toleranceBits = Math.max(toleranceBits, part.bits - prec);
    toleranceBits = Math.max(toleranceBits, part.errorBits - NEGLIGIBLE_BITS);
    value = value.add(rough.isReal ? part.re : part);
  }
  return { value, isComplete };
}

/** The same for a function that knows where it is holomorphic. */
export function quadrature(f: Integrand, a: Num, b: Num, prec: number, tolerance: Num): Quadrature {
  const at = (z: Num): Num => f(z, false);
  return quadratureOf({ along: at, around: (_, box) => f(box, true), at }, a, b, prec, tolerance);
}
