// The irrational numbers that exact numbers are rational functions of.
import { cisPi, Num, pi, pow } from '@chert/arb/internal';
import { QQ } from '@chert/integer';
import { Interned } from '@chert/ring/internal/domains';
import { checkSize } from '@chert/ring/internal/limits';
import { isAtom, TEXT } from '@chert/ring/internal/text';
import type { Root } from '../qqbar/root.js';
import { written } from '../qqbar/text.js';
import type { Value } from './value.js';

/** The argument of a root or a logarithm is not 0, and not on the negative axis. That of a root is a polynomial. */
export type Definition =
  | { readonly kind: 'pi' }
  | { readonly kind: 'algebraic'; readonly root: Root; readonly order?: bigint }
  | { readonly kind: 'root'; readonly argument: Value; readonly index: bigint }
  | { readonly kind: 'exp' | 'log'; readonly argument: Value };

const MAX_HEIGHT = 200;
const MAX_TEXT = 10_000_000;

const known = /* @__PURE__ */ new Interned<string, Generator>();
let made = 0;

/** Refuses a coefficient of an argument whose digits alone are too many, without the seconds that they take to write. */
export function checkCoefficient(bits: number): void {
  checkSize('exact', Math.floor(0.3 * bits), MAX_TEXT, 'characters');
}

function textOf(definition: Definition): string {
  if (definition.kind === 'pi') return 'pi';
  if (definition.kind === 'algebraic') {
    const { root, order } = definition;
    return order && order !== 4n ? `exp(2*pi*i/${order})` : written(root, TEXT);
  }
  checkCoefficient(definition.argument.bits);
  const inside = definition.argument.toString();
  checkSize('exact', inside.length, MAX_TEXT, 'characters');
  if (definition.kind !== 'root') return `${definition.kind}(${inside})`;
  return definition.index === 2n ? `sqrt(${inside})` : `root(${inside}, ${definition.index})`;
}

export class Generator {
  /** Its variable. */
  readonly name = `g${made++}`;
  /** One more than that of any generator in its argument. */
  readonly height: number;
  /** These are true only where that is known. */
  readonly isReal: boolean;
  readonly isAlgebraic: boolean;
  #ball: Num | undefined;

  private constructor(
    readonly definition: Definition,
    readonly text: string,
  ) {
    const { kind } = definition;
    const inner = this.argument?.generators ?? [];
    this.height = Math.max(0, ...inner.map((g) => g.height + 1));
    checkSize('exact', this.height, MAX_HEIGHT, 'nested functions');
    this.isReal = kind === 'algebraic' ? definition.root.isReal : (this.argument?.isReal ?? true);
    this.isAlgebraic =
      kind === 'algebraic' || (kind === 'root' && inner.every((g) => g.isAlgebraic));
  }

  /** Those that print alike, and are alike known to be real, are the same object. */
  static of(definition: Definition): Generator {
    const text = textOf(definition);
    const isReal = 'argument' in definition && definition.argument.isReal;
    return known.get(`${isReal} ${text}`, () => new Generator(definition, text));
  }

  get argument(): Value | undefined {
    return 'argument' in this.definition ? this.definition.argument : undefined;
  }

  /** Its degree over the field of the generators in its argument is at most this. */
  get degree(): number {
    const { definition } = this;
    return definition.kind === 'root'
      ? Number(definition.index)
      : definition.kind === 'algebraic'
        ? definition.root.degree
        : Infinity;
  }

  at(prec: number): Num {
    if (!this.#ball || this.#ball.prec < prec) this.#ball = this.compute(prec).round(prec);
    return this.#ball.round(prec);
  }

  private compute(prec: number): Num {
    const { definition } = this;
    if (definition.kind === 'pi') return pi(prec);
    if (definition.kind === 'algebraic') {
      const { root, order } = definition;
      return order ? cisPi(Num.ofRatio(QQ.fromRatio(2n, order), prec)) : root.at(prec);
    }
    const z = definition.argument.at(prec);
    const value =
      definition.kind === 'root'
        ? pow(z, Num.ofRatio(QQ.fromRatio(1n, definition.index), prec))
        : z[definition.kind]();
    return this.isReal ? value.re : value;
  }

  /** To a positive power. */
  toPower(e: bigint): string {
    if (e === 1n) return this.text;
    return `${isAtom(this.text) || this.text.endsWith(')') ? this.text : `(${this.text})`}^${e}`;
  }
}

/** The most nested come first, so that the highest power of a root leads its relation. */
export function byHeight(g: Generator, h: Generator): number {
  return (
    h.height - g.height || (g.text < h.text ? 1 : g.text > h.text ? -1 : g.name < h.name ? 1 : -1)
  );
}
