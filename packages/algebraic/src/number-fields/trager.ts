// Factoring over a number field: Trager, "Algebraic factoring and rational function integration" (1976).
import { QQ, type Rational } from '@chert/integer';
import { type Poly, polyRing } from '@chert/ring';
import type { Elements } from './coordinates.js';
import type { NumberField, NumberFieldElement } from './field.js';

/** The product of the conjugates of a monic f. The power sums of its roots are the traces of those of f's. */
export function normOf(K: NumberField, f: Poly<NumberFieldElement>): Poly<Rational> {
  const sums = f.powerSums(f.degree * K.degree + 1);
  return polyRing(QQ).fromPowerSums(sums.map((sum) => sum.trace()));
}

/**
 * The irreducible factors of a monic, square-free f. Once a shift by a multiple of the generator makes the norm
 * square-free, each of its factors over Q is the norm of exactly one of them. Only finitely many shifts fail.
 */
export function splitByNorm(K: NumberField, coefficients: Elements): Elements[] {
  const R = polyRing(K, `${K.name}_`);
  const f = R.from(coefficients);
  const isRational = coefficients.every((c) => c.poly.degree <= 0);
  for (let k = isRational ? 1 : 0; ; k = k > 0 ? -k : 1 - k) {
    const shift = K.gen.mul(k);
    let rest = f.taylorShift(shift);
    const norm = normOf(K, rest);
    if (!norm.isSquarefree()) continue;
    // The factor of the highest degree is what the others leave.
    const factors = norm
      .factor()
      .factors.slice(0, -1)
      .map(([g]) => {
        const factor = rest.gcd(R.from(g.coeffs()));
        rest = rest.div(factor);
        return factor;
      });
    return [...factors, rest].map((g) => g.taylorShift(shift.neg()).coeffs());
  }
}
