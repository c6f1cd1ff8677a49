import { ChertError } from '@chert/ring';
import { abbreviated } from '@chert/ring/internal/arguments';
import { plainText } from '@chert/ring/internal/text';
import { FUNCTIONS, TOPICS } from './functions/index.js';
import { SUMMARIES } from './functions/summaries.js';
import { suggestion } from './spelling.js';

const WIDTH = 100;

const USAGE = `Usage: chert [OPTION…] [EXPRESSION…]
       chert doctor [--json] [--for FILE]

Works out each expression and prints it: exactly where it can, and otherwise to 15 certain digits.
With none, it reads them from standard input, or prompts for them on a terminal.

  --digits D     print numbers in decimal, with D certain digits
  --mod N        compute modulo N, which may be an expression such as 2^61-1
  --field Q      compute in the field of Q elements, such as 2^8, whose generator is a
  -f FILE        read one expression or "name = expression" from each line; - is standard input
  --interactive  prompt for more after the files and expressions
  --json         print each result as one line of JSON
  --latex        print each result as LaTeX
  --time         print the time of each statement on standard error
  --version      show the version
  --help         show this

doctor shows which native build is chosen and why: here, or on the machine whose --json is in FILE.

Examples:
  chert 'factor(2^128 + 1)'
  chert --digits 50 'gamma(1/3)'
  chert --mod 17 'roots(x^4 + 1)'
  chert 'det([[1, 2], [3, 4]])' 'series(exp(x), 6)'`;

function wrapped(words: readonly string[]): string {
  const lines = [' '];
  for (const word of words) {
    if (lines.at(-1)!.length + word.length >= WIDTH) lines.push(' ');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join('\n');
}

function overview(): string {
  const topics = Object.entries(TOPICS).map(
    ([title, functions]) => `${title}:\n${wrapped(Object.keys(functions))}`,
  );
  return `${topics.join('\n')}\n\nhelp(name) explains one function.`;
}

export function usage(): string {
  return `${USAGE}\n\n${overview()}`;
}

/** The answer to `help`, `help(name)` or `?name`. Any other statement has none. */
export function helpFor(statement: string): string | undefined {
  const request = /^(?:help\b|\?) *\(?([^()=]*)\)?$/.exec(plainText(statement).trim());
  if (!request) return undefined;
  const name = request[1].replace(/['"]/g, '').trim();
  if (name === '') return overview();
  const definition = FUNCTIONS.get(name);
  if (!definition) {
    const hint = suggestion(name, [...FUNCTIONS.keys()]);
    throw new ChertError('DOMAIN', `help: there is no function '${abbreviated(name)}'${hint}`);
  }
  const [summary, example, options] = SUMMARIES[name];
  const condition = options ? `, with ${options}` : '';
  return `${name}(${definition.parameters})\n  ${summary}\n  Example${condition}: ${name}(${example})`;
}
