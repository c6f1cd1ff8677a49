// Inverses modulo a polynomial, over any commutative ring.
import { dividesByInverting } from '../domain/capabilities.js';
import { orZeroDivisor, ZeroDivisor } from '../domain/zero-divisors.js';
import { ChertError } from '../errors.js';
import { algorithmsOf } from '../matrix/algorithms.js';
import { Dense } from '../matrix/dense.js';
import { listOpsOf } from '../storage/array-ops.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { Composer } from './compose.js';
import { rem } from './division.js';
import { xgcd } from './gcd.js';
import { type Modulus, modulusOf } from './modulus.js';

/** 1/f modulo m for a reduced f, `undefined` if they share a factor, or what stopped the algorithm. */
function invertByEuclid<E, S>(ops: PolyOps<E, S>, f: S, m: S): S | ZeroDivisor | undefined {
  const found = ops.base.is('finite') ? orZeroDivisor(() => xgcd(ops, m, f)) : xgcd(ops, m, f);
  if (found instanceof ZeroDivisor) return found;
  const [d, , t] = found;
  return ops.equals(d, ops.one) ? t : undefined;
}

/**
 * A g and a constant c with f·g = c, where c is the norm of the reduced f up to its sign. Nothing is divided: if
 * x·h − c is the characteristic polynomial of the multiplication by f, then g = h(f), by Cayley and Hamilton.
 */
export function normCofactor<E, S>(modulus: Modulus<E, S>, f: S): [g: S, c: E] {
  const { ops, degree } = modulus;
  const lists = listOpsOf(ops.base);
  lists.checkLength('inv', degree * degree);
  const rows = [f];
  while (rows.length < degree) rows.push(modulus.reduce(ops.shift(rows.at(-1)!, 1)));
  const entries = lists.pack(rows.flatMap((row) => ops.unpackPadded(row, degree)));
  const [constant, ...h] = algorithmsOf(lists).charpoly(new Dense(lists, degree, degree, entries));
  return [new Composer(modulus, f, h.length).apply(ops.pack(h)), ops.base.neg(constant)];
}

/** A reduced f is a unit exactly if its norm is. */
function invertByNorm<E, S>(ops: PolyOps<E, S>, f: S, m: S): S | undefined {
  if (ops.degree(m) === 0) return ops.zero;
  const [g, c] = normCofactor(modulusOf(ops, m), f);
  const inverse = ops.base.tryInv(c);
  return inverse === undefined ? undefined : ops.scale(g, inverse);
}

/** 1/f modulo m. Where there is none, it is the zero divisor that showed this, if one did. */
function findInverse<E, S>(ops: PolyOps<E, S>, f: S, m: S): S | ZeroDivisor | undefined {
  const { base } = ops;
  const reduced = rem(ops, f, m);
  if (base.is('zeroRing')) return reduced;
  const lacksEuclid =
    !ops.polyAlgorithms && !dividesByInverting(base) && base.is('exact') !== false;
  if (lacksEuclid && base.tryInv(ops.lead(m)) !== undefined) return invertByNorm(ops, reduced, m);

  const found = invertByEuclid(ops, reduced, m);
  if (!(found instanceof ZeroDivisor)) return found;
  if (!base.invertPolynomial) return invertByNorm(ops, reduced, m) ?? found;
  const coefficients = base.invertPolynomial(ops.unpack(reduced), ops.unpack(m), found.factor);
  return coefficients ? ops.pack(coefficients) : found;
}

/** 1/f modulo m, or `undefined` if there is none. */
export function tryInvertMod<E, S>(ops: PolyOps<E, S>, f: S, m: S): S | undefined {
  const found = findInverse(ops, f, m);
  return found instanceof ZeroDivisor ? undefined : found;
}

export function invertMod<E, S>(ops: PolyOps<E, S>, f: S, m: S): S {
  const found = findInverse(ops, f, m);
  if (found instanceof ZeroDivisor) {
    throw new ChertError('DOMAIN', 'invMod: there is no inverse: it divides 0', found);
  }
  if (found !== undefined) return found;
  throw new ChertError('DOMAIN', 'invMod: there is no inverse: it is not coprime to the modulus');
}
