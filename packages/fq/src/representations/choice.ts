import { ChertError } from '@chert/ring';
import { toChoice } from '@chert/ring/internal/arguments';
import { ZECH_AT_MOST, ZECH_BY_DEFAULT } from './cutoffs.js';

/**
 * How a field holds its elements. No result depends on it.
 *
 * - `'zech'`: as logarithms, for up to 2²⁰ elements.
 * - `'binary'`: as bits, in characteristic 2.
 * - `'nmodPoly'`: as polynomials over a prime below 2⁶⁴; `'bigPoly'`: over any prime.
 * - `'nmod'`: as residues modulo a prime below 2⁶⁴, in degree 1; `'big'`: modulo any prime.
 */
export type Representation = 'zech' | 'binary' | 'nmodPoly' | 'bigPoly' | 'nmod' | 'big';

/** The representation that was asked for, if it applies, or else the fastest. */
export function chooseRepresentation(
  p: bigint,
  degree: number,
  order: bigint,
  asked: unknown,
): Representation {
  const isWord = p >> 64n === 0n;
  // In order of preference.
  const applies: Record<Representation, boolean> = {
    nmod: degree === 1 && isWord,
    big: degree === 1,
    zech: order <= (asked === undefined ? ZECH_BY_DEFAULT : ZECH_AT_MOST),
    binary: p === 2n,
    nmodPoly: isWord,
    bigPoly: true,
  };
  const all = Object.keys(applies) as Representation[];
  const possible = all.filter((name) => applies[name]);
  if (asked === undefined) return possible[0];
  const choice = toChoice(asked, all, 'GF');
  if (applies[choice]) return choice;
  throw new ChertError(
    'DOMAIN',
    `GF: '${choice}' does not suit this field; it can be ${possible.join(', ')}`,
  );
}
