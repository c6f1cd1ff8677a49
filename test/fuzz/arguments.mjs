// What the fuzzer passes. Each is a label, and a function that makes the value afresh.
import { createRng } from '../../packages/ring/dist/index.js';
import { SAMPLES } from '../samples.mjs';

function detached() {
  const words = new BigUint64Array(8);
  globalThis.structuredClone(words.buffer, { transfer: [words.buffer] });
  return words;
}

function circular() {
  const list = [];
  list.push(list);
  return list;
}

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);
const labelled = (makers) => makers.map((make) => [String(make).slice('() => '.length), make]);

const SMALL = [0, 1, 2, 3, 5, 8, 17, -1, -6].map((n) => [String(n), () => n]);

const HUGE = labelled([
  () => 2 ** 32,
  () => 2 ** 53 - 1,
  () => -(2 ** 40),
  () => 2n ** 64n,
  () => 2n ** 89n - 1n,
  () => -(10n ** 30n),
  () => 2n ** 4096n,
  () => 1e300,
  () => Array(2 ** 31),
  () => nested(20_000),
  () => '('.repeat(20_000),
]);

const ODD = labelled([
  () => undefined,
  () => null,
  () => true,
  () => NaN,
  () => Infinity,
  () => -0,
  () => 0.5,
  () => '',
  () => 'x',
  () => '1/3',
  () => '__proto__',
  () => Symbol(),
  () => () => 1,
  () => ({}),
  () => Object.create(null),
  () => [],
  () => [[]],
  () => [1, 2],
  () => [0, 0],
  () => [[1, 2], [3]],
  () => Array(3),
  () => ['x', 'y'],
  () => [null, {}],
  () => circular(),
  () => new BigUint64Array(0),
  () => new BigUint64Array(3),
  () => Uint32Array.of(1, 2),
  () => Uint8Array.of(1, 2),
  () => Float64Array.of(0.5, NaN),
  () => detached(),
  () => new Map(),
  () => createRng(1),
]);

const OPTION_NAMES =
  `prec digits maxPrec modulus degree kind rng order name representation reduce delta eta b1 b2
  curves seed endian signal onProgress timeoutMs regularized length n bits variable sigma x`.split(
    /\s+/,
  );

export const pick = (rng, items) => items[rng.below(items.length)];

export const KINDS = Object.keys(SAMPLES);

export function domainOf(kind) {
  return [`domain(${kind})`, () => SAMPLES[kind][0]];
}

export function elementOf(rng, kind) {
  const [R, value] = SAMPLES[kind];
  if (rng.below(4) > 0) return [kind, () => R.from(value)];
  return rng.below(2) ? [`zero(${kind})`, () => R.zero] : [`one(${kind})`, () => R.one];
}

/** Arguments are often of the receiver's kind, so that calls get past their first check. */
export function argument(rng, kind = pick(rng, KINDS)) {
  const draw = rng.below(20);
  if (draw < 6) return pick(rng, SMALL);
  if (draw < 10) return elementOf(rng, kind);
  if (draw < 13) return pick(rng, HUGE);
  if (draw < 16) return pick(rng, ODD);
  if (draw < 17) return elementOf(rng, pick(rng, KINDS));
  if (draw < 18) return domainOf(pick(rng, KINDS));
  const [label, make] = argument(rng, kind);
  if (draw < 19) return [`[${label}, ${label}]`, () => [make(), make()]];
  const name = pick(rng, OPTION_NAMES);
  return [`{ ${name}: ${label} }`, () => ({ [name]: make() })];
}
