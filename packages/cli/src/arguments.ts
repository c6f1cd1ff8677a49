import { GF } from '@chert/fq';
import { ZZ } from '@chert/integer';
import { Zmod } from '@chert/nmod';
import { ChertError, type Domain } from '@chert/ring';
import { abbreviated, checkSize, during, toSize } from '@chert/ring/internal';
import type { Operand } from './values.js';

export const USAGE = `Usage: chert [--digits D | --mod N | --field Q] [-f FILE] [EXPRESSION…]
       chert doctor [--json] [--for FILE]

Works out each expression and prints it: exactly where it can, and otherwise to 15 certain digits.

  --digits D  print numbers in decimal, with D certain digits
  --mod N     compute modulo N, which may be an expression such as 2^61-1
  --field Q   compute in the field of Q elements, such as 2^8, whose generator is a
  -f FILE     read one expression or "name = expression" from each line; - is standard input
  --help      show this

doctor shows which native build is chosen and why: here, or on the machine whose --json is in FILE.

Examples:
  chert 'factor(2^128 + 1)'
  chert --digits 50 'gamma(1/3)'
  chert --mod 998244353 '(x+1)^5 * (x-1)'`;

const MAX_DIGITS = 50_000_000;

export interface Arguments {
  help: boolean;
  /** The coefficients, unless they are the rationals. */
  base?: Domain<Operand>;
  digits?: number;
  file?: string;
  expressions: string[];
}

function misuse(cause: string): ChertError {
  return new ChertError('DOMAIN', `${cause}; see --help`);
}

/** Node's own parser would take an expression such as `-x + 1` for options. */
export function parseArguments(argv: readonly string[]): Arguments {
  const parsed: Arguments = { help: argv.length === 0, expressions: [] };
  const rest = [...argv];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    const [, option, attached] = /^(--[a-z][\w-]+|-[fh]$)(?:=(.*))?$/s.exec(argument) ?? [];
    const value = (previous: unknown): string => {
      const given = attached ?? rest.shift();
      if (given === undefined) throw misuse(`${option} needs a value`);
      if (previous !== undefined) throw misuse(`${option} is given twice`);
      return given;
    };
    if (argument === '--') parsed.expressions.push(...rest.splice(0));
    else if (option === undefined) parsed.expressions.push(argument);
    else if (option === '--help' || option === '-h') parsed.help = true;
    else if (option === '--file' || option === '-f') parsed.file = value(parsed.file);
    else if (option === '--digits') parsed.digits = readDigits(value(parsed.digits));
    else if (option === '--mod' || option === '--field')
      parsed.base = readBase(option, value(undefined), parsed.base);
    else throw misuse(`unknown option ${abbreviated(option)}`);
  }
  if (!parsed.help && parsed.file === undefined && parsed.expressions.length === 0) {
    throw misuse('there is nothing to work out');
  }
  if (parsed.base && parsed.digits) throw misuse('--digits has no meaning with --mod or --field');
  return parsed;
}

function readBase(option: '--mod' | '--field', text: string, previous: unknown): Domain<Operand> {
  if (previous !== undefined) throw misuse('--mod or --field is given twice');
  return during(option, () => (option === '--mod' ? Zmod(ZZ.parse(text)) : GF(ZZ.parse(text))));
}

function readDigits(text: string): number {
  const digits = toSize(
    during('--digits', () => ZZ.parse(text)),
    '--digits',
    1,
  );
  checkSize('--digits', digits, MAX_DIGITS, 'digits');
  return digits;
}
