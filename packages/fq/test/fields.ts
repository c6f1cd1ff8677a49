// The fields that the tests run over: on both sides of each word and each cutoff of degree.
import { GF } from '../dist/index.js';

export const FIELDS = [
  [2n, 1],
  [2n, 2],
  [2n, 8],
  [2n, 16],
  [2n, 33],
  [2n, 63],
  [2n, 64],
  [2n, 65],
  [2n, 128],
  [2n, 129],
  [2n, 409],
  [3n, 1],
  [3n, 5],
  [3n, 64],
  [3n, 65],
  [251n, 2],
  [251n, 8],
  [2n ** 64n - 59n, 1],
  [2n ** 64n - 59n, 3],
  [2n ** 64n - 2n ** 32n + 1n, 2],
  [2n ** 127n - 1n, 1],
  [2n ** 127n - 1n, 6],
];

/** The field in every representation that applies to it, its default first. */
export function representationsOf(p, d, options = {}) {
  const isWord = p < 2n ** 64n;
  const applies = {
    zech: p ** BigInt(d) <= 2n ** 16n,
    binary: p === 2n,
    nmodPoly: isWord,
    bigPoly: true,
    nmod: d === 1 && isWord,
    big: d === 1,
  };
  const others = Object.keys(applies)
    .filter((name) => applies[name])
    .map((representation) => GF(p, d, { ...options, representation }));
  return [...new Set([GF(p, d, options), ...others])];
}
