// GP's `Mod(a, n)` and `Mod(f, g)`, which state the ring that they lie in.
import { abbreviated } from '../arguments.js';
import type { Domain } from '../domain/domain.js';
import { knownCharacteristic } from '../domain/refusals.js';
import { ChertError } from '../errors.js';
import type { Poly } from '../poly/poly.js';
import { rationalOf } from './evaluate.js';
import { mapLeaves, namesIn, type Syntax } from './syntax.js';

/** A domain that may have been made by adjoining a root of `modulus`, called `name`. */
type Layer = Domain<unknown> & { base?: Layer; name?: string; modulus?: Poly<unknown> | bigint };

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
  const variables = modulus.kind === 'number' ? [] : namesIn(modulus);
  if (variables.length === 0) {
    const { num, den } = rationalOf(modulus);
    const n = knownCharacteristic(layersOf(R).at(-1)!);
    if (den === 1n && num !== 0n && (num === n || -num === n)) return a;
    const stated = den === 1n ? `${num}` : `${num}/${den}`;
    throw misfit(`the modulus ${abbreviated(stated)}`, R, modulus);
  }
  for (const K of layersOf(R)) {
    const variable = variables.find((name) => isModulusOf(K, modulus, name));
    if (variable !== undefined) return withName(a, variable, K.name!);
  }
  throw misfit('this polynomial modulus', R, modulus);
}

function misfit(what: string, R: Domain<unknown>, { position }: Syntax): ChertError {
  return new ChertError('MISMATCH', `parse: ${what} does not fit ${R.label()}`, { position });
}

function withName(syntax: Syntax, variable: string, name: string): Syntax {
  return mapLeaves(syntax, (leaf) =>
    leaf.kind === 'name' && leaf.name === variable ? { ...leaf, name } : leaf,
  );
}

/** Whether K's generator is a root of g, and of no polynomial of lower degree. */
function isModulusOf(K: Layer, g: Syntax, variable: string): boolean {
  const { name, modulus } = K;
  if (name === undefined || K.variables().includes(name)) return false;
  if (K.base?.generators().has(variable)) return false;
  try {
    if (!K.isZero(K.evaluate(withName(g, variable, name)))) return false;
    if (typeof modulus !== 'object') return true;
    const P = modulus.parent;
    return P.evaluate(withName(g, variable, P.name)).degree === modulus.degree;
  } catch (error) {
    // Then g has a name or a coefficient that K lacks.
    if (error instanceof ChertError && error.code !== 'LIMIT') return false;
    throw error;
  }
}
