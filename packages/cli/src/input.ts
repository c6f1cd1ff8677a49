// Files as people save them.
import { readFileSync } from 'node:fs';
import { ChertError } from '@chert/ring';
import { plainText } from '@chert/ring/internal';

export interface Statement {
  readonly text: string;
  /** Where it stands, as `file:line`, if it comes from a file. */
  readonly place?: string;
}

const nameOf = (file: string): string => (file === '-' ? 'standard input' : file);

/** The text of a file, or of standard input. */
export function readText(file: string): string {
  return decode(readBytes(file, nameOf(file)), nameOf(file));
}

/** The lines of a file, or of standard input, without comments, blank lines and final semicolons. */
export function readStatements(file: string): Statement[] {
  return readText(file)
    .split(/\r\n|[\r\n\u0085\u2028\u2029]/)
    .map((line, i) => ({ text: withoutTrailer(line), place: `${nameOf(file)}:${i + 1}` }))
    .filter(({ text }) => text !== '');
}

/** It keeps the start of the line, so that positions stay right. U+001A ends a DOS file. */
export function withoutTrailer(line: string): string {
  const plain = plainText(line).split('#', 1)[0];
  let end = plain.length;
  while (end > 0 && ' ;\x1a'.includes(plain[end - 1])) end--;
  return line.slice(0, end);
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
  const damaged = text.split(/\r\n?|\n/).findIndex((line) => /^[^#]*[\0\ufffd]/.test(line));
  if (damaged < 0) return text;
  throw new ChertError(
    'PARSE',
    `${name}:${damaged + 1}: this line is neither UTF-8 nor UTF-16; save the file as UTF-8`,
  );
}
