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
import { ballsIn, CONSTANTS, isCertain, showDecimal } from './balls.js';
import { Evaluation, isVariable, type Scope } from './evaluation.js';
import { FUNCTIONS } from './functions/index.js';
import type { Operand, Value } from './values.js';

const DEFAULT_DIGITS = 15;
const BITS_PER_DIGIT = Math.log2(10);

/** Works out statements, and remembers their names. */
export class Calculator {
  private scope: Scope;

  /** Coefficients lie in the base. With `digits`, exact numbers are printed in decimal too. */
  constructor(
    private readonly base: Domain<Operand> = QQ,
    private readonly digits?: number,
  ) {
    const given = [...base.generators()].map(([name, value]) => [name, () => value] as const);
    const constants = [...CONSTANTS].map(
      ([name, at]) => [name, (run: Evaluation) => at(run.prec())] as const,
    );
    this.scope = new Map<string, (run: Evaluation) => Value>(base === QQ ? constants : given);
  }

  /** The text to print for an expression, or `undefined` for an assignment. */
  run(statement: string): string | undefined {
    const equals = plainText(statement).indexOf('=');
    // Blanking the name keeps the positions in error messages right.
    const expression = ' '.repeat(equals + 1) + statement.slice(equals + 1);
    const syntax = parseTemplate([expression], [], (name) => this.isFunction(name));
    if (equals >= 0) {
      this.assign(plainText(statement).slice(0, equals).replace(/:$/, '').trim(), syntax);
      return undefined;
    }
    const { value, prec } = this.certain(syntax);
    return showDecimal(value, this.digits ?? DEFAULT_DIGITS, this.digits && prec);
  }

  /** A longer name before a bracket is more likely a misspelt function than a variable. */
  private isFunction(name: string): boolean {
    return FUNCTIONS.has(name) || !(this.scope.has(name) || isVariable(name));
  }

  /** A name for a ball keeps its expression, so that a later statement can have more bits of it. */
  private assign(text: string, syntax: Syntax): void {
    const name = located(0, () => toVariableName(text, 'assign'));
    if (FUNCTIONS.has(name)) throw syntaxError(`${name} is a function; choose another name`, 0);
    const { scope, base } = this;
    const first = this.certain(syntax);
    const known = new Map([[first.prec, first.value]]);
    const valueAt = (prec: number): Value => {
      if (!known.has(prec)) known.set(prec, new Evaluation(scope, prec).of(syntax, base));
      return known.get(prec)!;
    };
    const isExact = ballsIn(first.value).length === 0;
    this.scope = new Map(scope).set(
      name,
      isExact ? () => first.value : (run) => valueAt(run.prec()),
    );
  }

  /** Doubles the precision until the digits are certain. A value that may be 0 stops that at a limit. */
  private certain(syntax: Syntax): { value: Value; prec: number } {
    const bits = Math.ceil((this.digits ?? DEFAULT_DIGITS) * BITS_PER_DIGIT) + 8;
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
