// Over Q, each algorithm works on the numerators.
import { log2 } from '@chert/ring/internal/arguments';
import { checkBits } from '@chert/ring/internal/limits';
import { primitivePart } from '@chert/ring/internal/polynomials';
import type { PolyAlgorithms } from '@chert/ring/internal/storage';
import { mul, pow } from '../arithmetic/basic.js';
import type { Rational } from '../domains/rational.js';
import type { Integers } from '../storage/integers.js';
import type { Fractions, RationalPolyOps } from '../storage/rationals.js';

export function rationalPolyAlgorithms(ops: RationalPolyOps): PolyAlgorithms<Rational, Fractions> {
  const { integers } = ops;
  const overZ = integers.polyAlgorithms;
  const whole = (num: Integers): Fractions => ({ num, den: 1n });
  return {
    unit: (f) => ops.base.fromRatio(overZ.unit(f.num), f.den),
    content: (f) => ops.base.fromRatio(overZ.content(f.num), f.den),
    gcd(f, g) {
      const d = overZ.gcd(f.num, g.num);
      return ops.over(d, integers.lead(d));
    },
    xgcd(f, g) {
      const [d, s, t] = overZ.xgcd(f.num, g.num);
      const lead = integers.lead(d);
      return [
        ops.over(d, lead),
        ops.over(integers.scale(s, f.den), lead),
        ops.over(integers.scale(t, g.den), lead),
      ];
    },
    resultant(f, g) {
      const den = mul(pow(f.den, ops.degree(g)), pow(g.den, ops.degree(f)));
      return ops.base.fromRatio(overZ.resultant(f.num, g.num), den);
    },
    // By Gauss's lemma, a primitive divisor leaves an integral quotient.
    exactQuotient(f, g) {
      const q = overZ.exactQuotient(f.num, primitivePart(integers, g.num));
      return q && ops.over(integers.scale(q, g.den), mul(f.den, overZ.unit(g.num)));
    },
    split: (f) => overZ.split(f.num).map(whole),
    linearFactors: (f) => overZ.linearFactors(f.num).map(whole),
    checkPower(f, e) {
      if (f.den > 1n) checkBits('pow', log2(f.den) * Number(e));
      overZ.checkPower(f.num, e);
    },
  };
}
