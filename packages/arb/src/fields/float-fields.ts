import { native, type Slab } from '@chert/core-native/kernels';
import { ChertError, type Input, type Property, type Truth } from '@chert/ring';
import { describe } from '@chert/ring/internal/arguments';
import type { Num } from '../number/num.js';
import { decode } from '../text/stored.js';
import { ComplexFloat, Float, type Rounded } from './float.js';
import { NumericField, type Reader, unit } from './numeric-field.js';
import { Numeric } from './numeric.js';

/** What the fields of real and of complex floats share. */
export abstract class RoundedField<E extends Rounded<E>> extends NumericField<E> {
  /** @internal */
  readonly isRigorous: boolean = false;

  /**
   * @internal Ziv's strategy: the precision rises until all points of the ball round alike. A tie that a
   * formula does not give exactly never gets there, and is left to the midpoint.
   */
  compute(operation: string, formula: Reader): E {
    const most = Math.min(8 * this.prec + 2 ** 14, 2 ** 29);
    for (let prec = this.prec + 32; ; prec *= 2) {
      const z = formula(prec);
      const nearest = z.at(this.prec).apply(native().ballNearest);
      const isReal = this.isComplex || z.isReal;
      if (nearest.isFinite && isReal) return this.wrap(nearest);
      if (prec < most && (isReal || z.im.mayBeZero)) continue;
      if (z.isFinite && isReal) return this.wrap(this.roughly(z.re).plusI(this.roughly(z.im)));
      const what = z.isFinite ? 'real' : 'finite';
      throw new ChertError('DOMAIN', `${operation}: the result is not a ${what} number`);
    }
  }

  private roughly(x: Num): Num {
    return x.mayBeZero ? this.zero.num : x.round(this.prec).mid;
  }

  /** @internal */
  inOneStep(operation: string, kernel: (a: Num, b: Num) => Num, a: Num, b: Num): E {
    return this.compute(operation, (prec) => kernel(a.at(prec), b));
  }

  /** @internal */
  protected adopt(value: Reader): E {
    return this.compute('from', value);
  }

  /** @internal A ball counts as its midpoint. */
  override reader(value: unknown): Reader {
    if (value instanceof Numeric && value.num.isFinite) return (prec) => value.num.mid.at(prec);
    return super.reader(value);
  }

  /** @internal */
  override decode(data: unknown): E {
    const z = decode(data, this.isComplex);
    if (z.isExact) return this.wrap(z);
    throw new ChertError(
      'PARSE',
      `fromJSON: expected a float, got ${describe(data)} with a radius`,
      { position: 0 },
    );
  }

  /** Floats, whose sums are not even associative, are no ring. */
  protected override property(property: Property): Truth {
    if (property === 'integralDomain' || property === 'ufd') return undefined;
    return property === 'realPrecision' || property === 'approximatelyCommutative';
  }
}

/** The type of {@link FloatField}'s results. */
export class RealFloatField extends RoundedField<Float> {
  protected element(slab: Slab, offset: number): Float {
    return new Float(this, slab, offset);
  }

  override compare(a: Input<Float>, b: Input<Float>): number {
    return this.from(a).cmp(this.from(b));
  }
}

/** The type of {@link ComplexFloatField}'s results. */
export class ComplexRoundedField extends RoundedField<ComplexFloat> {
  /** The imaginary unit. */
  readonly i: ComplexFloat = this.wrap(unit());

  protected element(slab: Slab, offset: number): ComplexFloat {
    return new ComplexFloat(this, slab, offset);
  }
}
