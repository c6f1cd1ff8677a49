// What one of Chert's own domains may offer to the algorithms and constructions over it. Every hook is optional, and
// none is public API.
import type { Transcendental } from '../series/transcendental.js';
import type { ListOps } from '../storage/list-ops.js';
import type { PolyOps } from '../storage/poly-ops.js';
import type { Tables } from '../text/parser.js';
import type { Operand, Syntax } from '../text/syntax.js';

/** What an operator does to one variable x: x ↦ x + 1, or d/dx. A derivation is a d/dx that loses no precision. */
export type Action = 'shift' | 'derivative' | 'derivation';

/** A map of a domain to itself. Being a method's type, it lets a `Domain<E>` pass for a `Domain<unknown>`. */
export type Operator<E> = { apply(a: E): E }['apply'];

declare module './domain.js' {
  interface Domain<E> {
    // Storage.

    /** @internal Packed storage and kernels for polynomials. Without it they are arrays. */
    polyOps?(): PolyOps<E, unknown>;

    /** @internal The one storage of vectors and matrices, where that of polynomials does not suit. */
    listOps?(): ListOps<E, unknown>;

    // Coercion.

    /** @internal For a ring of polynomials whose variables are all among these: its coefficients. */
    coefficientsOver?(names: readonly string[]): Domain<unknown> | undefined;

    /** @internal The same construction over a wider base, so that it absorbs the other domain. */
    widen?(other: Domain<unknown>): Domain<unknown> | undefined;

    /** @internal The field of fractions, where results that need division are worked out. */
    fractions?(): Domain<unknown>;

    // Text and numbers.

    /** @internal The value of a long sum, whose terms are parsed one by one. */
    evaluateTerms?(terms: Iterable<Operand>): E;

    /** @internal For a domain whose elements may be written as lists: how other programs write those. */
    readonly tables?: Tables;

    /** @internal For an extension: the tree that stands for GP's `Mod(f, g)`, if g defines it. */
    readResidue?(f: Syntax, g: Syntax): Syntax | undefined;

    /** @internal For a ring of real numbers: the double for a fraction of two of them. */
    ratioAsNumber?(num: NoInfer<E>, den: NoInfer<E>): number;

    // Approximations.

    /**
     * @internal For a field of approximations: about log₂|a|, or −∞ if a cannot be told from 0. It
     * chooses pivots.
     */
    magnitude?(a: NoInfer<E>): number;

    /** @internal For a field of approximations: an elementary function, for the series of it. */
    elementary?(name: Transcendental, a: NoInfer<E>): E;

    // Operators.

    /** @internal The action on one of the `variables`, if it has a meaning here. */
    actionOn?(variable: string, action: Action): Operator<E> | undefined;

    // Algorithms that only the domain itself can supply.

    /** @internal For an infinite field: the monic irreducible factors of a monic, square-free polynomial. */
    splitPolynomial?(coefficients: readonly NoInfer<E>[]): E[][];

    /** @internal For Z/n: the roots of a polynomial that is not 0, ascending. */
    findRoots?(coefficients: readonly NoInfer<E>[]): [root: E, multiplicity: number][];

    /** @internal For Z/n: 1/f modulo m, if there is one, once Euclid's algorithm has met this divisor of n. */
    invertPolynomial?(
      f: readonly NoInfer<E>[],
      m: readonly NoInfer<E>[],
      divisor: bigint | undefined,
    ): E[] | undefined;

    /** @internal For a finite field of q elements: the primes that divide q^degree − 1. */
    unitGroupPrimes?(degree: number): bigint[];
  }
}
