// Polynomials in one variable over those in the others, for the algorithms that @chert/ring has.
import { Domain, type Property, type Truth } from '@chert/ring';
import {
  discriminant as denseDiscriminant,
  polyGcd,
  polynomialProperty,
  resultant as denseResultant,
} from '@chert/ring/internal/polynomials';
import { ArrayPolyOps } from '@chert/ring/internal/storage';
import { Sparse } from '../sparse/sparse.js';
import { coefficientsIn } from '../sparse/variables.js';
import { divideExactly } from './divide.js';
import { multiply } from './multiply.js';
import { inverse } from './power.js';

type Gcd<E> = (f: Sparse<E>, g: Sparse<E>) => Sparse<E>;

/** The polynomials with the base and the variables of a model. */
class Coefficients<E> extends Domain<Sparse<E>> {
  readonly zero: Sparse<E>;
  readonly one: Sparse<E>;

  constructor(
    model: Sparse<E>,
    override readonly gcd?: Gcd<E>,
  ) {
    super();
    this.zero = model.slice(0, 0);
    this.one = model.constant(model.base.one);
  }

  contains(value: unknown): value is Sparse<E> {
    return value instanceof Sparse;
  }

  fromInteger(n: bigint): Sparse<E> {
    return this.one.constant(this.one.base.fromInteger(n));
  }

  add(f: Sparse<E>, g: Sparse<E>): Sparse<E> {
    return f.add(g);
  }

  neg(f: Sparse<E>): Sparse<E> {
    return f.neg();
  }

  mul(f: Sparse<E>, g: Sparse<E>): Sparse<E> {
    return multiply(f, g);
  }

  override div(f: Sparse<E>, g: Sparse<E>): Sparse<E> {
    return divideExactly(f, g);
  }

  override inv(f: Sparse<E>): Sparse<E> {
    return inverse(f);
  }

  equals(f: Sparse<E>, g: Sparse<E>): boolean {
    return f.equals(g);
  }

  toString(): string {
    return `polynomials over ${this.one.base.toString()}`;
  }

  protected override property(property: Property): Truth {
    return polynomialProperty(this.one.base, property);
  }
}

function nest<E>(ops: ArrayPolyOps<Sparse<E>>, f: Sparse<E>, v: number): Sparse<E>[] {
  ops.checkLength('dense', f.degrees[v] + 1n);
  const list = Array<Sparse<E>>(Number(f.degrees[v]) + 1).fill(ops.base.zero);
  for (const [e, c] of coefficientsIn(f, v)) list[Number(e)] = c;
  return list;
}

export function resultant<E>(f: Sparse<E>, g: Sparse<E>, v: number): Sparse<E> {
  const ops = new ArrayPolyOps(new Coefficients(f));
  return denseResultant(ops, nest(ops, f, v), nest(ops, g, v));
}

export function discriminant<E>(f: Sparse<E>, v: number): Sparse<E> {
  const ops = new ArrayPolyOps(new Coefficients(f));
  return denseDiscriminant(ops, nest(ops, f, v));
}

/** The gcd by subresultants in one variable, given that of polynomials without it. */
export function nestedGcd<E>(f: Sparse<E>, g: Sparse<E>, v: number, gcd: Gcd<E>): Sparse<E> {
  const ops = new ArrayPolyOps(new Coefficients(f, gcd));
  const list = polyGcd(ops, nest(ops, f, v), nest(ops, g, v));
  return Sparse.sum(list.map((c, e) => c.shift(f.variable(v, BigInt(e)).degrees)));
}
