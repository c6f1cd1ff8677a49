// Each operation finds a polynomial that has the result as a root, and leaves the rest to Root.
import { nearestInteger, Num, pow as ballPower } from '@chert/arb/internal';
import { iroot, QQ, type Rational } from '@chert/integer';
import { ChertError, type Poly, polyRing, quotientRing } from '@chert/ring';
import { bitLength } from '@chert/ring/internal/arguments';
import { heightOf, primitive } from '../roots/polynomials.js';
import {
  commonForms,
  formOf,
  fromForm,
  rootOfUnity,
  turnsOf,
  weilHeight,
  withForm,
} from './abelian.js';
import {
  composedProduct,
  composedSum,
  pairCount,
  pairProducts,
  pairSquaredDifferences,
  pairSums,
} from './composed.js';
import { minpolyInCompositum, suitsCompositum } from './compositum.js';
import { Cyclotomic } from './cyclotomic.js';
import {
  type AlgebraicLimits,
  atRisingPrecision,
  checkLimits,
  type Enclosure,
  Root,
} from './root.js';
import { squareRoot } from './square-root.js';

const overQ = (f: Poly<bigint>): Poly<Rational> => polyRing(QQ).from(f);

export function isZero(a: Root): boolean {
  return a.minpoly.coeff(0) === 0n;
}

/** The form in a cyclotomic field that a number of the same degree as a should inherit. */
function inherited(a: Root): Cyclotomic | undefined {
  return a.degree > 2 ? formOf(a) : undefined;
}

/** scale·a + shift, for a scale that is not 0. */
export function affine(a: Root, scale: Rational, shift: Rational): Root {
  const f = overQ(a.minpoly).compose(polyRing(QQ).from([shift.neg(), 1]).div(scale));
  const image = Root.of(primitive(f), (prec) =>
    a.at(prec).mul(Num.ofRatio(scale, prec)).add(Num.ofRatio(shift, prec)),
  );
  const form = inherited(a)?.mul(Cyclotomic.rational(scale)).add(Cyclotomic.rational(shift));
  return withForm(image, form);
}

function times(a: Root, num: number, den = 1): Root {
  return affine(a, QQ.fromRatio(num, den), QQ.zero);
}

export function neg(a: Root): Root {
  return times(a, -1);
}

export function conj(a: Root): Root {
  if (a.isReal) return a;
  const form = inherited(a);
  const image = Root.of(a.minpoly, (prec) => a.at(prec).conj());
  return withForm(image, form?.conjugate(form.order - 1));
}

export function inv(a: Root): Root {
  if (isZero(a)) throw new ChertError('DOMAIN', 'inv: division by zero');
  const form = inherited(a);
  const inverse = Root.of(a.minpoly.reverse().primitivePart(), (prec) => a.at(prec).inv());
  return withForm(inverse, form && (() => form.inv()));
}

function checkPair(limits: AlgebraicLimits, a: Root, b: Root, degree = a.degree * b.degree): void {
  checkLimits(limits, degree, a.degree * heightOf(b.minpoly) + b.degree * heightOf(a.minpoly));
}

/** Whether a and b are conjugates, and the polynomials for all such pairs are within the limit. */
function arePaired(limits: AlgebraicLimits, a: Root, b: Root): boolean {
  if (pairCount(a.minpoly) > limits.degree || !a.minpoly.equals(b.minpoly)) return false;
  checkPair(limits, a, b, 1);
  return true;
}

/** (a − b)², for such a pair of distinct numbers. */
function squaredDifference(a: Root, b: Root): Root {
  return Root.among(pairSquaredDifferences(a.minpoly), (prec) =>
    a.at(prec).sub(b.at(prec)).square(),
  );
}

/** The sum or the product of any two irrational numbers. */
function compose(limits: AlgebraicLimits, operation: 'add' | 'mul', a: Root, b: Root): Root {
  const enclosure: Enclosure = (prec) => a.at(prec)[operation](b.at(prec));
  if (a.degree * b.degree > limits.degree && suitsCompositum(limits, a, b)) {
    checkPair(limits, a, b, 1);
    return Root.of(minpolyInCompositum(limits, operation, a, b), enclosure);
  }
  checkPair(limits, a, b);
  const composed = operation === 'add' ? composedSum : composedProduct;
  return Root.among(composed(a.minpoly, b.minpoly), enclosure);
}

export function add(limits: AlgebraicLimits, a: Root, b: Root): Root {
  if (a.value && b.value) return Root.rational(a.value.add(b.value));
  if (a.value || b.value) {
    checkPair(limits, a, b, 1);
    return affine(a.value ? b : a, QQ.one, (a.value ?? b.value)!);
  }
  const enclosure: Enclosure = (prec) => a.at(prec).add(b.at(prec));
  const forms = commonForms(limits, a, b);
  if (forms) {
    // The height of a sum is at most 1 more than the sum of the heights.
    const height = weilHeight(a) + weilHeight(b) + 1;
    return fromForm(limits, forms[0].add(forms[1]), height, enclosure);
  }
  if (a.degree !== b.degree || a.degree === 2) return compose(limits, 'add', a, b);

  if (a.equals(b)) return times(a, 2);
  const opposite = neg(b);
  if (a.equals(opposite)) return Root.rational(QQ.zero);
  if (arePaired(limits, a, b)) return Root.among(pairSums(a.minpoly), enclosure);
  if (arePaired(limits, a, opposite)) return squareRoot(squaredDifference(a, opposite), enclosure);
  return compose(limits, 'add', a, b);
}

export function mul(limits: AlgebraicLimits, a: Root, b: Root): Root {
  if (a.value && b.value) return Root.rational(a.value.mul(b.value));
  if (isZero(a) || isZero(b)) return isZero(a) ? a : b;
  if (a.equals(b)) return pow(limits, a, 2n);
  if (a.value || b.value) {
    checkPair(limits, a, b, 1);
    return affine(a.value ? b : a, (a.value ?? b.value)!, QQ.zero);
  }
  const enclosure: Enclosure = (prec) => a.at(prec).mul(b.at(prec));
  const forms = commonForms(limits, a, b);
  if (forms)
    return fromForm(limits, forms[0].mul(forms[1]), weilHeight(a) + weilHeight(b), enclosure);
  if (arePaired(limits, a, b)) return Root.among(pairProducts(a.minpoly), enclosure);
  if (a.degree === b.degree && a.equals(inv(b))) return Root.rational(QQ.one);
  return compose(limits, 'mul', a, b);
}

/** The characteristic polynomial of aᵉ in Q(a). Its power sums are every e-th of those of a. */
function charpolyOfPower({ minpoly, degree }: Root, e: bigint): Poly<Rational> {
  if (e > 64n) return quotientRing(overQ(minpoly)).gen.pow(e).toMatrix().charpoly();
  const sums = overQ(minpoly).powerSums(Number(e) * degree + 1);
  return polyRing(QQ).fromPowerSums(sums.filter((_, k) => k % Number(e) === 0));
}

/** For e ≥ 1. The characteristic polynomial of aᵉ in Q(a) is a power of its minimal polynomial. */
export function pow(limits: AlgebraicLimits, a: Root, e: bigint): Root {
  if (e === 1n) return a;
  if (a.value) return Root.rational(a.value.pow(e));
  const turns = turnsOf(a);
  if (turns) return rootOfUnity(limits, turns.mul(e));
  checkLimits(limits, 1, Number(e) * Math.max(heightOf(a.minpoly) - 1, 0.2));
  const enclosure: Enclosure = (prec) => ballPower(a.at(prec + bitLength(e)), Num.of(e));
  const form = inherited(a);
  if (form) return fromForm(limits, form.pow(e), Number(e) * weilHeight(a), enclosure);
  const charpoly = charpolyOfPower(a, e);
  return Root.of(primitive(charpoly.div(charpoly.gcd(charpoly.derivative()))), enclosure);
}

/** The principal k-th root, for k ≥ 1. */
export function root(limits: AlgebraicLimits, a: Root, k: bigint): Root {
  if (k === 1n || isZero(a) || a.value?.isOne()) return a;
  const q = a.value;
  if (q && q.num > 0n && k < bitLength(q.num * q.den)) {
    const candidate = QQ.fromRatio(iroot(q.num, k), iroot(q.den, k));
    if (candidate.pow(k).equals(q)) return Root.rational(candidate);
  }
  const turns = turnsOf(a);
  if (turns) return rootOfUnity(limits, turns.div(k));
  checkLimits(limits, BigInt(a.degree) * k, heightOf(a.minpoly));
  const enclosure: Enclosure = (prec) =>
    ballPower(a.at(prec), Num.ofRatio(QQ.fromRatio(1n, k), prec));
  return k === 2n ? squareRoot(a, enclosure) : Root.among(a.minpoly.inflate(k), enclosure);
}

export function re(limits: AlgebraicLimits, a: Root): Root {
  return a.isReal ? a : times(add(limits, a, conj(a)), 1, 2);
}

export function im(limits: AlgebraicLimits, a: Root): Root {
  if (a.isReal) return Root.rational(QQ.zero);
  const [b, minusI] = [conj(a), rootOfUnity(limits, QQ.fromRatio(-1, 4))];
  const enclosure: Enclosure = (prec) => a.at(prec).im;
  if (commonForms(limits, a, minusI))
    return times(mul(limits, add(limits, a, neg(b)), minusI), 1, 2);
  const square = arePaired(limits, a, b)
    ? squaredDifference(a, b)
    : pow(limits, add(limits, a, neg(b)), 2n);
  return squareRoot(times(square, -1, 4), enclosure);
}

export function abs(limits: AlgebraicLimits, a: Root): Root {
  if (a.isReal) return a.at(64).isNegative ? neg(a) : a;
  const b = conj(a);
  // Where a/ā is a root of unity, so is the direction of a, and the result stays in a cyclotomic field.
  const turns = inherited(a) && turnsOf(mul(limits, a, inv(b)));
  if (turns) return abs(limits, mul(limits, a, rootOfUnity(limits, turns.div(-2))));
  return squareRoot(mul(limits, a, b), (prec) => a.at(prec).abs());
}

/** For real numbers. */
export function compare(a: Root, b: Root): number {
  if (a.equals(b)) return 0;
  return atRisingPrecision((prec) => {
    const difference = a.at(prec).sub(b.at(prec));
    return difference.mayBeZero ? undefined : difference.isPositive ? 1 : -1;
  });
}

/** For a real number. */
export function floor(a: Root): bigint {
  if (a.value) return a.value.floor();
  const nearest = nearestInteger(a.at(Math.max(a.at(64).bits, 0) + 64));
  return compare(a, Root.rational(QQ.from(nearest))) < 0 ? nearest - 1n : nearest;
}
