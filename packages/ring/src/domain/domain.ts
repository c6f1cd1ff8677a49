import {
  abbreviated,
  type IntegerLike,
  toBigInt,
  toChoice,
  toText,
  wrongKind,
} from '../arguments.js';
import { ChertError, during } from '../errors.js';
import type { Size } from '../limits/size.js';
import { type Rng, toRng } from '../random.js';
import { algebraOf, evaluate } from '../text/evaluate.js';
import { latexText } from '../text/print.js';
import { read } from '../text/read.js';
import type { Syntax } from '../text/syntax.js';
import { convertFraction } from './conversion.js';
import { type Json, load, malformed, store, type Stored } from './json.js';
import { power } from './power.js';
import { deduce, PROPERTIES, type Property, type Truth } from './properties.js';
import { Inspectable } from '../text/inspectable.js';
import { unlessRefused } from './refusals.js';

export type { Action, Operator } from './hooks.js';

/** What every domain can read: an integer, or an expression as text. */
export type Literal = bigint | number | string;

/** A value that knows its domain. */
export interface Member {
  readonly parent: Domain<unknown>;
  /** @internal The same expression in another domain's generators, which are matched by name. */
  imageIn?<T>(R: Domain<T>): T;
}

/** Whatever a domain with elements `E` may be asked to convert. */
export type Input<E> = E | Literal | Member;

/** Whether a value knows its domain. */
export function isMember(value: unknown): value is Member {
  return typeof value === 'object' && (value as Partial<Member> | null)?.parent instanceof Domain;
}

/**
 * A ring, field or group, with elements of type `E`. Generic code does its arithmetic through the
 * domain, so elements may be plain values such as `bigint`.
 *
 * A ring of your own needs only the abstract members. It then has parsing, JSON and polynomials.
 *
 * @example
 * const sumOfCubes = <E>(R: Domain<E>, a: E, b: E): E => R.add(R.pow(a, 3), R.pow(b, 3));
 * const F = Zmod(101);
 * sumOfCubes(F, F.from(9), F.from(10)); // 12
 */
export abstract class Domain<E> extends Inspectable {
  // Domains often accept more than their elements. NoInfer keeps that from widening an inferred E.

  readonly #truths = new Map<Property, Truth>();

  /** The identity of addition. */
  abstract readonly zero: E;
  /** The identity of multiplication. */
  abstract readonly one: E;

  /**
   * Whether the value is an element of this very domain.
   *
   * @example
   * [ZZ.contains(3n), ZZ.contains(QQ.from(3))]; // [true, false]
   */
  abstract contains(value: unknown): value is E;
  /**
   * The image of an integer.
   *
   * @example
   * Zmod(7).fromInteger(10n); // 3
   */
  abstract fromInteger(n: bigint): E;
  /**
   * a + b.
   *
   * @example
   * ZZ.add(2n, 3n); // 5n
   */
  abstract add(a: NoInfer<E>, b: NoInfer<E>): E;
  /**
   * −a.
   *
   * @example
   * Zmod(7).neg(2); // 5
   */
  abstract neg(a: NoInfer<E>): E;
  /**
   * a·b.
   *
   * @example
   * Zmod(7).mul(3, 5); // 1
   */
  abstract mul(a: NoInfer<E>, b: NoInfer<E>): E;
  /**
   * Whether a and b are known to be equal.
   *
   * @example
   * Zmod(7).equals(1, 8); // true
   */
  abstract equals(a: NoInfer<E>, b: NoInfer<E>): boolean;
  /**
   * The domain's name, which identifies it in stored values.
   *
   * @example
   * String(polyRing(Zmod(7))); // 'Zmod(7)[x]'
   */
  abstract override toString(): string;

  /**
   * a − b.
   *
   * @example
   * Zmod(7).sub(2, 3); // 6
   */
  sub(a: NoInfer<E>, b: NoInfer<E>): E {
    return this.add(a, this.neg(b));
  }

  /**
   * The q with q·b = a.
   *
   * @throws `DOMAIN` if the division is not exact.
   * @example
   * ZZ.div(12n, 4n); // 3n
   */
  div(a: NoInfer<E>, b: NoInfer<E>): E {
    return this.mul(a, this.inv(b));
  }

  /**
   * 1/a.
   *
   * @throws `DOMAIN` if a is not a unit.
   * @example
   * Zmod(7).inv(3); // 5
   */
  inv(a: NoInfer<E>): E {
    if (this.isOne(a) || this.isOne(this.neg(a))) return a;
    if (this.isZero(a)) throw new ChertError('DOMAIN', 'inv: division by zero');
    throw new ChertError('UNABLE', `inv: ${this.label()} does not define inverses`);
  }

  /**
   * aᵉ.
   *
   * @throws `DOMAIN` if e is negative and a is not a unit.
   * @example
   * QQ.pow(2, -3); // 1/8
   */
  pow(a: NoInfer<E>, e: IntegerLike): E {
    const exponent = toBigInt(e, 'pow');
    if (exponent === 0n) return this.one;
    if (exponent < 0n) return during('pow', () => this.pow(this.inv(a), -exponent));
    return power(a, exponent, (x, y) => this.mul(x, y));
  }

  /**
   * Whether a is known to be 0.
   *
   * @example
   * Zmod(7).isZero(14); // true
   */
  isZero(a: NoInfer<E>): boolean {
    return this.equals(a, this.zero);
  }

  /**
   * Whether a is known to be 1.
   *
   * @example
   * Zmod(7).isOne(8); // true
   */
  isOne(a: NoInfer<E>): boolean {
    return this.equals(a, this.one);
  }

  /**
   * The least n > 0 with n·1 = 0, or 0 if there is none.
   *
   * @example
   * GF(9).characteristic(); // 3n
   */
  characteristic(): bigint {
    if (this.is('finiteCharacteristic') === false) return 0n;
    throw new ChertError('UNABLE', `characteristic: ${this.label()} does not state it`);
  }

  /**
   * Whether the domain has a property, or `undefined` if that is unknown.
   *
   * @example
   * Zmod(7).is('field'); // true
   * polyRing(Zmod(6)).is('integralDomain'); // false
   */
  is(property: Property): Truth {
    if (!this.#truths.has(property)) {
      this.#truths.set(
        property,
        deduce(toChoice(property, PROPERTIES, 'is'), (p) => this.property(p)),
      );
    }
    return this.#truths.get(property);
  }

  /**
   * Converts an integer, a text or an element of a related domain.
   *
   * @throws `DOMAIN` if the value has no image here, `MISMATCH` if its domain is unrelated.
   * @example
   * Zmod(7).from(-1); // 6
   * Zmod(7).from('1/2'); // 4
   */
  from(value: Input<NoInfer<E>>): E {
    if (this.contains(value)) return value;
    if (typeof value === 'bigint') return this.fromInteger(value);
    if (typeof value === 'number') return this.fromNumber(value);
    if (typeof value === 'string') return this.parse(value);
    return this.convert(value);
  }

  /**
   * Reads an expression. docs/text.md gives the syntax.
   *
   * @throws `PARSE` with the `position` of the fault.
   * @example
   * polyRing(Zmod(101)).parse('3(x+1)**2 − x²'); // 2*x^2 + 6*x + 3
   */
  parse(text: string): E {
    return this.#read('parse', [toText(text, 'parse')], []);
  }

  /**
   * Reads an expression with values spliced in. Each counts as one operand, and text is read on its
   * own, so no value can change the expression around it.
   *
   * @example
   * const R = polyRing(Zmod(11));
   * R.expr`${R.gen.add(1)}^2 - ${3n}`; // x^2 + 2*x + 9
   */
  expr(strings: TemplateStringsArray, ...values: Input<NoInfer<E>>[]): E {
    const parts: unknown = strings;
    if (!Array.isArray(parts) || parts.length !== values.length + 1) {
      throw new ChertError('DOMAIN', 'expr: call it as a template, R.expr`…`, or use parse');
    }
    return this.#read(
      'expr',
      Array.from(parts, (part) => toText(part, 'expr')),
      values,
    );
  }

  #read(operation: string, parts: readonly string[], values: readonly unknown[]): E {
    return during(operation, () => read(this, parts, values));
  }

  /**
   * The element as text that `parse` reads back.
   *
   * @example
   * ZZ.format(-12n); // '-12'
   */
  format(a: NoInfer<E>): string {
    return String(a);
  }

  /**
   * The element as LaTeX.
   *
   * @example
   * QQ.latex('2/3'); // '\\frac{2}{3}'
   */
  latex(a: NoInfer<E>): string {
    return latexText(this.format(a));
  }

  /**
   * The element in its stored form, ready for `JSON.stringify`. Elements that are objects also give
   * it as `toJSON()`.
   *
   * @example
   * Zmod(7).serialize(Zmod(7).from(3)); // { chert: 1, domain: 'Zmod(7)', value: '3' }
   */
  serialize(a: NoInfer<E>): Stored {
    return store(this.toString(), this.encode(this.from(a)));
  }

  /**
   * Loads a stored value, or its JSON text.
   *
   * @throws `MISMATCH` if it belongs to another domain, `PARSE` if it is damaged.
   * @example
   * const R = polyRing(Zmod(7));
   * R.fromJSON(JSON.stringify(R.parse('x^3 - 2'))); // x^3 + 5
   */
  fromJSON(json: unknown): E {
    return during('fromJSON', () => load(this, json));
  }

  /**
   * A random element, drawn from `crypto` unless a generator is given.
   *
   * @example
   * Zmod(7).random(createRng(1)).value < 7n; // true
   */
  random(rng?: Rng): E {
    return this.sample(toRng(rng, 'random'));
  }

  // What follows is for those who define a domain, and for the constructions over it.

  /** What the domain states about itself. `is` adds the consequences. */
  protected property(property: Property): Truth {
    return property === 'ring' ? true : undefined;
  }

  /** Draws an element for `random`. */
  protected sample(rng: Rng): E {
    const integer = (): E => this.fromInteger(rng.below(201n) - 100n);
    let sum = integer();
    for (const generator of this.generators().values()) {
      sum = this.add(sum, this.mul(integer(), generator));
    }
    return sum;
  }

  /** Converts a `number`. Unless a domain says otherwise, it must be a safe integer. */
  protected fromNumber(x: number): E {
    return this.fromInteger(toBigInt(x, 'from'));
  }

  /** Converts an object that is not one of this domain's elements. */
  protected convert(value: unknown): E {
    return convertFraction(this, value, isMember(value) ? value.parent : undefined);
  }

  /**
   * The image of the fraction num/den, which is in lowest terms.
   *
   * @example
   * Zmod(7).fromRatio(1n, 2n); // 4
   */
  fromRatio(num: bigint, den: bigint): E {
    const [a, b] = [toBigInt(num, 'fromRatio'), toBigInt(den, 'fromRatio')];
    return b === 1n ? this.fromInteger(a) : this.div(this.fromInteger(a), this.fromInteger(b));
  }

  /**
   * The elements that have names in text.
   *
   * @example
   * [...polyRing(GF(4)).generators().keys()].sort(); // ['a', 'x']
   */
  generators(): ReadonlyMap<string, E> {
    return new Map();
  }

  /**
   * The element's own data within its stored form.
   *
   * @example
   * QQ.encode(QQ.from('2/3')); // '2/3'
   */
  encode(a: NoInfer<E>): Json {
    return this.format(a);
  }

  /**
   * The element that `encode` gave this data for.
   *
   * @example
   * QQ.decode('2/3'); // 2/3
   */
  decode(data: unknown): E {
    if (typeof data !== 'string') throw malformed('text', data);
    return this.parse(data);
  }

  /**
   * Whether `from` is a canonical map from the other domain, so that operands may be coerced.
   *
   * @example
   * [QQ.absorbs(ZZ), ZZ.absorbs(QQ)]; // [true, false]
   */
  absorbs(other: Domain<unknown>): boolean {
    if (other instanceof Domain) return this.admits(other);
    throw wrongKind('absorbs', 'a domain such as ZZ or Zmod(7)', other);
  }

  /** The answer to `absorbs`. A domain that takes more than the integers and itself overrides this. */
  protected admits(other: Domain<unknown>): boolean {
    return other === this || (other.isIntegers && this.is('group') !== true);
  }

  /**
   * A total order on elements, where the domain has a natural one. It sorts roots and factors.
   *
   * @example
   * QQ.compare('1/3', '1/2') < 0; // true
   */
  compare?(a: NoInfer<E>, b: NoInfer<E>): number;

  /**
   * The number of elements, for a finite domain.
   *
   * @example
   * GF(2, 8).cardinality(); // 256n
   */
  cardinality?(): bigint;

  /**
   * A square root, or `undefined` if there is none. Those of polynomials and series need it.
   *
   * @example
   * [ZZ.sqrt(49n), ZZ.sqrt(50n)]; // [7n, undefined]
   */
  sqrt?(a: NoInfer<E>): E | undefined;

  /**
   * The greatest common divisor, the same for a as for a times a unit. With it, fractions over this
   * domain are reduced, and polynomials over it have gcds.
   *
   * @example
   * ZZ.gcd(-12n, 18n); // 6n
   */
  gcd?(a: NoInfer<E>, b: NoInfer<E>): E;

  /** @internal Whether a cannot be told from 0. Only where elements are not exact does it differ from `isZero`. */
  mayBeZero(a: NoInfer<E>): boolean {
    return this.magnitude ? this.magnitude(a) === -Infinity : this.isZero(a);
  }

  /** @internal Adds the size of an element. An {@link Element} gives its own, and plain data is followed. */
  measure(a: NoInfer<E>, size: Size): void {
    size.add(a);
  }

  /** @internal 1/a, or `undefined` if a is not a unit. */
  tryInv(a: NoInfer<E>): E | undefined {
    return unlessRefused(['DOMAIN'], () => this.inv(a));
  }

  /** @internal The q with q·b = a, or `undefined` if the division is not exact. */
  tryDiv(a: NoInfer<E>, b: NoInfer<E>): E | undefined {
    return unlessRefused(['DOMAIN'], () => this.div(a, b));
  }

  /** @internal The names other than generators that `evaluate` knows, such as `pi`. */
  readonly constants: readonly string[] = [];

  /** @internal A construction has those of its base too. */
  hasConstant(name: string): boolean {
    const { base } = this as { base?: unknown };
    return this.constants.includes(name) || (base instanceof Domain && base.hasConstant(name));
  }

  /** @internal Whether gcds can be found, here and among polynomials over this. */
  hasGcds(): boolean {
    return this.is('field') === true || this.gcd !== undefined;
  }

  /** @internal Whether this is ZZ, which maps into every ring. */
  readonly isIntegers: boolean = false;

  /** @internal Whether each name in text is a symbol that stands for itself. */
  readonly hasSymbols: boolean = false;

  /** @internal Whether this is QQ. */
  readonly isRationals: boolean = false;

  /** @internal Whether the elements are matrices or vectors. */
  readonly isSpace: boolean = false;

  /** @internal The generators that are free variables. */
  variables(): readonly string[] {
    return [];
  }

  /** @internal The generator that a variable of another domain maps to. */
  generatorNamed(name: string): E {
    const generator = this.generators().get(name);
    if (generator !== undefined) return generator;
    throw new ChertError('MISMATCH', `from: ${this.label()} has no variable ${abbreviated(name)}`);
  }

  /** @internal The value of a syntax tree. */
  evaluate(syntax: Syntax): E {
    return evaluate(syntax, algebraOf(this));
  }

  /** @internal The name, shortened for a message. */
  label(): string {
    return abbreviated(this.toString());
  }
}
