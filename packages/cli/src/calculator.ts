import { QQ } from '@chert/integer';
import { ChertError, type Domain } from '@chert/ring';
import {
  located,
  parseTemplate,
  plainText,
  type Syntax,
  syntaxError,
  toVariableName,
} from '@chert/ring/internal';
import { ballsIn, CONSTANTS, isCertain } from './balls.js';
import { type Binding, Evaluation, isVariable, type Scope } from './evaluation.js';
import { FUNCTIONS } from './functions/index.js';
import type { Operand, Value } from './values.js';

export const DEFAULT_DIGITS = 15;
const BITS_PER_DIGIT = Math.log2(10);

/** The value of an expression, and the precision that made its digits certain. */
export interface Result {
  readonly value: Value;
  readonly prec: number;
}

export interface Assignment {
  readonly name: string;
  /** The value, unless it has balls in it. */
  readonly exact?: Value;
}

/** Works out statements, and remembers their names. */
export class Calculator {
  private scope: Scope;

  /** Coefficients lie in the base. */
  constructor(
    readonly base: Domain<Operand> = QQ,
    private readonly digits = DEFAULT_DIGITS,
  ) {
    const generators = [...base.generators()].map(([name, a]): [string, Binding] => [
      name,
      { value: () => a },
    ]);
    const constants = [...CONSTANTS].map(([name, at]): [string, Binding] => [
      name,
      { value: (run) => at(run.prec()), isConstant: true },
    ]);
    this.scope = new Map(base === QQ ? constants : generators);
  }

  /** All names that have a meaning. */
  names(): string[] {
    return [...this.scope.keys(), ...FUNCTIONS.keys()];
  }

  run(statement: string): Result | Assignment {
    const { name, syntax } = this.parse(statement);
    const result = this.certain(syntax);
    if (name === undefined) return result;
    const exact = ballsIn(result.value).length === 0 ? result.value : undefined;
    this.bind(name, exact === undefined ? this.deferred(syntax, result) : { value: () => exact });
    return { name, exact };
  }

  /** Makes an assignment again without working it out. If it was exact, `load` gives its value. */
  restore(statement: string, load?: () => Value): void {
    const { name, syntax } = this.parse(statement);
    let value: Value | undefined;
    this.bind(name!, load ? { value: () => (value ??= load()) } : this.deferred(syntax));
  }

  private parse(statement: string): { name?: string; syntax: Syntax } {
    const plain = plainText(statement);
    const equals = plain.indexOf('=');
    if (equals >= 0 && plain[equals + 1] === '=')
      throw syntaxError('to compare two numbers, write isEqual(a, b)', equals);
    // Blanking the name keeps the positions in error messages right.
    const expression = ' '.repeat(equals + 1) + statement.slice(equals + 1);
    const syntax = parseTemplate([expression], [], (name) => this.isFunction(name));
    if (equals < 0) return { syntax };
    const text = plain.slice(0, equals).replace(/:$/, '').trim();
    const name = located(0, () => toVariableName(text, 'assign'));
    if (FUNCTIONS.has(name) || name === 'help')
      throw syntaxError(`${name} is a function; choose another name`, 0);
    return { name, syntax };
  }

  /** A longer name before a bracket is more likely a misspelt function than a variable. */
  private isFunction(name: string): boolean {
    return FUNCTIONS.has(name) || !(this.scope.has(name) || isVariable(name));
  }

  /** Earlier assignments keep the scope that they were made in. */
  private bind(name: string, binding: Binding): void {
    this.scope = new Map(this.scope).set(name, binding);
  }

  /** A name for a ball keeps its expression, so that a later statement can have more bits of it. */
  private deferred(syntax: Syntax, first?: Result): Binding {
    const { scope, base } = this;
    const known = new Map(first && [[first.prec, first.value]]);
    const valueAt = (prec: number): Value => {
      if (!known.has(prec)) known.set(prec, new Evaluation(scope, prec).of(syntax, base));
      return known.get(prec)!;
    };
    return { value: (run) => valueAt(run.prec()), source: [syntax, scope] };
  }

  /** Doubles the precision until the digits are certain. A value that may be 0 stops that at a limit. */
  private certain(syntax: Syntax): Result {
    const bits = Math.ceil(this.digits * BITS_PER_DIGIT) + 8;
    const most = Math.min(4 * bits + 10_000, 2 ** 27);
    for (let prec = bits + 32; ; prec *= 2) {
      const run = new Evaluation(this.scope, prec);
      const isLast = (): boolean => !run.isNumeric || prec > most;
      try {
        const value = run.of(syntax, this.base);
        const balls = ballsIn(value);
        if (balls.every((z) => isCertain(z, bits))) return { value, prec };
        if (isLast() && balls.every((z) => z.isFinite())) return { value, prec };
        if (isLast())
          throw new ChertError(
            'DOMAIN',
            'found no finite value: there is a pole, or no method reaches it',
          );
      } catch (error) {
        if (isLast() || !(error instanceof ChertError) || error.code !== 'UNABLE') throw error;
      }
    }
  }
}
