import { formatInteger, mul, ZZ } from '@chert/integer';
import {
  ChertError,
  type Input,
  type IntegerLike,
  type Json,
  type List,
  type Rng,
} from '@chert/ring';
import { bitLength, during, isList, log2, mapList, toBigInt } from '@chert/ring/internal/arguments';
import { isMember, malformed, storedList } from '@chert/ring/internal/domains';
import { checkBits } from '@chert/ring/internal/limits';
import { latexMatrix, type Syntax } from '@chert/ring/internal/text';
import { Group, GroupElement } from './group.js';

type Entries = [a: bigint, b: bigint, c: bigint, d: bigint];

/**
 * The map z ↦ (a·z + b)/(c·z + d), where a·d − b·c = 1.
 *
 * @example
 * PSL2Z.parse('S * T^3').toArray(); // [0n, -1n, 1n, 3n]
 */
export class ModularTransformation extends GroupElement<ModularTransformation> {
  readonly #entries: Entries;

  /** @internal */
  constructor(
    readonly parent: ModularGroup,
    [a, b, c, d]: Entries,
  ) {
    super();
    this.#entries = c > 0n || (c === 0n && d > 0n) ? [a, b, c, d] : [-a, -b, -c, -d];
  }

  /**
   * [a, b, c, d], with the sign that makes c > 0, or c = 0 and d > 0.
   *
   * @example
   * PSL2Z.parse('T*S').toArray(); // [1n, -1n, 1n, 0n]
   */
  toArray(): Entries {
    return [...this.#entries];
  }

  protected product(other: ModularTransformation): ModularTransformation {
    const [[a, b, c, d], [e, f, g, h]] = [this.#entries, other.#entries];
    const dot = (s: bigint, t: bigint, u: bigint, v: bigint): bigint => mul(s, t) + mul(u, v);
    return new ModularTransformation(this.parent, [
      dot(a, e, b, g),
      dot(a, f, b, h),
      dot(c, e, d, g),
      dot(c, f, d, h),
    ]);
  }

  /** The trace tells the kind: elliptic ones have the order 2 or 3, and parabolic ones grow linearly. */
  protected override raised(e: bigint): ModularTransformation {
    const [a, b, c, d] = this.#entries;
    const sign = a + d < 0n ? -1n : 1n;
    const trace = sign * (a + d);
    if (trace < 2n) return super.raised(6n + (e % 6n));
    if (trace === 2n) {
      return new ModularTransformation(this.parent, [
        sign + mul(e, a - sign),
        mul(e, b),
        mul(e, c),
        sign + mul(e, d - sign),
      ]);
    }
    // The larger eigenvalue exceeds the trace less 1.
    checkBits('pow', bitLength(e) > 64 ? e : Number(e) * log2(trace - 1n));
    return super.raised(e);
  }

  inv(): ModularTransformation {
    const [a, b, c, d] = this.#entries;
    return new ModularTransformation(this.parent, [d, -b, -c, a]);
  }

  protected same(other: ModularTransformation): boolean {
    return this.#entries.every((x, i) => x === other.#entries[i]);
  }

  toString(): string {
    const [a, b, c, d] = this.#entries.map((x) => formatInteger(x));
    return `[[${a}, ${b}], [${c}, ${d}]]`;
  }

  toLatex(): string {
    const [a, b, c, d] = this.#entries.map((x) => formatInteger(x));
    return latexMatrix([
      [a, b],
      [c, d],
    ]);
  }
}

/** The type of {@link PSL2Z}. */
export class ModularGroup extends Group<ModularTransformation> {
  readonly one: ModularTransformation = new ModularTransformation(this, [1n, 0n, 0n, 1n]);
  /** z ↦ −1/z. */
  readonly S: ModularTransformation = new ModularTransformation(this, [0n, -1n, 1n, 0n]);
  /** z ↦ z + 1. */
  readonly T: ModularTransformation = new ModularTransformation(this, [1n, 1n, 0n, 1n]);
  protected readonly isFinite: boolean = false;
  protected readonly isAbelian: boolean = false;

  /**
   * Converts [a, b, c, d] or [[a, b], [c, d]].
   *
   * @throws `DOMAIN` unless a·d − b·c = 1.
   */
  override from(
    value: Input<ModularTransformation> | List<IntegerLike> | List<List<IntegerLike>>,
  ): ModularTransformation {
    if (!isList(value) || isMember(value)) return super.from(value);
    const integers = (list: unknown): bigint[] => mapList(list, 'from', (x) => toBigInt(x, 'from'));
    const items = mapList(value, 'from', (item) => item);
    const rows =
      items.length === 2 && items.every(isList) ? items.map(integers) : [integers(items)];
    if (rows.some((row) => row.length * rows.length !== 4)) {
      throw new ChertError('DOMAIN', 'from: expected [a, b, c, d] or [[a, b], [c, d]]');
    }
    const [a, b, c, d] = rows.flat();
    if (mul(a, d) - mul(b, c) === 1n) return new ModularTransformation(this, [a, b, c, d]);
    throw new ChertError('DOMAIN', 'from: the determinant must be 1');
  }

  override generators(): ReadonlyMap<string, ModularTransformation> {
    return new Map([
      ['S', this.S],
      ['T', this.T],
    ]);
  }

  override encode(g: ModularTransformation): Json {
    return this.from(g)
      .toArray()
      .map((x) => ZZ.encode(x));
  }

  override decode(data: unknown): ModularTransformation {
    const entries = Array.from(storedList(data), (x) => ZZ.decode(x));
    const [a, b, c, d] = entries;
    if (entries.length === 4 && mul(a, d) - mul(b, c) === 1n) return this.from(entries);
    throw malformed('four entries with the determinant 1', data);
  }

  toString(): string {
    return 'PSL2Z';
  }

  protected read(syntax: Syntax): ModularTransformation | undefined {
    if (syntax.kind !== 'list') return undefined;
    const entries = syntax.items.map((item) =>
      item.kind === 'list' ? item.items.map((x) => ZZ.evaluate(x)) : ZZ.evaluate(item),
    );
    return during('parse', () => this.from(entries as bigint[]));
  }

  protected override sample(rng: Rng): ModularTransformation {
    let g = this.one;
    for (let left = rng.below(8); left >= 0; left--)
      g = g.mul(this.S).mul(this.T.pow(rng.below(21) - 10));
    return g;
  }
}

/**
 * The modular group: the integer matrices of size 2 and determinant 1, up to sign.
 *
 * @example
 * PSL2Z.from([0, -1, 1, 0]).mul(PSL2Z.from([1, 1, 0, 1])).pow(3).isOne(); // true
 */
export const PSL2Z: ModularGroup = /* @__PURE__ */ new ModularGroup();
