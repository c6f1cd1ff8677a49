// Four terms in two variables. The curves of two factors would meet, and make a singular point of their product's.
// Whether there is one is told by the discriminant of a circuit, which is a difference of two monomials in the
// coefficients: Gelfand, Kapranov and Zelevinsky, "Discriminants, Resultants, and Multidimensional Determinants" (1994).
import { gcd } from '@chert/integer';
import type { Sparse } from '../sparse/sparse.js';

/**
 * Whether f, over a finite field, is four terms whose curve has no singular point. Then it is irreducible, up to a
 * monomial. Two factors meet in as many points as the mixed area of their polygons, which is not 0. Each of those
 * has x·y ≠ 0, or else is a repeated root of the terms on an edge.
 */
export function isSmoothCircuit<E>(f: Sparse<E>): boolean {
  if (f.length !== 4 || f.variables !== 2) return false;
  const { base, ops } = f;
  const points = f.monomials.toArrays();
  const isUnit = (n: bigint): boolean => !base.isZero(base.fromInteger(n));

  // The weights v make Σ vᵢ = 0 and Σ vᵢ·(xᵢ, yᵢ) = 0. None is 0 unless three points are on a line.
  const weights = points.map((_, i) => {
    const [a, b, c] = points.toSpliced(i, 1);
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    return i % 2 === 0 ? area : -area;
  });
  if (!weights.every(isUnit)) return false;
  // So each edge has two terms. Its number of steps divides an area, and so is a unit: they have no repeated root.

  // Where f = x·∂f/∂x = y·∂f/∂y = 0, the terms are a multiple of v. Then Π (vᵢ/cᵢ)^vᵢ = 1.
  const common = weights.reduce((d, v) => gcd(d, v));
  const powers = weights.map((v, i) =>
    base.pow(base.div(base.fromInteger(v), ops.coeff(f.data, i)), v / common),
  );
  return !base.isOne(powers.reduce((a, b) => base.mul(a, b)));
}
