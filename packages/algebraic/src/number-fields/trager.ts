// Factoring over a number field: Trager, "Algebraic factoring and rational function integration" (1976).
import { QQ, type Rational } from '@chert/integer';
import { type Poly, polyRing } from '@chert/ring';
import type { NumberField, NumberFieldElement } from './field.js';

type OverField = Poly<NumberFieldElement>;

/** The product of f's conjugates. The power sums of its roots are the traces of those of f's. */
function normOf(K: NumberField, f: OverField): Poly<Rational> {
  const sums = f.powerSums(f.degree * K.degree + 1);
  return polyRing(QQ).fromPowerSums(sums.map((sum) => sum.trace()));
}

/** Monic remainders keep the coefficients about as small as subresultants would. */
function monicGcd(f: OverField, g: OverField): OverField {
  while (!g.isZero()) {
    const divisor = g.monic();
    [f, g] = [divisor, f.rem(divisor)];
  }
  return f;
}

/**
 * The irreducible factors of a monic, square-free f. Once a shift by a multiple of the generator makes the norm
 * square-free, each of its factors over Q is the norm of exactly one of them. Only finitely many shifts fail.
 */
export function splitByNorm(K: NumberField, f: OverField): OverField[] {
  if (f.degree <= 1) return [f];
  for (let k = 0; ; k = k > 0 ? -k : 1 - k) {
    const shift = K.gen.mul(k);
    let rest = f.taylorShift(shift);
    const norm = normOf(K, rest);
    if (!norm.isSquarefree()) continue;
    // The factor of the highest degree is what the others leave.
    const factors = norm
      .factor()
      .factors.slice(0, -1)
      .map(([g]) => {
        const factor = monicGcd(rest, f.parent.from(g.coeffs()).rem(rest));
        rest = rest.div(factor);
        return factor;
      });
    return [...factors, rest].map((g) => g.taylorShift(shift.neg()));
  }
}
