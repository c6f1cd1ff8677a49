// Numbers that are known to lie in a cyclotomic field. Arithmetic on them stays in that field, and costs what
// the true degree of the result does.
import { cisPi, Num, toDouble } from '@chert/arb/internal';
import { cyclotomic, eulerPhi } from '@chert/arith';
import { lcm, QQ, type Rational, ZZ } from '@chert/integer';
import type { Integers } from '@chert/integer/internal';
import { Cyclotomic } from './cyclotomic.js';
import { type AlgebraicLimits, checkLimits, type Enclosure, Root } from './root.js';
import { asSurd } from './text.js';

/** The sine of an angle needs a field of up to this many times its own degree. */
const FIELD_RATIO = 4;
/** The order n of a root of unity is at most this many times φ(n), for any degree that can occur. */
const ORDER_RATIO = 8;
/** The square root of a larger number lies only in fields of a high degree. */
const MOST_RADICAND = 1000n;
/** An angle in doubles is nearer than this to the true one, as a share of a turn. */
const ANGLE_ERROR = 2 ** -34;

/** An inverse is worked out only if it is used. */
const forms = /* @__PURE__ */ new WeakMap<Root, Cyclotomic | (() => Cyclotomic) | undefined>();

/** Notes the form of a. A number of degree 1 or 2 finds its own, in the least field. */
export function withForm(a: Root, form: Cyclotomic | (() => Cyclotomic) | undefined): Root {
  if (form && a.degree > 2) forms.set(a, form);
  return a;
}

/** a as a polynomial in a root of unity, if that is known or easy to see. */
export function formOf(a: Root): Cyclotomic | undefined {
  const known = forms.has(a) ? forms.get(a) : recognise(a);
  const form = typeof known === 'function' ? known() : known;
  forms.set(a, form);
  return form;
}

function recognise(a: Root): Cyclotomic | undefined {
  if (a.value) return Cyclotomic.rational(a.value);
  if (a.degree === 2) {
    const [rational, multiple, radicand] = asSurd(a);
    if (radicand > MOST_RADICAND || radicand < -MOST_RADICAND) return undefined;
    const surd = Cyclotomic.squareRoot(radicand).mul(Cyclotomic.rational(multiple));
    return surd.add(Cyclotomic.rational(rational));
  }
  const turns = turnsOf(a);
  return turns ? Cyclotomic.turn(turns) : recogniseCosine(a);
}

/** The fraction of a turn that an angle seems to be, where its denominator n has φ(n) = degree. */
function guessTurns(angle: number, degree: number): Rational | undefined {
  const turns = angle / (2 * Math.PI);
  for (let n = degree; n <= ORDER_RATIO * degree; n++) {
    const k = Math.round(n * turns);
    if (!(Math.abs(turns - k / n) <= ANGLE_ERROR)) continue;
    const guess = QQ.fromRatio(k, n);
    return eulerPhi(guess.den) === BigInt(degree) ? guess : undefined;
  }
  return undefined;
}

/** The t in (−1/2, 1/2] with a = exp(2πi·t), if a is a root of unity. */
export function turnsOf(a: Root): Rational | undefined {
  const { minpoly: f, degree } = a;
  if (f.lead !== 1n || f.coeff(0) ** 2n !== 1n) return undefined;
  const z = a.at(64);
  const [x, y] = [toDouble(z.re), toDouble(z.im)];
  const turns = guessTurns(a.isReal ? Math.acos(x) : Math.atan2(y, x), degree);
  return turns && Root.of(cyclotomic(turns.den), turnAt(turns)).equals(a) ? turns : undefined;
}

/** Twice the cosine of a fraction of a turn is an algebraic integer, so the lead is a power of 2. */
function recogniseCosine(a: Root): Cyclotomic | undefined {
  const { lead } = a.minpoly;
  if (!a.isReal || lead === 1n || (lead & (lead - 1n)) !== 0n) return undefined;
  const turns = guessTurns(Math.acos(toDouble(a.at(64))), 2 * a.degree);
  if (!turns) return undefined;
  const sum = Cyclotomic.turn(turns).add(Cyclotomic.turn(turns.neg()));
  const form = sum.mul(Cyclotomic.rational(QQ.fromRatio(1, 2)));
  // The coefficients of ∏(2x − 2·cos θ) are at most 4 to the power of its degree.
  const minpoly = form.minpoly(form.distinctConjugates(), 2 * a.degree);
  return Root.of(minpoly, (prec) => turnAt(turns)(prec).re).equals(a) ? form : undefined;
}

function turnAt(turns: Rational): Enclosure {
  return (prec) => cisPi(Num.ofRatio(turns.sub(turns.floor()).mul(2), prec));
}

/** exp(2πi·turns). */
export function rootOfUnity(limits: AlgebraicLimits, turns: Rational): Root {
  checkLimits(limits, turns.den > 2n ** 40n ? Infinity : eulerPhi(turns.den), 0);
  return Root.of(cyclotomic(turns.den), turnAt(turns));
}

/** The forms of both, if the field that holds them is not too large. Surds alone are faster without. */
export function commonForms(
  limits: AlgebraicLimits,
  a: Root,
  b: Root,
): [Cyclotomic, Cyclotomic] | undefined {
  if (Math.max(a.degree, b.degree) <= 2) return undefined;
  const first = formOf(a);
  const second = first && formOf(b);
  if (!first || !second) return undefined;
  const degree = eulerPhi(lcm(first.order, second.order));
  return degree <= FIELD_RATIO * limits.degree ? [first, second] : undefined;
}

/** A bound on Weil's height in bits: log₂ of Mahler's measure, by Landau's inequality, over the degree. */
export function weilHeight({ minpoly, degree }: Root): number {
  return ZZ.polyOps().normBits(minpoly.data as Integers) / degree;
}

/** The number with this form, and at most this height. A coefficient is at most 2ᵈ times Mahler's measure. */
export function fromForm(
  limits: AlgebraicLimits,
  form: Cyclotomic,
  height: number,
  enclosure: Enclosure,
): Root {
  const conjugates = form.distinctConjugates();
  const bits = Math.ceil(conjugates.length * (height + 1));
  checkLimits(limits, conjugates.length, bits);
  return withForm(Root.of(form.minpoly(conjugates, bits), enclosure), form);
}
