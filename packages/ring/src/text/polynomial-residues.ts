// GP's `Mod(f, g)`, for the domains that are made by adjoining a root of g.
import type { Domain } from '../domain/domain.js';
import { ChertError } from '../errors.js';
import { isInterruption } from '../limits/scope.js';
import type { Poly } from '../poly/poly.js';
import type { Layer } from './residues.js';
import { mapLeaves, namesIn, type Syntax } from './syntax.js';

/** `name` is that of the root. */
type Adjunction = Layer & { name: string; modulus?: Poly<unknown> | bigint };

/** The tree that stands for `Mod(f, g)` in K, if g defines K. */
export function polynomialResidue<E>(K: Domain<E>, f: Syntax, g: Syntax): Syntax | undefined {
  const field = K as Domain<unknown> as Adjunction;
  const variable = namesIn(g).find((name) => isModulusOf(field, g, name));
  return variable === undefined ? undefined : withName(f, variable, field.name);
}

function withName(syntax: Syntax, variable: string, name: string): Syntax {
  return mapLeaves(syntax, (leaf) =>
    leaf.kind === 'name' && leaf.name === variable ? { ...leaf, name } : leaf,
  );
}

/** Whether K's generator is a root of g, and of no polynomial of lower degree. */
function isModulusOf(K: Adjunction, g: Syntax, variable: string): boolean {
  const { name, modulus } = K;
  if (K.base?.generators().has(variable)) return false;
  try {
    if (!K.isZero(K.evaluate(withName(g, variable, name)))) return false;
    if (typeof modulus !== 'object') return true;
    const P = modulus.parent;
    return P.evaluate(withName(g, variable, P.name)).degree === modulus.degree;
  } catch (error) {
    // Then g has a name or a coefficient that K lacks.
    if (error instanceof ChertError && !isInterruption(error)) return false;
    throw error;
  }
}
