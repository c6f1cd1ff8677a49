// The numbers that exact arithmetic starts from.
import { eulerPhi } from '@chert/arith';
import { factor, mod, perfectPower, primes, QQ, type Rational, valuation } from '@chert/integer';
import { bitLength } from '@chert/ring/internal/arguments';
import { rootOfUnity } from '../qqbar/abelian.js';
import { DEFAULT_LIMITS } from '../qqbar/field.js';
import type { Root } from '../qqbar/root.js';
import { asSurd } from '../qqbar/text.js';
import { Generator } from './generator.js';
import { Value } from './value.js';

/** A root of unity of a higher degree is left as an exponential. */
const MOST_CYCLOTOMIC_DEGREE = 256;
const QUICKLY_FACTORED_BITS = 80;

export function piValue(): Value {
  return Value.of(Generator.of({ kind: 'pi' }));
}

const primitives = /* @__PURE__ */ new Map<bigint, Value>();

/** exp(2πi/n) as a generator. */
function primitiveRoot(order: bigint): Value {
  if (!primitives.has(order)) {
    const root = rootOfUnity(DEFAULT_LIMITS, QQ.fromRatio(1n, order));
    primitives.set(order, Value.of(Generator.of({ kind: 'algebraic', root, order })));
  }
  return primitives.get(order)!;
}

export function imaginaryUnit(): Value {
  return primitiveRoot(4n);
}

export function piTimesI(): Value {
  return piValue().mul(imaginaryUnit());
}

/** exp(2πi·t). Those of an order that divides 24 are written in square roots. */
export function turn(t: Rational): Value {
  const [k, n] = [mod(t.num, t.den), t.den];
  if (n <= 2n) return Value.rational(n === 1n ? 1 : -1);
  if (24n % n === 0n) {
    const [i, steps] = [imaginaryUnit(), (24n / n) * k];
    const eighth = i.add(Value.rational(1)).div(rationalPower(QQ.from(2), QQ.fromRatio(1, 2)));
    const third = i
      .mul(rationalPower(QQ.from(3), QQ.fromRatio(1, 2)))
      .sub(Value.rational(1))
      .scale(QQ.fromRatio(1, 2));
    // 1/24 = 3/8 − 1/3.
    return eighth.pow((3n * steps) % 8n).mul(third.pow(mod(-steps, 3n)));
  }
  if (n < 2n ** 20n && eulerPhi(n) <= MOST_CYCLOTOMIC_DEGREE) return primitiveRoot(n).pow(k);
  return Value.of(
    Generator.of({ kind: 'exp', argument: piTimesI().scale(QQ.fromRatio(2n, n)) }),
  ).pow(k);
}

/** n ≥ 1 as a product of powers of coprime integers, which are primes as far as that is quick to tell. */
function basesOf(n: bigint): (readonly [bigint, number])[] {
  if (bitLength(n) <= QUICKLY_FACTORED_BITS) return [...factor(n).factors];
  const small = [...primes(2, 1000)]
    .map((p) => [p, valuation(n, p)] as const)
    .filter(([, e]) => e > 0);
  const rest = small.reduce((quotient, [p, e]) => quotient / p ** BigInt(e), n);
  if (small.length > 0) return [...small, ...basesOf(rest)];
  const [base, e] = perfectPower(n) ?? [n, 1];
  return [[base, Number(e)]];
}

/** The same for a positive fraction, where exponents may be negative. */
export function baseFactors(q: Rational): (readonly [bigint, number])[] {
  return [...basesOf(q.num), ...basesOf(q.den).map(([p, e]) => [p, -e] as const)];
}

/** qᵉ for q > 0. */
export function rationalPower(q: Rational, e: Rational): Value {
  let product = Value.rational(1);
  for (const [base, count] of baseFactors(q)) {
    const exponent = e.mul(count);
    const { num, den } = exponent.sub(exponent.floor());
    product = product.scale(QQ.from(base).pow(exponent.floor()));
    if (num !== 0n)
      product = product.mul(
        Value.of(Generator.of({ kind: 'root', argument: Value.rational(base), index: den })).pow(
          num,
        ),
      );
  }
  return product;
}

export function fromAlgebraic(root: Root): Value {
  if (root.value) return Value.rational(root.value);
  if (root.degree > 2) return Value.of(Generator.of({ kind: 'algebraic', root }));
  const [rational, multiple, radicand] = asSurd(root);
  const size = rationalPower(QQ.from(radicand).abs(), QQ.fromRatio(1, 2)).scale(multiple);
  return (radicand < 0n ? size.mul(imaginaryUnit()) : size).add(Value.rational(rational));
}
