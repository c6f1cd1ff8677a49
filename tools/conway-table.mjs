// Writes the table of Conway polynomials that is compiled into the core. They were computed by Frank
// Lübeck, and are read from Debian's sagemath-database-conway-polynomials.
//
//   node tools/conway-table.mjs /usr/share/sagemath/conway_polynomials/conway_polynomials.p
//
// These are the default moduli, so no entry may ever change, and none may be added: a new one would
// replace the modulus that the search gives today.
//
// Every number is written seven bits to a byte, low bits first, with the top bit set if more follow.
// Each prime has its distance from the one before, the bytes of its polynomials, and then for each its
// degree, a count, and that many coefficients from the constant term up. The rest are 0, and the lead 1.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { inRoot } from './setup/process.mjs';

/** @type {(n: number) => number[]} */
const bytesOf = (n) => (n < 128 ? [n] : [128 + (n % 128), ...bytesOf(Math.floor(n / 128))]);

/** @type {(coefficients: number[]) => number[]} */
function encode(coefficients) {
  const degree = coefficients.length - 1;
  const count = coefficients.findLastIndex((c, i) => c !== 0 && i < degree) + 1;
  return [degree, count, ...coefficients.slice(0, count)].flatMap(bytesOf);
}

// The source is a Python pickle.
const TO_JSON =
  'import json, pickle, sys; json.dump(pickle.load(open(sys.argv[1], "rb")), sys.stdout)';
const json = execFileSync('python3', ['-c', TO_JSON, process.argv[2]], {
  encoding: 'utf8',
  maxBuffer: 2 ** 26,
});

/** @type {Record<string, Record<string, number[]>>} */
const source = JSON.parse(json);
const primes = Object.keys(source).map(Number);
const table = primes.flatMap((p, i) => {
  const polynomials = Object.values(source[p]).flatMap(encode);
  return [...bytesOf(p - (primes[i - 1] ?? 0)), ...bytesOf(polynomials.length), ...polynomials];
});
writeFileSync(inRoot('packages/core-native/native/fq/conway.bin'), Uint8Array.from(table));
