// Groups as domains. They are written multiplicatively, and refuse whatever needs a sum.
import { ChertError, Element, ElementDomain, type Property, type Truth } from '@chert/ring';
import { wrongKind } from '@chert/ring/internal/arguments';
import {
  type Algebra,
  algebraOf,
  evaluate,
  type Syntax,
  TABLES,
  type Tables,
} from '@chert/ring/internal/text';

function noSums(operation: string): ChertError {
  return new ChertError('DOMAIN', `${operation}: a group has products, but no sums and no zero`);
}

/** An element of a group: it has `mul`, `div`, `inv`, `pow`, `equals` and `isOne`. */
export abstract class GroupElement<Self extends GroupElement<Self>> extends Element<Self> {
  protected sum(): Self {
    throw noSums('add');
  }

  protected difference(): Self {
    throw noSums('sub');
  }

  /** @internal */
  neg(): Self {
    throw noSums('neg');
  }

  /** @internal */
  override isZero(): boolean {
    return false;
  }
}

/** A group with elements `G`. */
export abstract class Group<G extends GroupElement<G>> extends ElementDomain<G> {
  /** @internal */
  override readonly tables: Tables = TABLES;

  /** @internal */
  get zero(): G {
    throw noSums('zero');
  }

  /** The integer 1 stands for the identity. */
  fromInteger(n: bigint): G {
    if (n === 1n) return this.one;
    throw wrongKind('from', `an element of ${this.label()}`, n);
  }

  /** @internal */
  override characteristic(): bigint {
    throw noSums('characteristic');
  }

  protected abstract readonly isFinite: boolean;
  protected abstract readonly isAbelian: boolean;

  protected override property(property: Property): Truth {
    if (property === 'finite') return this.isFinite;
    if (property === 'commutative' || property === 'approximatelyCommutative')
      return this.isAbelian;
    return property === 'group' || property === 'exact' || property === 'canonical';
  }

  /** The element that a list or a call in text stands for. */
  protected abstract read(syntax: Syntax): G | undefined;

  /** @internal */
  override evaluate(syntax: Syntax): G {
    const algebra: Algebra<G> = { ...algebraOf<G>(this), special: (leaf) => this.read(leaf) };
    return evaluate(syntax, algebra);
  }
}
