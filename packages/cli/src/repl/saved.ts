// Variables as plain data, which can pass to another process.
import { ExactComplex, ZZi } from '@chert/algebraic';
import { QQ, ZZ } from '@chert/integer';
import { mpolyRing } from '@chert/mpoly';
import { type ResidueRing, Zmod } from '@chert/nmod';
import {
  type Domain,
  fractionField,
  type Json,
  matrixSpace,
  type Poly,
  polyRing,
  quotientRing,
  seriesRing,
  vectorSpace,
} from '@chert/ring';
import { Factorization, Fraction, isMember, ResidueClass } from '@chert/ring/internal/domains';
import { Matrix, Vector } from '@chert/ring/internal/matrices';
import { Series } from '@chert/ring/internal/polynomials';
import type { Assignment } from '../calculator.js';
import { Lacunary, type LazyValue } from '../lacunary.js';
import { isList, isPoly, isSparse, parentOf, type Sparse, type Value } from '../values.js';

type AnyDomain = Domain<unknown>;

/** The calls that make a domain. */
type Recipe =
  | { kind: 'given'; index: number }
  | { kind: 'residues'; modulus: bigint }
  | { kind: 'polynomials'; over: Recipe; name: string }
  | { kind: 'sparse'; over: Recipe; names: readonly string[] }
  | { kind: 'series'; over: Recipe; precision: number; name: string }
  | { kind: 'quotient'; over: Recipe; name: string; modulus: Json }
  | { kind: 'fractions'; over: Recipe }
  | { kind: 'vectors'; over: Recipe; length: number }
  | { kind: 'matrices'; over: Recipe; rows: number; cols: number };

type SavedValue =
  | { kind: 'plain'; value: bigint | boolean | null }
  | { kind: 'lacunary'; terms: SavedValue }
  | { kind: 'list'; items: SavedValue[] }
  | { kind: 'product'; unit: SavedValue; factors: [SavedValue, number][] }
  | { kind: 'element'; domain: Recipe; data: Json };

export interface SavedVariable {
  readonly name: string;
  /** The assignment, from which a value that is not exact is worked out again. */
  readonly statement: string;
  readonly value?: SavedValue;
}

const givenDomains = (base: AnyDomain): AnyDomain[] => [base, QQ, ZZ, ZZi, ExactComplex];

function recipeOf(R: AnyDomain, base: AnyDomain): Recipe {
  const index = givenDomains(base).indexOf(R);
  if (index >= 0) return { kind: 'given', index };
  if (!('base' in R)) return { kind: 'residues', modulus: (R as ResidueRing).modulus };
  const over = recipeOf(R.base as AnyDomain, base);
  const a = R.zero as Value;
  if (isPoly(a)) return { kind: 'polynomials', over, name: a.parent.name };
  if (isSparse(a)) return { kind: 'sparse', over, names: a.parent.names };
  if (a instanceof Series)
    return { kind: 'series', over, precision: a.parent.precision, name: a.parent.name };
  if (a instanceof Vector) return { kind: 'vectors', over, length: a.length };
  if (a instanceof Matrix) return { kind: 'matrices', over, rows: a.rows, cols: a.cols };
  if (a instanceof ResidueClass) {
    const f = a.parent.modulus as Poly<unknown>;
    return { kind: 'quotient', over, name: f.parent.name, modulus: f.parent.encode(f) };
  }
  if (a instanceof Fraction) return { kind: 'fractions', over };
  throw new TypeError(`the calculator has no recipe for ${R.label()}`);
}

function domainFrom(recipe: Recipe, base: AnyDomain): AnyDomain {
  if (recipe.kind === 'given') return givenDomains(base)[recipe.index];
  if (recipe.kind === 'residues') return Zmod(recipe.modulus);
  const R = domainFrom(recipe.over, base);
  switch (recipe.kind) {
    case 'polynomials':
      return polyRing(R, recipe.name);
    case 'sparse':
      return mpolyRing(R, recipe.names);
    case 'series':
      return seriesRing(R, recipe.precision, recipe.name);
    case 'quotient':
      return quotientRing(polyRing(R, recipe.name).decode(recipe.modulus));
    case 'fractions':
      return fractionField(R);
    case 'vectors':
      return vectorSpace(R, recipe.length);
    case 'matrices':
      return matrixSpace(R, recipe.rows, recipe.cols);
  }
}

/** The parts of a factorisation may be bigints. */
function saveValue(lazy: LazyValue | bigint, base: AnyDomain): SavedValue {
  const save = (part: unknown): SavedValue => saveValue(part as Value, base);
  if (lazy instanceof Lacunary) return { kind: 'lacunary', terms: save(lazy.terms) };
  const value = lazy as Value | bigint;
  if (typeof value !== 'object' || value === null) return { kind: 'plain', value };
  if (isList(value)) return { kind: 'list', items: value.map(save) };
  if (isMember(value))
    return {
      kind: 'element',
      domain: recipeOf(value.parent, base),
      data: parentOf(value).encode(value),
    };
  const factors = value.factors.map(([f, e]): [SavedValue, number] => [save(f), e]);
  return { kind: 'product', unit: save(value.unit), factors };
}

export function loadValue(saved: SavedValue, base: AnyDomain): LazyValue {
  const load = (part: SavedValue): LazyValue => loadValue(part, base);
  switch (saved.kind) {
    case 'plain':
      return saved.value as Value;
    case 'lacunary':
      return new Lacunary(load(saved.terms) as Sparse);
    case 'list':
      return saved.items.map(load);
    case 'product':
      return new Factorization(
        load(saved.unit),
        saved.factors.map(([f, e]) => [load(f), e]),
      );
    case 'element':
      return domainFrom(saved.domain, base).decode(saved.data) as Value;
  }
}

export function saveVariable(
  { name, exact }: Assignment,
  statement: string,
  base: AnyDomain,
): SavedVariable {
  return { name, statement, value: exact === undefined ? undefined : saveValue(exact, base) };
}
