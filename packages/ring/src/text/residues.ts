// GP's `Mod(a, n)` and `Mod(f, g)`, which state the ring that they lie in.
import { abbreviated } from '../arguments.js';
import type { Domain } from '../domain/domain.js';
import { knownCharacteristic } from '../domain/refusals.js';
import { ChertError } from '../errors.js';
import { rationalOf } from './evaluate.js';
import { childrenOf, type Syntax } from './syntax.js';

/** A domain that may be built over another. */
export type Layer = Domain<unknown> & { base?: Layer };

/** The domain, its base, the base of that, and so on. */
export function layersOf(R: Layer): Layer[] {
  return R.base?.generators ? [R, ...layersOf(R.base)] : [R];
}

/**
 * The tree that stands for `Mod(a, modulus)` in R or among its coefficients.
 *
 * @throws `MISMATCH` if R has no such modulus.
 */
export function residueIn(R: Domain<unknown>, a: Syntax, modulus: Syntax): Syntax {
  if (!hasName(modulus)) {
    const { num, den } = rationalOf(modulus);
    const n = knownCharacteristic(layersOf(R).at(-1)!);
    if (den === 1n && num !== 0n && (num === n || -num === n)) return a;
    const stated = den === 1n ? `${num}` : `${num}/${den}`;
    throw misfit(`the modulus ${abbreviated(stated)}`, R, modulus);
  }
  for (const K of layersOf(R)) {
    const residue = K.readResidue?.(a, modulus);
    if (residue) return residue;
  }
  throw misfit('this polynomial modulus', R, modulus);
}

function hasName(syntax: Syntax): boolean {
  return syntax.kind === 'name' || childrenOf(syntax).some(hasName);
}

function misfit(what: string, R: Domain<unknown>, { position }: Syntax): ChertError {
  return new ChertError('MISMATCH', `parse: ${what} does not fit ${R.label()}`, { position });
}
