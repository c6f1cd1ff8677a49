// One grammar for every domain:
//
//   sum     = product { ('+' | '-') product }
//   product = signed { ('*' | '/') signed | power }
//   signed  = ('+' | '-') signed | power
//   power   = primary [ superscript | '^' signed ]
//   primary = number | name | name '(' items ')' | name '[' items ']' | '(' sum ')' | '{' items '}'
//           | '[' [sum] '±' sum ']' | '[' items ']'
//
// Domains whose elements are lists read more forms of them, which tables.ts has.
import { abbreviated } from '../arguments.js';
import { ChertError } from '../errors.js';
import { MAX_NESTING } from '../limits.js';
import { bracketedCall, ownConstant } from './spellings.js';
import { chained, type Operand, type Syntax, syntaxError } from './syntax.js';
import { Scanner, type Token } from './tokens.js';

/** Lists and matrices as other programs write them. */
export interface Tables {
  /** Reads what starts with a square bracket. */
  lists(parser: Parser): Syntax;
  /** What GP's `Mat` makes of its argument. */
  asTable(syntax: Syntax): Syntax;
}

/** What the parser must know of the names in a text. */
export interface Vocabulary {
  /** Tells `f(x + 1)`, a call, from `x(x + 1)`, a product. `isApart` is whether a blank precedes the bracket. */
  isFunction(name: string, isApart: boolean): boolean;
  /** Whether a name is a variable's, so that it cannot be another program's `I`, `Pi` or `Mat`. */
  readonly isTaken: (name: string) => boolean;
  /** What GP's `Mod(a, modulus)` stands for. By default it is a call like any other. */
  residue?(a: Syntax, modulus: Syntax): Syntax | undefined;
  /** Without it, a list has only commas, and `Mat` is a call like any other. */
  readonly tables?: Tables;
  /** What GP's `~` makes of anything but a list. By default it is refused. */
  transposed?(operand: Syntax): Syntax;
  /** Hears of each round bracket that multiplies the factor before it with no sign between them. */
  onBracket?(factor: Syntax, inside: Syntax): void;
}

/** Parses the parts of a template with values between them. A function in place of a vocabulary is its `isFunction`. */
export function parseTemplate(
  parts: readonly string[],
  values: readonly unknown[],
  vocabulary: Vocabulary | ((name: string) => boolean),
): Syntax {
  const names =
    typeof vocabulary === 'function'
      ? { isFunction: vocabulary, isTaken: () => false }
      : vocabulary;
  return chained('sum', [...parseTerms(parts, values, names)]);
}

/** The terms of the outermost sum, each parsed when it is asked for. */
export function parseTerms(
  parts: readonly string[],
  values: readonly unknown[],
  vocabulary: Vocabulary,
): Iterable<Operand> {
  return new Parser(new Scanner(parts, values, vocabulary.isTaken), vocabulary).terms();
}

const CLOSING = { '(': ')', '[': ']', '{': '}' } as const;

export class Parser {
  /** The next token. */
  token: Token;
  readonly #vocabulary: Vocabulary;
  readonly #limit: number;
  #depth: number;
  #previous: Token | undefined;

  /** It reads the text between `from` and `limit`, which stands in `depth` brackets. */
  constructor(
    readonly scanner: Scanner,
    vocabulary: Vocabulary,
    from = 0,
    limit = scanner.text.length,
    depth = 0,
  ) {
    this.#vocabulary = vocabulary;
    this.#limit = limit;
    this.#depth = depth;
    this.token = scanner.tokenAt(from, limit);
  }

  *terms(): Generator<Operand> {
    if (this.at('end')) throw syntaxError('the text is empty', 0);
    yield { syntax: this.#product(), inverted: false };
    while (this.at('+') || this.at('-')) yield this.#term();
    this.#finish();
  }

  #finish(): void {
    if (!this.at('end')) throw this.#unexpected('an operator');
  }

  #sum(): Syntax {
    const syntax = this.#product();
    if (!this.at('+') && !this.at('-')) return syntax;
    const operands: Operand[] = [{ syntax, inverted: false }];
    while (this.at('+') || this.at('-')) operands.push(this.#term());
    return chained('sum', operands);
  }

  #term(): Operand {
    const inverted = this.#advance().kind === '-';
    return { syntax: this.#product(), inverted };
  }

  #product(): Syntax {
    const operands: Operand[] = [{ syntax: this.#signed(), inverted: false }];
    while (true) {
      if (this.at('*') || this.at('/')) {
        const inverted = this.#advance().kind === '/';
        operands.push({ syntax: this.#signed(), inverted });
      } else if (this.at('(')) {
        const inside = this.#bracketAfter(this.#previous!);
        this.#vocabulary.onBracket?.(operands.at(-1)!.syntax, inside);
        operands.push({ syntax: this.#power(inside), inverted: false });
      } else if (this.#atJuxtaposed()) {
        operands.push({ syntax: this.#power(this.#primary()), inverted: false });
      } else {
        return chained('product', operands);
      }
    }
  }

  /** A bracket that multiplies what stands before it. */
  #bracketAfter(before: Token): Syntax {
    const opening = this.open();
    const inside = this.#sum();
    if (this.at(',') && before.kind === 'name')
      throw syntaxError(`'${abbreviated(before.name)}' is not a function`, before.position);
    this.close(opening);
    return inside;
  }

  /** A number may only follow a bracket: `1 000` and `x 2` are more likely slips than products. */
  #atJuxtaposed(): boolean {
    const { kind, position } = this.token;
    if (kind !== 'number') return kind === 'name' || kind === 'value';
    if (this.#previous?.kind === ')') return true;
    const cause =
      this.#previous?.kind === 'number'
        ? 'a space or line break within a number; write 1000 or 1_000, or add an operator'
        : 'an operator is missing before this number';
    throw syntaxError(cause, position);
  }

  #signed(): Syntax {
    if (!this.at('+') && !this.at('-')) return this.#power(this.#primary());
    const { kind, position } = this.#advance();
    this.#descend();
    const syntax = this.#signed();
    this.#depth--;
    return kind === '+'
      ? syntax
      : { kind: 'sum', operands: [{ syntax, inverted: true }], position };
  }

  #power(base: Syntax): Syntax {
    if (this.#vocabulary.transposed && this.accept('~')) base = this.#vocabulary.transposed(base);
    const { token } = this;
    const { position } = token;
    if (token.kind === 'superscript') {
      this.#advance();
      const exponent: Syntax = { kind: 'number', value: token.value, position };
      return { kind: 'power', base, exponent, position };
    }
    if (!this.accept('^')) return base;
    this.#descend();
    const exponent = this.#signed();
    this.#depth--;
    return { kind: 'power', base, exponent, position };
  }

  #primary(): Syntax {
    const { token } = this;
    switch (token.kind) {
      case 'number':
      case 'value':
        this.#advance();
        return token;
      case 'scientific':
        this.#advance();
        return timesPowerOfTen(token.digits, token.exponent, token.position);
      case 'name':
        this.#advance();
        return this.#nameOrCall(token);
      case '(': {
        const opening = this.open();
        const inner = this.#sum();
        this.close(opening);
        return inner;
      }
      case '{':
        return { kind: 'list', items: this.#enclosedItems(), position: token.position };
      case '[':
        return this.#vocabulary.tables?.lists(this) ?? this.#listOrBall();
      default:
        throw this.#unexpected('a number, a name or a bracket');
    }
  }

  #nameOrCall(token: Token & { kind: 'name' }): Syntax {
    const vocabulary = this.#vocabulary;
    const { position } = token;
    const name = ownConstant(token.name, vocabulary.isTaken);
    if (name !== token.name) return { kind: 'name', name, written: token.name, position };
    if (!this.at('(') && !this.at('[')) return token;
    const isFunction = vocabulary.isFunction(name, this.token.position > token.end);
    if (this.at('[')) {
      if (isFunction) return bracketedCall(name, this.#enclosedItems(), position);
      throw syntaxError(
        `'${abbreviated(name)}' is not a function, and takes no index; write a product with *`,
        this.token.position,
      );
    }
    if (!isFunction) return token;
    const args = this.#enclosedItems();
    if (name === 'Mat' && args.length === 1 && vocabulary.tables && !vocabulary.isTaken(name))
      return vocabulary.tables.asTable(args[0]);
    const residue = name === 'Mod' && args.length === 2 && vocabulary.residue?.(args[0], args[1]);
    return residue || { kind: 'call', name, args, position };
  }

  #enclosedItems(): Syntax[] {
    const opening = this.open();
    const items = this.at(CLOSING[opening.kind as '(']) ? [] : this.items();
    this.close(opening);
    return items;
  }

  items(): Syntax[] {
    const items = [this.#sum()];
    while (this.accept(',')) items.push(this.#sum());
    return items;
  }

  #listOrBall(): Syntax {
    const opening = this.open();
    const { position } = opening;
    const items = this.at(']') || this.at('±') ? [] : this.items();
    const syntax = this.ballAbout(items, position) ?? { kind: 'list', items, position };
    this.close(opening);
    return syntax;
  }

  /** The ball, if a radius follows these items. */
  ballAbout(items: readonly Syntax[], position: number): Syntax | undefined {
    if (items.length > 1 || !this.accept('±')) return undefined;
    return { kind: 'ball', mid: items[0], rad: this.#sum(), position };
  }

  /** The expression that fills a stretch of the text. */
  between(from: number, to: number): Syntax {
    const parser = new Parser(this.scanner, this.#vocabulary, from, to, this.#depth);
    const syntax = parser.#sum();
    parser.#finish();
    return syntax;
  }

  open(): Token {
    this.#descend();
    return this.#advance();
  }

  close({ kind, position }: Token): void {
    const bracket = CLOSING[kind as keyof typeof CLOSING];
    if (this.at('end')) throw syntaxError(`this bracket has no closing '${bracket}'`, position);
    if (!this.accept(bracket)) throw this.#unexpected(`an operator or '${bracket}'`);
    this.#depth--;
  }

  #descend(): void {
    if (++this.#depth <= MAX_NESTING) return;
    throw new ChertError('LIMIT', `parse: the text nests more than ${MAX_NESTING} deep`, {
      position: this.token.position,
    });
  }

  at(kind: Token['kind']): boolean {
    return this.token.kind === kind;
  }

  accept(kind: Token['kind']): boolean {
    if (!this.at(kind)) return false;
    this.#advance();
    return true;
  }

  #advance(): Token {
    this.#previous = this.token;
    this.token = this.scanner.tokenAt(this.token.end, this.#limit);
    return this.#previous;
  }

  #unexpected(expected: string): ChertError {
    const { kind, position } = this.token;
    if (kind === ',' && this.#previous?.kind === 'number') {
      return syntaxError(
        'a comma in a number; write decimals as 1.5 and groups as 1_000',
        position,
      );
    }
    const found =
      kind === 'end' ? 'the end of the text' : kind.length > 1 ? `a ${kind}` : `'${kind}'`;
    return syntaxError(`expected ${expected}, found ${found}`, position);
  }
}

function timesPowerOfTen(digits: bigint, e: bigint, position: number): Syntax {
  const whole = (num: bigint): Syntax => ({ kind: 'number', value: { num, den: 1n }, position });
  const power: Syntax = {
    kind: 'power',
    base: whole(10n),
    exponent: whole(e < 0n ? -e : e),
    position,
  };
  return chained('product', [
    { syntax: whole(digits), inverted: false },
    { syntax: power, inverted: e < 0n },
  ]);
}
