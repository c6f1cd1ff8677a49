import { besselJ, erf, gamma, hyp2F1, type RealBall, RealField } from '@chert/arb';
import type { Inputs } from '../inputs.js';
import { digest, prepared, type Prepared } from './prepared.js';

type Operands = Record<'x' | 'a' | 'b' | 'z' | 'w', RealBall>;

/** The size is the precision. The check leaves out the last sixteenth of the bits, and 16 more. */
function onBalls(f: (operands: Operands) => RealBall) {
  return (_inputs: Inputs, size: number): Prepared => {
    const [x, a, b, z] = [2, 3, 5, 7].map((p) => RealField(size).from(p).sqrt());
    const operands = { x, a, b, z, w: x.inv() };
    return prepared(
      () => f(operands),
      (y) =>
        digest(
          y.mid
            .bounds()[0]
            .mul(1n << BigInt(size - (size >> 4) - 16))
            .floor(),
        ),
    );
  };
}

export const BALLS = {
  ballPi: onBalls(({ x }) => x.parent.pi()),
  ballExp: onBalls(({ x }) => x.exp()),
  ballGamma: onBalls(({ x }) => gamma(x)),
  ballErf: onBalls(({ x }) => erf(x)),
  ballBesselJ: onBalls(({ x, z }) => besselJ(x, z)),
  ballHyp2F1: onBalls(({ a, b, z, w }) => hyp2F1(a, b, z, w)),
};
