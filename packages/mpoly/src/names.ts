import { ChertError, type Domain } from '@chert/ring';
import { mapList, toSize, toText, wrongKind } from '@chert/ring/internal/arguments';
import { checkSize } from '@chert/ring/internal/limits';
import { range } from '@chert/ring/internal/matrices';
import { newVariable } from '@chert/ring/internal/polynomials';

const MAX_VARIABLES = 1000;

/** A name, or a stem and a count: `['x', 3]` stands for x0, x1 and x2. */
export type VariableSpec = string | readonly [stem: string, count: number];

type Numbered<
  Stem extends string,
  Count extends number,
  Done extends string[] = [],
> = number extends Count
  ? `${Stem}${number}`
  : Done['length'] extends Count
    ? Done[number]
    : Done['length'] extends 256
      ? `${Stem}${number}`
      : Numbered<Stem, Count, [...Done, `${Stem}${Done['length']}`]>;

/** The names that a {@link VariableSpec} stands for. */
export type NamesOf<Spec extends VariableSpec> = Spec extends readonly [
  infer Stem extends string,
  infer Count extends number,
]
  ? Numbered<Stem, Count>
  : Extract<Spec, string>;

function spelledOut(spec: unknown, operation: string): string[] {
  if (typeof spec === 'string') return [spec];
  if (!Array.isArray(spec) || spec.length !== 2)
    throw wrongKind(operation, "a name, or a pair such as ['x', 3]", spec);
  const count = toSize(spec[1], operation);
  checkSize(operation, count, MAX_VARIABLES, 'variables');
  return range(0, count).map((i) => `${toText(spec[0], operation)}${i}`);
}

/** Distinct names that the base does not have. */
export function toNames(specs: unknown, base: Domain<unknown>, operation: string): string[] {
  const names = new Set<string>();
  for (const list of mapList(specs, operation, (spec) => spelledOut(spec, operation))) {
    for (const name of list.map((text) => newVariable(base, text, operation))) {
      if (names.has(name))
        throw new ChertError('DOMAIN', `${operation}: the name ${name} is given twice`);
      checkSize(operation, names.add(name).size, MAX_VARIABLES, 'variables');
    }
  }
  return [...names];
}
