// What quotient rings, complexifications and Ore rings share: each adjoins one named generator to a base, and holds
// an element as a polynomial in it.
import { contrasted, isList, type List } from '../arguments.js';
import { isVectorOver, widerBase } from '../domain/coercion.js';
import { type Domain, type Input, isMember } from '../domain/domain.js';
import { Element, ElementDomain } from '../domain/element.js';
import { frozenMap } from '../domain/intern.js';
import type { Json } from '../domain/json.js';
import { ChertError } from '../errors.js';
import type { Size } from '../limits/size.js';
import type { Poly } from '../poly/poly.js';
import type { PolyRing } from '../poly/ring.js';
import type { Rng } from '../random.js';
import { algebraOf, coefficientOf, evaluate } from '../text/evaluate.js';
import { polynomialResidue } from '../text/polynomial-residues.js';
import type { Syntax } from '../text/syntax.js';

export function noMap(source: Domain<unknown>, target: Domain<unknown>): ChertError {
  const [from, to] = contrasted(source, target);
  return new ChertError('MISMATCH', `from: ${from} does not map into ${to}`);
}

/** An element with coefficients of type `E`. */
export abstract class ExtensionElement<Self extends ExtensionElement<Self, E>, E> extends Element<
  Self,
  E
> {
  abstract override readonly parent: Extension<Self, E>;

  /** @internal */
  constructor(/** @internal */ readonly poly: Poly<E>) {
    super();
  }

  protected sum(other: Self): Self {
    return this.parent.wrap(this.poly.add(other.poly));
  }

  protected difference(other: Self): Self {
    return this.parent.wrap(this.poly.sub(other.poly));
  }

  protected same(other: Self): boolean {
    return this.poly.equals(other.poly);
  }

  neg(): Self {
    return this.parent.wrap(this.poly.neg());
  }

  override isZero(): boolean {
    return this.poly.isZero();
  }

  toString(): string {
    return this.poly.toString();
  }

  toLatex(): string {
    return this.poly.toLatex();
  }

  /** @internal */
  override addTo(size: Size): void {
    this.poly.addTo(size);
  }
}

/** A domain of such elements `T`. */
export abstract class Extension<T extends ExtensionElement<T, E>, E> extends ElementDomain<T, E> {
  /** The domain of the coefficients. */
  readonly base: Domain<E>;
  /** The name of the generator. */
  readonly name: string;
  #generators: ReadonlyMap<string, T> | undefined;
  #identities: [zero: T, one: T] | undefined;

  /** @internal */
  constructor(/** @internal */ readonly polynomials: PolyRing<E>) {
    super();
    ({ base: this.base, name: this.name } = polynomials);
  }

  /** @internal The element that is held as f. */
  abstract wrap(f: Poly<E>): T;

  /** @internal The element that any polynomial in the generator stands for. */
  reduce(f: Poly<E>): T {
    return this.wrap(f);
  }

  /** The same construction over another base, if that has a meaning. */
  protected abstract over(base: Domain<unknown>): Domain<unknown> | undefined;

  /** Whether the other is the same construction, over a base that maps into this one. */
  protected abstract extends(other: Extension<never, unknown>): boolean;

  get zero(): T {
    return this.identities[0];
  }

  get one(): T {
    return this.identities[1];
  }

  /** The generator. */
  get gen(): T {
    return this.generators().get(this.name)!;
  }

  private get identities(): [zero: T, one: T] {
    return (this.#identities ??= [this.constant(this.base.zero), this.constant(this.base.one)]);
  }

  /** Converts a coefficient, a list of them from the constant term up, a text, or an element of a related domain. */
  override from(value: Input<T> | E | List<Input<E>>): T {
    if (this.contains(value)) return value;
    if (typeof value === 'string') return this.parse(value);
    if (this.base.contains(value)) return this.constant(value);
    if (!isMember(value)) {
      return isList(value)
        ? this.reduce(this.polynomials.from(value))
        : this.constant(this.base.from(value));
    }
    if (isVectorOver(this.base, value)) return this.reduce(this.polynomials.from(value));
    if (this.isAlike(value.parent) && this.extends(value.parent)) {
      return this.reduce(this.polynomials.from((value as T).poly));
    }
    const isCoefficient =
      this.base.absorbs(value.parent) || !value.parent.generators().has(this.name);
    if (isCoefficient) return this.constant(this.base.from(value));
    return value.imageIn?.(this) ?? this.convert(value);
  }

  fromInteger(n: bigint): T {
    return this.constant(this.base.fromInteger(n));
  }

  override fromRatio(num: bigint, den: bigint): T {
    return this.constant(this.base.fromRatio(num, den));
  }

  override characteristic(): bigint {
    return this.is('zeroRing') ? 1n : this.base.characteristic();
  }

  override generators(): ReadonlyMap<string, T> {
    const all = (): [string, T][] =>
      [...this.polynomials.generators()].map(([name, f]) => [name, this.reduce(f)]);
    return (this.#generators ??= frozenMap(all()));
  }

  override encode(a: T): Json {
    return this.polynomials.encode(this.from(a).poly);
  }

  override decode(data: unknown): T {
    return this.reduce(this.polynomials.decode(data));
  }

  protected override admits(other: Domain<unknown>): boolean {
    if (other === this || this.base.absorbs(other)) return true;
    return this.isAlike(other) && this.base.absorbs(other.base) && this.extends(other);
  }

  protected override sample(rng: Rng): T {
    return this.reduce(this.polynomials.random(rng));
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    const inner = this.isAlike(other)
      ? other.base
      : (other.coefficientsOver?.([this.name]) ?? other);
    const base = widerBase(this.base, inner, [this.name]);
    const wider = base && this.over(base);
    return wider?.absorbs(other) && wider.absorbs(this) ? wider : undefined;
  }

  /** @internal */
  override variables(): readonly string[] {
    return this.base.variables();
  }

  /** @internal */
  override mayBeZero(a: T): boolean {
    return this.polynomials.mayBeZero(a.poly);
  }

  /** @internal */
  override readResidue(f: Syntax, g: Syntax): Syntax | undefined {
    return polynomialResidue(this, f, g);
  }

  /** @internal */
  override evaluate(syntax: Syntax): T {
    const special = (leaf: Syntax): T | undefined => {
      const c = coefficientOf(this.base, leaf);
      return c === undefined ? undefined : this.constant(c);
    };
    return evaluate(syntax, { ...algebraOf<T>(this), special });
  }

  /** @internal */
  constant(c: E): T {
    return this.reduce(this.polynomials.from([c]));
  }

  protected isAlike(other: Domain<unknown>): other is Extension<never, unknown> {
    return (
      other instanceof Extension &&
      other.constructor === this.constructor &&
      other.name === this.name
    );
  }
}
