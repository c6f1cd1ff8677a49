// What the methods of Poly that take a modulus m do with operands that need not be reduced.
import { requireCommutative } from '../domain/capabilities.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { Composer } from './compose.js';
import { invertMod } from './inverse-mod.js';
import { modulusOf } from './modulus.js';

export function mulMod<E, S>(ops: PolyOps<E, S>, f: S, g: S, m: S): S {
  return modulusOf(ops, m).mul(f, g);
}

export function powMod<E, S>(ops: PolyOps<E, S>, f: S, e: bigint, m: S): S {
  const modulus = modulusOf(ops, m);
  return e < 0n ? modulus.pow(invertMod(ops, f, m), -e) : modulus.pow(modulus.reduce(f), e);
}

export function powersMod<E, S>(ops: PolyOps<E, S>, f: S, count: number, m: S): S[] {
  const modulus = modulusOf(ops, m);
  ops.checkLength('powersMod', count * modulus.degree);
  return modulus.powers(modulus.reduce(f), count);
}

export function composeMod<E, S>(ops: PolyOps<E, S>, f: S, g: S, m: S): S {
  requireCommutative(ops.base);
  const modulus = modulusOf(ops, m);
  return new Composer(modulus, modulus.reduce(g), ops.length(f)).apply(f);
}
