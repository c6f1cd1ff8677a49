// Functions of exact numbers, on their principal branches. Each takes its argument apart where an identity is sure to
// hold, so that equal numbers mostly come out with the same generators.
import { type Num, pi, uniqueInteger } from '@chert/arb/internal';
import { QQ, type Rational } from '@chert/integer';
import { ChertError } from '@chert/ring';
import { bitLength } from '@chert/ring/internal/arguments';
import { conj as conjugateRoot } from '../qqbar/arithmetic.js';
import {
  baseFactors,
  fromAlgebraic,
  imaginaryUnit,
  piTimesI,
  rationalPower,
  turn,
} from './constants.js';
import { checkCoefficient, Generator } from './generator.js';
import { sumOf, type Term, Value } from './value.js';
import { decide, Prover } from './zero.js';

/** exp(n·w) is written as the n-th power of exp(w) up to this n, and a k-th root as a root up to this k. */
const MOST_SPLIT = 64n;

const prover = /* @__PURE__ */ new Prover(exp);

export function isZero(z: Value): boolean {
  return prover.isZero(z);
}

export function tryIsZero(z: Value): boolean | undefined {
  return prover.tryIsZero(z);
}

/** For a real number. */
export function signOf(z: Value): number {
  if (z.constant) return z.constant.cmp(0);
  if (isZero(z)) return 0;
  return decide(z, (prec) => (z.at(prec).mayBeZero ? undefined : z.at(prec).isPositive ? 1 : -1));
}

export function divide(a: Value, b: Value): Value {
  if (isZero(b)) throw new ChertError('DOMAIN', 'div: division by zero');
  return a.div(b);
}

export function conj(z: Value): Value {
  if (z.isReal) return z;
  return z.substitute((g) => {
    const { definition } = g;
    if (g.isReal || definition.kind === 'pi') return undefined;
    if (definition.kind === 'algebraic') {
      return definition.order
        ? turn(QQ.fromRatio(-1n, definition.order))
        : fromAlgebraic(conjugateRoot(definition.root));
    }
    // No argument lies on the cut, so each function commutes with conjugation.
    const argument = conj(definition.argument);
    return definition.kind === 'root'
      ? root(argument, definition.index)
      : definition.kind === 'exp'
        ? exp(argument)
        : log(argument);
  });
}

/** z marked as real, or `undefined` if it is not real. */
export function ifReal(z: Value): Value | undefined {
  if (z.isReal) return z;
  return z.at(128).im.mayBeZero && isZero(z.sub(conj(z))) ? z.asReal() : undefined;
}

export function re(z: Value): Value {
  return z.isReal ? z : z.add(conj(z)).scale(QQ.fromRatio(1, 2)).asReal();
}

export function im(z: Value): Value {
  return z.isReal ? Value.rational(0) : re(z.div(imaginaryUnit()));
}

export function abs(z: Value): Value {
  const real = ifReal(z);
  return real ? real.scale(signOf(real)) : root(z.mul(conj(z)).asReal(), 2n);
}

/** z ≠ 0 as it is, or as −z if it lies on the negative axis. */
function offTheCut(z: Value): [value: Value, isNegated: boolean] {
  const real = ifReal(z);
  if (!real) return [z, false];
  return signOf(real) < 0 ? [real.neg(), true] : [real, false];
}

function isPositive(g: Generator): boolean {
  return g.isReal && g.at(64).isPositive;
}

/** z ≠ 0 as a positive rational, times powers of positive generators, times the rest. */
function positiveParts(z: Value): [content: Rational, powers: [Generator, bigint][], rest: Value] {
  const common = (terms: readonly Term[], g: Generator): bigint =>
    terms
      .map(([, powers]) => powers.find(([h]) => h === g)?.[1] ?? 0n)
      .reduce((a, b) => (a < b ? a : b));
  const [num, den] = z.terms;
  const powers = z.generators
    .filter(isPositive)
    .map((g): [Generator, bigint] => [g, common(num, g) - common(den, g)]);
  const single = num.length === 1 && den.length === 1;
  const content = single ? num[0][0].abs() : QQ.one;
  const found = powers.filter(([g, e]) => e !== 0n && (single || !g.isAlgebraic));
  return [content, found, z.div(Value.ofTerm([content, found]))];
}

function logOfPositive(g: Generator): Value {
  const { definition } = g;
  if (definition.kind === 'exp') return definition.argument;
  if (definition.kind === 'root')
    return log(definition.argument).scale(QQ.fromRatio(1n, definition.index));
  return Value.of(Generator.of({ kind: 'log', argument: Value.of(g) }));
}

export function log(argument: Value): Value {
  if (isZero(argument)) throw new ChertError('DOMAIN', 'log: the logarithm of 0 is undefined');
  const [z, isNegated] = offTheCut(argument);
  const [content, powers, rest] = positiveParts(z);
  const generator = (of: Value): Value => Value.of(Generator.of({ kind: 'log', argument: of }));
  return sumOf([
    ...baseFactors(content).map(([base, e]) => generator(Value.rational(base)).scale(e)),
    ...powers.map(([g, e]) => logOfPositive(g).scale(e)),
    asTurn(rest) ?? generator(rest),
    piTimesI().scale(isNegated ? 1 : 0),
  ]);
}

/** The logarithm of z, if z is 1 or another 24th root of unity off the cut. */
function asTurn(z: Value): Value | undefined {
  const steps = z.at(128).log().overI().mul(12).div(pi(128));
  const k = steps.accuracy > 32 || steps.bits < -32 ? uniqueInteger(steps) : undefined;
  if (k === undefined || k * k === 144n || !prover.provedZero(z.sub(turn(QQ.fromRatio(k, 24n)))))
    return undefined;
  return piTimesI().scale(QQ.fromRatio(k, 12n));
}

/** exp(c·m) for a monomial m. */
function expOfTerm([c, powers]: Term): Value {
  const monomial = Value.ofTerm([QQ.one, powers]);
  if (monomial.toString() === piTimesI().toString()) return turn(c.div(2));
  const { definition } = powers[0]?.[0] ?? {};
  if (
    powers.length === 1 &&
    powers[0][1] === 1n &&
    definition?.kind === 'log' &&
    c.den <= MOST_SPLIT
  ) {
    return root(definition.argument, c.den).pow(c.num);
  }
  checkCoefficient(Math.max(bitLength(c.num), bitLength(c.den)));
  const sign = c.num < 0n ? -1n : 1n;
  const count = sign * c.num <= MOST_SPLIT ? c.num : sign;
  return Value.of(Generator.of({ kind: 'exp', argument: monomial.scale(c.div(count)) })).pow(count);
}

export function exp(w: Value): Value {
  if (!w.isPolynomial) return Value.of(Generator.of({ kind: 'exp', argument: w }));
  const product = w.terms[0].reduce((all, term) => all.mul(expOfTerm(term)), Value.rational(1));
  return w.isReal ? product.asReal() : product;
}

/** Of the k roots that differ from the candidate by a root of unity, the one whose argument is arg(z)/k. */
function principal(candidate: Value, z: Value, k: bigint): Value {
  const angle = (x: Value, prec: number): Num => {
    const ball = x.at(prec);
    return ball.isNegative ? ball.neg().arg().add(pi(prec)) : ball.arg();
  };
  const steps = decide(z, (prec) => {
    const gap = z
      .at(prec)
      .arg()
      .sub(angle(candidate, prec).mul(Number(k)))
      .div(pi(prec).mul(2));
    return gap.errorBits < -4 ? uniqueInteger(gap) : undefined;
  });
  const result = candidate.mul(turn(QQ.fromRatio(steps, k)));
  return z.isReal ? result.asReal() : result;
}

/** For z off the cut. */
function rootOfRest(z: Value, k: bigint): Value {
  if (z.constant) return rationalPower(z.constant, QQ.fromRatio(1n, k));
  if (k > MOST_SPLIT) return exp(log(z).scale(QQ.fromRatio(1n, k)));
  if (!z.isPolynomial) {
    const den = z.denominator;
    return principal(root(z.numerator.mul(den.pow(k - 1n)), k).div(den), z, k);
  }
  if (k === 2n && z.num.sqrt())
    return principal(
      z.combine(z, (a, b) => [a.sqrt()!, b], false),
      z,
      k,
    );
  return Value.of(Generator.of({ kind: 'root', argument: z, index: k }));
}

/** gᵉ for a positive generator. */
function powerOfPositive(g: Generator, e: Rational): Value {
  const { definition } = g;
  if (definition.kind === 'exp') return exp(definition.argument.scale(e));
  if (definition.kind === 'root') return rationalPow(definition.argument, e.div(definition.index));
  return (e.den === 1n ? Value.of(g) : rootOfRest(Value.of(g), e.den)).pow(e.num);
}

export function root(argument: Value, k: bigint): Value {
  if (k === 1n) return argument;
  if (isZero(argument)) return Value.rational(0);
  const [z, isNegated] = offTheCut(argument);
  const [content, powers, rest] = positiveParts(z);
  const factors = [
    rationalPower(content, QQ.fromRatio(1n, k)),
    ...powers.map(([g, e]) => powerOfPositive(g, QQ.fromRatio(e, k))),
    rootOfRest(rest, k),
  ];
  const product = factors.reduce((a, b) => a.mul(b));
  return isNegated ? product.mul(turn(QQ.fromRatio(1n, 2n * k))) : product;
}

function rationalPow(z: Value, e: Rational): Value {
  const whole = root(z, e.den).pow(e.num < 0n ? -e.num : e.num);
  return e.num < 0n ? divide(Value.rational(1), whole) : whole;
}

/** Whether zʷ is defined. */
export function hasPower(z: Value, w: Value): boolean {
  if (w.constant && w.constant.cmp(0) >= 0) return true;
  return !isZero(z) || isZero(w) || signOf(re(w)) > 0;
}

export function pow(z: Value, w: Value): Value {
  if (w.constant) return rationalPow(z, w.constant);
  if (!isZero(z)) return exp(w.mul(log(z)));
  if (isZero(w)) return Value.rational(1);
  if (signOf(re(w)) > 0) return Value.rational(0);
  throw new ChertError('DOMAIN', 'pow: 0 has no such power');
}
