import { complexRoots } from '@chert/algebraic';
import { besselJ, erf, gamma, hyp2F1, type RealBall, RealField } from '@chert/arb';
import { polyRing, type Rational, ZZ } from '@chert/integer';
import type { Inputs } from '../inputs.js';
import { digest, list, prepared, type Prepared } from './prepared.js';

type Operands = Record<'x' | 'a' | 'b' | 'z' | 'w', RealBall>;

/** It leaves out the last sixteenth of the bits, and 16 more. */
export function digestReal(x: Rational, prec: number): bigint {
  return digest(x.mul(1n << BigInt(prec - (prec >> 4) - 16)).floor());
}

/** The size is the precision. */
function onBalls(f: (operands: Operands) => RealBall) {
  return (_inputs: Inputs, size: number): Prepared => {
    const [x, a, b, z] = [2, 3, 5, 7].map((p) => RealField(size).from(p).sqrt());
    const operands = { x, a, b, z, w: x.inv() };
    return prepared(
      () => f(operands),
      (y) => digestReal(y.mid.bounds()[0], size),
    );
  };
}

export const BALLS = {
  /** The check adds up the leading bits of the real parts. */
  complexRoots(inputs: Inputs, size: number, bits: bigint): Prepared {
    const f = polyRing(ZZ).from(
      list(size + 1, () => inputs.bits(Number(bits)) - 2n ** (bits - 1n)),
    );
    const leading = (x: RealBall): bigint =>
      x.mid
        .bounds()[0]
        .mul(1n << 30n)
        .floor();
    return prepared(
      () => complexRoots(f, 64),
      (roots) => digest(roots.reduce((sum, [z]) => sum + leading(z.re), 0n)),
    );
  },
  ballPi: onBalls(({ x }) => x.parent.pi()),
  ballExp: onBalls(({ x }) => x.exp()),
  ballGamma: onBalls(({ x }) => gamma(x)),
  ballErf: onBalls(({ x }) => erf(x)),
  ballBesselJ: onBalls(({ x, z }) => besselJ(x, z)),
  ballHyp2F1: onBalls(({ a, b, z, w }) => hyp2F1(a, b, z, w)),
};
