// What the kinds of job share. Each area has a namesake in peer/, which draws the same inputs.
import { mod } from '@chert/integer';
import type { Residue } from '@chert/nmod';
import type { Matrix } from '@chert/ring';

/** The timed call, and a number that its result and FLINT's must agree on. */
export interface Prepared<T = unknown> {
  run(): T;
  check(result: T): bigint;
}

export const P60 = 1152921504606846883n;

export const digest = (x: bigint): bigint => mod(x, P60);

export function digestList(items: readonly (Residue | bigint)[]): bigint {
  return items.reduce<bigint>(
    (sum, c) => digest(3n * sum + (typeof c === 'bigint' ? c : c.value)),
    0n,
  );
}

export const digestPoly = (f: { coeffs(): (Residue | bigint)[] }): bigint => digestList(f.coeffs());
export const digestMatrix = (A: Matrix<Residue> | Matrix<bigint>): bigint =>
  digestList(A.toArray().flat());

export const list = <T>(length: number, item: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => item(i));

export function prepared<T>(run: () => T, check: (result: T) => bigint): Prepared {
  return { run, check };
}
