// The default moduli. They are part of the stored format, so what this file gives may never change.
import { native } from '@chert/core-native/kernels';
import { bitLength, isPrime, min } from '@chert/integer';
import { type Residue, Zmod } from '@chert/nmod';
import { ChertError, type IntegerLike, type Poly, polyRing } from '@chert/ring';
import { during, toBigInt, toSize, wrongKind } from '@chert/ring/internal/arguments';

/** The table has no prime or degree this large. */
const TABLE_BOUND = 2 ** 17;
/** The search is refused past this many bits in an element, or this degree in odd characteristic. */
const SEARCH_BITS = 2 ** 14;
const SEARCH_ODD_DEGREE = 2 ** 11;
const FIRST_HEIGHT = 16n;

export function toPrime(value: unknown, operation: string): bigint {
  const p = toBigInt(value, operation);
  if (during(operation, () => isPrime(p))) return p;
  throw wrongKind(operation, 'a prime characteristic', value);
}

/**
 * The Conway polynomial for the field of pᵈ elements, or `undefined` if Frank Lübeck's table lacks it.
 * Those of degree 1 are known for every p below 2⁶⁴.
 *
 * @throws `DOMAIN` unless p is prime and d ≥ 1.
 * @example
 * conwayPolynomial(2, 8); // x^8 + x^4 + x^3 + x^2 + 1
 */
export function conwayPolynomial(p: IntegerLike, d: IntegerLike): Poly<Residue> | undefined {
  const [prime, degree] = [toPrime(p, 'conwayPolynomial'), toSize(d, 'conwayPolynomial', 1)];
  const R = polyRing(Zmod(prime));
  const mayBeListed = prime < TABLE_BOUND && degree < TABLE_BOUND;
  const listed = mayBeListed ? native().conwayPolynomial(Number(prime), degree) : [];
  if (listed.length > 0) return R.from(listed);
  return degree === 1 && bitLength(prime) <= 64
    ? R.gen.sub(Zmod(prime).primitiveRoot())
    : undefined;
}

/** Every field of the table is well within these limits. */
export function checkHasDefault(p: bigint, degree: number): void {
  if (
    degree === 1 ||
    (degree * bitLength(p - 1n) <= SEARCH_BITS && (p === 2n || degree <= SEARCH_ODD_DEGREE))
  )
    return;
  throw new ChertError('LIMIT', 'GF: a field this large has no default modulus; pass one');
}

export function defaultModulus(p: bigint, degree: number): Poly<Residue> {
  return (
    conwayPolynomial(p, degree) ??
    (degree === 1 ? polyRing(Zmod(p)).gen.sub(1) : firstSparse(p, degree))
  );
}

/** The falling lists of `count` numbers in [1, below), in lexicographic order. */
function* exponentLists(count: number, below: number): Generator<number[]> {
  if (count === 0) yield [];
  for (let top = count; count > 0 && top < below; top++) {
    for (const rest of exponentLists(count - 1, top)) yield [top, ...rest];
  }
}

/** The lists of `count` numbers in [1, height], in lexicographic order. */
function* coefficientLists(count: number, height: bigint): Generator<bigint[]> {
  if (count === 0) yield [];
  for (let top = 1n; count > 0 && top <= height; top++) {
    for (const rest of coefficientLists(count - 1, height)) yield [top, ...rest];
  }
}

/** The search that docs/finite-fields.md describes, for a degree of at least 2. */
function firstSparse(p: bigint, degree: number): Poly<Residue> {
  const R = polyRing(Zmod(p));
  for (let height = FIRST_HEIGHT; ; height *= 2n) {
    // Modulo 2, an even number of terms has the root 1.
    for (let terms = 3; terms <= degree + 1; terms += p === 2n ? 2 : 1) {
      for (const exponents of exponentLists(terms - 2, degree)) {
        for (const coefficients of coefficientLists(terms - 1, min(height, p - 1n))) {
          const f = coefficients.reduce(
            (sum, c, i) => sum.add(R.from(c).shift(exponents[i] ?? 0)),
            R.one.shift(degree),
          );
          if (f.isIrreducible()) return f;
        }
      }
    }
  }
}
