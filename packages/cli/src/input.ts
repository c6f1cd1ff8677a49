// Files as people save them.
import { readFileSync } from 'node:fs';
import { ChertError } from '@chert/ring';
import { isMatrixMarket } from '@chert/ring/internal/matrices';
import { plainText } from '@chert/ring/internal/text';

export interface Statement {
  readonly text: string;
  /** The file that it comes from, if any, and its first line there. */
  readonly place?: { readonly file: string; readonly line: number };
}

const nameOf = (file: string): string => (file === '-' ? 'standard input' : file);

/** The text of a file, or of standard input. */
export function readText(file: string): string {
  return decode(readBytes(file, nameOf(file)), nameOf(file));
}

/** The statements of a file, or of standard input, without comments, blank lines and final semicolons. */
export function readStatements(file: string): Statement[] {
  const lines = readText(file).split(/\r\n|[\r\n\u0085\u2028\u2029]/);
  const statements: Statement[] = [];
  for (let from = 0, to: number; from < lines.length; from = to) {
    to = endOfMarket(lines, from) ?? endOfRows(lines, from) ?? endOfStatement(lines, from);
    const text = withoutTrailer(lines.slice(from, to).join('\n'));
    if (text !== '') statements.push({ text, place: { file: nameOf(file), line: from + 1 } });
  }
  return statements;
}

/** Whether a Matrix Market file starts here, perhaps after `name =`. */
export function startsMatrixMarket(text: string): boolean {
  return isMatrixMarket(text.replace(/^[^%=#]*=/, ''));
}

/** The lines of a Matrix Market file start with a digit, a sign or %. */
function endOfMarket(lines: readonly string[], from: number): number | undefined {
  const opening = lines[from].trimEnd().endsWith('=') ? lines.slice(from, from + 2) : [lines[from]];
  if (!startsMatrixMarket(opening.join('\n'))) return undefined;
  let to = from + 1;
  while (to < lines.length && !/^\s*(?!nan|inf)[\p{L}#]/iu.test(lines[to])) to++;
  return to;
}

/** The lines in which a row must show itself, so that a long file of other rows is read in linear time. */
const MAX_LOOKAHEAD = 100;

/** A row with no commas, but for those in round brackets, and no inner lists. */
function isRow(code: string): boolean {
  return (
    /^ *\[[^[\]{};=±]+\] *$/.test(code) && !code.replace(/\([^()]*\)|Mod\(.*\)/g, '').includes(',')
  );
}

/**
 * GP displays a matrix as rows with no bracket around them all. They are one statement if one of them
 * cannot be anything but a row, as `[x 4]` cannot and `[1 -2]` can, or if they follow a line that ends in `=`.
 */
function endOfRows(lines: readonly string[], from: number): number | undefined {
  const first = withoutComments(lines[from]);
  const rest = first.slice(first.indexOf('=') + 1);
  const isAnnounced = rest !== first && rest.trim() === '';
  if (!isAnnounced && !isRow(rest)) return undefined;
  let isCertain = false;
  let to = from;
  for (; to < lines.length && (isCertain || to < from + MAX_LOOKAHEAD); to++) {
    const code = to === from ? rest : withoutComments(lines[to]);
    if (code.trim() === '') continue;
    if (!isRow(code)) break;
    isCertain ||= isAnnounced || /\w +\d/.test(code);
  }
  return isCertain ? to : undefined;
}

/**
 * A statement goes on while a bracket is open, after `=` or a backslash, and from an operator to an indented line. If it
 * would never end, its first line stands alone, and so is the one that an error shows.
 */
function endOfStatement(lines: readonly string[], from: number): number {
  let depth = 0;
  for (let to = from + 1; to <= lines.length; to++) {
    const code = withoutComments(lines[to - 1]).trimEnd();
    if (to > from + 1 && code.includes('=')) break;
    for (const [bracket] of code.matchAll(/[()[\]{}]/g)) depth += '([{'.includes(bracket) ? 1 : -1;
    const last = code.at(-1) ?? ' ';
    const goesOn =
      '=\\'.includes(last) || ('+-*/^'.includes(last) && /^\s+\S/.test(lines[to] ?? ''));
    if (depth <= 0 && !goesOn) return to;
  }
  return from + 1;
}

/** The text in plain characters, with blanks for its `#` comments and for Mathematica's. U+001A ends a DOS file. */
function withoutComments(text: string): string {
  return plainText(blanked(text)).replaceAll('\x1a', ' ');
}

function blanked(text: string): string {
  return text.replace(/[#＃].*|\(\*(?:(?!\(\*).)*?\*\)/g, (comment) => ' '.repeat(comment.length));
}

/** It keeps the start of the text and its line breaks, so that positions stay right. */
export function withoutTrailer(text: string): string {
  if (startsMatrixMarket(text)) return text;
  const plain = withoutComments(text);
  let end = plain.length;
  while (end > 0 && ' ;'.includes(plain[end - 1])) end--;
  return blanked(text).slice(0, end);
}

function readBytes(file: string, name: string): Buffer {
  try {
    return readFileSync(file === '-' ? 0 : file);
  } catch (cause) {
    const reasons: Record<string, string> = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
      EACCES: 'permission is denied',
    };
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new ChertError('DOMAIN', `cannot read ${name}: ${reasons[code] ?? message}`, { cause });
  }
}

/** UTF-16 shows by its byte-order mark, or else by the zero half of an ASCII character. */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zero = bytes.indexOf(0);
  if (zero < 0 || bytes.length % 2 === 1) return 'utf-8';
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Buffer, name: string): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  } catch (cause) {
    throw new ChertError('LIMIT', `cannot read ${name}: it is too large`, { cause });
  }
  // Bytes from a legacy code page are harmless in a comment. Elsewhere we would have to guess.
  const damaged = text.split(/\r\n?|\n/).findIndex((line) => /^[^#%]*[\0\ufffd]/.test(line));
  if (damaged < 0) return text;
  throw new ChertError(
    'PARSE',
    `${name}:${damaged + 1}: this line is neither UTF-8 nor UTF-16; save the file as UTF-8`,
  );
}
