import { bitLength } from '@chert/integer';
import { matrix, polyRing, type Residue, seriesRing, Zmod } from '@chert/nmod';
import type { Poly } from '@chert/ring';
import type { Inputs } from '../inputs.js';
import { digestList, digestMatrix, digestPoly, list, prepared, type Prepared } from './prepared.js';

function monic(inputs: Inputs, length: number, n: bigint): Poly<Residue> {
  const lower = inputs.coefficients(length - 1, bitLength(n));
  return polyRing(Zmod(n)).from([...lower, 1n]);
}

/** The second operand's length is a function of the first's. */
function product(length: (size: number) => number) {
  return (inputs: Inputs, size: number, n: bigint): Prepared => {
    const [f, g] = [monic(inputs, size, n), monic(inputs, length(size), n)];
    return prepared(() => f.mul(g), digestPoly);
  };
}

export const RESIDUES = {
  polyMul: product((size) => size),
  polyMulShort: product(() => 16),
  polyMulTenth: product((size) => Math.floor(size / 10) + 1),
  polyDivide(inputs: Inputs, size: number, n: bigint): Prepared {
    const [f, g] = [monic(inputs, 2 * size, n), monic(inputs, size, n)];
    return prepared(
      () => f.divrem(g),
      ([q, r]) => digestPoly(q.add(r)),
    );
  },
  polyGcd(inputs: Inputs, size: number, n: bigint): Prepared {
    const [f, g, d] = [size, size, 3].map((length) => monic(inputs, length, n));
    const [a, b] = [f.mul(d), g.mul(d)];
    return prepared(() => a.gcd(b), digestPoly);
  },
  seriesExp(inputs: Inputs, size: number, n: bigint): Prepared {
    const f = seriesRing(Zmod(n), size).from(monic(inputs, size - 1, n).shift(1));
    return prepared(
      () => f.exp(),
      (g) => digestPoly(g.toPoly()),
    );
  },
  polyEvaluate(inputs: Inputs, size: number, n: bigint): Prepared {
    const f = monic(inputs, size, n);
    const values = monic(inputs, size, n)
      .coeffs()
      .map((c) => c.value);
    const points = bitLength(n) <= 64 ? BigUint64Array.from(values) : values;
    return prepared(() => f.evaluateMany(points), digestList);
  },
  polyFactor(inputs: Inputs, size: number, n: bigint): Prepared {
    const f = monic(inputs, size, n);
    return prepared(
      () => f.factor(),
      ({ factors }) => digestPoly(factors.reduce((sum, [g]) => sum.add(g), f.parent.zero)),
    );
  },
  matrixMul(inputs: Inputs, size: number, n: bigint): Prepared {
    const [A, B] = list(2, () =>
      matrix(
        Zmod(n),
        list(size, () => inputs.coefficients(size, bitLength(n))),
      ),
    );
    return prepared(() => A.mul(B), digestMatrix);
  },
};
