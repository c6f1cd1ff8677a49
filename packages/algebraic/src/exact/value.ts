// Rational functions in generators. Their arithmetic is formal: it uses each generator's own polynomial, and no
// relation among several. So a value that is not formally 0 may still be 0, and zero.ts decides.
import { Num, pow } from '@chert/arb/internal';
import { lcm, QQ, type Rational } from '@chert/integer';
import { type MPoly, type MPolyRing, mpolyRing } from '@chert/mpoly';
import { polyRing } from '@chert/ring';
import { bitLength } from '@chert/ring/internal/arguments';
import { foldBalanced, power } from '@chert/ring/internal/domains';
import { checkSize } from '@chert/ring/internal/limits';
import { formatMultiple, formatSum, isSum, TEXT } from '@chert/ring/internal/text';
import { byHeight, type Generator } from './generator.js';

export type Polynomial = MPoly<Rational, string>;

/** A coefficient, with the generators that occur and their exponents. */
export type Term = readonly [
  coefficient: Rational,
  powers: readonly (readonly [Generator, bigint])[],
];

const MAX_TERMS = 2 ** 16;
const MAX_COEFFICIENT_BITS = 2 ** 26;
/** Each generator that is cleared from a denominator can multiply the terms of the numerator by its degree. */
const MOST_CLEARED_DEGREE = 64;

function ringOver(generators: readonly Generator[]): MPolyRing<Rational, string> {
  return mpolyRing(
    QQ,
    generators.map(({ name }) => name),
  );
}

/** With all those that the polynomials of its roots mention. */
function closure(generators: readonly Generator[]): Generator[] {
  const all = new Set(generators);
  for (const g of all)
    if (g.definition.kind === 'root') g.argument!.generators.forEach((inner) => all.add(inner));
  return [...all].sort(byHeight);
}

/** The monic polynomial that a generator is a root of. */
function relationOf({ definition, name }: Generator, R: MPolyRing<Rational, string>): Polynomial {
  const variable = R.generatorNamed(name);
  if (definition.kind === 'algebraic')
    return R.from(definition.root.minpoly.evaluate(variable)).monic();
  const { argument, index } = definition as typeof definition & { kind: 'root' };
  return variable.pow(index).sub(R.from(argument.num));
}

function reduced(f: Polynomial, generators: readonly Generator[]): Polynomial {
  for (const g of generators)
    if (g.degree <= f.degree(g.name)) f = f.reduce([relationOf(g, f.parent)]);
  return f;
}

function isConstant(f: Polynomial): boolean {
  return f.totalDegree() <= 0n;
}

export class Value {
  #terms: readonly [Term[], Term[]] | undefined;
  #text: string | undefined;

  /** The parts are reduced and coprime, the denominator is monic and is not 0 as a number, and each generator occurs. */
  private constructor(
    readonly generators: readonly Generator[],
    readonly num: Polynomial,
    readonly den: Polynomial,
    /** True only where that is known. */
    readonly isReal: boolean,
  ) {}

  static rational(q: Rational | bigint | number): Value {
    const R = ringOver([]);
    return new Value([], R.from(q), R.one, true);
  }

  static of(g: Generator): Value {
    const R = ringOver([g]);
    return new Value([g], R.gens[0], R.one, g.isReal);
  }

  static ofTerm([c, powers]: Term): Value {
    return powers.reduce((product, [g, e]) => product.mul(Value.of(g).pow(e)), Value.rational(c));
  }

  /** The polynomials lie in the ring over `generators`, which has those of each root among them. */
  static normalised(
    generators: readonly Generator[],
    top: Polynomial,
    bottom: Polynomial,
    isReal: boolean,
  ): Value {
    let [num, den] = cleared(generators, reduced(top, generators), reduced(bottom, generators));
    if (!isConstant(den)) {
      const common = num.gcd(den);
      [num, den] = [num.div(common), den.div(common)];
    }
    if (!den.lead.isOne()) [num, den] = [num.div(den.lead), den.monic()];
    checkSize('exact', num.length + den.length, MAX_TERMS, 'terms');
    const used = generators.filter(({ name }) => num.degree(name) > 0n || den.degree(name) > 0n);
    const R = ringOver(used);
    return new Value(used, R.from(num), R.from(den), isReal || used.every((g) => g.isReal));
  }

  /** The same number, which has been proved real. */
  asReal(): Value {
    return this.isReal ? this : new Value(this.generators, this.num, this.den, true);
  }

  /** The number, if it is formally rational. */
  get constant(): Rational | undefined {
    return this.generators.length === 0 ? this.num.lead : undefined;
  }

  get isPolynomial(): boolean {
    return isConstant(this.den);
  }

  /** The terms of the numerator and of the denominator. */
  get terms(): readonly [num: Term[], den: Term[]] {
    const listed = (f: Polynomial): Term[] =>
      f
        .terms()
        .map(([c, exponents]) => [
          c,
          this.generators.map((g, v) => [g, exponents[v]] as const).filter(([, e]) => e > 0n),
        ]);
    return (this.#terms ??= [listed(this.num), listed(this.den)]);
  }

  get numerator(): Value {
    return this.isPolynomial ? this : this.combine(this, (a, b) => [a, b.parent.one], false);
  }

  get denominator(): Value {
    return this.combine(this, (_, b) => [b, b.parent.one], false);
  }

  /** A fraction of polynomials in those of a/b = this and c/d = other. */
  combine(
    other: Value,
    fraction: (...parts: Polynomial[]) => Polynomial[],
    isReal = this.isReal && other.isReal,
  ): Value {
    const generators = closure([...this.generators, ...other.generators]);
    const R = ringOver(generators);
    const [num, den] = fraction(
      ...[this.num, this.den, other.num, other.den].map((f) => R.from(f)),
    );
    return Value.normalised(generators, num, den, isReal);
  }

  add(other: Value): Value {
    return this.combine(other, (a, b, c, d) =>
      b.equals(d) ? [a.add(c), b] : [a.mul(d).add(c.mul(b)), b.mul(d)],
    );
  }

  sub(other: Value): Value {
    return this.add(other.neg());
  }

  neg(): Value {
    return new Value(this.generators, this.num.neg(), this.den, this.isReal);
  }

  mul(other: Value): Value {
    const work = (this.num.length + this.den.length) * (other.num.length + other.den.length);
    checkSize('exact', work, MAX_TERMS * 1024, 'products of terms');
    return this.combine(other, (a, b, c, d) => [a.mul(c), b.mul(d)]);
  }

  scale(q: Rational | bigint | number): Value {
    return this.mul(Value.rational(q));
  }

  /** For a divisor that is known not to be 0. */
  div(other: Value): Value {
    return this.combine(other, (a, b, c, d) => [a.mul(d), b.mul(c)]);
  }

  /** For a negative e, this must be known not to be 0. */
  pow(e: bigint): Value {
    if (e <= 0n) return e === 0n ? Value.rational(1) : Value.rational(1).div(this.pow(-e));
    if (this.constant) return Value.rational(this.constant.pow(e));
    let left = bitLength(e);
    return power<Value>(this, e, (a, b) => {
      // Each squaring that is to come about doubles the coefficients.
      if (a === b && a.bits > 1024)
        checkSize('pow', a.bits * 2 ** (left - 1), MAX_COEFFICIENT_BITS, 'bits in a coefficient');
      if (a === b) left--;
      return a.mul(b);
    });
  }

  /** Those of the longest numerator or denominator of a coefficient. */
  get bits(): number {
    return this.terms
      .flat()
      .reduce((most, [c]) => Math.max(most, bitLength(c.num), bitLength(c.den)), 0);
  }

  /** With each generator replaced by its image, where it has one. The images must have the same values. */
  substitute(image: (g: Generator) => Value | undefined): Value {
    const images = new Map(this.generators.map((g) => [g, image(g) ?? Value.of(g)]));
    const valueOf = ([c, powers]: Term): Value =>
      powers.reduce((product, [g, e]) => product.mul(images.get(g)!.pow(e)), Value.rational(c));
    const [num, den] = this.terms.map((terms) => sumOf(terms.map(valueOf)));
    return num.div(den);
  }

  /** A ball, computed at this working precision. */
  at(prec: number, ballOf = (g: Generator): Num => g.at(prec)): Num {
    const [num, den] = this.terms.map((terms) => ballOfTerms(terms, prec, ballOf));
    const value = this.isPolynomial ? num : num.div(den);
    return this.isReal ? value.re : value;
  }

  toString(): string {
    if (this.#text) return this.#text;
    const scale = this.isPolynomial ? 1n : lcm(...this.terms.flat().map(([c]) => c.den));
    const [num, den] = this.terms.map((terms) =>
      formatSum(terms.map(([c, powers]) => termText([c.mul(scale), powers]))),
    );
    if (this.isPolynomial) return (this.#text = num);
    const isSingle = this.den.length === 1 && scale === 1n && this.terms[1][0][1].length === 1;
    return (this.#text = `${isSum(num) ? `(${num})` : num}/${isSingle ? den : `(${den})`}`);
  }
}

export function sumOf(values: readonly Value[]): Value {
  return values.length === 0 ? Value.rational(0) : foldBalanced(values, (a, b) => a.add(b));
}

export function ballOfTerms(
  terms: readonly Term[],
  prec: number,
  ballOf: (g: Generator) => Num,
): Num {
  let sum = Num.of(0, prec);
  for (const [c, powers] of terms) {
    sum = sum.add(
      powers.reduce(
        (product, [g, e]) => product.mul(pow(ballOf(g), Num.of(e))),
        Num.ofRatio(c, prec),
      ),
    );
  }
  return sum;
}

function termText([c, powers]: Term): string {
  const monomial = powers
    .toReversed()
    .map(([g, e]) => g.toPower(e))
    .join('*');
  return monomial ? formatMultiple(TEXT, c.toString(), monomial) : c.toString();
}

/**
 * The fraction with a denominator that is free of algebraic generators, where that is cheap. Square roots go by their
 * conjugates, provided that those are not 0, and one generator alone goes by an inverse modulo its polynomial.
 */
function cleared(
  generators: readonly Generator[],
  num: Polynomial,
  den: Polynomial,
): [Polynomial, Polynomial] {
  const R = den.parent;
  for (let budget = MOST_CLEARED_DEGREE; !isConstant(den);) {
    const present = generators.filter(({ name }) => den.degree(name) > 0n);
    const [g] = present;
    budget /= g.degree;
    if (budget < 1 || !present.every(({ isAlgebraic }) => isAlgebraic)) break;
    const relation = relationOf(g, R);
    let cofactor: Polynomial;
    if (g.degree === 2) {
      const variable = R.generatorNamed(g.name);
      cofactor = den.subs({ [g.name]: variable.sub(relation.derivative(g.name)) });
      const balls = generators.map((h) => h.at(128));
      const terms = cofactor
        .terms()
        .map(([c, exponents]): Term => [c, generators.map((h, v) => [h, exponents[v]])]);
      if (ballOfTerms(terms, 128, (h) => balls[generators.indexOf(h)]).mayBeZero) break;
    } else {
      if (present.length > 1 || g.height > 0) break;
      const [d, inverse] = polyRing(QQ, g.name).from(den).xgcd(polyRing(QQ, g.name).from(relation));
      if (!d.isOne()) break;
      cofactor = R.from(inverse);
    }
    [num, den] = [num, den].map((f) => reduced(f.mul(cofactor), generators));
  }
  return [num, den];
}
