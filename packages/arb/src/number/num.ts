// The number that all formulas of this package are written in.
import { type BallBindings, native, type Placed } from '@chert/core-native/kernels';
import type { Rational } from '@chert/integer';
import { lightQQ as QQ } from '@chert/integer/internal';
import { offset, slab, take, type Words } from './records.js';

/** A `number` stands for itself, exactly. */
export type Operand = Num | number;

type Unary = BallBindings['ballNeg'];
type Binary = BallBindings['ballAdd'];

// The bits of `ballTraits`, and the choices of `ballMeasure`.
const FINITE = 1;
const EXACT = 2;
const REAL = 4;
const ZERO = 8;
const MAY_BE_REAL = 16;
const MAY_BE_ZERO = 32;
const INTEGER = 64;
const RIGHT = 128;
const NOT_LEFT = 256;
const LEFT = 512;
const NOT_BELOW = 1024;
const BELOW = 2048;
const MEASURE = { re: 0, im: 1, upper: 2, lower: 3, bits: 4, errorBits: 5, accuracy: 6 };

/** A larger fraction is not worth keeping exact. */
const RATIO_BOUND = 1n << 16384n;
const LARGEST_CACHED_LITERAL = 256;

const literals = /* @__PURE__ */ new Map<number, Num>();

/**
 * A complex ball, which is real if its imaginary part is exactly 0, with the precision to compute at.
 * An operation has the higher precision of its operands.
 *
 * A number with a `ratio` stands for that one point, and its ball is only the rounding that the kernels see.
 * Arithmetic between two such numbers is exact, so 1/3 + 2/3 is the integer 1. A ratio comes only from `ofRatio`,
 * and passes only to the same point or its negative. So a result of `widen`, `hull` or any kernel has none, and
 * nor has anything that is computed from such a result.
 *
 * Questions come in three kinds. Those named `is…`, and `safeInteger`, are certain when they say yes; a no may mean
 * only that an earlier step rounded, so ask `isOdd` rather than the opposite of `isEven`. `upper`, `lower` and `bits`
 * are bounds. Those named `rough…` or `looks…` only choose between methods that are all valid.
 */
export class Num {
  declare readonly data: Words;
  declare readonly prec: number;
  declare readonly ratio: Rational | undefined;
  declare private traits: number;

  constructor(data: Words, prec: number) {
    this.data = data;
    this.prec = prec;
    this.ratio = undefined;
    this.traits = -1;
  }

  /** Marks a number that has just been made as the rounding of this fraction. */
  private standingFor(ratio: Rational | undefined): this {
    (this as { ratio: Rational | undefined }).ratio = ratio;
    return this;
  }

  static placed(result: Placed, prec: number): Num {
    return new Num(take(result), prec);
  }

  static ofRatio(q: Rational, prec: number): Num {
    return Num.placed(native().ballFromRatio(slab, offset, prec, q.num, q.den), prec).standingFor(
      q,
    );
  }

  /** A double, with no fraction kept. */
  static ofDouble(x: number, prec: number): Num {
    return Num.placed(native().ballFromDouble(slab, offset, x), prec);
  }

  /** mantissa·2^exponent. */
  static ofParts(mantissa: bigint, exponent: bigint | number, prec = 2): Num {
    return Num.placed(native().ballFromParts(slab, offset, mantissa, BigInt(exponent)), prec);
  }

  static of(x: Operand | bigint, prec = 2): Num {
    if (typeof x === 'bigint') return Num.ofRatio(QQ.fromInteger(x), prec);
    const value = typeof x === 'number' ? literal(x) : x;
    return prec > value.prec ? value.at(prec) : value;
  }

  static fraction(num: number, den: number, prec: number): Num {
    return Num.ofRatio(QQ.fromRatio(num, den), prec);
  }

  /** Any number, or none. */
  static unknown(prec = 2): Num {
    return Num.ofDouble(NaN, prec).plusI(NaN);
  }

  /** The same value, to be computed with at another precision. */
  at(prec: number): Num {
    if (prec === this.prec) return this;
    if (this.ratio && prec > this.prec && !this.isExact) return Num.ofRatio(this.ratio, prec);
    const same = new Num(this.data, prec).standingFor(this.ratio);
    same.traits = this.traits;
    return same;
  }

  /** The same number in words of its own, so that keeping it does not keep a whole slab. */
  detached(): Num {
    return new Num(this.data.slice(), this.prec).standingFor(this.ratio);
  }

  /** Another number at this precision. */
  like(x: Operand | bigint): Num {
    return Num.of(x, this.prec);
  }

  apply(kernel: Unary): Num {
    return new Num(take(kernel(slab, offset, this.prec, this.data)), this.prec);
  }

  private combine(kernel: Binary, other: Num): Num {
    const prec = Math.max(this.prec, other.prec);
    return new Num(take(kernel(slab, offset, prec, this.data, other.data)), prec);
  }

  private arithmetic(name: 'add' | 'sub' | 'mul' | 'div', kernel: Binary, operand: Operand): Num {
    const other = typeof operand === 'number' ? literal(operand) : operand;
    if (this.ratio && other.ratio && !(name === 'div' && other.isZero)) {
      if (isShort(this.ratio) && isShort(other.ratio)) {
        return Num.ofRatio(this.ratio[name](other.ratio), Math.max(this.prec, other.prec));
      }
    }
    return this.combine(kernel, other);
  }

  add(other: Operand): Num {
    return this.arithmetic('add', native().ballAdd, other);
  }

  sub(other: Operand): Num {
    return this.arithmetic('sub', native().ballSub, other);
  }

  mul(other: Operand): Num {
    return this.arithmetic('mul', native().ballMul, other);
  }

  div(other: Operand): Num {
    return this.arithmetic('div', native().ballDiv, other);
  }

  /** other − this. */
  subFrom(other: Operand): Num {
    return Num.of(other).sub(this);
  }

  neg(): Num {
    return this.apply(native().ballNeg).standingFor(this.ratio?.neg());
  }

  inv(): Num {
    return literal(1).div(this);
  }

  square(): Num {
    return this.ratio ? this.mul(this) : this.apply(native().ballSquare);
  }

  /** Times 2ᵏ. */
  shift(k: number): Num {
    return this.mul(Num.ofParts(1n, k));
  }

  sqrt(): Num {
    return this.apply(native().ballSqrt);
  }

  exp(): Num {
    return this.apply(native().ballExp);
  }

  log(): Num {
    return this.apply(native().ballLog);
  }

  /** It does not round an exact real number. */
  abs(): Num {
    if (!this.ratio && !(this.isExact && this.isReal)) return this.apply(native().ballAbs);
    return this.isNegative ? this.neg() : this;
  }

  arg(): Num {
    return this.apply(native().ballArg);
  }

  conj(): Num {
    return this.isReal ? this : this.apply(native().ballConj);
  }

  timesI(): Num {
    return this.apply(native().ballTimesI);
  }

  overI(): Num {
    return this.timesI().neg();
  }

  get re(): Num {
    return this.isReal ? this : this.apply(native().ballRe);
  }

  get im(): Num {
    return this.apply(native().ballIm);
  }

  /** The real part of this, plus i times that of the other. */
  plusI(im: Operand): Num {
    return this.combine(native().ballJoin, Num.of(im));
  }

  get mid(): Num {
    return this.isExact ? this : this.apply(native().ballMid);
  }

  /** The radius of each part, as an exact number. */
  get rad(): Num {
    return this.apply(native().ballRad);
  }

  /** An exact number at or just beyond the lower (−1) or the upper (1) end of the real part. */
  end(side: number): Num {
    return this.apply(side < 0 ? native().ballLowerEnd : native().ballUpperEnd);
  }

  /** With each part's radius greater by the size of that part of the error. */
  widen(error: Operand): Num {
    return this.combine(native().ballWiden, Num.of(error));
  }

  /** With both radii greater by |error|, or only the real one if the error is known to be real. */
  widenBy(error: Num, isRealError = false): Num {
    const size = error.isReal ? error : error.abs();
    return this.widen(isRealError ? size : size.plusI(size));
  }

  hull(other: Operand): Num {
    return this.combine(native().ballHull, Num.of(other));
  }

  /** With a midpoint of `prec` bits, and no fraction kept. */
  round(prec: number): Num {
    return Num.placed(native().ballRound(slab, offset, prec, this.data), prec);
  }

  private has(trait: number): boolean {
    if (this.traits < 0) this.traits = native().ballTraits(this.data);
    return (this.traits & trait) !== 0;
  }

  get isFinite(): boolean {
    return this.has(FINITE);
  }

  get isExact(): boolean {
    return this.has(EXACT);
  }

  get isReal(): boolean {
    return this.has(REAL);
  }

  get isZero(): boolean {
    return this.has(ZERO);
  }

  get isInteger(): boolean {
    return this.has(INTEGER);
  }

  /** Whether this is one of 0, −1, −2, …. */
  get isNonPositiveInteger(): boolean {
    return this.has(INTEGER) && !this.has(RIGHT);
  }

  get isEven(): boolean {
    return this.isZero || (this.isInteger && this.parts()[1] > 0n);
  }

  get isOdd(): boolean {
    return this.isInteger && !this.isEven;
  }

  /** The value, if it is exactly an integer of at most 53 bits. */
  get safeInteger(): number | undefined {
    if (!this.isInteger || this.bits > 54) return undefined;
    const [mantissa, exponent] = this.parts();
    const n = Number(mantissa << exponent);
    return Number.isSafeInteger(n) ? n : undefined;
  }

  /** Whether this is exactly x. */
  is(x: number): boolean {
    return this.isExact && this.roughRe === x && this.sub(x).isZero;
  }

  get mayBeZero(): boolean {
    return this.has(MAY_BE_ZERO);
  }

  /** Whether some point is an integer. A fraction is a single point, however it was rounded. */
  get mayBeInteger(): boolean {
    return this.ratio ? this.isInteger : this.looksInteger;
  }

  /** Whether the kernels cannot tell this from an integer, although a fraction may be known not to be one. */
  get looksInteger(): boolean {
    return native().ballContainsInteger(this.data);
  }

  /** Whether some point may lie on (−∞, 0], which is the cut of the logarithm. */
  get meetsCut(): boolean {
    return this.has(MAY_BE_REAL) && !this.has(RIGHT);
  }

  /** Re > 0 throughout. */
  get isPositive(): boolean {
    return this.has(RIGHT);
  }

  /** Re ≥ 0 throughout. */
  get isNonNegative(): boolean {
    return this.has(NOT_LEFT);
  }

  /** Re < 0 throughout. */
  get isNegative(): boolean {
    return this.has(LEFT);
  }

  /** 1 if Im ≥ 0 throughout, −1 if Im < 0 throughout, and otherwise 0. */
  get side(): number {
    return this.has(NOT_BELOW) ? 1 : this.has(BELOW) ? -1 : 0;
  }

  /** Close to the real part. It never bounds an error, and never decides anything about an integer. */
  get roughRe(): number {
    return native().ballMeasure(this.data, MEASURE.re);
  }

  /** The same for the imaginary part. */
  get roughIm(): number {
    return this.isReal ? 0 : native().ballMeasure(this.data, MEASURE.im);
  }

  /** At least |z| throughout. */
  get upper(): number {
    return native().ballMeasure(this.data, MEASURE.upper);
  }

  /** At most |z| throughout. */
  get lower(): number {
    return native().ballMeasure(this.data, MEASURE.lower);
  }

  /** |z| < 2^bits throughout. */
  get bits(): number {
    return native().ballMeasure(this.data, MEASURE.bits);
  }

  /** The radius is below 2^errorBits. */
  get errorBits(): number {
    return native().ballMeasure(this.data, MEASURE.errorBits);
  }

  /** About log₂(|mid|/radius). */
  get accuracy(): number {
    return native().ballMeasure(this.data, MEASURE.accuracy);
  }

  /** The real midpoint as an odd mantissa, or 0, and an exponent of 2. */
  parts(): [mantissa: bigint, exponent: bigint] {
    return native().ballParts(this.data);
  }
}

export function isShort({ num, den }: Rational): boolean {
  return den < RATIO_BOUND && (num < 0n ? -num : num) < RATIO_BOUND;
}

/** A number in a formula. Safe integers and quarters are fractions, and the small ones are made only once. */
function literal(x: number): Num {
  const known = literals.get(x);
  if (known) return known;
  if (!Number.isSafeInteger(x) && !Number.isSafeInteger(4 * x)) return Num.ofDouble(x, 2);
  const made = Num.ofRatio(QQ.from(x), 2);
  if (Math.abs(x) <= LARGEST_CACHED_LITERAL) literals.set(x, made.detached());
  return made;
}
