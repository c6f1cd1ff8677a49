// Quadratic Hensel lifting on a tree of factors: von zur Gathen and Gerhard, "Modern Computer
// Algebra", section 15.5.
import { log2 } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';
import { polyXgcd, primitivePart, rem } from '@chert/ring/internal/polynomials';
import { pow } from '../../arithmetic/basic.js';
import { Image, type Words } from '../../multimodular/images.js';
import type { IntegerPolyOps, Integers } from '../../storage/integers.js';

interface Node {
  product: Words;
  /** s·left + t·right = 1, to at least half the precision of the factors. */
  split?: { left: Node; right: Node; s: Words; t: Words };
}

/** The monic factors of a p-adic polynomial modulo a power of p, which can be raised. */
export class FactorTree {
  image: Image;
  private readonly p: bigint;
  private exponent = 1;
  private readonly leaves: Node[];
  private readonly root: Node;

  /** The factors are coprime modulo the image's prime, which does not divide the polynomial's lead. */
  constructor(
    /** The polynomial modulo any power of the prime. */
    readonly polynomialIn: (image: Image) => Words,
    image: Image,
    factors: readonly Words[],
  ) {
    this.image = image;
    this.p = image.modulus;
    this.leaves = factors.map((product) => ({ product }));
    this.root = foldBalanced(this.leaves, (left, right): Node => {
      const [, s, t] = polyXgcd(image, left.product, right.product);
      return { product: image.mul(left.product, right.product), split: { left, right, s, t } };
    });
  }

  get factors(): Words[] {
    return this.leaves.map((leaf) => leaf.product);
  }

  /** Raises the modulus past 2^bits. */
  reach(bits: number): void {
    this.liftTo(Math.floor(bits / log2(this.p)) + 1);
  }

  /** The product of some of the factors. */
  product(indices: readonly number[]): Words {
    return foldBalanced(
      indices.map((i) => this.leaves[i].product),
      (a, b) => this.image.mul(a, b),
    );
  }

  private liftTo(exponent: number): void {
    if (exponent <= this.exponent) return;
    this.liftTo(Math.ceil(exponent / 2));
    const next = Image.modulo(pow(this.p, exponent), false);
    this.liftNode(this.root, next, next.monic(this.polynomialIn(next)));
    [this.image, this.exponent] = [next, exponent];
  }

  /** The cofactors catch up only now, which spares the last step, the dearest, their update. */
  private liftNode(node: Node, next: Image, product: Words): void {
    node.product = product;
    if (!node.split) return;
    const { image } = this;
    const { left, right } = node.split;
    let { s, t } = node.split;
    if (this.exponent > 1) {
      const excess = image.sub(
        image.add(image.mul(s, left.product), image.mul(t, right.product)),
        image.one,
      );
      s = image.sub(s, rem(image, image.mul(s, excess), right.product));
      t = image.sub(t, rem(image, image.mul(t, excess), left.product));
    }
    const [g, h, u, v] = [left.product, right.product, s, t].map((a) => next.adopt(a, image));
    node.split = { left, right, s: u, t: v };
    const error = next.sub(product, next.mul(g, h));
    this.liftNode(left, next, next.add(g, rem(next, next.mul(v, error), g)));
    this.liftNode(right, next, next.add(h, rem(next, next.mul(u, error), h)));
  }
}

/** The same for a polynomial over Z. */
export class Lifting extends FactorTree {
  constructor(
    readonly ops: IntegerPolyOps,
    readonly f: Integers,
    image: Image,
    factors: readonly Words[],
  ) {
    super((next) => next.reduce(f), image, factors);
  }

  /** The primitive polynomial over Z that these factors stand for, if the precision is enough. */
  candidate(indices: readonly number[]): Integers {
    const { image, ops } = this;
    const lead = image.base.fromInteger(ops.lead(this.f));
    return primitivePart(ops, image.centre(image.scale(this.product(indices), lead)));
  }
}

/** Mignotte's bound, in bits, on twice any factor of f that is scaled to lead as f does. */
export function factorBits(ops: IntegerPolyOps, f: Integers): number {
  return ops.degree(f) + ops.normBits(f) + 1;
}
