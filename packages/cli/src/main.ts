#!/usr/bin/env node
import { createRequire } from 'node:module';
import { isatty } from 'node:tty';
import { ChertError } from '@chert/ring';
import { type Arguments, parseArguments } from './arguments.js';
import { doctor } from './doctor.js';
import { usage } from './help.js';
import { readStatements, type Statement, withoutTrailer } from './input.js';
import { repl } from './repl/repl.js';
import { report } from './report.js';
import { Session } from './session.js';

function version(): string {
  return (createRequire(import.meta.url)('../package.json') as { version: string }).version;
}

function statementsOf({ files, expressions }: Arguments): Statement[] {
  if (files.length + expressions.length === 0) return readStatements('-');
  const given = expressions.map((text) => ({ text: withoutTrailer(text) }));
  return [...files.flatMap(readStatements), ...given];
}

/** Whether all went well. */
async function main(argv: readonly string[]): Promise<boolean> {
  if (argv[0] === 'doctor' && !argv.includes('--help')) return doctor(argv.slice(1));
  const options = parseArguments(argv);
  const hasInput = options.files.length + options.expressions.length > 0;
  if (options.help) console.log(usage());
  else if (options.version) console.log(version());
  // To touch process.stdin would make a pipe non-blocking, and a slow writer's input would then be lost.
  else if (options.interactive || (!hasInput && isatty(0)))
    await repl(argv, `Chert ${version()}`, hasInput ? statementsOf(options) : []);
  else {
    const session = new Session(options);
    for (const statement of statementsOf(options)) {
      if (!session.run(statement).succeeded) return false;
      // A write tells of a closed pipe only once the event loop has turned.
      await new Promise((resolve) => process.stdout.write('', resolve));
    }
  }
  return true;
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`chert: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

try {
  if (!(await main(process.argv.slice(2)))) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof ChertError)) throw error;
  console.error(report(error));
  process.exitCode = 1;
}
