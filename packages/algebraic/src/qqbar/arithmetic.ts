// Each operation finds a polynomial that has the result as a root, and leaves the rest to Root. Composed sums and
// products come from power sums: Bostan, Flajolet, Salvy and Schost, "Fast computation of special resultants" (2006).
import { cisPi, nearestInteger, Num, pow as ballPower } from '@chert/arb/internal';
import { cyclotomic, eulerPhi } from '@chert/arith';
import { iroot, QQ, type Rational } from '@chert/integer';
import { ChertError, type Poly, polyRing, quotientRing } from '@chert/ring';
import { bitLength, checkSize } from '@chert/ring/internal';
import { heightOf, primitive } from '../roots/polynomials.js';
import { type AlgebraicLimits, atRisingPrecision, Root } from './root.js';

const overQ = (f: Poly<bigint>): Poly<Rational> => polyRing(QQ).from(f);

export function checkLimits(limits: AlgebraicLimits, degree: number | bigint, bits: number): void {
  checkSize('algebraic', degree, limits.degree, 'as the degree of its polynomial');
  checkSize('algebraic', bits, limits.bits, 'bits in the coefficients of its polynomial');
}

export function isZero(a: Root): boolean {
  return a.minpoly.coeff(0) === 0n;
}

/** scale·a + shift, for a scale that is not 0. */
export function affine(a: Root, scale: Rational, shift: Rational): Root {
  const f = overQ(a.minpoly).compose(polyRing(QQ).from([shift.neg(), 1]).div(scale));
  return Root.of(primitive(f), (prec) =>
    a.at(prec).mul(Num.ofRatio(scale, prec)).add(Num.ofRatio(shift, prec)),
  );
}

export function neg(a: Root): Root {
  return affine(a, QQ.one.neg(), QQ.zero);
}

export function conj(a: Root): Root {
  return a.isReal ? a : Root.of(a.minpoly, (prec) => a.at(prec).conj());
}

export function inv(a: Root): Root {
  if (isZero(a)) throw new ChertError('DOMAIN', 'inv: division by zero');
  return Root.of(a.minpoly.reverse().primitivePart(), (prec) => a.at(prec).inv());
}

function checkPair(limits: AlgebraicLimits, a: Root, b: Root): void {
  checkLimits(
    limits,
    a.degree * b.degree,
    a.degree * heightOf(b.minpoly) + b.degree * heightOf(a.minpoly),
  );
}

function powerSumsOf(a: Root, b: Root): Rational[][] {
  return [a, b].map(({ minpoly }) => overQ(minpoly).powerSums(a.degree * b.degree + 1));
}

/** The power sums of all the sums have the product of the two exponential generating functions as theirs. */
export function add(limits: AlgebraicLimits, a: Root, b: Root): Root {
  if (a.value && b.value) return Root.rational(a.value.add(b.value));
  checkPair(limits, a, b);
  if (a.value || b.value) return affine(a.value ? b : a, QQ.one, (a.value ?? b.value)!);
  const lists = powerSumsOf(a, b);
  const factorials = [1n];
  for (let k = 1; k < lists[0].length; k++) factorials.push(factorials[k - 1] * BigInt(k));
  const [f, g] = lists.map((sums) =>
    polyRing(QQ).from(sums.map((sum, k) => sum.div(factorials[k]))),
  );
  const product = f.mulLow(g, factorials.length);
  const composed = polyRing(QQ).fromPowerSums(
    factorials.map((factorial, k) => product.coeff(k).mul(factorial)),
  );
  return Root.among(primitive(composed), (prec) => a.at(prec).add(b.at(prec)));
}

export function mul(limits: AlgebraicLimits, a: Root, b: Root): Root {
  if (a.value && b.value) return Root.rational(a.value.mul(b.value));
  if (isZero(a) || isZero(b)) return isZero(a) ? a : b;
  if (a.equals(b)) return pow(limits, a, 2n);
  checkPair(limits, a, b);
  if (a.value || b.value) return affine(a.value ? b : a, (a.value ?? b.value)!, QQ.zero);
  const [first, second] = powerSumsOf(a, b);
  const composed = polyRing(QQ).fromPowerSums(first.map((sum, k) => sum.mul(second[k])));
  return Root.among(primitive(composed), (prec) => a.at(prec).mul(b.at(prec)));
}

/** n if a is a primitive n-th root of unity. Then its degree φ(n) is at least n/8, for any degree that can occur. */
export function orderAsRootOfUnity({ minpoly: f, degree }: Root): bigint | undefined {
  if (f.lead !== 1n || f.coeff(0) ** 2n !== 1n || (degree > 1 && !f.reverse().equals(f)))
    return undefined;
  for (let n = BigInt(degree); n <= 8 * degree; n++)
    if (eulerPhi(n) === BigInt(degree) && cyclotomic(n).equals(f)) return n;
  return undefined;
}

/** The characteristic polynomial of aᵉ in Q(a). Its power sums are every e-th of those of a. */
function charpolyOfPower({ minpoly, degree }: Root, e: bigint): Poly<Rational> {
  if (e > 64n) return quotientRing(overQ(minpoly)).gen.pow(e).toMatrix().charpoly();
  const sums = overQ(minpoly).powerSums(Number(e) * degree + 1);
  return polyRing(QQ).fromPowerSums(sums.filter((_, k) => k % Number(e) === 0));
}

/** For e ≥ 1. The characteristic polynomial of aᵉ in Q(a) is a power of its minimal polynomial. */
export function pow(limits: AlgebraicLimits, a: Root, exponent: bigint): Root {
  if (exponent === 1n) return a;
  if (a.value) return Root.rational(a.value.pow(exponent));
  const order = exponent > 64n ? orderAsRootOfUnity(a) : undefined;
  const e = order ? order + (exponent % order) : exponent;
  checkLimits(limits, 1, order ? 0 : Number(e) * Math.max(heightOf(a.minpoly) - 1, 0.2));
  const charpoly = charpolyOfPower(a, e);
  const f = primitive(charpoly.div(charpoly.gcd(charpoly.derivative())));
  return Root.of(f, (prec) => ballPower(a.at(prec + bitLength(e)), Num.of(e)));
}

/** The principal k-th root, for k ≥ 1. */
export function root(limits: AlgebraicLimits, a: Root, k: bigint): Root {
  if (k === 1n || isZero(a) || a.value?.isOne()) return a;
  const q = a.value;
  if (q && q.num > 0n && k < bitLength(q.num * q.den)) {
    const candidate = QQ.fromRatio(iroot(q.num, k), iroot(q.den, k));
    if (candidate.pow(k).equals(q)) return Root.rational(candidate);
  }
  checkLimits(limits, BigInt(a.degree) * k, heightOf(a.minpoly));
  return Root.among(a.minpoly.inflate(k), (prec) =>
    ballPower(a.at(prec), Num.ofRatio(QQ.fromRatio(1n, k), prec)),
  );
}

/** exp(2πi·turns). */
export function rootOfUnity(limits: AlgebraicLimits, turns: Rational): Root {
  checkLimits(limits, turns.den > 2n ** 40n ? Infinity : eulerPhi(turns.den), 0);
  return Root.of(cyclotomic(turns.den), (prec) =>
    cisPi(Num.ofRatio(turns.sub(turns.floor()).mul(2), prec)),
  );
}

export function re(limits: AlgebraicLimits, a: Root): Root {
  return a.isReal ? a : affine(add(limits, a, conj(a)), QQ.fromRatio(1, 2), QQ.zero);
}

export function im(limits: AlgebraicLimits, a: Root): Root {
  if (a.isReal) return Root.rational(QQ.zero);
  const doubled = mul(
    limits,
    add(limits, a, neg(conj(a))),
    rootOfUnity(limits, QQ.fromRatio(-1, 4)),
  );
  return affine(doubled, QQ.fromRatio(1, 2), QQ.zero);
}

export function abs(limits: AlgebraicLimits, a: Root): Root {
  if (!a.isReal) return root(limits, mul(limits, a, conj(a)), 2n);
  return a.at(64).isNegative ? neg(a) : a;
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
