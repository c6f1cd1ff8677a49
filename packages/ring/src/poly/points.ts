// Evaluation at many points, interpolation, and products of linear factors, on product trees.
import { requireCommutative } from '../domain/capabilities.js';
import { ChertError } from '../errors.js';
import { Forecast } from '../storage/forecast.js';
import type { PolyOps } from '../storage/poly-ops.js';
import { quotient, rem } from './division.js';

/** Points in a leaf, where the domain has no cutoff of its own but a tree is still needed. */
const DEFAULT_LEAF = 15;
/** Horner's rule is faster until both the points and the coefficients would fill this many leaves. */
const LEAST_LEAVES = 8;

/** The product of x − xᵢ over a range of the points. */
interface Node<S> {
  readonly from: number;
  readonly count: number;
  readonly product: S;
  readonly children?: readonly [Node<S>, Node<S>];
}

function leafSize<E, S>({ cutoffs }: PolyOps<E, S>): number {
  return Number.isFinite(cutoffs.treeLeaf) ? cutoffs.treeLeaf : DEFAULT_LEAF;
}

class ProductTree<E, S> {
  readonly root: Node<S>;
  private readonly forecast: Forecast<S> | undefined;

  constructor(
    private readonly ops: PolyOps<E, S>,
    private readonly points: S,
    total: number,
    /** Whether only the root is wanted, so that the rest need not be kept. */
    private readonly rootOnly = false,
  ) {
    if (ops.canGrow)
      this.forecast = new Forecast({ values: ops, ring: ops.base, order: 2 }, Math.log2(total));
    this.root = this.build(0, total);
  }

  private build(from: number, count: number): Node<S> {
    const { ops } = this;
    let left = leafSize(ops);
    if (count <= left) {
      const [, product] = ops.sumFractions(
        ops.slice(this.points, from, from + count),
        ops.zero,
        count,
      );
      return { from, count, product };
    }
    while (2 * left < count) left *= 2;
    const children = [this.build(from, left), this.build(from + left, count - left)] as const;
    const product = ops.mul(children[0].product, children[1].product);
    if (from === 0) this.forecast?.observe(product, Math.log2(count));
    return { from, count, product, children: this.rootOnly ? undefined : children };
  }

  /**
   * The values of f at the points: Bernstein, "Scaled remainder trees" (2004). A node with product P
   * of degree d gets the first d terms of the fractional part of f/P, as u/xᵈ. Times one child's
   * product, that is the other child's.
   */
  evaluate(f: S): S {
    const { ops, root } = this;
    const leaves: S[] = [];
    const descend = ({ from, count, product, children }: Node<S>, u: S): void => {
      if (!children) {
        const remainder = ops.mulMiddle(u, product, count, 2 * count);
        leaves.push(ops.evaluateEach(remainder, ops.slice(this.points, from, from + count), count));
        return;
      }
      const [left, right] = children;
      const windows = ops.mulPolyMatrices(
        [u],
        [right.product, left.product],
        1,
        right.count,
        count,
      );
      descend(left, windows[0]);
      descend(right, ops.shift(windows[1], right.count - left.count));
    };
    const reduced = rem(ops, f, root.product);
    descend(root, quotient(ops, ops.shift(reduced, root.count), root.product));
    return ops.concat(leaves, leafSize(ops));
  }

  /** The numerator of Σ weightsᵢ/(x − xᵢ) over the node's product. */
  combine(weights: S, { from, count, children }: Node<S> = this.root): S {
    const { ops } = this;
    if (!children) {
      const part = (list: S): S => ops.slice(list, from, from + count);
      return ops.sumFractions(part(this.points), part(weights), count)[0];
    }
    const numerators = children.map((child) => this.combine(weights, child));
    return ops.mulPolyMatrices(numerators, [children[1].product, children[0].product], 2)[0];
  }
}

export function fromRoots<E, S>(ops: PolyOps<E, S>, roots: S, count: number): S {
  ops.checkLength('fromRoots', count + 1);
  return new ProductTree(ops, roots, count, true).root.product;
}

/** The list of the values of f at the first `count` points. */
export function evaluateMany<E, S>(ops: PolyOps<E, S>, f: S, points: S, count: number): S {
  const leaf = ops.cutoffs.treeLeaf;
  if (Math.min(count, ops.length(f)) <= LEAST_LEAVES * leaf)
    return ops.evaluateEach(f, points, count);
  // A tree over many more points than coefficients would waste its upper levels.
  let batch = leaf;
  while (batch < ops.length(f)) batch *= 2;
  const parts: S[] = [];
  for (let from = 0; from < count; from += batch) {
    const size = Math.min(batch, count - from);
    parts.push(new ProductTree(ops, ops.slice(points, from, from + size), size).evaluate(f));
  }
  return ops.concat(parts, batch);
}

/** Lagrange's formula: Σ yᵢ/P′(xᵢ)·P/(x − xᵢ), where P = ∏(x − xᵢ). */
export function interpolate<E, S>(ops: PolyOps<E, S>, xs: S, ys: S, count: number): S {
  requireCommutative(ops.base);
  const tree = new ProductTree(ops, xs, count);
  const derivative = ops.derivative(tree.root.product);
  const slopes =
    count <= LEAST_LEAVES * ops.cutoffs.treeLeaf
      ? ops.evaluateEach(derivative, xs, count)
      : tree.evaluate(derivative);
  try {
    return tree.combine(ops.mulEach(ys, ops.invertEach(slopes, count)));
  } catch (error) {
    if (!(error instanceof ChertError) || error.code !== 'DOMAIN') throw error;
    const cause = ops.base.is('field') ? 'two points are equal' : 'two points differ by no unit';
    throw new ChertError('DOMAIN', `interpolate: ${cause}`, error);
  }
}
