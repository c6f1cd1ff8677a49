import { QQ, type Rational } from '@chert/integer';
import {
  ChertError,
  type Domain,
  ElementDomain,
  type Input,
  type IntegerLike,
  polyRing,
  type Property,
  type Rng,
  type Truth,
} from '@chert/ring';
import { during, toBigInt, toOptions, toSize } from '@chert/ring/internal/arguments';
import { Interned, isMember } from '@chert/ring/internal/domains';
import {
  type Algebra,
  algebraOf,
  evaluate,
  namesIn,
  type Syntax,
  syntaxError,
} from '@chert/ring/internal/text';
import { rootOrder } from '../roots/isolate.js';
import { primitive, type RationalPolyLike, toRationalPoly } from '../roots/polynomials.js';
import { rootOfUnity } from './abelian.js';
import { compare } from './arithmetic.js';
import { CIRCULAR, circular, withExpCalls } from './circular.js';
import { AlgebraicNumber } from './number.js';
import { type AlgebraicLimits, atRisingPrecision, checkLimits, Root } from './root.js';
import { rootsOfAlgebraic } from './solve.js';
import { nearestRoot } from './text.js';

export const DEFAULT_LIMITS: AlgebraicLimits = { degree: 1024, bits: 4_194_304 };

const known = /* @__PURE__ */ new Interned<string, AlgebraicField>();

function fieldOf(isReal: boolean, limits: AlgebraicLimits): AlgebraicField {
  return known.get(
    `${isReal} ${limits.degree} ${limits.bits}`,
    () => new AlgebraicField(isReal, limits),
  );
}

/** What the exact fields of numbers have in common. */
export function numberProperty(property: Property, isReal: boolean): Truth {
  if (property === 'algebraicallyClosed') return !isReal;
  if (property === 'ordered') return isReal;
  if (property === 'canonical' || property === 'complexVectorSpace') return false;
  return QQ.is(property);
}

/** The type of {@link QQbar} and {@link RealQQbar}. */
export class AlgebraicField extends ElementDomain<AlgebraicNumber, Rational> {
  readonly zero: AlgebraicNumber;
  readonly one: AlgebraicNumber;
  /** @internal */
  override readonly constants: readonly string[] = ['i'];

  /** @internal */
  constructor(
    /** Whether it holds only the real numbers. */
    readonly isReal: boolean,
    /** Past these, an operation throws `LIMIT`. */
    readonly limits: AlgebraicLimits,
  ) {
    super();
    this.limits = Object.freeze({ ...limits });
    this.zero = this.fromInteger(0n);
    this.one = this.fromInteger(1n);
  }

  /**
   * The same field with other limits. Its numbers mix with this one's.
   *
   * @example
   * QQbar.withLimits({ degree: 8 }).limits.degree; // 8
   */
  withLimits(limits: { degree?: IntegerLike; bits?: IntegerLike }): AlgebraicField {
    const { degree = this.limits.degree, bits = this.limits.bits } = toOptions(
      limits,
      ['degree', 'bits'],
      'withLimits',
    );
    return fieldOf(this.isReal, {
      degree: toSize(degree, 'withLimits', 1),
      bits: toSize(bits, 'withLimits', 1),
    });
  }

  /**
   * The roots that lie in this field, each as often as its multiplicity: the real ones ascending, and then the conjugate
   * pairs.
   *
   * @throws `DOMAIN` if f is 0.
   * @example
   * RealQQbar.rootsOf('x^3 - x - 1'); // [rootOf(x^3 - x - 1, 1.324718)]
   */
  rootsOf(f: RationalPolyLike): AlgebraicNumber[] {
    return during('rootsOf', () => {
      const g = primitive(toRationalPoly(f, 'rootsOf'));
      if (g.isZero()) throw new ChertError('DOMAIN', 'every number is a root of 0');
      checkLimits(this.limits, g.degree, 0);
      const roots = g
        .factor()
        .factors.flatMap(([part, m]) => Root.allOf(part).flatMap((a) => Array<Root>(m).fill(a)));
      return roots
        .filter((a) => a.isReal || !this.isReal)
        .sort(sortOrder)
        .map((a) => this.wrap(a));
    });
  }

  /**
   * exp(2πi/n).
   *
   * @example
   * QQbar.rootOfUnity(3); // -1/2 + 1/2*sqrt(3)*i
   */
  rootOfUnity(n: IntegerLike): AlgebraicNumber {
    toSize(n, 'rootOfUnity', 1);
    return during('rootOfUnity', () =>
      this.wrap(rootOfUnity(this.limits, QQ.fromRatio(1n, toBigInt(n, 'rootOfUnity')))),
    );
  }

  fromInteger(n: bigint): AlgebraicNumber {
    return this.fromRatio(n, 1n);
  }

  override fromRatio(num: bigint, den: bigint): AlgebraicNumber {
    return this.wrap(Root.rational(QQ.fromRatio(num, den)));
  }

  protected override fromNumber(x: number): AlgebraicNumber {
    return this.wrap(Root.rational(QQ.from(x)));
  }

  protected override convert(value: unknown): AlgebraicNumber {
    if (value instanceof AlgebraicNumber) return during('from', () => this.wrap(value.held));
    const complex = fieldOf(false, this.limits);
    const image = isMember(value) && value.imageIn?.(complex);
    return image ? this.from(image) : super.convert(value);
  }

  /** @internal */
  wrap(a: Root): AlgebraicNumber {
    if (a.isReal || !this.isReal) return new AlgebraicNumber(this, a);
    throw new ChertError('DOMAIN', 'the result is not real');
  }

  override sqrt(a: Input<AlgebraicNumber>): AlgebraicNumber | undefined {
    return this.isReal && this.from(a).cmp(0) < 0 ? undefined : this.from(a).sqrt();
  }

  /** The order of {@link rootsOf}. */
  override compare(a: Input<AlgebraicNumber>, b: Input<AlgebraicNumber>): number {
    return sortOrder(this.from(a).held, this.from(b).held);
  }

  override generators(): ReadonlyMap<string, AlgebraicNumber> {
    return new Map(this.isReal ? [] : [['i', this.wrap(imaginaryUnit())]]);
  }

  /** Where the limits differ, the left operand's hold. */
  protected override admits(other: Domain<unknown>): boolean {
    if (other instanceof AlgebraicField) return other.isReal || !this.isReal;
    return QQ.absorbs(other) || (!this.isReal && other.toString() === 'ZZi');
  }

  /** @internal Over the reals, each pair of conjugate roots makes a quadratic. */
  override splitPolynomial(coefficients: readonly AlgebraicNumber[]): AlgebraicNumber[][] {
    const complex = fieldOf(false, this.limits);
    const roots = rootsOfAlgebraic(
      this.limits,
      coefficients.map((c) => c.held),
    ).map((a) => complex.wrap(a));
    return roots.flatMap((a) => {
      if (a.isReal() || !this.isReal) return [[this.neg(a), this.one]];
      return a.held.at(64).im.isNegative
        ? []
        : [[a.mul(a.conj()), a.re.mul(-2), this.one].map((c) => this.from(c))];
    });
  }

  /** @internal A real field works through the complex numbers, and only the result must be real. */
  override evaluate(syntax: Syntax): AlgebraicNumber {
    if (this.isReal) return this.from(fieldOf(false, this.limits).evaluate(syntax));
    const algebra: Algebra<AlgebraicNumber> = {
      ...algebraOf<AlgebraicNumber>(this),
      pow: (a, { num, den }) => a.root(den).pow(num),
      special: (leaf) => (leaf.kind === 'call' ? this.call(leaf) : undefined),
    };
    return evaluate(withExpCalls(syntax), algebra);
  }

  private call({ name, args, position }: Syntax & { kind: 'call' }): AlgebraicNumber | undefined {
    const ofOne = new Map<string, (a: AlgebraicNumber) => AlgebraicNumber | bigint>([
      ['sqrt', (a) => a.sqrt()],
      ['abs', (a) => a.abs()],
      ['conj', (a) => a.conj()],
      ['re', (a) => a.re],
      ['im', (a) => a.im],
      ['floor', (a) => a.floor()],
      ['ceil', (a) => a.ceil()],
    ]).get(name);
    const isUnary = ofOne !== undefined || CIRCULAR.includes(name);
    if (!isUnary && name !== 'root' && name !== 'rootOf') return undefined;
    if (args.length !== (isUnary ? 1 : 2))
      throw syntaxError(`${name} takes ${isUnary ? 'one argument' : 'two arguments'}`, position);
    if (CIRCULAR.includes(name)) return circular(this, name, args[0]);
    if (ofOne) return this.from(ofOne(this.evaluate(args[0])));
    if (name === 'root') return this.evaluate(args[0]).pow(QQ.evaluate(args[1]).inv());
    const [f, target] = [
      primitive(polyRing(QQ, namesIn(args[0])[0]).evaluate(args[0])),
      this.evaluate(args[1]),
    ];
    // A square root takes `im` and `abs` up to twice the limit, and their text must be read back.
    checkLimits({ ...this.limits, degree: 2 * this.limits.degree }, f.degree, 0);
    return this.wrap(nearestRoot(f, (prec) => target.held.at(prec)));
  }

  protected override property(property: Property): Truth {
    return numberProperty(property, this.isReal);
  }

  /** Numbers of Q(√2), or of Q(i), so that the degrees stay small however they are combined. */
  protected override sample(rng: Rng): AlgebraicNumber {
    const small = (): AlgebraicNumber => this.fromRatio(rng.below(9n) - 4n, rng.below(3n) + 1n);
    return small().add(small().mul(this.from(this.isReal || rng.below(2) ? 2 : -1).sqrt()));
  }

  /** The limits are no part of a stored value. */
  toString(): string {
    return this.isReal ? 'RealQQbar' : 'QQbar';
  }
}

let unit: Root | undefined;

function imaginaryUnit(): Root {
  return (unit ??= rootOfUnity(DEFAULT_LIMITS, QQ.fromRatio(1, 4)));
}

/** Real parts that agree to 256 bits count as equal, unless the imaginary parts do too. */
function sortOrder(a: Root, b: Root): number {
  if (a.isReal && b.isReal) return compare(a, b);
  return a.equals(b)
    ? 0
    : atRisingPrecision((prec) => rootOrder(a.at(prec), b.at(prec)) || undefined, 256);
}

/**
 * The complex algebraic numbers. Text may use `i`, rational exponents, `sqrt`, `root(a, k)`, `abs`, `conj`, `re`, `im`,
 * `floor`, `ceil`, and `rootOf(f, z)` for the root of f(x) that is nearest to z. It may also use `cos`, `sin` and `tan`
 * of a rational multiple of `pi`, and `exp` of one of `pi*i`.
 *
 * @example
 * QQbar.parse('cos(pi/9)').minpoly(); // 8*x^3 - 6*x - 1
 * QQbar.parse('sqrt(2) + sqrt(3)').equals('sqrt(5 + 2*sqrt(6))'); // true
 */
export const QQbar: AlgebraicField = /* @__PURE__ */ fieldOf(false, DEFAULT_LIMITS);

/**
 * The real algebraic numbers.
 *
 * @example
 * RealQQbar.parse('(1 + sqrt(5))/2').pow(20).floor(); // 15126n
 */
export const RealQQbar: AlgebraicField = /* @__PURE__ */ fieldOf(true, DEFAULT_LIMITS);
