import { ComplexField } from '@chert/arb';
import { QQ } from '@chert/integer';
import { ChertError, type Domain, matrix } from '@chert/ring';
import { unlessRefused } from '@chert/ring/internal/domains';
import {
  chained,
  located,
  type Operand as Term,
  parseTemplate,
  parseTerms,
  plainText,
  type Syntax,
  syntaxError,
  TABLES,
  toVariableName,
  type Vocabulary,
} from '@chert/ring/internal/text';
import { isCallable } from './application.js';
import { ballsIn, CONSTANTS, isCertain } from './balls.js';
import { Deferred } from './bindings.js';
import { type Approximation, type Binding, Evaluation, isVariable } from './evaluation.js';
import { FUNCTIONS } from './functions/index.js';
import { startsMatrixMarket } from './input.js';
import { expanded, type LazyValue, outline } from './lacunary.js';
import { noteOnBracket, notesOn } from './notes.js';
import { parsedResidue } from './residues.js';
import type { Operand, Value } from './values.js';

export const DEFAULT_DIGITS = 15;
const BITS_PER_DIGIT = Math.log2(10);
/** The bits beyond those that must be right, at the first try. */
const GUARD_BITS = 32;

/** From this many characters on, a sum of monomials is worked out while it is read, so that no tree of it is held. */
const LONG_TEXT = 2 ** 16;
/** The terms of such a sum that are held as a tree at one time. */
const BATCH = 1024;
/** The functions whose names may also be assigned to. */
const ASSIGNABLE = ['degree'];

/** The value of an expression, and the precision that made its digits certain. */
export interface Result<V = Value> {
  readonly value: V;
  readonly prec: number;
}

export interface Assignment {
  readonly name: string;
  /** The value, unless it has balls in it. */
  readonly exact?: LazyValue;
}

export interface RunOptions {
  /** Hears of text that may not mean what its writer meant. */
  readonly onNote?: (note: string) => void;
  /** Whether the result is only printed, so that its domain does not matter. */
  readonly isOnlyPrinted?: boolean;
}

/** Works out statements, and remembers their names. */
export class Calculator {
  private readonly scope: Map<string, Binding>;
  /** The bits that must be right. */
  private readonly bits: number;

  /** Coefficients lie in the base. */
  constructor(
    readonly base: Domain<Operand> = QQ,
    digits = DEFAULT_DIGITS,
  ) {
    this.bits = Math.ceil(digits * BITS_PER_DIGIT) + 8;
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

  run(statement: string, { onNote, isOnlyPrinted }: RunOptions = {}): Result | Assignment {
    const { name, syntax } = this.parse(statement, onNote);
    const { value, prec } = this.certain(syntax);
    if (name === undefined) return { value: (isOnlyPrinted ? outline : expanded)(value), prec };
    if (ballsIn(outline(value)).length > 0) {
      this.scope.set(name, new Deferred(syntax, this.scope, this.base, { value, prec }));
      return { name };
    }
    this.scope.set(name, { value: () => value });
    return { name, exact: value };
  }

  /** Makes an assignment again without working it out. If it was exact, `load` gives its value. */
  restore(statement: string, load?: () => LazyValue): void {
    const { name, syntax } = this.parse(statement);
    let value: LazyValue | undefined;
    this.scope.set(
      name!,
      load ? { value: () => (value ??= load()) } : new Deferred(syntax, this.scope, this.base),
    );
  }

  private parse(
    statement: string,
    onNote?: RunOptions['onNote'],
  ): { name?: string; syntax: Syntax } {
    const plain = plainText(statement);
    const isMarket = startsMatrixMarket(plain);
    const equals = (isMarket ? plain.split('%', 1)[0] : plain).indexOf('=');
    if (equals >= 0 && plain[equals + 1] === '=')
      throw syntaxError('to compare two numbers, write isEqual(a, b)', equals);
    // Blanking the name keeps the positions in error messages right.
    const expression = ' '.repeat(equals + 1) + statement.slice(equals + 1);
    const syntax = isMarket ? this.market(expression) : this.expression(expression, onNote);
    if (equals < 0) return { syntax };
    const text = plain.slice(0, equals).replace(/:$/, '').trim();
    const [, called] = /^(\p{L}\w*) *[([]/u.exec(text) ?? [];
    if (called && !FUNCTIONS.has(called))
      throw syntaxError(`assign a polynomial, as in ${called} = x^2 + 1, and then call it`, 0);
    const name = located(0, () => toVariableName(text, 'assign'));
    if ((FUNCTIONS.has(name) && !ASSIGNABLE.includes(name)) || name === 'help')
      throw syntaxError(`${name} is a function; choose another name`, 0);
    return { name, syntax };
  }

  private expression(text: string, onNote: RunOptions['onNote']): Syntax {
    const { scope, base } = this;
    const notes = new Set<string>();
    const canCall = (name: string): boolean =>
      this.isAssigned(name) && isCallable(outline(scope.get(name)!.value(this.firstTry())));
    const vocabulary: Vocabulary = {
      // A longer name before a bracket is more likely a misspelt function than a variable.
      isFunction: (name, isApart) =>
        scope.has(name) ? !isApart && canCall(name) : FUNCTIONS.has(name) || !isVariable(name),
      isTaken: (name) => this.isAssigned(name) || (!scope.has(name) && isVariable(name)),
      residue: (a, n) => (scope.has('Mod') ? undefined : parsedResidue(base, a, n)),
      tables: TABLES,
      transposed: (operand) => ({
        kind: 'call',
        name: '~',
        args: [operand],
        position: operand.position,
      }),
      onBracket(factor, inside) {
        const note = onNote && noteOnBracket(factor, inside, scope, canCall);
        if (note) notes.add(note);
      },
    };
    const noted = (syntax: Syntax): Syntax => {
      if (onNote) notesOn(syntax, text, scope).forEach((note) => notes.add(note));
      return syntax;
    };
    const read = (): Syntax => noted(parseTemplate([text], [], vocabulary));
    const value =
      text.length < LONG_TEXT
        ? undefined
        : this.firstTry().ofMonomials(batchesOf(parseTerms([text], [], vocabulary), noted), base);
    const syntax: Syntax = value === undefined ? read() : { kind: 'value', value, position: 0 };
    notes.forEach((note) => onNote?.(note));
    return syntax;
  }

  /** A complex entry makes it a matrix of balls. */
  private market(text: string): Syntax {
    const exact = (): Value => matrix(this.base, text);
    const complex: Approximation = (prec) => matrix(ComplexField(prec), text);
    return {
      kind: 'value',
      value: this.base === QQ ? (unlessRefused(['DOMAIN'], exact) ?? complex) : exact(),
      position: 0,
    };
  }

  private isAssigned(name: string): boolean {
    return this.scope.has(name) && !this.scope.get(name)!.isConstant;
  }

  private firstTry(): Evaluation {
    return new Evaluation(this.scope, this.bits + GUARD_BITS);
  }

  /** Doubles the precision until the digits are certain. A value that may be 0 stops that at a limit. */
  private certain(syntax: Syntax): Result<LazyValue> {
    const { bits } = this;
    const most = Math.min(4 * bits + 10_000, 2 ** 27);
    for (let prec = bits + GUARD_BITS; ; prec *= 2) {
      const run = new Evaluation(this.scope, prec);
      const isLast = (): boolean => !run.isNumeric || prec > most;
      try {
        const value = run.lazily(syntax, this.base);
        const balls = ballsIn(outline(value));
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

/** The partial sums of the terms, each of which is shown to `inspect`. */
function* batchesOf(terms: Iterable<Term>, inspect: (sum: Syntax) => Syntax): Generator<Syntax> {
  const batch: Term[] = [];
  for (const term of terms) {
    // The last batch takes in what is left over, which may be just a constant.
    if (batch.push(term) === 2 * BATCH) yield inspect(chained('sum', batch.splice(0, BATCH)));
  }
  yield inspect(chained('sum', batch));
}
