// The exact complex numbers, with infinities and an undefined value, so that no operation is an error.
import { QQ, type Rational } from '@chert/integer';
import {
  type Domain,
  Element,
  ElementDomain,
  type Input,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { type Algebra, algebraOf, evaluate, isSum, type Syntax } from '@chert/ring/internal/text';
import { Symbolic } from '../symbolic/expression.js';
import { isSingular } from './elementary.js';
import { CONSTANT_NAMES, ExactComplex, specialValue } from './field.js';
import { hasPower } from './functions.js';
import type { ExactNumber } from './number.js';

/** An infinity has a direction of size 1, or none. */
type State =
  | { readonly kind: 'finite'; readonly value: ExactNumber }
  | { readonly kind: 'infinite'; readonly direction?: ExactNumber }
  | { readonly kind: 'undefined' };

const UNDEFINED: State = { kind: 'undefined' };
const UNSIGNED: State = { kind: 'infinite' };
const SPECIAL_NAMES = ['inf', '∞', 'uinf', 'undefined'];

function finite(value: ExactNumber): State {
  return { kind: 'finite', value };
}

function towards(z: ExactNumber): State {
  return { kind: 'infinite', direction: z.div(z.abs()) };
}

function add(a: State, b: State): State {
  if (a.kind === 'undefined' || b.kind === 'undefined') return UNDEFINED;
  if (a.kind === 'finite') return b.kind === 'finite' ? finite(a.value.add(b.value)) : b;
  return b.kind === 'finite' || (a.direction && b.direction?.equals(a.direction)) ? a : UNDEFINED;
}

function mul(a: State, b: State): State {
  if (a.kind === 'undefined' || b.kind === 'undefined') return UNDEFINED;
  if (a.kind === 'finite' && b.kind === 'finite') return finite(a.value.mul(b.value));
  const [z, w] = [a, b].map((state) => (state.kind === 'finite' ? state.value : state.direction));
  if (z?.isZero() || w?.isZero()) return UNDEFINED;
  return z && w ? towards(z.mul(w)) : UNSIGNED;
}

function inv(a: State): State {
  if (a.kind !== 'finite') return a.kind === 'infinite' ? finite(ExactComplex.zero) : a;
  return a.value.isZero() ? UNSIGNED : finite(a.value.inv());
}

/** The limit of a function along the way to an infinity, where it has one. */
function atInfinity(name: string, direction: ExactNumber | undefined): State {
  const positive = towards(ExactComplex.one);
  if (name === 'log' || name === 'abs') return positive;
  if (name === 'sqrt') return direction ? towards(direction.sqrt()) : UNSIGNED;
  const side = direction?.re.cmp(0);
  if (name === 'exp' && side)
    return side < 0 ? finite(ExactComplex.zero) : direction!.isOne() ? positive : UNSIGNED;
  return name === 'atan' && side ? finite(ExactComplex.pi().div(2 * side)) : UNDEFINED;
}

/** What a function gives where the finite numbers have no value for it. */
function atPole(name: string, z: ExactNumber): State {
  if (name === 'log') return towards(ExactComplex.from(-1));
  return name === 'atan' ? towards(z) : name === 'tan' || name === 'tanh' ? UNSIGNED : UNDEFINED;
}

/**
 * An exact complex number, an infinity in some direction, the unsigned infinity `uinf`, or `undefined`. Equality tells
 * which of these it is, so `undefined` equals itself.
 *
 * @example
 * ['1/0', 'log(0)', 'inf - inf', '1/inf'].map((text) => ExactComplexExtended.parse(text)); // [uinf, -inf, undefined, 0]
 */
export class ExtendedNumber extends Element<ExtendedNumber, Rational> {
  /** @internal */
  constructor(
    readonly parent: ExtendedField,
    /** @internal */
    readonly state: State,
  ) {
    super();
  }

  /** The number in {@link ExactComplex}, if this is finite. */
  get value(): ExactNumber | undefined {
    return this.state.kind === 'finite' ? this.state.value : undefined;
  }

  /**
   * Whether this is a complex number.
   *
   * @example
   * ExactComplexExtended.parse('1/inf').isFinite(); // true
   */
  isFinite(): boolean {
    return this.state.kind === 'finite';
  }

  /**
   * Whether this is an infinity, signed or not.
   *
   * @example
   * ExactComplexExtended.parse('1/0').isInfinite(); // true
   */
  isInfinite(): boolean {
    return this.state.kind === 'infinite';
  }

  /**
   * Whether this is `undefined`.
   *
   * @example
   * ExactComplexExtended.parse('inf - inf').isUndefined(); // true
   */
  isUndefined(): boolean {
    return this.state.kind === 'undefined';
  }

  /**
   * The square root.
   *
   * @example
   * ExactComplexExtended.parse('-inf').sqrt(); // i*inf
   */
  sqrt(): ExtendedNumber {
    return this.parent.expr`sqrt(${this})`;
  }

  /**
   * The exponential.
   *
   * @example
   * ExactComplexExtended.parse('-inf').exp(); // 0
   */
  exp(): ExtendedNumber {
    return this.parent.expr`exp(${this})`;
  }

  /**
   * The natural logarithm.
   *
   * @example
   * ExactComplexExtended.from(0).log(); // -inf
   */
  log(): ExtendedNumber {
    return this.parent.expr`log(${this})`;
  }

  /** A power with any exponent. */
  override pow(e: Input<ExtendedNumber>): ExtendedNumber {
    return during('pow', () => {
      const w = this.parent.from(e);
      const [a, b] = [this.value, w.value];
      if (a && b && hasPower(a.value, b.value)) return this.parent.wrap(finite(a.pow(b)));
      const count = w.value?.value.constant;
      return count?.den === 1n && !this.isUndefined()
        ? super.pow(count.num)
        : this.log().mul(w).exp();
    });
  }

  /** @internal */
  override asNumber(): number {
    const { state } = this;
    if (state.kind === 'finite') return state.value.asNumber();
    return state.kind === 'infinite' && state.direction
      ? state.direction.asNumber() * Infinity
      : NaN;
  }

  protected sum(other: ExtendedNumber): ExtendedNumber {
    return this.parent.wrap(add(this.state, other.state));
  }

  protected difference(other: ExtendedNumber): ExtendedNumber {
    return this.sum(other.neg());
  }

  protected product(other: ExtendedNumber): ExtendedNumber {
    return this.parent.wrap(mul(this.state, other.state));
  }

  protected same({ state: b }: ExtendedNumber): boolean {
    const { state: a } = this;
    const [z, w] = [a, b].map((state) =>
      state.kind === 'finite'
        ? state.value
        : state.kind === 'infinite'
          ? state.direction
          : undefined,
    );
    return a.kind === b.kind && (z && w ? z.equals(w) : z === w);
  }

  neg(): ExtendedNumber {
    return this.mul(-1);
  }

  inv(): ExtendedNumber {
    return this.parent.wrap(inv(this.state));
  }

  toString(): string {
    const { state } = this;
    if (state.kind !== 'infinite')
      return state.kind === 'finite' ? state.value.toString() : 'undefined';
    const direction = state.direction?.toString();
    if (direction === undefined) return 'uinf';
    return /^-?1$/.test(direction)
      ? direction.replace('1', 'inf')
      : `${isSum(direction) ? `(${direction})` : direction}*inf`;
  }

  toLatex(): string {
    const latex = Symbolic.parse(this.toString()).toLatex();
    return latex.replace('\\mathit{uinf}', '\\tilde\\infty').replace('\\mathit{inf}', '\\infty');
  }
}

/** The type of {@link ExactComplexExtended}. */
export class ExtendedField extends ElementDomain<ExtendedNumber, Rational> {
  #zero?: ExtendedNumber;
  #one?: ExtendedNumber;
  /** @internal */
  override readonly constants: readonly string[] = [...CONSTANT_NAMES, ...SPECIAL_NAMES];

  get zero(): ExtendedNumber {
    return (this.#zero ??= this.fromInteger(0n));
  }

  get one(): ExtendedNumber {
    return (this.#one ??= this.fromInteger(1n));
  }

  /** @internal */
  wrap(state: State): ExtendedNumber {
    return new ExtendedNumber(this, state);
  }

  fromInteger(n: bigint): ExtendedNumber {
    return this.wrap(finite(ExactComplex.fromInteger(n)));
  }

  protected override fromNumber(x: number): ExtendedNumber {
    if (Number.isFinite(x)) return this.from(QQ.from(x));
    return this.wrap(Number.isNaN(x) ? UNDEFINED : towards(ExactComplex.from(Math.sign(x))));
  }

  protected override convert(value: unknown): ExtendedNumber {
    return this.wrap(finite(ExactComplex.from(value as ExactNumber)));
  }

  protected override admits(other: Domain<unknown>): boolean {
    return other === this || ExactComplex.absorbs(other);
  }

  override generators(): ReadonlyMap<string, ExtendedNumber> {
    return new Map([['i', this.from(ExactComplex.i)]]);
  }

  /** @internal */
  override evaluate(syntax: Syntax): ExtendedNumber {
    const algebra: Algebra<ExtendedNumber> = {
      ...algebraOf<ExtendedNumber>(this),
      raise: (z, w) => z.pow(w),
      special: (leaf) => {
        const state = this.special(leaf);
        return state && this.wrap(state);
      },
    };
    return evaluate(syntax, algebra);
  }

  private special(syntax: Syntax): State | undefined {
    if (syntax.kind === 'name' && SPECIAL_NAMES.includes(syntax.name)) {
      return syntax.name === 'undefined'
        ? UNDEFINED
        : syntax.name === 'uinf'
          ? UNSIGNED
          : towards(ExactComplex.one);
    }
    const call = syntax.kind === 'call' && syntax.name !== 'rootOf' ? syntax : undefined;
    const states = call?.args.map((argument) => this.evaluate(argument).state) ?? [];
    // Where an argument is not finite, 1 stands in for it, so that an unknown function is still refused.
    const values = states.map((state) =>
      state.kind === 'finite' ? state.value : ExactComplex.one,
    );
    const args = values.map(({ value }) => value);
    const isPole = call !== undefined && isSingular(call.name, args);
    const found = isPole
      ? undefined
      : specialValue(syntax, (argument) => args[call!.args.indexOf(argument)]);
    if (!isPole && !found) return undefined;
    const odd = states.find((state) => state.kind !== 'finite');
    if (odd)
      return odd.kind === 'infinite' && states.length === 1
        ? atInfinity(call!.name, odd.direction)
        : UNDEFINED;
    return found ? finite(ExactComplex.wrap(found)) : atPole(call!.name, values[0]);
  }

  protected override property(property: Property): Truth {
    return property === 'exact';
  }

  protected override sample(rng: Rng): ExtendedNumber {
    return this.from(ExactComplex.random(rng)).mul(
      ['1', '1', 'inf', 'uinf', 'undefined'][rng.below(5)],
    );
  }

  toString(): string {
    return 'ExactComplexExtended';
  }
}

/**
 * {@link ExactComplex} with infinities and an undefined value. It is no ring.
 *
 * @example
 * ExactComplexExtended.parse('exp(-inf) + atan(inf)'); // 1/2*pi
 */
export const ExactComplexExtended: ExtendedField = /* @__PURE__ */ new ExtendedField();
