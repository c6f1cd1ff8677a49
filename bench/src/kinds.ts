// The kinds of job. peer/flint.c has the same ones, and draws the same inputs.
import { type FieldElement, type FiniteField, GF } from '@chert/fq';
import * as integer from '@chert/integer';
import { type MPoly, mpolyRing } from '@chert/mpoly';
import { matrix, polyRing, type Residue, seriesRing, Zmod } from '@chert/nmod';
import type { Matrix, Poly } from '@chert/ring';
import type { Inputs } from './inputs.js';

/** The timed call, and a number that its result and FLINT's must agree on. */
export interface Prepared<T = unknown> {
  run(): T;
  check(result: T): bigint;
}

export const P60 = 1152921504606846883n;

const digest = (x: bigint): bigint => integer.mod(x, P60);

function digestList(items: readonly (Residue | bigint)[]): bigint {
  return items.reduce<bigint>(
    (sum, c) => digest(3n * sum + (typeof c === 'bigint' ? c : c.value)),
    0n,
  );
}

const digestPoly = (f: { coeffs(): (Residue | bigint)[] }): bigint => digestList(f.coeffs());
const digestMatrix = (A: Matrix<Residue> | Matrix<bigint>): bigint =>
  digestList(A.toArray().flat());

const list = <T>(length: number, item: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => item(i));

/** The minimal polynomial of the sum of the square roots of the first primes. */
function swinnertonDyer(count: number): Poly<bigint> {
  const R = polyRing(integer.ZZ);
  return [...integer.primes(2, 100)].slice(0, count).reduce((f, p) => {
    let [a, b] = [R.zero, R.zero];
    for (const c of f.coeffs().reverse())
      [a, b] = [a.shift(1).add(b.mul(p)).add(c), b.shift(1).add(a)];
    return a.pow(2).sub(b.pow(2).mul(p));
  }, R.gen);
}

function element(inputs: Inputs, K: FiniteField): FieldElement {
  return K.from(inputs.coefficients(K.degree, 64));
}

/** The field of n elements is GF(n), and the polynomial is monic. */
function fieldPoly(inputs: Inputs, length: number, n: bigint): Poly<FieldElement> {
  const K = GF(n);
  return polyRing(K).from([...list(length - 1, () => element(inputs, K)), 1]);
}

const digestElements = (items: readonly FieldElement[]): bigint =>
  digestList(items.map((a) => digestList(a.coeffs())));

function integerMatrix(inputs: Inputs, size: number, bits: bigint): Matrix<bigint> {
  return matrix(
    integer.ZZ,
    list(size, () => list(size, () => inputs.bits(Number(bits)))),
  );
}

function prepared<T>(run: () => T, check: (result: T) => bigint): Prepared {
  return { run, check };
}

function monic(inputs: Inputs, length: number, n: bigint): Poly<Residue> {
  const lower = inputs.coefficients(length - 1, integer.bitLength(n));
  return polyRing(Zmod(n)).from([...lower, 1n]);
}

/** Polynomials over ZZ from texts in which N stands for the size. */
function sparse(names: string, size: number, ...texts: string[]): MPoly<bigint>[] {
  const R = mpolyRing(integer.ZZ, [...names]);
  return texts.map((text) => R.parse(text.replaceAll('N', String(size))));
}

const digestSparse = (f: MPoly<bigint>): bigint =>
  digest(f.evaluate(f.parent.gens.map((_, v) => v + 2)));

export const KINDS = {
  denseMul(_inputs: Inputs, size: number): Prepared {
    const [f, g] = sparse('xyzt', size, '(1+x+y+z+t)^N', '(1+x+y+z+t)^N+1');
    return prepared(() => f.mul(g), digestSparse);
  },
  sparseMul(_inputs: Inputs, size: number): Prepared {
    const [f, g] = sparse(
      'xyztu',
      size,
      '(1+x+y+2*z^2+3*t^3+5*u^5)^N',
      '(1+u+t+2*z^2+3*y^3+5*x^5)^N',
    );
    return prepared(() => f.mul(g), digestSparse);
  },
  sparseGcd(_inputs: Inputs, size: number): Prepared {
    const [d, f, g] = sparse(
      'xyzt',
      size,
      '(1+x+y+z+t)^N+3',
      '(1-x+2*y-z+t)^N+5',
      '(2+x-y+z-3*t)^N+7',
    );
    const [a, b] = [d.mul(f), d.mul(g)];
    return prepared(() => a.gcd(b), digestSparse);
  },
  sparseFactor(_inputs: Inputs, size: number): Prepared {
    const [f] = sparse('xyzt', size, '((1+x+y+z+t)^N+1)*((1+x+y+z+t)^N+2)');
    return prepared(
      () => f.factor(),
      ({ factors }) => digestSparse(factors.reduce((sum, [g]) => sum.add(g), f.parent.zero)),
    );
  },
  polyMul(inputs: Inputs, size: number, n: bigint): Prepared {
    const [f, g] = [monic(inputs, size, n), monic(inputs, size, n)];
    return prepared(() => f.mul(g), digestPoly);
  },
  polyDivide(inputs: Inputs, size: number, n: bigint): Prepared {
    const [f, g] = [monic(inputs, 2 * size, n), monic(inputs, size, n)];
    return prepared(
      () => f.divrem(g),
      ([q, r]) => digestPoly(q.add(r)),
    );
  },
  polyGcd(inputs: Inputs, size: number, n: bigint): Prepared {
    const [f, g, d] = [size, size, 3].map((length) => monic(inputs, length, n));
    const [a, b] = [f.mul(d), g.mul(d)];
    return prepared(() => a.gcd(b), digestPoly);
  },
  seriesExp(inputs: Inputs, size: number, n: bigint): Prepared {
    const f = seriesRing(Zmod(n), size).from(monic(inputs, size - 1, n).shift(1));
    return prepared(
      () => f.exp(),
      (g) => digestPoly(g.toPoly()),
    );
  },
  polyEvaluate(inputs: Inputs, size: number, n: bigint): Prepared {
    const f = monic(inputs, size, n);
    const points = BigUint64Array.from(monic(inputs, size, n).coeffs(), (c) => c.value);
    return prepared(() => f.evaluateMany(points), digestList);
  },
  polyFactor(inputs: Inputs, size: number, n: bigint): Prepared {
    const f = monic(inputs, size, n);
    return prepared(
      () => f.factor(),
      ({ factors }) => digestPoly(factors.reduce((sum, [g]) => sum.add(g), f.parent.zero)),
    );
  },
  matrixMul(inputs: Inputs, size: number, n: bigint): Prepared {
    const [A, B] = list(2, () =>
      matrix(
        Zmod(n),
        list(size, () => inputs.coefficients(size, 64)),
      ),
    );
    return prepared(() => A.mul(B), digestMatrix);
  },
  fieldPow(inputs: Inputs, size: number, n: bigint): Prepared {
    const [a, e] = [element(inputs, GF(n)), inputs.bits(size)];
    return prepared(
      () => a.pow(e),
      (b) => digestElements([b]),
    );
  },
  fieldPolyMul(inputs: Inputs, size: number, n: bigint): Prepared {
    const [f, g] = list(2, () => fieldPoly(inputs, size, n));
    return prepared(
      () => f.mul(g),
      (h) => digestElements(h.coeffs()),
    );
  },
  fieldPolyFactor(inputs: Inputs, size: number, n: bigint): Prepared {
    const f = fieldPoly(inputs, size, n);
    return prepared(
      () => f.factor(),
      ({ factors }) =>
        digestElements(factors.reduce((sum, [g]) => sum.add(g), f.parent.zero).coeffs()),
    );
  },
  integerPolyMul(inputs: Inputs, size: number, bits: bigint): Prepared {
    const [f, g] = list(2, () =>
      polyRing(integer.ZZ).from(list(size, () => inputs.bits(Number(bits)))),
    );
    return prepared(() => f.mul(g), digestPoly);
  },
  integerPolyFactor(_inputs: Inputs, size: number): Prepared {
    const f = swinnertonDyer(size);
    return prepared(
      () => f.factor(),
      ({ factors }) => digestPoly(factors[0][0]),
    );
  },
  det(inputs: Inputs, size: number, bits: bigint): Prepared {
    const A = integerMatrix(inputs, size, bits);
    return prepared(() => A.det(), digest);
  },
  hermite(inputs: Inputs, size: number, bits: bigint): Prepared {
    const A = integerMatrix(inputs, size, bits);
    return prepared(() => integer.hermiteForm(A), digestMatrix);
  },
  /** Reduced bases differ, so the check is the lattice's Hermite form, if the basis is short. */
  lll(inputs: Inputs, size: number, bits: bigint): Prepared {
    const A = matrix(
      integer.ZZ,
      list(size, (i) => [inputs.bits(Number(bits)), ...list(size, (j) => BigInt(i === j))]),
    );
    const isShort = (B: Matrix<bigint>): boolean =>
      B.toArray()
        .flat()
        .every((x) => integer.bitLength(x) < 16);
    return prepared(
      () => integer.lll(A),
      (B) => (isShort(B) ? digestMatrix(integer.hermiteForm(B)) : 0n),
    );
  },
  mul(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(size), inputs.bits(size)];
    return prepared(() => integer.mul(a, b), digest);
  },
  divide(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(2 * size), inputs.bits(size)];
    return prepared(
      () => integer.divmod(a, b),
      ([q, r]) => digest(q + r),
    );
  },
  isqrt(inputs: Inputs, size: number): Prepared {
    const a = inputs.bits(size);
    return prepared(() => integer.isqrt(a), digest);
  },
  format(inputs: Inputs, size: number): Prepared {
    const a = inputs.bits(size);
    const check = (text: string): bigint =>
      [...text].reduce((sum, c) => digest(3n * sum + BigInt(c)), 0n);
    return prepared(() => integer.formatInteger(a), check);
  },
  gcd(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(size), inputs.bits(size)];
    return prepared(() => integer.gcd(a, b), digest);
  },
  modPow(inputs: Inputs, size: number): Prepared {
    const [a, e, m] = [inputs.bits(size), inputs.bits(size), inputs.bits(size) | 1n];
    return prepared(() => integer.modPow(a, e, m), digest);
  },
  isPrime: (_inputs: Inputs, _size: number, n: bigint): Prepared =>
    prepared(() => integer.isPrime(n), BigInt),
  factor: (_inputs: Inputs, _size: number, n: bigint): Prepared =>
    prepared(
      () => integer.factor(n),
      ({ factors }) => digest(factors.reduce((sum, [p]) => sum + p, 0n)),
    ),
};
