// One grammar for every domain:
//
//   sum     = product { ('+' | '-') product }
//   product = signed { ('*' | '/') signed | power }
//   signed  = ('+' | '-') signed | power
//   power   = primary [ superscript | '^' signed ]
//   primary = number | name | name '(' items ')' | '(' sum ')' | '[' items ']' | '[' [sum] '±' sum ']'
import { ChertError } from '../errors.js';
import { MAX_NESTING } from '../limits.js';
import { type Operand, type Syntax, syntaxError } from './syntax.js';
import { type Token, tokenize } from './tokens.js';

/**
 * Parses the parts of a template with values between them. `isFunction` tells `f(x + 1)`, a call,
 * from `x(x + 1)`, a product.
 */
export function parseTemplate(
  parts: readonly string[],
  values: readonly unknown[],
  isFunction: (name: string) => boolean,
): Syntax {
  return new Parser(tokenize(parts, values), isFunction).whole();
}

class Parser {
  private token: Token;
  private previous: Token | undefined;
  private depth = 0;

  constructor(
    private readonly tokens: Iterator<Token>,
    private readonly isFunction: (name: string) => boolean,
  ) {
    this.token = tokens.next().value as Token;
  }

  whole(): Syntax {
    if (this.at('end')) throw syntaxError('the text is empty', 0);
    const syntax = this.sum();
    if (!this.at('end')) throw this.unexpected('an operator');
    return syntax;
  }

  private sum(): Syntax {
    const operands: Operand[] = [{ syntax: this.product(), inverted: false }];
    while (this.at('+') || this.at('-')) {
      const inverted = this.advance().kind === '-';
      operands.push({ syntax: this.product(), inverted });
    }
    return joined('sum', operands);
  }

  private product(): Syntax {
    const operands: Operand[] = [{ syntax: this.signed(), inverted: false }];
    while (true) {
      if (this.at('*') || this.at('/')) {
        const inverted = this.advance().kind === '/';
        operands.push({ syntax: this.signed(), inverted });
      } else if (this.atJuxtaposed()) {
        operands.push({ syntax: this.power(), inverted: false });
      } else {
        return joined('product', operands);
      }
    }
  }

  /** A number may only follow a bracket: `1 000` and `x 2` are more likely slips than products. */
  private atJuxtaposed(): boolean {
    const { kind, position } = this.token;
    if (kind !== 'number') return kind === 'name' || kind === '(' || kind === 'value';
    if (this.previous?.kind === ')') return true;
    const cause =
      this.previous?.kind === 'number'
        ? 'a space or line break within a number; write 1000 or 1_000, or add an operator'
        : 'an operator is missing before this number';
    throw syntaxError(cause, position);
  }

  private signed(): Syntax {
    if (!this.at('+') && !this.at('-')) return this.power();
    const { kind, position } = this.advance();
    this.descend();
    const syntax = this.signed();
    this.depth--;
    return kind === '+'
      ? syntax
      : { kind: 'sum', operands: [{ syntax, inverted: true }], position };
  }

  private power(): Syntax {
    const base = this.primary();
    const { token } = this;
    const { position } = token;
    if (token.kind === 'superscript') {
      this.advance();
      const exponent: Syntax = { kind: 'number', value: token.value, position };
      return { kind: 'power', base, exponent, position };
    }
    if (!this.accept('^')) return base;
    this.descend();
    const exponent = this.signed();
    this.depth--;
    return { kind: 'power', base, exponent, position };
  }

  private primary(): Syntax {
    const { token } = this;
    const { position } = token;
    switch (token.kind) {
      case 'number':
      case 'value':
        this.advance();
        return token as Syntax;
      case 'scientific':
        this.advance();
        return timesPowerOfTen(token.digits, token.exponent, position);
      case 'name': {
        this.advance();
        if (!this.at('(') || !this.isFunction(token.name)) return token;
        const opening = this.open();
        const args = this.at(')') ? [] : this.items(this.sum());
        this.close(')', opening);
        return { kind: 'call', name: token.name, args, position };
      }
      case '(': {
        const opening = this.open();
        const inner = this.sum();
        this.close(')', opening);
        return inner;
      }
      case '[':
        return this.listOrBall();
      default:
        throw this.unexpected('a number, a name or a bracket');
    }
  }

  private listOrBall(): Syntax {
    const position = this.open();
    const first = this.at('±') || this.at(']') ? undefined : this.sum();
    const syntax: Syntax = this.accept('±')
      ? { kind: 'ball', mid: first, rad: this.sum(), position }
      : { kind: 'list', items: first ? this.items(first) : [], position };
    this.close(']', position);
    return syntax;
  }

  private items(first: Syntax): Syntax[] {
    const items = [first];
    while (this.accept(',')) items.push(this.sum());
    return items;
  }

  private open(): number {
    this.descend();
    return this.advance().position;
  }

  private close(bracket: ')' | ']', opening: number): void {
    if (this.at('end')) throw syntaxError(`this bracket has no closing '${bracket}'`, opening);
    if (!this.accept(bracket)) throw this.unexpected(`an operator or '${bracket}'`);
    this.depth--;
  }

  private descend(): void {
    if (++this.depth <= MAX_NESTING) return;
    throw new ChertError('LIMIT', `parse: the text nests more than ${MAX_NESTING} deep`, {
      position: this.token.position,
    });
  }

  private at(kind: Token['kind']): boolean {
    return this.token.kind === kind;
  }

  private accept(kind: Token['kind']): boolean {
    if (!this.at(kind)) return false;
    this.advance();
    return true;
  }

  private advance(): Token {
    this.previous = this.token;
    this.token = this.tokens.next().value as Token;
    return this.previous;
  }

  private unexpected(expected: string): ChertError {
    const { kind, position } = this.token;
    if (kind === ',' && this.previous?.kind === 'number') {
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

function joined(kind: 'sum' | 'product', operands: Operand[]): Syntax {
  const { syntax } = operands[0];
  return operands.length === 1 ? syntax : { kind, operands, position: syntax.position };
}

function timesPowerOfTen(digits: bigint, e: bigint, position: number): Syntax {
  const whole = (num: bigint): Syntax => ({ kind: 'number', value: { num, den: 1n }, position });
  const power: Syntax = {
    kind: 'power',
    base: whole(10n),
    exponent: whole(e < 0n ? -e : e),
    position,
  };
  return joined('product', [
    { syntax: whole(digits), inverted: false },
    { syntax: power, inverted: e < 0n },
  ]);
}
