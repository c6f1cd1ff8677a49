// The roots of a polynomial modulo any n, from those modulo its prime powers.
import { bitLength, mod, modInv, mul } from '@chert/integer';
import { type Poly, polyRing } from '@chert/ring';
import { checkSize, poll } from '@chert/ring/internal/limits';
import { type RootClass, rootClasses, valuesOf, withoutContent } from './local-roots.js';
import type { Residue } from './residue.js';
import { type Component, componentsOf } from './units.js';
import type { ResidueRing } from './zmod.js';

const MAX_ROOTS = 2 ** 20;
const MAX_TOTAL_BITS = 2 ** 32;

type Root = [root: bigint, multiplicity: number];

/** The numbers below `modulus` in a class whose period divides it. */
function membersOf({ residue, period }: RootClass, modulus: bigint): bigint[] {
  const members: bigint[] = [];
  for (let r = residue; r < modulus; r += period) members.push(r);
  return members;
}

/** f⁽ʲ⁾/j!, the coefficient of yʲ in f(x + y), for j = 1, 2, …. It is Σ C(i, j)·fᵢ·xⁱ⁻ʲ. */
function* hasseDerivatives(f: Poly<Residue>): Generator<Poly<Residue>, never> {
  const values = valuesOf(f);
  const modulus = f.parent.characteristic();
  // Item i is C(i + j, j), and these are the partial sums of those for j − 1.
  const binomials = values.map(() => 1n);
  for (let j = 1; ; j++) {
    for (let i = 1; i < values.length - j; i++) {
      binomials[i] = (binomials[i - 1] + binomials[i]) % modulus;
    }
    yield f.parent.from(values.slice(j).map((c, i) => mul(c, binomials[i])));
  }
}

/**
 * The multiplicity of a root r is the index of the first term of f(r + y). While many roots are undecided, one
 * derivative is evaluated at all of them. The few of a high multiplicity are expanded one by one.
 */
function withMultiplicities(f: Poly<Residue>, roots: readonly bigint[]): Root[] {
  if (f.isZero()) return roots.map((r) => [r, Infinity]);
  const found: Root[] = [];
  const derivatives = hasseDerivatives(f);
  let undecided = roots;
  for (let j = 1; j < undecided.length; j++) {
    const values = derivatives.next().value.evaluateMany(undecided);
    for (const [i, r] of undecided.entries()) if (!values[i].isZero()) found.push([r, j]);
    undecided = undecided.filter((_, i) => values[i].isZero());
  }
  for (const r of undecided) found.push([r, f.parent.ops.valuation(f.taylorShift(r).data)]);
  return found;
}

/** A root and its multiplicity depend only on the residue modulo what the content leaves of the modulus. */
function localRoots({ ring }: Component, f: Poly<Residue>, classes: readonly RootClass[]): Root[] {
  const [values, period] = withoutContent(f, ring.modulus);
  const least = classes.flatMap((roots) => membersOf(roots, period));
  return withMultiplicities(polyRing(ring.modulo(period)).from(values), least).flatMap(
    ([residue, e]) => membersOf({ residue, period }, ring.modulus).map((r): Root => [r, e]),
  );
}

/** The roots of a polynomial that is not 0, ascending. They are counted before any is listed. */
export function findRoots(R: ResidueRing, f: readonly Residue[]): [Residue, number][] {
  if (f.length === 1) return [];
  const slopeInverse = f.length === 2 ? R.tryInv(f[1]) : undefined;
  if (slopeInverse) return [[f[0].neg().mul(slopeInverse), 1]];

  const parts = componentsOf(R).map((part) => {
    const image = polyRing(part.ring).from(f);
    return { part, image, classes: rootClasses(part, image) };
  });
  let count = 1n;
  for (const { part, classes } of parts) {
    count *= classes.reduce((sum, { period }) => sum + part.ring.modulus / period, 0n);
  }
  if (count === 0n) return [];
  checkSize('roots', count, MAX_ROOTS, 'roots');
  checkSize('roots', Number(count) * bitLength(R.modulus), MAX_TOTAL_BITS, 'bits');

  let roots: Root[] = [[0n, Infinity]];
  for (const { part, image, classes } of parts) {
    // The weight is 1 modulo this prime power, and 0 modulo the others.
    const others = R.modulus / part.ring.modulus;
    const weight = mul(others, modInv(others, part.ring.modulus));
    const terms = localRoots(part, image, classes).map(([r, e]): Root => [mul(r, weight), e]);
    roots = roots.flatMap(([sum, d]) =>
      terms.map(([term, e]): Root => [mod(sum + term, R.modulus), Math.min(d, e)]),
    );
  }
  roots.sort(([a], [b]) => {
    poll();
    return a < b ? -1 : 1;
  });
  return roots.map(([r, e]) => [R.wrap(r), e]);
}
