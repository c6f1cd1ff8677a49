// Damaged expressions, FLINT texts and JSON. What is accepted must be written and read back as itself.
import { SAMPLES } from '../samples.mjs';
import { KINDS, pick } from './arguments.mjs';

const PIECES = [
  ...'+-*/^()[],.!=_ 0129xyaie²−·±\0\n"{}:\\',
  ...'** +/- O( exp( sqrt( log( root( pi inf nan 1e 0x 1/0 ^-1 ^(1/2) constructor __proto__'.split(
    ' ',
  ),
  ...['99999999999999999999', '^99999999999', 'e-99999999999', '^2^2^2^2^2^2', '\ud800', '\ufeff'],
  ...['(', '[', '-', 'x^'].map((piece) => piece.repeat(3000)),
];

const DATA = [
  null,
  true,
  0,
  -1,
  0.5,
  1e300,
  '',
  '-0',
  '007',
  '1/0',
  'x',
  '9'.repeat(30),
  [],
  {},
  [[]],
];

function damaged(rng, text) {
  for (let edits = 1 + rng.below(3); edits > 0; edits--) {
    const at = rng.below(text.length + 1);
    const piece = rng.below(4) > 0 ? pick(rng, PIECES) : '';
    text = text.slice(0, at) + piece + text.slice(at + rng.below(3));
  }
  return text;
}

function damagedData(rng, data) {
  if (typeof data !== 'object' || data === null || rng.below(6) === 0) return pick(rng, DATA);
  const copy = Array.isArray(data) ? [...data] : { ...data };
  const key = pick(rng, [...Object.keys(copy), copy.length ?? 'extra']);
  return Object.assign(copy, { [key]: damagedData(rng, copy[key]) });
}

function checkStable(what, text, write, read) {
  const again = write(read(text));
  if (again !== text) throw new Error(`the ${what} ${text} is read back as ${again}`);
}

function checkRoundTrips(R, a) {
  const store = (b) => JSON.stringify(R.serialize(b));
  checkStable('JSON', store(a), store, (text) => R.fromJSON(text));
  if (R.is('exact') && R.is('canonical'))
    checkStable(
      'text',
      R.format(a),
      (b) => R.format(b),
      (text) => R.parse(text),
    );
}

export function textCase(rng) {
  const kind = pick(rng, KINDS);
  const [R, value] = SAMPLES[kind];
  const a = R.from(value);
  const stored = R.serialize(a);
  const hasFlintText = /^(integer|rational|residue|wide)Poly$/.test(kind);
  const [method, text] = pick(rng, [
    () => ['parse', damaged(rng, R.format(a))],
    () => ['parse', damaged(rng, String(value))],
    () => ['fromJSON', damaged(rng, JSON.stringify(stored))],
    () => ['fromJSON', JSON.stringify({ ...stored, value: damagedData(rng, stored.value) })],
    ...Array(hasFlintText ? 4 : 0).fill(() => ['parseFlint', damaged(rng, a.toFlintString())]),
  ])();
  return {
    label: `domain(${kind}).${method}(${JSON.stringify(text).slice(0, 200)})`,
    run() {
      const b = R[method](text);
      try {
        checkRoundTrips(R, b);
      } catch (error) {
        if (error.code !== 'LIMIT')
          throw new Error(`after it was accepted: ${error.message}`, { cause: error });
      }
    },
  };
}
