import { QQ, type Rational } from '@chert/integer';
import {
  ChertError,
  type Domain,
  ElementDomain,
  type Input,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { during } from '@chert/ring/internal/arguments';
import { isMember } from '@chert/ring/internal/domains';
import { type Algebra, evaluate, type Syntax, syntaxError } from '@chert/ring/internal/text';
import { AlgebraicField, numberProperty, QQbar } from '../qqbar/field.js';
import { AlgebraicNumber } from '../qqbar/number.js';
import { fromAlgebraic, imaginaryUnit, piValue } from './constants.js';
import { type FunctionName, FUNCTIONS } from './elementary.js';
import { divide, exp, pow, signOf } from './functions.js';
import { ExactNumber, floor, real } from './number.js';
import { sumOf, Value } from './value.js';

export const CONSTANT_NAMES: readonly string[] = ['pi', 'π', 'e', 'i'];

/** The value of a constant, or of a call whose arguments `valueOf` gives. */
export function specialValue(
  syntax: Syntax,
  valueOf: (argument: Syntax) => Value,
): Value | undefined {
  if (syntax.kind === 'name') {
    if (syntax.name === 'e') return exp(Value.rational(1));
    return syntax.name === 'i'
      ? imaginaryUnit()
      : CONSTANT_NAMES.includes(syntax.name)
        ? piValue()
        : undefined;
  }
  if (syntax.kind !== 'call') return undefined;
  const { name, args, position } = syntax;
  if (name === 'rootOf') return fromAlgebraic(QQbar.evaluate(syntax).held);
  if (!Object.hasOwn(FUNCTIONS, name) && !['root', 'floor', 'ceil'].includes(name))
    return undefined;
  if (args.length !== (name === 'root' ? 2 : 1))
    throw syntaxError(
      `${name} takes ${name === 'root' ? 'two arguments' : 'one argument'}`,
      position,
    );
  const [z, index] = args.map(valueOf);
  return during(name, () => {
    if (name === 'root') return pow(z, divide(Value.rational(1), index));
    if (name === 'floor' || name === 'ceil')
      return Value.rational(name === 'floor' ? floor(z) : -floor(z.neg()));
    return FUNCTIONS[name as FunctionName](z);
  });
}

/** By Lindemann's theorem, these are transcendental, and so is any rational function of one of them. */
function isSurelyTranscendental({ generators }: Value): boolean {
  const [{ definition, argument }] = generators;
  const ofAlgebraic = argument?.constant !== undefined && definition.kind !== 'root';
  return generators.length === 1 && (definition.kind === 'pi' || ofAlgebraic);
}

/** The type of {@link ExactReal}, {@link ExactComplex} and their algebraic subfields. */
export class ExactField extends ElementDomain<ExactNumber, Rational> {
  #zero?: ExactNumber;
  #one?: ExactNumber;
  /** @internal */
  override readonly constants: readonly string[] = CONSTANT_NAMES;

  /** @internal */
  constructor(
    /** Whether it holds only real numbers. */
    readonly isReal: boolean,
    /** Whether it holds only algebraic numbers. */
    readonly isAlgebraic: boolean,
  ) {
    super();
    if (isReal) this.compare = (a, b) => this.from(a).cmp(b);
  }

  // These wait for their first use, so that importing the package does not load the native core.
  get zero(): ExactNumber {
    return (this.#zero ??= this.fromInteger(0n));
  }

  get one(): ExactNumber {
    return (this.#one ??= this.fromInteger(1n));
  }

  /**
   * π.
   *
   * @example
   * ExactReal.pi().div(2).sin(); // 1
   */
  pi(): ExactNumber {
    return during('pi', () => this.wrap(piValue()));
  }

  /** The imaginary unit. */
  get i(): ExactNumber {
    return during('i', () => this.wrap(imaginaryUnit()));
  }

  fromInteger(n: bigint): ExactNumber {
    return this.wrap(Value.rational(n));
  }

  override fromRatio(num: bigint, den: bigint): ExactNumber {
    return this.wrap(Value.rational(QQ.fromRatio(num, den)));
  }

  protected override fromNumber(x: number): ExactNumber {
    return this.wrap(Value.rational(QQ.from(x)));
  }

  protected override convert(value: unknown): ExactNumber {
    if (value instanceof ExactNumber) return during('from', () => this.wrap(value.value));
    if (value instanceof AlgebraicNumber)
      return during('from', () => this.wrap(fromAlgebraic(value.held)));
    const image = isMember(value) && value.imageIn?.(ExactComplex);
    return image ? this.from(image) : super.convert(value);
  }

  /** @internal An operand, which need not lie in this field. */
  operand(value: unknown): Value {
    return ExactComplex.from(value as ExactNumber).value;
  }

  /** @internal */
  wrap(z: Value): ExactNumber {
    if (this.isAlgebraic && !z.generators.every((g) => g.isAlgebraic)) {
      throw isSurelyTranscendental(z)
        ? new ChertError('DOMAIN', 'the number is not algebraic')
        : new ChertError('UNABLE', 'the number is not known to be algebraic');
    }
    return new ExactNumber(this, this.isReal ? real(z) : z);
  }

  override sqrt(a: Input<ExactNumber>): ExactNumber | undefined {
    return this.isReal && signOf(this.from(a).value) < 0 ? undefined : this.from(a).sqrt();
  }

  override generators(): ReadonlyMap<string, ExactNumber> {
    return new Map(this.isReal ? [] : [['i', this.i]]);
  }

  protected override admits(other: Domain<unknown>): boolean {
    if (other instanceof ExactField && this.isAlgebraic && !other.isAlgebraic) return false;
    if (other instanceof ExactField || other instanceof AlgebraicField)
      return other.isReal || !this.isReal;
    return QQ.absorbs(other) || (!this.isReal && QQbar.absorbs(other));
  }

  /** @internal */
  override widen(other: Domain<unknown>): Domain<unknown> | undefined {
    return [ExactComplexAlgebraic, ExactComplex].find((R) => R.absorbs(this) && R.absorbs(other));
  }

  /** @internal Text works through all the complex numbers, and only its result must lie in this field. */
  override evaluate(syntax: Syntax): ExactNumber {
    const algebra: Algebra<Value> = {
      number: ({ num, den }) => Value.rational(QQ.fromRatio(num, den)),
      value: (value) => this.operand(value),
      names: () => new Map(),
      sum: sumOf,
      neg: (z) => z.neg(),
      mul: (z, w) => z.mul(w),
      div: divide,
      pow: (z, e) => pow(z, algebra.number(e)),
      raise: pow,
      special: (leaf) => specialValue(leaf, (argument) => evaluate(argument, algebra)),
    };
    return this.wrap(evaluate(syntax, algebra));
  }

  protected override property(property: Property): Truth {
    if (property === 'realVectorSpace') return !this.isAlgebraic;
    if (property === 'complexVectorSpace') return !this.isAlgebraic && !this.isReal;
    return numberProperty(property, this.isReal);
  }

  protected override sample(rng: Rng): ExactNumber {
    const names = [
      'sqrt(2)',
      'sqrt(3)',
      ...(this.isReal ? [] : ['i']),
      ...(this.isAlgebraic ? [] : ['pi', 'log(2)']),
    ];
    const small = (): ExactNumber => this.fromRatio(rng.below(9n) - 4n, rng.below(3n) + 1n);
    return small().add(small().mul(names[rng.below(names.length)]));
  }

  toString(): string {
    return `Exact${this.isReal ? 'Real' : 'Complex'}${this.isAlgebraic ? 'Algebraic' : ''}`;
  }
}

/**
 * The complex numbers that can be built from rationals, `pi`, `e` and `i` by arithmetic, powers, and the functions of
 * {@link ExactNumber}.
 *
 * @example
 * ExactComplex.parse('exp(pi*i) + 1'); // 0
 */
export const ExactComplex: ExactField = /* @__PURE__ */ new ExactField(false, false);

/**
 * The real ones among those.
 *
 * @example
 * ExactReal.parse('exp(pi*sqrt(163))').cmp('640320^3 + 744'); // -1
 */
export const ExactReal: ExactField = /* @__PURE__ */ new ExactField(true, false);

/**
 * The algebraic ones. They keep their radicals, where {@link QQbar} finds a minimal polynomial at each step.
 *
 * @example
 * ExactComplexAlgebraic.parse('(sqrt(2) + sqrt(3))^2'); // 2*sqrt(2)*sqrt(3) + 5
 */
export const ExactComplexAlgebraic: ExactField = /* @__PURE__ */ new ExactField(false, true);

/**
 * The real algebraic ones.
 *
 * @example
 * ExactRealAlgebraic.parse('1/(1 + sqrt(2))'); // sqrt(2) - 1
 */
export const ExactRealAlgebraic: ExactField = /* @__PURE__ */ new ExactField(true, true);
