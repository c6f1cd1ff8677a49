// Constant factors, and the integer polynomial behind a rational one.
import { PackedPolyOps, type PreparedRing } from '@chert/core-native/kernels';
import { QQ, ZZ } from '@chert/integer';
import type { Fractions, RationalPolyOps } from '@chert/integer/internal';
import { unitOf } from '@chert/ring/internal/polynomials';
import { polyOpsOf } from '@chert/ring/internal/storage';
import { type Data, Sparse } from './sparse.js';

export function isOverZ(f: Sparse<unknown>): f is Sparse<bigint> {
  return f.base.isIntegers;
}

/** The finite ring as the kernels know it, if they do. */
export function packedRingOf(f: Sparse<unknown>): PreparedRing | undefined {
  return f.ops instanceof PackedPolyOps ? f.ops.packing.ring : undefined;
}

/** Whether the coefficients are integers, rationals, residues or elements of a finite field. */
export function hasKernels(f: Sparse<unknown>): boolean {
  return f.base.isIntegers || f.base.isRationals || packedRingOf(f) !== undefined;
}

/** For a polynomial over Q: it times its denominator. */
export function numeratorOf(f: Sparse<unknown>): Sparse<bigint> {
  return new Sparse(ZZ.polyOps(), f.monomials, (f.data as Fractions).num);
}

export function denominatorOf(f: Sparse<unknown>): bigint {
  return (f.data as Fractions).den;
}

/** f/den over Q. Callers know that to be their own `E`. */
export function fractionOf<E>(f: Sparse<bigint>, den = 1n): Sparse<E> {
  const ops = polyOpsOf(QQ) as RationalPolyOps;
  return new Sparse(
    ops,
    f.monomials,
    ops.over(f.data as Fractions['num'], den),
  ) as Sparse<unknown> as Sparse<E>;
}

/** The coefficients as those of a polynomial in one variable that has this lead. */
export function ledBy<E>(f: Sparse<E>, lead: E): Data {
  return f.ops.concat([f.data, f.ops.pack([lead])], f.length);
}

/** What a factorisation starts with, where this is the leading coefficient. */
export function unit<E>(f: Sparse<E>, lead = f.lead): E {
  return f.base.is('finite') ? lead : unitOf(f.ops, ledBy(f, lead));
}

export function primitivePart<E>(f: Sparse<E>, lead = f.lead): Sparse<E> {
  return f.unscale(unit(f, lead));
}
