// The balls that vary with the variable of integration. An operation on one ball alone is followed from here, and so
// costs other balls nothing. One on two balls asks the tracker itself, since only the second may vary.
import type { IntegerLike } from '@chert/ring';
import { toBigInt, toSize } from '@chert/ring/internal/arguments';
import type { Elementary } from '../elementary/functions.js';
import { ComplexBall, RealBall } from '../fields/ball.js';
import type { BranchOptions, Numeric } from '../fields/numeric.js';
import { type Operation, tracker } from '../fields/tracker.js';

/** A ball that has outlived its integral is an ordinary one. */
function followed<T>(operation: Operation, ball: object, ordinary: () => T): T {
  return tracker ? tracker.follow(operation, [ball], ordinary) : ordinary();
}

function varying(Base: typeof ComplexBall): typeof ComplexBall {
  return class extends Base {
    override neg(): ComplexBall {
      return followed('neg', this, () => super.neg());
    }

    override inv(): ComplexBall {
      return followed('inv', this, () => super.inv());
    }

    override conj(): ComplexBall {
      return followed('conj', this, () => super.conj());
    }

    override elementary(name: Elementary): ComplexBall {
      return followed(name, this, () => super.elementary(name));
    }

    override direct(name: 'sqrt' | 'exp' | 'log'): ComplexBall {
      return followed(name, this, () => super.direct(name));
    }

    override root(n: IntegerLike, options?: BranchOptions): ComplexBall {
      if (!tracker) return super.root(n, options);
      toSize(n, 'root', 1);
      const degree = toBigInt(n, 'root');
      if (degree !== 1n) this.offCut(options, 'root');
      return tracker.follow('root', [this, degree], () => super.root(degree));
    }

    override get re(): RealBall {
      return followed('re', this, () => super.re);
    }

    override get im(): RealBall {
      return followed('im', this, () => super.im);
    }

    override abs(): RealBall {
      return followed('abs', this, () => super.abs());
    }

    override arg(): RealBall {
      return followed('arg', this, () => super.arg());
    }

    override isZero(): boolean {
      return tracker?.decide('equals', this, this.parent.zero) ?? super.isZero();
    }

    override isFinite(): boolean {
      return tracker?.decide('isFinite', this) ?? super.isFinite();
    }

    override inspected(): string {
      return tracker?.aside(() => this.toString()) ?? this.toString();
    }
  };
}

const VaryingComplex = /* @__PURE__ */ varying(ComplexBall);
const VaryingReal = /* @__PURE__ */ varying(RealBall as unknown as typeof ComplexBall);

/** The same ball, as one whose operations the tracker follows. It cannot follow a float. */
export function asVarying<E extends Numeric<E>>(ball: E): E {
  const { parent, slab, offset } = ball as unknown as ComplexBall;
  if (!parent.isRigorous) return ball;
  const Varying = parent.isComplex ? VaryingComplex : VaryingReal;
  return new Varying(parent, slab, offset) as unknown as E;
}
