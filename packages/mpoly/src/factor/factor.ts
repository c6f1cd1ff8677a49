// Factoring of any polynomial: its monomial, its square-free parts, and then their factors.
import { gcd as integerGcd, valuation } from '@chert/integer';
import { ChertError } from '@chert/ring';
import { requireGcds } from '@chert/ring/internal/domains';
import {
  type DifferentialRing,
  polyFactor,
  type Power,
  pthRoots,
  squarefreeParts,
} from '@chert/ring/internal/polynomials';
import { divideExactly } from '../arithmetic/divide.js';
import { multiply } from '../arithmetic/multiply.js';
import { power } from '../arithmetic/power.js';
import { gcd } from '../gcd/gcd.js';
import { Box } from '../sparse/box.js';
import { fractionOf, hasKernels, numeratorOf, primitivePart } from '../sparse/content.js';
import { Monomials } from '../sparse/monomials.js';
import { isOverNumberField } from '../sparse/number-fields.js';
import { Sparse } from '../sparse/sparse.js';
import { derivative, leadIn, specialise, totalDegrees } from '../sparse/variables.js';
import { inFrame, inverseFrame, Polygon } from './polygon.js';
import { splitSeparable } from './separable.js';

/** The best variable whose derivative is not 0: one of degree 1, or else that with the shortest lead. */
function mainVariable<E>(f: Sparse<E>): number | undefined {
  const cost = (v: number): number =>
    f.degrees[v] === 1n ? 0 : leadIn(f, v).length + 1 - 1 / Number(f.degrees[v]);
  const ranked = f.used.map((v) => [v, cost(v)]).sort(([, a], [, b]) => a - b);
  return ranked.find(([v]) => f.base.characteristic() === 0n || !derivative(f, v).isZero())?.[0];
}

function inManyVariables<E>({ base, ops }: Sparse<E>): DifferentialRing<Sparse<E>> {
  return {
    base,
    degree: (f) => f.degrees.reduce((sum, degree) => sum + degree, 0n),
    sub: (f, g) => f.sub(g),
    mul: multiply,
    pow: power,
    divideExactly,
    gcd,
    derivationFor(f) {
      const x = mainVariable(f);
      return x === undefined ? undefined : (g) => derivative(g, x);
    },
    pthRoot: (f) =>
      new Sparse(
        ops,
        f.monomials.mapExponents((e) => e / base.characteristic()),
        pthRoots(ops, f.data),
      ),
  };
}

/** Coprime square-free polynomials, each primitive, whose powers make up f but for a constant. */
export function squarefreeFactors<E>(f: Sparse<E>): Power<Sparse<E>>[] {
  requireGcds(f.base);
  if (f.isConstant()) return [];
  const variables = f.monomials.valuations.flatMap((e, v): Power<Sparse<E>>[] =>
    e > 0n ? [[f.variable(v), Number(e)]] : [],
  );
  const parts = [...variables, ...squarefreeParts(inManyVariables(f), primitivePart(f.unshift()))];
  if (!parts.every(([, e]) => Number.isSafeInteger(e)))
    throw new ChertError('LIMIT', 'a multiplicity is past 2^53');
  return parts.map(([g, e]) => [primitivePart(g), e]);
}

/** The irreducible factors, each primitive. */
export function factor<E>(f: Sparse<E>): Power<Sparse<E>>[] {
  requireGcds(f.base);
  if (!hasKernels(f) && !isOverNumberField(f))
    throw new ChertError('UNABLE', `cannot factor in several variables over ${f.base.label()}`);
  if (f.base.isRationals) return factor(numeratorOf(f)).map(([g, e]) => [fractionOf(g), e]);
  const hasMonomial = f.isZero() || f.monomials.valuations.some((e) => e > 0n);
  if (!hasMonomial && Polygon.of(f)?.isIndecomposable()) return [[primitivePart(f), 1]];
  return squarefreeFactors(f).flatMap(([part, e]) =>
    split(part).map((g): Power<Sparse<E>> => [g, e]),
  );
}

/** For a variable, or for a primitive square-free f that no variable divides. */
function split<E>(f: Sparse<E>): Sparse<E>[] {
  const { used } = f;
  if (f.length === 1) return [f];
  if (used.length === 1) {
    const box = new Box(f.degrees);
    return polyFactor(f.ops, box.fill(f)).factors.map(([g]) => box.read(f.ops, g));
  }
  if (Polygon.of(f)?.isIndecomposable()) return [f];
  for (const v of used) {
    const k = deflation(f, v);
    if (k > 1n) return splitDeflated(f, v, k);
  }
  return splitAsItIs(f);
}

/** The gcd of the exponents of a variable. */
function deflation<E>(f: Sparse<E>, v: number): bigint {
  let k = f.degrees[v];
  if (k > Number.MAX_SAFE_INTEGER) return 1n;
  for (const e of f.monomials.indices(f.degrees.map((_, u) => Number(u === v)))) {
    if (k === 1n) break;
    k = integerGcd(k, e);
  }
  return k;
}

function withExponents<E>(f: Sparse<E>, v: number, change: (e: bigint) => bigint): Sparse<E> {
  const monomials = f.monomials.mapExponents((e, u) => (u === v ? change(e) : e));
  return new Sparse(f.ops, monomials, f.data);
}

/**
 * For f = g(xᵏ), where x is the variable v. A factor h of g stays irreducible as h(xᵏ) if its first or last
 * coefficient in x has a simple factor. For x or 1/x has a simple zero there, and so its k-th root has the
 * degree k over the field of h. It also does if k is a power of the characteristic: then h(xᵏ) is a power of
 * an irreducible polynomial, and f is square-free.
 */
function splitDeflated<E>(f: Sparse<E>, v: number, k: bigint): Sparse<E>[] {
  const p = f.base.characteristic();
  const isInseparable = p > 0n && p ** BigInt(valuation(k, p)) === k;
  return split(withExponents(f, v, (e) => e / k)).flatMap((h) => {
    const inflated = withExponents(h, v, (e) => e * k);
    if (h.degrees[v] === 0n || isInseparable) return [inflated];
    if (h.used.length === 1) return split(inflated);
    const ends = [specialise(h, v, h.base.zero), leadIn(h, v)];
    const isRamified = ends.some((c) => squarefreeFactors(c).some(([, e]) => e === 1));
    return isRamified ? [inflated] : splitAsItIs(inflated);
  });
}

/** For an f in which at least two variables occur. */
function splitAsItIs<E>(f: Sparse<E>): Sparse<E>[] {
  const { used } = f;
  const frame = Polygon.of(f)?.tighterFrame();
  if (frame) {
    const factors = split(primitivePart(inFrame(f, used, frame)));
    return factors.map((g) => primitivePart(inFrame(g, used, inverseFrame(frame))));
  }
  const totals = totalDegrees(f);
  if (totals.degrees[0] === totals.valuations[0]) return splitHomogeneous(f, used.at(-1)!);

  // This takes off the factors that are free of x, and those that are polynomials in its p-th power.
  const x = mainVariable(f)!;
  const inseparable = gcd(f, derivative(f, x));
  if (!inseparable.isConstant())
    return [...split(inseparable), ...split(divideExactly(f, inseparable))];
  if (f.degrees[x] === 1n) return [f];
  const order = [x, ...used.filter((v) => v !== x)];
  const factors = splitSeparable(primitivePart(f.remap(order)), factor);
  return factors.map((g) => primitivePart(g.restore(order, f.variables)));
}

/** The factors are homogeneous too, so one variable can be set to 1 and then put back. */
function splitHomogeneous<E>(f: Sparse<E>, v: number): Sparse<E>[] {
  return split(primitivePart(specialise(f, v, f.base.one))).map((g) => {
    const [degree] = totalDegrees(g).degrees;
    const filled = g.monomials.toArrays().flatMap((exponents) =>
      exponents.with(
        v,
        exponents.reduce((rest, e) => rest - e, degree),
      ),
    );
    return primitivePart(
      Sparse.collected(g.ops, Monomials.fromExponents(g.variables, g.length, filled), g.data),
    );
  });
}
