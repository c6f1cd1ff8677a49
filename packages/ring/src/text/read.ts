// From text to an element of a domain.
import type { Domain } from '../domain/domain.js';
import { parseTemplate, parseTerms, type Vocabulary } from './parser.js';
import { layersOf, residueIn } from './residues.js';

/** From this many characters on, collecting the whole tree as garbage would cost more than building it. */
const LONG_TEXT = 2 ** 14;

export function read<E>(R: Domain<E>, parts: readonly string[], values: readonly unknown[]): E {
  const vocabulary = vocabularyOf(R);
  if (R.evaluateTerms && parts[0].length >= LONG_TEXT)
    return R.evaluateTerms(parseTerms(parts, values, vocabulary));
  return R.evaluate(parseTemplate(parts, values, vocabulary));
}

export function vocabularyOf<E>(R: Domain<E>): Vocabulary {
  const layers = layersOf(R);
  const hasSymbols = (): boolean => layers.some((layer) => layer.hasSymbols);
  return {
    isFunction: (name) => !R.generators().has(name) && !R.hasConstant(name),
    isTaken(name) {
      const generator = R.generators().get(name);
      if (generator === undefined) return hasSymbols();
      return name !== 'i' || !R.isZero(R.add(R.mul(generator, generator), R.one));
    },
    residue: (a, modulus) => (hasSymbols() ? undefined : residueIn(R, a, modulus)),
    tables: layers.find((layer) => layer.tables)?.tables,
  };
}
