// A syntax tree as text that reads back as the same tree, and as LaTeX.
import { QQ } from '@chert/integer';
import { poll } from '@chert/ring/internal/limits';
import { formatSum, LATEX, type Operand, type Syntax } from '@chert/ring/internal/text';

const SUM = 0;
const PRODUCT = 1;
const POWER = 2;
const ATOM = 3;

/** The parser reads −a*b + c as ((−a)*b) + c, so a sign at the very start needs no brackets. */
function startsWithSign(syntax: Syntax): boolean {
  if (syntax.kind === 'product') return negatedIn(syntax.operands[0].syntax) !== undefined;
  return negatedIn(syntax) !== undefined;
}

function negatedIn(syntax: Syntax): Syntax | undefined {
  return syntax.kind === 'sum' && syntax.operands.length === 1
    ? syntax.operands[0].syntax
    : undefined;
}

function bindingOf(syntax: Syntax): number {
  if (syntax.kind === 'number') return syntax.value.den === 1n ? ATOM : PRODUCT;
  if (syntax.kind === 'sum' || startsWithSign(syntax)) return SUM;
  return syntax.kind === 'product' ? PRODUCT : syntax.kind === 'power' ? POWER : ATOM;
}

function signed(
  operands: readonly Operand[],
  write: (syntax: Syntax, least: number) => string,
): string {
  const term = ({ syntax, inverted }: Operand, k: number): string =>
    inverted
      ? `-${write(syntax, PRODUCT)}`
      : write(syntax, k === 0 && startsWithSign(syntax) ? SUM : PRODUCT);
  return formatSum(operands.map(term));
}

function textProduct([first, ...rest]: readonly Operand[]): string {
  const negated = negatedIn(first.syntax);
  const lead = negated ?? first.syntax;
  const others = rest.map(({ syntax, inverted }) => (inverted ? '/' : '*') + toText(syntax, POWER));
  return (
    (negated ? '-' : '') + toText(lead, lead.kind === 'number' ? PRODUCT : POWER) + others.join('')
  );
}

/** In brackets, unless it binds at least so tightly. */
export function toText(syntax: Syntax, least = SUM): string {
  poll();
  if (bindingOf(syntax) < least) return `(${toText(syntax)})`;
  switch (syntax.kind) {
    case 'number':
      return QQ.fromRatio(syntax.value.num, syntax.value.den).toString();
    case 'name':
      return syntax.name;
    case 'sum':
      return signed(syntax.operands, toText);
    case 'product':
      return textProduct(syntax.operands);
    case 'power':
      return `${toText(syntax.base, ATOM)}^${toText(syntax.exponent, POWER)}`;
    case 'call':
      return `${syntax.name}(${syntax.args.map((arg) => toText(arg)).join(', ')})`;
    case 'list':
      return `[${syntax.items.map((item) => toText(item)).join(', ')}]`;
    case 'ball':
      return `[${syntax.mid ? `${toText(syntax.mid)} ` : ''}+/- ${toText(syntax.rad)}]`;
    case 'value':
      return String(syntax.value);
  }
}

const LATEX_FUNCTIONS = /^(exp|log|(sin|cos|tan)h?|gcd|min|max|det|arg)$/;

function latexCall(name: string, args: readonly string[]): string {
  if (args.length === 1 && name === 'sqrt') return `\\sqrt{${args[0]}}`;
  if (args.length === 1 && name === 'abs') return `\\left|${args[0]}\\right|`;
  const isLong = name.length > 1 && /^[A-Za-z\d]+$/.test(name);
  const head = LATEX_FUNCTIONS.test(name)
    ? `\\${name}`
    : isLong
      ? `\\operatorname{${name}}`
      : LATEX.power(name, 1);
  return `${head}\\left(${args.join(', ')}\\right)`;
}

/** A factor that starts with a digit needs a dot before it. */
function latexProduct(operands: readonly Operand[]): string {
  let text = '';
  for (const [k, { syntax, inverted }] of operands.entries()) {
    const factor = toLatex(
      syntax,
      inverted || (k === 0 && (operands[1]?.inverted || startsWithSign(syntax))) ? SUM : PRODUCT,
    );
    if (inverted) text = `\\frac{${text}}{${factor}}`;
    else text += (k === 0 ? '' : /^(\d|\\frac)/.test(factor) ? ' \\cdot ' : ' ') + factor;
  }
  return text;
}

export function toLatex(syntax: Syntax, least = SUM): string {
  poll();
  if (bindingOf(syntax) < least) return `\\left(${toLatex(syntax)}\\right)`;
  switch (syntax.kind) {
    case 'number':
      return QQ.fromRatio(syntax.value.num, syntax.value.den).toLatex();
    case 'name':
      return LATEX.power(syntax.name, 1);
    case 'sum':
      return signed(syntax.operands, toLatex);
    case 'product':
      return latexProduct(syntax.operands);
    case 'power':
      return `${toLatex(syntax.base, ATOM)}^{${toLatex(syntax.exponent)}}`;
    case 'call':
      return latexCall(
        syntax.name,
        syntax.args.map((arg) => toLatex(arg)),
      );
    case 'list':
      return `\\left[${syntax.items.map((item) => toLatex(item)).join(', ')}\\right]`;
    case 'ball':
      return `\\left[${syntax.mid ? toLatex(syntax.mid) : ''} \\pm ${toLatex(syntax.rad)}\\right]`;
    case 'value':
      return String(syntax.value);
  }
}
