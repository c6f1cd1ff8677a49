import { native, type Words } from '@chert/core-native/kernels';
import { requireNonzero } from '@chert/ring/internal/domains';
import type { Size } from '@chert/ring/internal/limits';
import { PolyOps } from '@chert/ring/internal/storage';
import type { NumericField } from '../fields/numeric-field.js';
import type { Numeric } from '../fields/numeric.js';
import { tracker, trackerOf } from '../fields/tracker.js';
import { Num } from '../number/num.js';
import { isPacked, packList, type Stored } from './lists.js';

/** Lists of floats or balls, whose products are native and round each entry once. The rest goes item by item. */
export class ItemwiseOps<E extends Numeric<E>> extends PolyOps<E, Stored<E>> {
  declare readonly base: NumericField<E>;

  constructor(base: NumericField<E>) {
    super(base);
    this.matrixCutoffs = { strassen: Infinity, panel: 8 };
  }

  pack(items: readonly E[]): Stored<E> {
    return items.slice(0, items.findLastIndex((c) => !this.base.isZero(c)) + 1);
  }

  unpack(f: Stored<E>): E[] {
    return isPacked(f) ? this.numbersOf(f).map((z) => this.base.wrap(z)) : f.slice();
  }

  length(f: Stored<E>): number {
    return isPacked(f) ? Number(f[0]) : f.length;
  }

  coeff(f: Stored<E>, i: number): E {
    if (i >= this.length(f)) return this.base.zero;
    return isPacked(f) ? this.base.placed(native().ballsItem(f, i)) : f[i];
  }

  override measure(f: Stored<E>, size: Size): void {
    if (isPacked(f)) size.bytes += f.byteLength;
    else for (const c of f) this.base.measure(c, size);
  }

  private numbersOf(list: Words): Num[] {
    return Num.allPlaced(native().ballsUnpack(list), this.base.prec);
  }

  /** Runs a kernel on two lists of either form. Within an integrand, the tracker may run it in another field too. */
  private product(
    f: Stored<E>,
    g: Stored<E>,
    kernel: (prec: number, a: Words, b: Words) => Words,
  ): Stored<E> {
    const { base } = this;
    if (trackerOf(f, g)) {
      return tracker!.followLists(base, [this.unpack(f), this.unpack(g)], (R, [a, b]) => {
        const ops = new ItemwiseOps(R);
        return ops.unpack(ops.product(a, b, kernel));
      });
    }
    const list = kernel(base.prec, isPacked(f) ? f : packList(f), isPacked(g) ? g : packList(g));
    return base.isRigorous ? list : this.pack(this.numbersOf(list).map((z) => base.wrap(z.mid)));
  }

  protected override mulWindow(f: Stored<E>, g: Stored<E>, from: number, to: number): Stored<E> {
    return this.product(f, g, (prec, a, b) => native().ballsMul(prec, a, b, from, to));
  }

  override mulMatrices(
    A: Stored<E>,
    B: Stored<E>,
    rows: number,
    inner: number,
    cols: number,
  ): Stored<E> {
    return this.product(A, B, (prec, a, b) =>
      native().ballsMulMatrices(prec, a, b, rows, inner, cols),
    );
  }

  override dot(f: Stored<E>, g: Stored<E>): E {
    const count = Math.min(this.length(f), this.length(g));
    return count === 0 ? this.base.zero : this.coeff(this.mulMatrices(f, g, 1, count, 1), 0);
  }

  override monic(f: Stored<E>): Stored<E> {
    const lead = requireNonzero(this.base, this.lead(f));
    if (this.isZero(f)) return f;
    const degree = this.degree(f);
    return this.concat([this.unscale(this.truncate(f, degree), lead), this.one], degree);
  }

  override unscale(f: Stored<E>, c: E): Stored<E> {
    return this.pack(this.unpack(f).map((a) => a.div(c)));
  }

  /** Each coefficient is one dot product of those above it with the divisor's. */
  override longQuotient(f: Stored<E>, g: Stored<E>): Stored<E> {
    const lead = requireNonzero(this.base, this.lead(g));
    const degree = this.degree(g);
    const divisor = this.unpack(g).slice(0, degree).reverse();
    const q = this.unpack(f).slice(degree);
    for (let k = q.length - 1; k >= 0; k--) {
      q[k] = q[k].sub(this.dot(q.slice(k + 1, k + 1 + degree), divisor)).div(lead);
    }
    return this.pack(q);
  }
}
