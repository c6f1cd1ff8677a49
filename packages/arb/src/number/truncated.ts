// Short power series in ε, as lists of their coefficients, for limits at poles of any order.
import type { Num } from './num.js';

/** The coefficients from the constant term up. The operands of a product have one length. */
export type Truncated = readonly Num[];

/** f·(y + ε). */
export function timesLinear(f: Truncated, y: Num): Truncated {
  return f.map((c, k) => (k === 0 ? c.mul(y) : c.mul(y).add(f[k - 1])));
}

/** f/(y + ε). */
export function overLinear(f: Truncated, y: Num): Truncated {
  const quotient = [f[0].div(y)];
  for (let k = 1; k < f.length; k++) quotient.push(f[k].sub(quotient[k - 1]).div(y));
  return quotient;
}

export function product(f: Truncated, g: Truncated): Truncated {
  return f.map((_, k) => {
    let sum = f[0].mul(g[k]);
    for (let j = 1; j <= k; j++) sum = sum.add(f[j].mul(g[k - j]));
    return sum;
  });
}

/** f(−ε). */
export function mirrored(f: Truncated): Truncated {
  return f.map((c, k) => (k % 2 === 0 ? c : c.neg()));
}

/** The series g with g(0) = `first` and g′ = f·g. It is one term longer than f. */
export function withLogDerivative(first: Num, f: Truncated): Truncated {
  const g = [first];
  for (let k = 0; k < f.length; k++) {
    let sum = f[0].mul(g[k]);
    for (let j = 1; j <= k; j++) sum = sum.add(f[j].mul(g[k - j]));
    g.push(sum.div(k + 1));
  }
  return g;
}
