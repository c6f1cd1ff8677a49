// The number that all formulas of this package are written in.
import {
  hasTrait,
  keep,
  keepEach,
  type Kernels,
  native,
  pass,
  type Placed,
  type Slab,
  slabFor,
  Trait,
} from '@chert/core-native/kernels';
import type { Rational } from '@chert/integer';
import { lightQQ as QQ } from '@chert/integer/internal';

/** A `number` stands for itself, exactly. */
export type Operand = Num | number;

type Unary = Kernels['ballNeg'];
type Binary = Kernels['ballAdd'];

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
  /** Where its record lies. Many short balls share a slab. */
  declare readonly slab: Slab;
  declare readonly offset: number;
  declare readonly prec: number;
  declare readonly ratio: Rational | undefined;

  constructor(slab: Slab, offset: number, prec: number) {
    this.slab = slab;
    this.offset = offset;
    this.prec = prec;
    this.ratio = undefined;
  }

  /** Marks a number that has just been made as the rounding of this fraction. */
  private standingFor(ratio: Rational | undefined): this {
    (this as { ratio: Rational | undefined }).ratio = ratio;
    return this;
  }

  /** The result that a kernel has just given. */
  static placed(result: Placed, prec: number): Num {
    const slab = slabFor(result);
    return new Num(slab, keep(result, slab), prec);
  }

  /** The same for a kernel that gives several. */
  static allPlaced(result: Placed, prec: number): Num[] {
    return keepEach(result, (slab, offset) => new Num(slab, offset, prec));
  }

  /** This as the first or the second ball among the arguments of a kernel. */
  passed(position: 0 | 1 = 0): Placed {
    return pass(this.slab, this.offset, position);
  }

  static ofRatio(q: Rational, prec: number): Num {
    return Num.placed(native().ballFromRatio(prec, q.num, q.den), prec).standingFor(q);
  }

  /** A double, with no fraction kept. */
  static ofDouble(x: number, prec: number): Num {
    return Num.placed(native().ballFromDouble(x), prec);
  }

  /** mantissa·2^exponent. */
  static ofParts(mantissa: bigint, exponent: bigint | number, prec = 2): Num {
    return Num.placed(native().ballFromParts(mantissa, BigInt(exponent)), prec);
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
    return new Num(this.slab, this.offset, prec).standingFor(this.ratio);
  }

  /** The same number in words of its own, so that keeping it does not keep a whole slab. */
  detached(): Num {
    const { slab, offset } = this;
    return new Num(slab.slice(offset, offset + 2 * slab[offset]), 0, this.prec).standingFor(
      this.ratio,
    );
  }

  /** Another number at this precision. */
  like(x: Operand | bigint): Num {
    return Num.of(x, this.prec);
  }

  apply(kernel: Unary): Num {
    return Num.placed(kernel(this.prec, this.passed()), this.prec);
  }

  private combine(kernel: Binary, other: Num): Num {
    const prec = Math.max(this.prec, other.prec);
    return Num.placed(kernel(prec, this.passed(0), other.passed(1)), prec);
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

  /** A real ball that is not finite may stand for a number that is not real. */
  get im(): Num {
    return this.isFinite ? this.apply(native().ballIm) : Num.unknown(this.prec).re;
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
    return Num.placed(native().ballRound(prec, this.passed()), prec);
  }

  private has(trait: Trait): boolean {
    return hasTrait(this.slab, this.offset, trait);
  }

  get isFinite(): boolean {
    return this.has(Trait.finite);
  }

  get isExact(): boolean {
    return this.has(Trait.exact);
  }

  get isReal(): boolean {
    return this.has(Trait.real);
  }

  get isZero(): boolean {
    return this.has(Trait.zero);
  }

  get isInteger(): boolean {
    return this.has(Trait.integer);
  }

  /** Whether this is one of 0, −1, −2, …. */
  get isNonPositiveInteger(): boolean {
    return this.has(Trait.integer) && !this.has(Trait.right);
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
    return this.has(Trait.mayBeZero);
  }

  /** Whether some point is an integer. A fraction is a single point, however it was rounded. */
  get mayBeInteger(): boolean {
    return this.ratio ? this.isInteger : this.looksInteger;
  }

  /** Whether the kernels cannot tell this from an integer, although a fraction may be known not to be one. */
  get looksInteger(): boolean {
    return native().ballContainsInteger(this.passed());
  }

  /** Whether some point may lie on (−∞, 0], which is the cut of the logarithm. */
  get meetsCut(): boolean {
    return this.has(Trait.mayBeReal) && !this.has(Trait.right);
  }

  /** Re > 0 throughout. */
  get isPositive(): boolean {
    return this.has(Trait.right);
  }

  /** Re ≥ 0 throughout. */
  get isNonNegative(): boolean {
    return this.has(Trait.notLeft);
  }

  /** Re < 0 throughout. */
  get isNegative(): boolean {
    return this.has(Trait.left);
  }

  /** 1 if Im ≥ 0 throughout, −1 if Im < 0 throughout, and otherwise 0. */
  get side(): number {
    return this.has(Trait.notBelow) ? 1 : this.has(Trait.below) ? -1 : 0;
  }

  /** Close to the real part. It never bounds an error, and never decides anything about an integer. */
  get roughRe(): number {
    return native().ballEstimateRe(this.passed());
  }

  /** The same for the imaginary part. */
  get roughIm(): number {
    return this.isReal ? 0 : native().ballEstimateIm(this.passed());
  }

  /** At least |z| throughout. */
  get upper(): number {
    return native().ballUpper(this.passed());
  }

  /** At most |z| throughout. */
  get lower(): number {
    return native().ballLower(this.passed());
  }

  /** |z| < 2^bits throughout. */
  get bits(): number {
    return native().ballBits(this.passed());
  }

  /** The radius is below 2^errorBits. */
  get errorBits(): number {
    return native().ballErrorBits(this.passed());
  }

  /** About log₂(|mid|/radius). */
  get accuracy(): number {
    return native().ballAccuracy(this.passed());
  }

  /** The real midpoint as an odd mantissa, or 0, and an exponent of 2. */
  parts(): [mantissa: bigint, exponent: bigint] {
    return native().ballParts(this.passed());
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
