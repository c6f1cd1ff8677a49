import { abbreviated, toOptions, toSize } from '../arguments.js';
import { toDomain } from '../domain/coercion.js';
import type { Domain } from '../domain/domain.js';
import { ChertError } from '../errors.js';
import { checkLimits } from '../limits/scope.js';
import { createRng, type Rng, toRng } from '../random.js';
import { allLaws } from './laws.js';

/** The options of {@link checkLaws}. */
export interface LawOptions {
  /** How many triples of elements to try. The default is 50. */
  rounds?: number;
  /** Where they come from. The default has a fixed seed, so that a failure repeats. */
  rng?: Rng;
}

/**
 * Tests a domain on random elements, and on 0 and ±1, against the laws of what it says it is: the
 * ring axioms, division, printing and parsing, and JSON.
 *
 * @throws `DOMAIN`, naming the law and the elements, if one fails.
 * @example
 * checkLaws(polyRing(Zmod(6)), { rounds: 20 }); // undefined
 */
export function checkLaws<E>(domain: Domain<E>, options?: LawOptions): void {
  const R = toDomain(domain, 'checkLaws');
  const { rounds = 50, rng = createRng(0) } = toOptions(options, ['rounds', 'rng'], 'checkLaws');
  const source = toRng(rng, 'checkLaws');
  const laws = allLaws().filter(({ binds }) => !binds || binds(R));
  const special = R.is('ring') ? [R.zero, R.one, R.neg(R.one)] : [R.is('group') ? R.one : R.zero];
  const draw = (): E =>
    source.below(8) === 0 ? special[source.below(special.length)] : R.random(source);

  for (let left = toSize(rounds, 'checkLaws', 1); left > 0; left--) {
    const [a, b, c] = [draw(), draw(), draw()];
    for (const law of laws) {
      let cause: unknown;
      try {
        if (law.holds(R, a, b, c)) continue;
      } catch (error) {
        // A limit that has been passed breaks no law.
        checkLimits();
        cause = error;
      }
      const [x, y, z] = [a, b, c].map((element) => abbreviated(R.format(element)));
      const message = `${R.label()} breaks the law "${law.name}" for a = ${x}, b = ${y}, c = ${z}`;
      throw new ChertError('DOMAIN', `checkLaws: ${message}`, { cause });
    }
  }
}
