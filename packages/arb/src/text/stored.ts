// The stored form of numbers, described in docs/compatibility.md.
import { formatInteger } from '@chert/integer';
import { readDecimal } from '@chert/integer/internal';
import type { Json } from '@chert/ring';
import { integerText, malformed, storedList } from '@chert/ring/internal/domains';
import { Num } from '../number/num.js';

function encodeReal(x: Num): Json {
  if (!x.isFinite) return null;
  return [...x.parts(), ...(x.isExact ? [] : x.rad.parts())].map((n) => formatInteger(n));
}

function decodeReal(data: unknown): Num {
  if (data === null) return Num.unknown().re;
  const parts = Array.from(storedList(data), (part) => readDecimal(integerText(part)));
  if (parts.length === 2) return Num.ofParts(parts[0], parts[1]);
  if (parts.length === 4 && parts[2] > 0n)
    return Num.ofParts(parts[0], parts[1]).widen(Num.ofParts(parts[2], parts[3]));
  throw malformed('a midpoint and a positive radius, each as a mantissa and an exponent', data);
}

export function encode(z: Num, isComplex: boolean): Json {
  return isComplex ? { re: encodeReal(z.re), im: encodeReal(z.im) } : encodeReal(z);
}

export function decode(data: unknown, isComplex: boolean): Num {
  if (!isComplex) return decodeReal(data);
  const { re, im } = Object(data) as { re?: unknown; im?: unknown };
  return decodeReal(re).plusI(decodeReal(im));
}
