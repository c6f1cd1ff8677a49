import { factorial, lcm, mod, ZZ } from '@chert/integer';
import {
  ChertError,
  type Input,
  type IntegerLike,
  type Json,
  type List,
  type Rng,
} from '@chert/ring';
import { during, isList, mapList, toSize } from '@chert/ring/internal/arguments';
import { Interned, isMember, malformed, storedList } from '@chert/ring/internal/domains';
import { checkSize, MAX_ELEMENTS, poll, pollAt } from '@chert/ring/internal/limits';
import { abridged, formatList, type Syntax } from '@chert/ring/internal/text';
import { Group, GroupElement } from './group.js';

const known = /* @__PURE__ */ new Interned<number, SymmetricGroup>();

/**
 * The permutations of 0, …, n − 1.
 *
 * @throws `LIMIT` past 2²⁴.
 * @example
 * const S = symmetricGroup(3);
 * S.from([1, 2, 0]).mul(S.from([0, 2, 1])); // [1, 0, 2]
 */
export function symmetricGroup(n: IntegerLike): SymmetricGroup {
  const degree = toSize(n, 'symmetricGroup');
  checkSize('symmetricGroup', degree, MAX_ELEMENTS, 'points');
  return known.get(degree, () => new SymmetricGroup(degree));
}

/**
 * A permutation. `a.mul(b)` maps i to a(b(i)).
 *
 * @example
 * const p = symmetricGroup(6).from([1, 2, 0, 3, 5, 4]);
 * [p.cycles(), p.order(), p.sign()]; // [[[0, 1, 2], [4, 5]], 6n, -1]
 */
export class Permutation extends GroupElement<Permutation> {
  /** @internal */
  constructor(
    readonly parent: SymmetricGroup,
    private readonly images: Uint32Array,
  ) {
    super();
    poll(1 + (images.length >> 4));
  }

  /**
   * The images of 0, …, n − 1.
   *
   * @example
   * symmetricGroup(3).fromCycles([[0, 1]]).toArray(); // [1, 0, 2]
   */
  toArray(): number[] {
    return Array.from(this.images);
  }

  /**
   * The image of one point.
   *
   * @throws `DOMAIN` unless 0 ≤ i < n.
   * @example
   * symmetricGroup(3).from([1, 2, 0]).apply(2); // 0
   */
  apply(i: IntegerLike): number {
    return this.images[this.parent.point(i, 'apply')];
  }

  /**
   * The cycles that move something, each from its least point, in the order of those.
   *
   * @example
   * symmetricGroup(5).from([1, 2, 0, 4, 3]).cycles(); // [[0, 1, 2], [3, 4]]
   */
  cycles(): number[][] {
    const seen = new Uint8Array(this.images.length);
    const cycles: number[][] = [];
    for (const [start, next] of this.images.entries()) {
      if (seen[start] || next === start) continue;
      poll();
      const cycle: number[] = [];
      for (let i = start; !seen[i]; i = this.images[i]) {
        pollAt(cycle.length);
        seen[i] = 1;
        cycle.push(i);
      }
      cycles.push(cycle);
    }
    return cycles;
  }

  /**
   * 1 if it is even, and −1 if it is odd.
   *
   * @example
   * symmetricGroup(3).from([1, 0, 2]).sign(); // -1
   */
  sign(): number {
    return this.cycles().reduce((sign, cycle) => (cycle.length % 2 === 0 ? -sign : sign), 1);
  }

  /**
   * The least positive power that is the identity.
   *
   * @example
   * symmetricGroup(5).from([1, 2, 0, 4, 3]).order(); // 6n
   */
  order(): bigint {
    return lcm(1, ...new Set(this.cycles().map((cycle) => cycle.length)));
  }

  protected product(other: Permutation): Permutation {
    return new Permutation(
      this.parent,
      other.images.map((i) => this.images[i]),
    );
  }

  /** Each cycle turns by e places. */
  protected override raised(e: bigint): Permutation {
    const images = this.images.slice();
    const turns = new Map<number, number>();
    for (const cycle of this.cycles()) {
      const { length } = cycle;
      if (!turns.has(length)) turns.set(length, Number(mod(e, length)));
      const turn = turns.get(length)!;
      for (let k = 0; k < length; k++) images[cycle[k]] = cycle[(k + turn) % length];
    }
    return new Permutation(this.parent, images);
  }

  inv(): Permutation {
    const images = new Uint32Array(this.images.length);
    this.images.forEach((image, i) => (images[image] = i));
    return new Permutation(this.parent, images);
  }

  protected same(other: Permutation): boolean {
    return this.images.every((image, i) => image === other.images[i]);
  }

  toString(): string {
    return `[${this.images.join(', ')}]`;
  }

  /** In cycles. */
  toLatex(): string {
    return (
      this.cycles()
        .map((cycle) => `(${cycle.join('\\;')})`)
        .join('') || '()'
    );
  }

  /** @internal */
  override inspected(): string {
    return formatList(abridged(Array.from(this.images.subarray(0, 1000), String)));
  }
}

/** The domain that {@link symmetricGroup} returns. */
export class SymmetricGroup extends Group<Permutation> {
  readonly one: Permutation;
  protected readonly isFinite: boolean = true;
  protected readonly isAbelian: boolean;

  /** @internal */
  constructor(/** The number of points. */ readonly degree: number) {
    super();
    this.one = new Permutation(this, this.points());
    this.isAbelian = degree <= 2;
  }

  /** The number of elements. */
  get order(): bigint {
    return factorial(this.degree);
  }

  override cardinality(): bigint {
    return this.order;
  }

  /**
   * Converts the list of the images of 0, …, n − 1.
   *
   * @throws `DOMAIN` unless it has each of those once.
   */
  override from(value: Input<Permutation> | List<IntegerLike>): Permutation {
    if (!isList(value) || isMember(value)) return super.from(value);
    const images = this.distinctPoints(value, 'from');
    if (images.length === this.degree) return new Permutation(this, Uint32Array.from(images));
    throw new ChertError('DOMAIN', `from: expected ${this.degree} images, got ${images.length}`);
  }

  /**
   * The product of cycles, of which the last acts first.
   *
   * @example
   * symmetricGroup(4).fromCycles([[0, 1, 2]]); // [1, 2, 0, 3]
   */
  fromCycles(cycles: List<List<IntegerLike>>): Permutation {
    const images = this.points();
    for (const cycle of mapList(cycles, 'fromCycles', (list) =>
      this.distinctPoints(list, 'fromCycles'),
    )) {
      const before = cycle.map((i) => images[i]);
      for (const [k, i] of cycle.entries()) images[i] = before[(k + 1) % cycle.length];
    }
    return new Permutation(this, images);
  }

  /** @internal */
  point(value: unknown, operation: string): number {
    const i = toSize(value, operation);
    if (i < this.degree) return i;
    throw new ChertError(
      'DOMAIN',
      `${operation}: the points are below ${this.degree}, and ${i} is not`,
    );
  }

  override encode(p: Permutation): Json {
    return this.from(p).toArray();
  }

  override decode(data: unknown): Permutation {
    const images = Array.from(storedList(data));
    const seen = new Uint8Array(this.degree);
    const isNewPoint = (i: unknown, place: number): i is number => {
      pollAt(place);
      // A number that is no index gives undefined.
      return typeof i === 'number' && seen[i]++ === 0;
    };
    if (images.length === this.degree && images.every(isNewPoint))
      return new Permutation(this, Uint32Array.from(images));
    throw malformed(`a permutation of ${this.degree} points`, data);
  }

  toString(): string {
    return `symmetricGroup(${this.degree})`;
  }

  protected read(syntax: Syntax): Permutation | undefined {
    if (syntax.kind !== 'list') return undefined;
    return during('parse', () => this.from(syntax.items.map((item) => ZZ.evaluate(item))));
  }

  /** The shuffle of Fisher and Yates. */
  protected override sample(rng: Rng): Permutation {
    const images = this.points();
    for (let i = images.length - 1; i > 0; i--) {
      const j = rng.below(i + 1);
      [images[i], images[j]] = [images[j], images[i]];
    }
    return new Permutation(this, images);
  }

  private points(): Uint32Array {
    return new Uint32Array(this.degree).map((_, i) => i);
  }

  private distinctPoints(list: unknown, operation: string): number[] {
    const points = mapList(list, operation, (i) => this.point(i, operation));
    const repeated = Uint32Array.from(points)
      .sort()
      .find((i, k, sorted) => i === sorted[k + 1]);
    if (repeated === undefined) return points;
    throw new ChertError('DOMAIN', `${operation}: ${repeated} appears twice`);
  }
}
