// The process in which the prompt's statements are worked out.
import { parseArguments } from './arguments.js';
import { listenForInterrupts } from './repl/interrupts.js';
import type { Reply, Request } from './repl/remote.js';
import { loadValue, saveVariable } from './repl/saved.js';
import { Session } from './session.js';

const session = new Session(parseArguments(process.argv.slice(2)));
const { calculator } = session;
const interrupts = listenForInterrupts();

// The prompt decides what an interrupt stops.
process.on('SIGINT', () => {});

process.on('message', (request: Request) => {
  if ('variables' in request) {
    for (const { statement, value } of request.variables)
      calculator.restore(statement, value && (() => loadValue(value, calculator.base)));
    return;
  }
  const signal = {
    get aborted(): boolean {
      return interrupts() > request.earlierInterrupts;
    },
  };
  const { assignment, wasStopped } = session.run(request.statement, signal);
  const variable = assignment && saveVariable(assignment, request.statement.text, calculator.base);
  process.stdout.write('', () => process.send!({ variable, wasStopped } satisfies Reply));
});
