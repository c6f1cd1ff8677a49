#!/usr/bin/env node
import { ChertError } from '@chert/ring';
import { parseArguments, USAGE } from './arguments.js';
import { Calculator } from './calculator.js';
import { doctor } from './doctor.js';
import { FUNCTIONS } from './functions/index.js';
import { readStatements, type Statement } from './input.js';
import { report } from './report.js';

function run(argv: readonly string[]): void {
  let current: Statement | undefined;
  try {
    if (argv[0] === 'doctor' && !argv.includes('--help')) {
      if (!doctor(argv.slice(1))) process.exitCode = 1;
      return;
    }
    const { help, base, digits, file, expressions } = parseArguments(argv);
    if (help) {
      const signatures = [...FUNCTIONS].map(([name, { parameters }]) => `${name}(${parameters})`);
      console.log(`${USAGE}\n\nFunctions:\n  ${signatures.join('\n  ')}`);
      return;
    }
    const calculator = new Calculator(base, digits);
    const fromFile = file === undefined ? [] : readStatements(file);
    for (current of [...fromFile, ...expressions.map((text) => ({ text }))]) {
      const output = calculator.run(current.text);
      if (output !== undefined) console.log(output);
    }
  } catch (error) {
    if (!(error instanceof ChertError)) throw error;
    console.error(report(error, current));
    process.exitCode = 1;
  }
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

run(process.argv.slice(2));
