// Polynomials as text, where no ring says what the variable is called.
import type { Domain } from '../domain/domain.js';
import { ChertError } from '../errors.js';
import { isInterruption } from '../limits/scope.js';
import { Scanner } from '../text/tokens.js';
import type { Poly } from './poly.js';
import { defaultPolyRing, polyRing } from './ring.js';

/** Reads a polynomial whose variable is the first name in the text that means nothing else. */
export function parseInAnyVariable<E>(base: Domain<E>, text: string): Poly<E> {
  const name = firstVariable(base, text);
  return (name === undefined ? defaultPolyRing(base) : polyRing(base, name)).parse(text);
}

/** Whoever writes these means a number. */
const CONSTANTS = ['pi', 'Pi', 'π'];

function firstVariable(base: Domain<unknown>, text: string): string | undefined {
  const scanner = new Scanner([text], [], () => false);
  try {
    for (let token = scanner.tokenAt(0); token.kind !== 'end'; token = scanner.tokenAt(token.end)) {
      if (token.kind !== 'name') continue;
      const { name } = token;
      const isCall = name.length > 1 && '(['.includes(scanner.tokenAt(token.end).kind);
      const isKnown =
        CONSTANTS.includes(name) || base.generators().has(name) || base.hasConstant(name);
      if (!isCall && !isKnown) return name;
    }
  } catch (error) {
    // The parser will meet the same fault, unless there is an earlier one.
    if (!(error instanceof ChertError) || isInterruption(error)) throw error;
  }
  return undefined;
}
