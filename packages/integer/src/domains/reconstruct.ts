import { native } from '@chert/core-native/kernels';
import type { IntegerLike } from '@chert/ring';
import { toBigInt } from '@chert/ring/internal/arguments';
import { toModulus } from '../arithmetic/modular.js';
import { Rational } from './rational.js';
import { QQ } from './standard.js';

/**
 * The fraction that is congruent to a modulo m and has both its parts at most √((m − 1)/2) in size,
 * or `undefined`. There is never more than one.
 *
 * @throws `DOMAIN` unless m is positive.
 * @example
 * rationalReconstruct(QQ.parse('-22/7').mod(1_000_003), 1_000_003); // -22/7
 */
export function rationalReconstruct(a: IntegerLike, m: IntegerLike): Rational | undefined {
  const residue = toBigInt(a, 'rationalReconstruct');
  const found = native().reconstruct(residue, toModulus(m, 'rationalReconstruct'));
  return found && new Rational(QQ, ...found);
}
