import { ChertError, type Limits, withLimits } from '@chert/ring';
import type { Arguments } from './arguments.js';
import { type Assignment, Calculator } from './calculator.js';
import { helpFor } from './help.js';
import type { Statement } from './input.js';
import { IMAGINARY_UNIT_NOTE } from './notes.js';
import { render } from './output.js';
import { hideProgress, showProgress } from './progress.js';
import { headingFor, report } from './report.js';

export interface Outcome {
  readonly succeeded: boolean;
  /** Whether the signal ended it. Nothing is printed about that. */
  readonly wasStopped?: boolean;
  readonly assignment?: Assignment;
}

/** A calculator that prints its results and its errors. */
export class Session {
  readonly calculator: Calculator;
  private knowsImaginaryUnit = false;

  constructor(private readonly options: Arguments) {
    this.calculator = new Calculator(options.base, options.digits);
  }

  run(statement: Statement, signal?: Limits['signal']): Outcome {
    try {
      const limits = { signal, onProgress: showProgress };
      return { succeeded: true, assignment: withLimits(limits, () => this.print(statement)) };
    } catch (error) {
      hideProgress();
      if (!(error instanceof ChertError)) throw error;
      if (error.code === 'ABORTED') return { succeeded: false, wasStopped: true };
      console.error(report(error, statement, this.calculator.names()));
      return { succeeded: false };
    }
  }

  /** Whoever goes on using I after one note means the variable. */
  private note(note: string, statement: Statement): void {
    if (note === IMAGINARY_UNIT_NOTE && this.knowsImaginaryUnit) return;
    this.knowsImaginaryUnit ||= note === IMAGINARY_UNIT_NOTE;
    hideProgress();
    console.error(`${headingFor(statement)}note: ${note}`);
  }

  private print(statement: Statement): Assignment | undefined {
    const help = helpFor(statement.text);
    if (help !== undefined) return void console.log(help);
    const start = performance.now();
    const result = this.calculator.run(statement.text, {
      onNote: (note) => this.note(note, statement),
      isOnlyPrinted: this.options.notation !== 'json',
    });
    const elapsed = performance.now() - start;
    const text = 'name' in result ? undefined : render(result, this.options);
    hideProgress();
    if (text !== undefined) console.log(text);
    if (this.options.time) console.error(`time: ${formatTime(elapsed)}`);
    return 'name' in result ? result : undefined;
  }
}

function formatTime(ms: number): string {
  return ms < 1000 ? `${Number(ms.toPrecision(3))} ms` : `${(ms / 1000).toFixed(2)} s`;
}
