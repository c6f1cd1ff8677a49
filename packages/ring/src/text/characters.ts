// The characters that people paste, and the plain ones that they stand for.
import { poll } from '../limits/scope.js';

/** Spaces of any width, line breaks, byte-order marks and invisible marks of direction. */
export const BLANK = /[\s\u0085\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

const SPELLINGS: Readonly<Record<string, string>> = {
  '-': '−‐‑‒–—﹣',
  '*': '×·⋅∙∗•\u2062',
  '/': '÷∕⁄',
  '^': 'ˆ',
};

const UNUSUAL = /[^ -~]/g;
const LONGEST_PIECE = 2 ** 18;

/**
 * The text with each pasted form of an operator or digit replaced, and each blank made a space. The
 * length stays the same, so positions still refer to the original.
 */
export function plainText(text: string): string {
  // The engine finds every match before it calls back, and cannot be stopped meanwhile.
  if (text.length > LONGEST_PIECE) {
    const half = text.length >> 1;
    return plainText(text.slice(0, half)) + plainText(text.slice(half));
  }
  return text.replace(UNUSUAL, (character) => {
    poll();
    if (BLANK.test(character)) return ' ';
    const code = character.charCodeAt(0);
    const isFullWidth = code >= 0xff01 && code <= 0xff5e;
    if (isFullWidth) return String.fromCharCode(code - 0xfee0);
    return (
      Object.keys(SPELLINGS).find((plain) => SPELLINGS[plain].includes(character)) ?? character
    );
  });
}

/** A character for a message, by its code point too unless it is plain. */
export function showCharacter(text: string, position: number): string {
  const code = text.codePointAt(position)!;
  const character = String.fromCodePoint(code);
  if (code > 32 && code < 127) return `'${character}'`;
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  if (code === 0 || code === 0xfffd) return `${name} (was the text read in the wrong encoding?)`;
  return /\p{C}/u.test(character) ? name : `'${character}' (${name})`;
}

/** The match of a sticky pattern at a position. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
