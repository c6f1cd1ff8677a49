import { closestMatch } from 'leven';

/** What other systems call our functions. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['ln', 'log'],
  ['diff', 'derivative'],
  ['deriv', 'derivative'],
  ['determinant', 'det'],
  ['factorint', 'factor'],
  ['factorize', 'factor'],
  ['factorise', 'factor'],
  ['fib', 'fibonacci'],
  ['choose', 'binomial'],
  ['totient', 'eulerPhi'],
  ['taylor', 'series'],
  ['arcsin', 'asin'],
  ['arccos', 'acos'],
  ['arctan', 'atan'],
]);

/** No name of ours is nearly as long. */
const MAX_WORD_LENGTH = 64;

const folded = (name: string): string => name.toLowerCase().replaceAll('_', '');

/** The end of a message that offers the name nearest to a word, or nothing if none is near. */
export function suggestion(word: string, names: readonly string[]): string {
  if (word.length > MAX_WORD_LENGTH) return '';
  const maxDistance = word.length < 5 ? 1 : 2;
  const nearest = closestMatch(folded(word), names.map(folded), { maxDistance });
  const meant = OTHER_NAMES.get(folded(word)) ?? names.find((name) => folded(name) === nearest);
  return meant === undefined || meant === word ? '' : `; did you mean ${meant}?`;
}
