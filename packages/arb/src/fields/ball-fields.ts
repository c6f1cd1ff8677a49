import type { Slab } from '@chert/core-native/kernels';
import { ChertError, type Input, type List, type Property, type Truth } from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import type { Num } from '../number/num.js';
import { type Ball, ComplexBall, RealBall } from './ball.js';
import { NumericField, type Reader, unit } from './numeric-field.js';
import { GUARD_BITS } from './numeric.js';
import { trackerOf } from './tracker.js';

/** What the fields of real and of complex balls share. */
export abstract class BallField<E extends Ball<E>> extends NumericField<E> {
  /** @internal */
  readonly isRigorous: boolean = true;

  /** @internal */
  compute(_: string, formula: Reader): E {
    return this.wrap(formula(this.prec + GUARD_BITS).round(this.prec));
  }

  /** @internal */
  inOneStep(_: string, kernel: (a: Num, b: Num) => Num, a: Num, b: Num): E {
    return this.wrap(kernel(a, b));
  }

  /** @internal An exact number stays exact, however long it is. */
  protected adopt(value: Reader): E {
    const z = value(this.prec + GUARD_BITS);
    return this.wrap(z.isExact ? z : z.round(this.prec));
  }

  /**
   * The ball with this midpoint and at least this radius, which a complex one has in each part.
   *
   * @throws `DOMAIN` if the radius is negative.
   * @example
   * RealField(53).ball('9.81', '0.001'); // [9.81 +/- 1.01e-3]
   */
  ball(mid: Input<E> | List<Input<E>>, rad: Input<RealBall>): E {
    return during('ball', () => {
      if (trackerOf(mid)) return this.from(mid).add(this.ball(0, rad));
      const { num } = this.realField().from(rad) as RealBall;
      if (num.isNegative) throw new ChertError('DOMAIN', 'a radius cannot be negative');
      return this.wrap(this.from(mid).num.widenBy(num, !this.isComplex));
    });
  }

  /** Balls stand for the true numbers. What follows from these answers is deduced. */
  protected override property(property: Property): Truth {
    switch (property) {
      case 'realPrecision':
      case 'field':
      case 'realVectorSpace':
        return true;
      case 'algebraicallyClosed':
      case 'complexVectorSpace':
        return this.isComplex;
      case 'ordered':
        return !this.isComplex;
      case 'finiteCharacteristic':
      case 'exact':
      case 'group':
        return false;
      default:
        return undefined;
    }
  }
}

/** The type of {@link RealField}'s results. */
export class RealBallField extends BallField<RealBall> {
  protected element(slab: Slab, offset: number): RealBall {
    return new RealBall(this, slab, offset);
  }
}

/** The type of {@link ComplexField}'s results. */
export class ComplexBallField extends BallField<ComplexBall> {
  /** The imaginary unit. */
  readonly i: ComplexBall = this.wrap(unit());

  protected element(slab: Slab, offset: number): ComplexBall {
    return new ComplexBall(this, slab, offset);
  }
}
