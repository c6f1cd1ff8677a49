import type { IntegerLike } from '../arguments.js';
import { requireNonzero, vanishes } from '../domain/capabilities.js';
import { type Common, type Construction, domainWith } from '../domain/coercion.js';
import type { Domain, Literal, Member } from '../domain/domain.js';
import { ChertError, during } from '../errors.js';
import { checkSize } from '../limits.js';
import type { Poly } from '../poly/poly.js';
import { commutationOn } from './commutation.js';
import { ExtensionElement } from './extension.js';
import type { OreRing } from './ore-ring.js';

/** A product moves D past each coefficient, once for each order. */
const MAX_ORDER = 1 << 12;

interface OreConstruction extends Construction {
  readonly type: OrePoly<this['coefficient']>;
}

/**
 * An operator Σ cₖ·Dᵏ with its coefficients on the left. Make one with {@link oreRing}.
 *
 * @example
 * const L = oreRing(polyRing(QQ), 'derivative').parse('(D + x)^2');
 * [L, L.degree, L.coeff(1)]; // [D^2 + 2*x*D + x^2 + 1, 2, 2*x]
 */
export class OrePoly<E> extends ExtensionElement<OrePoly<E>, E> {
  /** @internal Only a type. */
  declare readonly construction: readonly [E, OreConstruction] | undefined;

  /** @internal */
  constructor(
    readonly parent: OreRing<E>,
    poly: Poly<E>,
  ) {
    super(poly);
  }

  /** The order, which is −1 for zero. */
  get degree(): number {
    return this.poly.degree;
  }

  /** The leading coefficient, which is 0 for zero. */
  get lead(): E {
    return this.poly.lead;
  }

  /**
   * The coefficient of Dᵏ.
   *
   * @example
   * oreRing(polyRing(QQ), 'derivative').parse('D*x').coeff(1); // x
   */
  coeff(k: IntegerLike): E {
    return this.poly.coeff(k);
  }

  /**
   * The coefficients, from that of D⁰ up.
   *
   * @example
   * oreRing(polyRing(QQ), 'derivative').parse('D*x').coeffs(); // [1, x]
   */
  coeffs(): E[] {
    return this.poly.coeffs();
  }

  /**
   * The image of f, on which D acts as δ, or as σ if there is no δ. For the named kinds, f may lie in a larger domain,
   * such as that of the series or the fractions.
   *
   * @example
   * const L = oreRing(polyRing(QQ), 'derivative').parse('D^2 + 1');
   * L.apply('x^3'); // x^3 + 6*x
   * L.apply(seriesRing(QQ, 10).parse('sin(x)')); // O(x^8)
   */
  apply(f: E | Literal): E;
  apply<T extends Member>(f: T): Common<E, T>;
  apply(f: unknown): unknown {
    return during('apply', () => {
      const { base, named, rule } = this.parent;
      const R = (named ? domainWith(base, f) : base) as Domain<E>;
      const { sigma, delta } = R === base ? rule : commutationOn(R, named!);
      let [sum, image] = [R.zero, R.from(f as E)];
      for (const [k, c] of this.coeffs().entries()) {
        if (k > 0) image = (delta ?? sigma)?.(image) ?? image;
        sum = R.add(sum, R.mul(R.from(c), image));
      }
      return sum;
    });
  }

  /**
   * Division on the right: the q and r with this = q·g + r, where r has a lower order than g.
   *
   * @throws `DOMAIN` if a leading coefficient does not divide. Over a `fractionField`, each does.
   * @example
   * const A = oreRing(fractionField(polyRing(QQ)), 'derivative');
   * A.parse('D^2').divrem('x*D - 2'); // [1/x*D + 1/x^2, 2/x^2]
   */
  divrem(g: OrePoly<E> | E | Literal): [quotient: OrePoly<E>, remainder: OrePoly<E>] {
    return during('divrem', () => {
      const A = domainWith(this.parent, g) as OreRing<E>;
      if (!(A.zero instanceof OrePoly))
        throw new ChertError('MISMATCH', `${A.label()} is not a ring of operators`);
      return A.from(this).divideBy(A.from(g));
    });
  }

  /**
   * The remainder of {@link divrem}.
   *
   * @example
   * oreRing(polyRing(QQ), 'derivative').parse('D^2').rem('D - x'); // x^2 + 1
   */
  rem(g: OrePoly<E> | E | Literal): OrePoly<E> {
    return during('rem', () => this.divrem(g)[1]);
  }

  /**
   * The monic operator of the greatest order that divides both on the right, over a field. Its solutions are those
   * that the two share.
   *
   * @example
   * const A = oreRing(fractionField(polyRing(QQ)), 'derivative');
   * A.parse('D^2').rightGcd('x^2*D^2 - 2x*D + 2'); // D - 1/x
   */
  rightGcd(g: OrePoly<E> | E | Literal): OrePoly<E> {
    return during('rightGcd', () => {
      const { parent } = this;
      if (!parent.base.is('field'))
        throw new ChertError(
          'UNABLE',
          `needs a field, and ${parent.base.label()} is not known to be one`,
        );
      const monic = (a: OrePoly<E>): OrePoly<E> => (a.isZero() ? a : parent.wrap(a.poly.monic()));
      let [a, b] = [monic(this), monic(parent.from(g))];
      while (!b.isZero()) [a, b] = [b, monic(a.divideBy(b)[1])];
      return a;
    });
  }

  private divideBy(g: OrePoly<E>): [OrePoly<E>, OrePoly<E>] {
    const { base, polynomials } = this.parent;
    if (this.parent.is('zeroRing')) return [this, this];
    if (g.isZero()) throw new ChertError('DOMAIN', 'division by zero');
    const multiples = [...g.multiples(this.degree - g.degree + 1)];
    const q = multiples.map(() => base.zero);
    let r = this.poly;
    for (let k = multiples.length - 1; k >= 0; k--) {
      const order = g.degree + k;
      if (r.degree < order) continue;
      q[k] = base.div(r.lead, requireNonzero(base, multiples[k].coeff(order)));
      r = r.sub(polynomials.from([q[k]]).mul(multiples[k])).truncate(order);
    }
    return [this.parent.wrap(polynomials.from(q)), this.parent.wrap(r)];
  }

  /** Dᵏ times this, for k < count. */
  private *multiples(count: number): Generator<Poly<E>> {
    const { polynomials, rule } = this.parent;
    for (let [k, f] = [0, this.poly]; k < count; k++) {
      if (k > 0) {
        const mapped = (map: (c: E) => E): Poly<E> => polynomials.from(f.coeffs().map(map));
        const raised = (rule.sigma ? mapped(rule.sigma) : f).shift(1);
        f = rule.delta ? raised.add(mapped(rule.delta)) : raised;
      }
      yield f;
    }
  }

  protected product(g: OrePoly<E>): OrePoly<E> {
    const { polynomials } = this.parent;
    checkSize('mul', this.degree + g.degree, MAX_ORDER, 'as its order');
    let [sum, k] = [polynomials.zero, 0];
    for (const multiple of g.multiples(this.degree + 1))
      sum = sum.add(polynomials.from([this.coeff(k++)]).mul(multiple));
    return this.parent.wrap(sum);
  }

  protected override raised(e: bigint): OrePoly<E> {
    if (this.degree <= 0) return this.parent.wrap(this.poly.pow(e));
    checkSize('pow', BigInt(this.degree) * e, MAX_ORDER, 'as its order');
    // With the short factor on the left, D never has to pass a large coefficient more than a few times.
    let power: OrePoly<E> = this.parent.one;
    for (let k = 0n; k < e; k++) power = this.product(power);
    return power;
  }

  protected override quotient(g: OrePoly<E>): OrePoly<E> {
    const [q, r] = this.divideBy(g);
    if (vanishes(this.parent.polynomials.ops, r.poly.data)) return q;
    throw new ChertError('DOMAIN', 'div: the division leaves a remainder');
  }

  inv(): OrePoly<E> {
    const { base } = this.parent;
    if (this.degree <= 0) return this.parent.constant(base.inv(this.coeff(0)));
    throw base.is('integralDomain')
      ? new ChertError('DOMAIN', 'inv: an operator of positive order has no inverse')
      : new ChertError('UNABLE', `inv: cannot tell the units among operators over ${base.label()}`);
  }
}
