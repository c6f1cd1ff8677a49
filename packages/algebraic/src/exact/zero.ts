// Whether an exact number is 0. Balls prove that it is not. That it is needs one of three arguments, as in Johansson,
// "Calcium: computing in exact real and complex fields" (2021); how small its balls are never counts by itself.
import { cisPi, Num } from '@chert/arb/internal';
import { lcm, QQ } from '@chert/integer';
import { ChertError } from '@chert/ring';
import { log2 } from '@chert/ring/internal/arguments';
import { heightOf } from '../roots/polynomials.js';
import type { Generator } from './generator.js';
import { type Oracle, withFewerGenerators } from './relations.js';
import { ballOfTerms, sumOf, type Term, Value } from './value.js';

const FIRST_BITS = 64;
/** A proof is sought once this many bits have failed to tell a number from 0. */
const PROOF_BITS = 256;
const MOST_BITS = 2 ** 15;
/** For algebraic numbers, where some precision is sure to decide. */
const MOST_ALGEBRAIC_BITS = 2 ** 22;
/** Proofs that wait on other proofs. */
const MOST_NESTED = 12;

function undecided(): ChertError {
  return new ChertError(
    'UNABLE',
    'a number is too close to 0 to tell from it, and was not proved to be 0',
  );
}

/** The first answer that is not `undefined`, if one comes as the precision rises to what z deserves. */
export function tryDecide<T>(z: Value, attempt: (prec: number) => T | undefined): T | undefined {
  const most = z.generators.every((g) => g.isAlgebraic)
    ? MOST_ALGEBRAIC_BITS
    : MOST_BITS + 8 * z.toString().length;
  for (let prec = FIRST_BITS; prec <= most; prec *= 2) {
    const answer = attempt(prec);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export function decide<T>(z: Value, attempt: (prec: number) => T | undefined): T {
  const answer = tryDecide(z, attempt);
  if (answer === undefined) throw undecided();
  return answer;
}

/** A proof may take exponentials, which in turn need proofs. So the prover is given that function. */
export class Prover implements Oracle {
  private nested = 0;

  constructor(readonly exp: (w: Value) => Value) {}

  /** Whether z is 0, if that can be told. */
  tryIsZero(z: Value): boolean | undefined {
    if (z.constant) return z.constant.isZero();
    const num = z.numerator;
    return tryDecide(num, (prec) => {
      if (!num.at(prec).mayBeZero) return false;
      return prec === PROOF_BITS && this.provedZero(num) ? true : undefined;
    });
  }

  isZero(z: Value): boolean {
    const answer = this.tryIsZero(z);
    if (answer === undefined) throw undecided();
    return answer;
  }

  /** False says only that no proof was found. */
  provedZero(z: Value): boolean {
    if (z.constant) return z.constant.isZero();
    const f = z.numerator;
    if (this.nested >= MOST_NESTED || !f.at(PROOF_BITS).mayBeZero) return false;
    this.nested++;
    try {
      if (coefficientsOf(f).every(isBelowLiouville)) return true;
      const simpler = withFewerGenerators(f, this) ?? decisiveNorm(f);
      return simpler !== undefined && this.provedZero(simpler);
    } finally {
      this.nested--;
    }
  }
}

/** The algebraic coefficients of a polynomial, as one in its other generators. */
function coefficientsOf(f: Value): Value[] {
  if (f.generators.every((g) => g.isAlgebraic)) return [f];
  const groups = new Map<string, Term[]>();
  for (const [c, powers] of f.terms[0]) {
    const key = powers.map(([g, e]) => (g.isAlgebraic ? '' : `${g.name}^${e} `)).join('');
    groups.set(key, [...(groups.get(key) ?? []), [c, powers.filter(([g]) => g.isAlgebraic)]]);
  }
  return [...groups.values()].map((terms) => sumOf(terms.map((term) => Value.ofTerm(term))));
}

/**
 * An h such that an algebraic polynomial is U/L for algebraic integers whose conjugates are all at most 2ʰ. A root of a
 * polynomial is (lead·α)/lead, with Cauchy's bound, and a k-th root of U/L is (U·Lᵏ⁻¹)^(1/k)/L: Burnikel, Funke,
 * Mehlhorn, Schirra and Schmitt, "A separation bound for real algebraic expressions" (2001).
 */
function heightBits(f: Value): number {
  const [terms] = f.terms;
  const den = lcm(...terms.map(([c]) => c.den));
  let bits = log2(terms.reduce((sum, [c]) => sum + c.abs().mul(den).num, den));
  for (const g of f.generators) {
    const { definition } = g;
    const own =
      definition.kind !== 'algebraic'
        ? heightBits(g.argument!)
        : definition.order
          ? 0
          : heightOf(definition.root.minpoly) + 1;
    bits += own * Number(f.num.degree(g.name));
  }
  return bits;
}

/** The norm of U is an integer. So over a field of degree D, U/L is 0 or at least 2^(−h·D). */
function isBelowLiouville(f: Value): boolean {
  if (f.constant) return f.constant.isZero();
  const all = new Set(f.generators);
  for (const g of all) g.argument?.generators.forEach((inner) => all.add(inner));
  const bound = Math.ceil([...all].reduce((product, g) => product * g.degree, heightBits(f) + 1));
  for (let prec = FIRST_BITS; bound <= MOST_ALGEBRAIC_BITS / 2 && prec <= MOST_ALGEBRAIC_BITS;) {
    const ball = f.at(prec);
    if (!ball.mayBeZero) return false;
    if (ball.bits < -bound) return true;
    prec = Math.min(4 * prec, prec + bound + ball.bits + 64);
  }
  return false;
}

/** The product of f over all k values of a root has no such root in it. Where no other factor is 0, it is 0 only if f is. */
function decisiveNorm(f: Value): Value | undefined {
  const g = f.generators.find(
    ({ definition, isAlgebraic }) => definition.kind === 'root' && !isAlgebraic,
  );
  if (!g) return undefined;
  const turned =
    (j: number) =>
    (h: Generator): Num =>
      h === g
        ? g.at(PROOF_BITS).mul(cisPi(Num.ofRatio(QQ.fromRatio(2 * j, g.degree), PROOF_BITS)))
        : h.at(PROOF_BITS);
  for (let j = 1; j < g.degree; j++)
    if (ballOfTerms(f.terms[0], PROOF_BITS, turned(j)).mayBeZero) return undefined;
  return f.combine(
    g.argument!,
    (a, one, radicand) => {
      const variable = a.parent.generatorNamed(g.name);
      return [a.resultant(variable.pow(g.degree).sub(radicand), variable), one];
    },
    false,
  );
}
