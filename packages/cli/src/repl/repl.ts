// The prompt. It only edits lines: another process works them out.
import { createInterface } from 'node:readline';
import { CONSTANTS } from '../balls.js';
import { FUNCTIONS } from '../functions/index.js';
import { type Statement, withoutTrailer } from '../input.js';
import { clearProgressBar } from '../progress.js';
import { HISTORY_SIZE, loadHistory, saveHistory } from './history.js';
import { RemoteSession } from './remote.js';

const FAREWELL = /^\s*(exit|quit)(\(\))?$/;

function complete(line: string, variables: readonly string[]): [string[], string] {
  const [word] = /(?:\p{L}[\p{L}\d_]*)?$/u.exec(line)!;
  const names = new Set([...FUNCTIONS.keys(), ...CONSTANTS.keys(), ...variables, 'help']);
  return [[...names].filter((name) => name.startsWith(word)).sort(), word];
}

/** Works out the first statements, and then those that are typed, until the input ends. */
export async function repl(
  argv: readonly string[],
  title: string,
  first: readonly Statement[],
): Promise<void> {
  const session = new RemoteSession(argv);
  const lines = createInterface({
    input: process.stdin,
    output: process.stdout,
    history: loadHistory(),
    historySize: HISTORY_SIZE,
    completer: (line: string) => complete(line, session.names()),
  });
  const waiting = [...first];
  let isOpen = true;
  let wake = (): void => {};

  function interrupt(): void {
    waiting.length = 0;
    if (session.interrupt()) return;
    if (lines.line !== '') {
      // Go to the end of the line, and delete back to its start.
      for (const name of ['e', 'u']) lines.write(null, { ctrl: true, name });
    } else {
      console.log('\nCtrl-D or exit leaves.');
      lines.prompt();
    }
  }

  lines.on('SIGINT', interrupt).on('history', saveHistory);
  process.on('SIGINT', interrupt);
  lines.on('line', (line) => {
    waiting.push({ text: withoutTrailer(line) });
    wake();
  });
  lines.on('close', () => {
    isOpen = false;
    wake();
  });

  console.log(`${title}. help lists the functions, Tab completes, and Ctrl-D leaves.`);
  while (isOpen || waiting.length > 0) {
    const statement = waiting.shift();
    if (!statement) {
      lines.prompt(true);
      await new Promise<void>((resolve) => (wake = resolve));
    } else if (FAREWELL.test(statement.text)) break;
    else if (statement.text !== '' && (await session.run(statement))) {
      clearProgressBar();
      console.error('Stopped. The variables are kept.');
    }
  }
  if (!isOpen) console.log();
  lines.close();
  process.stdin.destroy();
  session.close();
}
