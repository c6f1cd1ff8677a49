// Linear relations among logarithms and exponents. A lattice suggests each, and it is used only once it is proved.
import { nearestInteger, Num } from '@chert/arb/internal';
import { lll, QQ, ZZ } from '@chert/integer';
import { matrix } from '@chert/ring';
import { piTimesI, turn } from './constants.js';
import { Generator } from './generator.js';
import { sumOf, Value } from './value.js';

const LARGEST_MULTIPLE = 1n << 20n;
/** Verifying a relation among logarithms raises their arguments to these powers. */
const LARGEST_POWER = 1n << 12n;
const MOST_ITEMS = 60;

/** What the search for relations needs of the modules that are built on it. */
export interface Oracle {
  provedZero(z: Value): boolean;
  exp(w: Value): Value;
}

/** A number u, with eᵘ. It is that of a generator, or πi. */
interface Item {
  readonly generator?: Generator;
  readonly logarithm: Value;
  readonly power: Value;
}

function itemOf(generator: Generator): Item {
  const [own, argument] = [Value.of(generator), generator.argument!];
  const [logarithm, power] =
    generator.definition.kind === 'log' ? [own, argument] : [argument, own];
  return { generator, logarithm, power };
}

/** The generators of one kind, then those of the other kind in their arguments, and last πi. */
function itemsOf(own: readonly Generator[], innerKind: 'exp' | 'log'): Item[] {
  const inner = own
    .flatMap((g) => g.argument!.generators)
    .filter((g) => g.definition.kind === innerKind);
  return [
    ...[...own, ...new Set(inner)].map(itemOf),
    { logarithm: piTimesI(), power: Value.rational(-1) },
  ];
}

/** Small integers m for which Σ m·u is within 1/2 of 0, and likely to be 0. */
function likelyRelations(items: readonly Item[]): bigint[][] {
  if (items.length > MOST_ITEMS) return [];
  const sizes = items.map(({ logarithm }) => logarithm.at(256).bits);
  const bits = 32 * items.length + 64 - Math.min(0, ...sizes);
  const prec = 2 * bits + Math.max(0, ...sizes) + 256;
  if (!(prec < 2 ** 15)) return [];
  const balls = items.map(({ logarithm }) => logarithm.at(prec));
  if (balls.some((u) => u.errorBits > -bits)) return [];
  const rows = balls.map((u, j) => [
    ...balls.map((_, k) => BigInt(j === k)),
    ...[u.re, u.im].map((x) => nearestInteger(x.shift(bits))),
  ]);
  const isLikely = (m: readonly bigint[]): boolean =>
    m.every((x) => x * x <= LARGEST_MULTIPLE ** 2n) &&
    balls.reduce((sum, u, j) => sum.add(u.mul(Num.of(m[j]))), Num.of(0, prec)).mayBeZero;
  return lll(matrix(ZZ, rows))
    .toArray()
    .map((row) => row.slice(0, items.length))
    .filter(isLikely);
}

/** If Π (eᵘ)ᵐ = 1, then Σ m·u is a multiple of 2πi, and it is too small to be any but 0. */
function holdsForPowers(items: readonly Item[], m: readonly bigint[], oracle: Oracle): boolean {
  if (m.some((x) => x * x > LARGEST_POWER ** 2n)) return false;
  const product = (sign: bigint): Value =>
    items.reduce(
      (all, { power }, j) => (sign * m[j] > 0n ? all.mul(power.pow(sign * m[j])) : all),
      Value.rational(1),
    );
  return oracle.provedZero(product(1n).sub(product(-1n)));
}

function combination(items: readonly Item[], m: readonly bigint[]): Value {
  return sumOf(items.map(({ logarithm }, j) => logarithm.scale(m[j])));
}

function withoutALogarithm(f: Value, oracle: Oracle): Value | undefined {
  const logs = f.generators.filter((g) => g.definition.kind === 'log');
  const items = itemsOf(logs, 'exp');
  for (const m of logs.length > 0 ? likelyRelations(items) : []) {
    const j = m.findIndex((x) => x !== 0n);
    if (j >= logs.length || !holdsForPowers(items, m, oracle)) continue;
    const image = combination(items, m.with(j, 0n)).scale(QQ.fromRatio(-1n, m[j]));
    return f.substitute((g) => (g === logs[j] ? image : undefined));
  }
  return undefined;
}

/** Where n·w = −Σ m·u, each other exponential is written as the n-th power of a new one, and eʷ in terms of those. */
function withoutAnExponential(f: Value, oracle: Oracle): Value | undefined {
  const exps = f.generators.filter((g) => g.definition.kind === 'exp');
  const items = itemsOf(exps, 'log');
  for (const relation of exps.length > 0 ? likelyRelations(items) : []) {
    const sizes = relation
      .slice(0, exps.length)
      .map((x) => (x === 0n ? Infinity : Math.abs(Number(x))));
    const j = sizes.indexOf(Math.min(...sizes));
    if (sizes[j] === Infinity || !oracle.provedZero(combination(items, relation))) continue;
    const m = relation.map((x) => (relation[j] < 0n ? x : -x));
    const n = -m[j];
    const images = new Map<Generator, Value>();
    let own = turn(QQ.fromRatio(m.at(-1)!, 2n * n));
    for (const [k, { generator, logarithm }] of items.entries()) {
      if (k === j || m[k] === 0n || !generator) continue;
      const part = logarithm.scale(QQ.fromRatio(1n, n));
      const base =
        k < exps.length
          ? Value.of(Generator.of({ kind: 'exp', argument: part }))
          : oracle.exp(part);
      if (k < exps.length) images.set(generator, base.pow(n));
      own = own.mul(base.pow(m[k]));
    }
    images.set(exps[j], own);
    return f.substitute((g) => images.get(g));
  }
  return undefined;
}

/** The same number, with a logarithm or an exponential fewer. */
export function withFewerGenerators(f: Value, oracle: Oracle): Value | undefined {
  return withoutALogarithm(f, oracle) ?? withoutAnExponential(f, oracle);
}
