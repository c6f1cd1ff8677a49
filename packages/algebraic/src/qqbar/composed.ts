// Polynomials whose roots are sums or products of those of others. They come from power sums: Bostan, Flajolet,
// Salvy and Schost, "Fast computation of special resultants" (2006).
import { QQ, type Rational } from '@chert/integer';
import { type Poly, polyRing } from '@chert/ring';
import { primitive } from '../roots/polynomials.js';

function powerSums(f: Poly<bigint>, highest: number): Rational[] {
  return polyRing(QQ)
    .from(f)
    .powerSums(highest + 1);
}

function fromPowerSums(sums: readonly Rational[]): Poly<bigint> {
  return primitive(polyRing(QQ).fromPowerSums(sums));
}

/** The power sums of all the sums have the product of the two exponential generating functions as theirs. */
function ofSums(first: readonly Rational[], second: readonly Rational[]): Rational[] {
  const factorials = [1n];
  for (let k = 1; k < first.length; k++) factorials.push(factorials[k - 1] * BigInt(k));
  const [f, g] = [first, second].map((sums) =>
    polyRing(QQ).from(sums.map((sum, k) => sum.div(factorials[k]))),
  );
  const product = f.mulLow(g, factorials.length);
  return factorials.map((factorial, k) => product.coeff(k).mul(factorial));
}

/** Its roots are a + b, for each root a of f and b of g. */
export function composedSum(f: Poly<bigint>, g: Poly<bigint>): Poly<bigint> {
  const degree = f.degree * g.degree;
  return fromPowerSums(ofSums(powerSums(f, degree), powerSums(g, degree)));
}

/** Its roots are a·b. */
export function composedProduct(f: Poly<bigint>, g: Poly<bigint>): Poly<bigint> {
  const degree = f.degree * g.degree;
  const second = powerSums(g, degree);
  return fromPowerSums(powerSums(f, degree).map((sum, k) => sum.mul(second[k])));
}

/** How many unordered pairs of distinct roots there are, which is the degree of the polynomials below. */
export function pairCount(f: Poly<bigint>): number {
  return (f.degree * (f.degree - 1)) / 2;
}

/** Its roots are a + b for those pairs. The ordered pairs have each of them twice, and each 2a. */
export function pairSums(f: Poly<bigint>): Poly<bigint> {
  const sums = powerSums(f, pairCount(f));
  return fromPowerSums(
    ofSums(sums, sums).map((sum, k) => sum.sub(sums[k].mul(1n << BigInt(k))).div(2)),
  );
}

/** Its roots are a·b. */
export function pairProducts(f: Poly<bigint>): Poly<bigint> {
  const count = pairCount(f);
  const sums = powerSums(f, 2 * count);
  return fromPowerSums(
    sums.slice(0, count + 1).map((sum, k) =>
      sum
        .mul(sum)
        .sub(sums[2 * k])
        .div(2),
    ),
  );
}

/** Its roots are (a − b)². */
export function pairSquaredDifferences(f: Poly<bigint>): Poly<bigint> {
  const count = pairCount(f);
  const sums = powerSums(f, 2 * count);
  const negated = sums.map((sum, k) => (k % 2 === 0 ? sum : sum.neg()));
  const even = ofSums(sums, negated).filter((_, k) => k % 2 === 0);
  return fromPowerSums(even.map((sum, k) => (k === 0 ? QQ.from(count) : sum.div(2))));
}
