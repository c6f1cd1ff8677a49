import { GF } from '@chert/fq';
import { ZZ } from '@chert/integer';
import { Zmod } from '@chert/nmod';
import { ChertError, type Domain } from '@chert/ring';
import { abbreviated, during, toSize } from '@chert/ring/internal/arguments';
import { checkSize } from '@chert/ring/internal/limits';
import type { Operand } from './values.js';
import { suggestion } from './spelling.js';

const MAX_DIGITS = 50_000_000;

const SWITCHES = ['help', 'version', 'interactive', 'time'] as const;
const NOTATIONS = ['json', 'latex'] as const;
const OPTIONS = [...SWITCHES, ...NOTATIONS, 'file', 'digits', 'mod', 'field'].map(
  (name) => `--${name}`,
);

export interface Arguments extends Partial<Record<(typeof SWITCHES)[number], boolean>> {
  notation?: (typeof NOTATIONS)[number];
  /** The coefficients, unless they are the rationals. */
  base?: Domain<Operand>;
  digits?: number;
  files: string[];
  expressions: string[];
}

function misuse(cause: string): ChertError {
  return new ChertError('DOMAIN', `${cause}; see --help`);
}

/** The option that an argument names, and the value attached to it. Word processors turn -- into a dash. */
function splitOption(argument: string): [option?: string, attached?: string] {
  if (argument === '-h') return ['--help'];
  if (argument === '-f') return ['--file'];
  const [, dashes, name, attached] = /^(--|[–—])([a-z][\w-]+)(?:=(.*))?$/s.exec(argument) ?? [];
  return dashes === '--' || OPTIONS.includes(`--${name}`) ? [`--${name}`, attached] : [];
}

/** Node's own parser would take an expression such as `-x + 1` for options. */
export function parseArguments(argv: readonly string[]): Arguments {
  const parsed: Arguments = { files: [], expressions: [] };
  const rest = [...argv];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    const [option, attached] = splitOption(argument);
    const value = (previous?: unknown): string => {
      const given = attached ?? rest.shift();
      if (given === undefined) throw misuse(`${option} needs a value`);
      if (previous !== undefined) throw misuse(`${option} is given twice`);
      return given;
    };
    if (argument === '--') parsed.expressions.push(...rest.splice(0));
    else if (option === undefined) parsed.expressions.push(argument);
    else if (option === '--file') parsed.files.push(value());
    else if (option === '--digits') parsed.digits = readDigits(value(parsed.digits));
    else if (option === '--mod' || option === '--field')
      parsed.base = readBase(option, value(), parsed.base);
    else setSwitch(parsed, option, attached);
  }
  if (parsed.base && parsed.digits) throw misuse('--digits has no meaning with --mod or --field');
  return parsed;
}

function setSwitch(parsed: Arguments, option: string, attached: string | undefined): void {
  const name = SWITCHES.find((name) => option === `--${name}`);
  const notation = NOTATIONS.find((name) => option === `--${name}`);
  if (name) parsed[name] = true;
  else if (!notation) {
    const hint = suggestion(option, OPTIONS) || '; see --help';
    throw new ChertError('DOMAIN', `unknown option ${abbreviated(option)}${hint}`);
  } else if ((parsed.notation ??= notation) !== notation)
    throw misuse('give --json or --latex, not both');
  if (attached !== undefined) throw misuse(`${option} takes no value`);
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
