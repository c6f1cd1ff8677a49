import * as integer from '@chert/integer';
import { swinnertonDyer } from '@chert/arith';
import { type Matrix, matrix, polyRing } from '@chert/ring';
import type { Inputs } from '../inputs.js';
import { digest, digestMatrix, digestPoly, list, prepared, type Prepared } from './prepared.js';

function integerMatrix(inputs: Inputs, size: number, bits: bigint): Matrix<bigint> {
  return matrix(
    integer.ZZ,
    list(size, () => list(size, () => inputs.bits(Number(bits)))),
  );
}

export const digestDigits = (text: string): bigint =>
  [...text].reduce((sum, c) => digest(3n * sum + BigInt(c)), 0n);

export const INTEGERS = {
  integerPolyMul(inputs: Inputs, size: number, bits: bigint): Prepared {
    const [f, g] = list(2, () =>
      polyRing(integer.ZZ).from(list(size, () => inputs.bits(Number(bits)))),
    );
    return prepared(() => f.mul(g), digestPoly);
  },
  integerPolyFactor(_inputs: Inputs, size: number): Prepared {
    const f = swinnertonDyer(size);
    return prepared(
      () => f.factor(),
      ({ factors }) => digestPoly(factors[0][0]),
    );
  },
  det(inputs: Inputs, size: number, bits: bigint): Prepared {
    const A = integerMatrix(inputs, size, bits);
    return prepared(() => A.det(), digest);
  },
  hermite(inputs: Inputs, size: number, bits: bigint): Prepared {
    const A = integerMatrix(inputs, size, bits);
    return prepared(() => integer.hermiteForm(A), digestMatrix);
  },
  /** Reduced bases differ, so the check is the lattice's Hermite form, if the basis is short. */
  lll(inputs: Inputs, size: number, bits: bigint): Prepared {
    const A = matrix(
      integer.ZZ,
      list(size, (i) => [inputs.bits(Number(bits)), ...list(size, (j) => BigInt(i === j))]),
    );
    const isShort = (B: Matrix<bigint>): boolean =>
      B.toArray()
        .flat()
        .every((x) => integer.bitLength(x) < 16);
    return prepared(
      () => integer.lll(A),
      (B) => (isShort(B) ? digestMatrix(integer.hermiteForm(B)) : 0n),
    );
  },
  mul(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(size), inputs.bits(size)];
    return prepared(() => integer.mul(a, b), digest);
  },
  divide(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(2 * size), inputs.bits(size)];
    return prepared(
      () => integer.divmod(a, b),
      ([q, r]) => digest(q + r),
    );
  },
  isqrt(inputs: Inputs, size: number): Prepared {
    const a = inputs.bits(size);
    return prepared(() => integer.isqrt(a), digest);
  },
  format(inputs: Inputs, size: number): Prepared {
    const a = inputs.bits(size);
    return prepared(() => integer.formatInteger(a), digestDigits);
  },
  gcd(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(size), inputs.bits(size)];
    return prepared(() => integer.gcd(a, b), digest);
  },
  modPow(inputs: Inputs, size: number): Prepared {
    const [a, e, m] = [inputs.bits(size), inputs.bits(size), inputs.bits(size) | 1n];
    return prepared(() => integer.modPow(a, e, m), digest);
  },
  isPrime: (_inputs: Inputs, _size: number, n: bigint): Prepared =>
    prepared(() => integer.isPrime(n), BigInt),
  factor: (_inputs: Inputs, _size: number, n: bigint): Prepared =>
    prepared(
      () => integer.factor(n),
      ({ factors }) => digest(factors.reduce((sum, [p]) => sum + p, 0n)),
    ),
};
