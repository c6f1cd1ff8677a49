// Remarks on text that has a meaning, but perhaps not the one that its writer meant.
import { abbreviated } from '@chert/ring/internal/arguments';
import { findPart, type Syntax } from '@chert/ring/internal/text';
import type { Scope } from './evaluation.js';

/** What other systems mean by a call of these names. */
const ADVICE: ReadonlyMap<string, string> = new Map([
  ['N', 'for decimals, use --digits'],
  ['O', 'for a series, write series(f, n)'],
  ['D', 'for a derivative, write derivative(f)'],
  ['e', 'for a power of e, write exp(z)'],
  ['pi', 'pi is the constant, and counts no primes'],
  ['euler', 'see also eulerPhi(n) and eulerNumber(n)'],
]);

/** The letters that usually name functions. */
const FUNCTION_LETTER = /^[fgh\p{Lu}]/u;

const isSum = (syntax: Syntax): boolean => syntax.kind === 'sum' && syntax.operands.length > 1;
const hasName = (syntax: Syntax): boolean =>
  findPart(syntax, (part) => 'name' in part) !== undefined;

/** What stands right before the bracket in `-f(…)` and `2^f(…)`. */
function lastOf(factor: Syntax): Syntax {
  if (factor.kind === 'sum' && !isSum(factor)) return lastOf(factor.operands[0].syntax);
  if (factor.kind !== 'power') return factor;
  const exponent = lastOf(factor.exponent);
  return exponent.kind === 'name' ? exponent : factor;
}

/** A note on `factor(inside)`, if that product looks like a call. `x(x + 1)` and `2(x + 1)` do not. */
export function noteOnBracket(
  factor: Syntax,
  inside: Syntax,
  scope: Scope,
  isCallable: (name: string) => boolean,
): string | undefined {
  const last = lastOf(factor);
  if (last.kind !== 'name') {
    const isArgument = inside.kind === 'name' || !hasName(inside);
    const isFunction = (part: Syntax): boolean => part.kind === 'name' && isCallable(part.name);
    const isDerived = !isSum(last) && findPart(last, isFunction) !== undefined;
    if (!isDerived && !(isArgument && hasName(last))) return undefined;
    return 'a bracket after a value multiplies it; to put a value into a polynomial, write evaluate(f, a)';
  }
  const name = abbreviated(last.written ?? last.name);
  const note = `${name}(…) is read as the product ${name}*(…)`;
  if (isCallable(last.name)) return `${note}; to call ${name}, leave out the space`;
  const binding = scope.get(last.name);
  const isFactor = binding
    ? !binding.isConstant || last.name === 'i'
    : !FUNCTION_LETTER.test(last.name) && hasName(inside);
  if (isFactor && isSum(inside)) return undefined;
  const advice = binding && !binding.isConstant ? undefined : ADVICE.get(last.name);
  return advice ? `${note}; ${advice}` : note;
}

export const IMAGINARY_UNIT_NOTE = 'I is a variable here; the imaginary unit is i';

/** Notes on the names and the rows of a statement. */
export function notesOn(root: Syntax, text: string, scope: Scope): string[] {
  const notes = new Set<string>();
  findPart(root, (part) => {
    if (part.kind === 'list' && part.words)
      notes.add('a row such as [1 -2] is read as one entry; put commas between entries');
    if (part.kind !== 'name' || scope.has(part.name)) return false;
    if (part.name === 'I' && scope.get('i')?.isConstant) notes.add(IMAGINARY_UNIT_NOTE);
    if (
      /^E\d*$/.test(part.name) &&
      /^[\d.] E[-+]?\d/.test(text.slice(part.position - 2, part.position + 3))
    )
      notes.add('E after a space is a variable; write a power of ten as 1.5e-30');
    return false;
  });
  return [...notes];
}
