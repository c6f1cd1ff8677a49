import { cached } from './constants.js';
import { Num } from './num.js';
import { entireSum } from './summation.js';

/**
 * Brent and McMillan, "Some new algorithms for high-precision computation of Euler's constant" (1980):
 * γ = A/I − log n within π·e⁻⁴ⁿ, where I = Σ n²ᵏ/k!² and A = Σ Hₖ·n²ᵏ/k!². The series with (1 + ε)ₖ in
 * place of one k! is I − A·ε.
 */
export const euler = /* @__PURE__ */ cached((prec) => {
  // e⁴ > 2^5.77.
  const n = Num.of(Math.ceil((prec + 2) / 5.77), prec);
  const one = n.like(1);
  const [value, slope] = entireSum([{ value: one, slope: one }, { value: Num.of(1) }], n.square());
  return slope.neg().div(value).sub(n.log()).widen(Num.ofParts(1n, -prec));
});
