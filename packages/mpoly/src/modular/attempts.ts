// The randomised methods check their results, and try again with fresh choices in a larger field. The
// choices are seeded, and affect only the time.
import { ChertError, createRng, type Domain, type Rng } from '@chert/ring';

const MOST_ATTEMPTS = 60;

export interface Attempt {
  readonly number: number;
  readonly rng: Rng;
  /** Random values should come from a set of 2 to this power, or more. */
  readonly bits: number;
}

export function untilFound<T>(attempt: (attempt: Attempt) => T | undefined): T {
  for (let number = 0; number < MOST_ATTEMPTS; number++) {
    const found = attempt({ number, rng: createRng(number), bits: 12 + 4 * number });
    if (found !== undefined) return found;
  }
  throw new ChertError('UNABLE', `no evaluation point in ${MOST_ATTEMPTS} was suitable`);
}

/** Distinct units of a finite field, or fewer if it has too few to find them easily. */
export function randomUnits<E>(field: Domain<E>, count: number, rng: Rng, distinct = false): E[] {
  const units: E[] = [];
  const seen = new Set<string>();
  for (let tries = 0; units.length < count && tries < 8 * count + 64; tries++) {
    const a = field.random(rng);
    if (field.isZero(a) || (distinct && seen.size === seen.add(field.format(a)).size)) continue;
    units.push(a);
  }
  return units;
}
