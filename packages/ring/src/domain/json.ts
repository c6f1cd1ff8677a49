// The stored form of values, described in docs/compatibility.md.
import { contrasted, describe } from '../arguments.js';
import { ChertError } from '../errors.js';
import type { Domain } from './domain.js';

/** Anything that JSON can hold. */
export type Json = string | number | boolean | null | readonly Json[] | { [key: string]: Json };

/** A value as it is stored: the format's version, the domain's name, and the value's own data. */
export type Stored = { chert: number; domain: string; value: Json };

const FORMAT = 1;

export function store(domain: string, value: Json): Stored {
  return { chert: FORMAT, domain, value };
}

export function malformed(expected: string, found: unknown): ChertError {
  return new ChertError('PARSE', `fromJSON: expected ${expected}, got ${describe(found)}`, {
    position: 0,
  });
}

/** The data of a stored value, or of its JSON text, after checking its format and domain. */
export function unstore(domain: string, json: unknown): unknown {
  const stored = typeof json === 'string' ? parseJson(json) : json;
  if (typeof stored !== 'object' || stored === null) throw malformed('a stored value', stored);
  const { chert, domain: storedDomain, value } = stored as Record<string, unknown>;
  if (!Number.isInteger(chert) || (chert as number) < 1 || typeof storedDomain !== 'string') {
    throw malformed('an object with the keys chert, domain and value', stored);
  }
  if ((chert as number) > FORMAT) {
    throw new ChertError('UNABLE', `fromJSON: format ${describe(chert)} needs a newer Chert`);
  }
  if (storedDomain !== domain) {
    const [found, own] = contrasted(storedDomain, domain);
    throw new ChertError('MISMATCH', `fromJSON: the value belongs to ${found}, not ${own}`);
  }
  return value;
}

/** The element of R that was stored. Data that stands for none is damaged, whichever operation finds that out. */
export function load<E>(R: Domain<E>, json: unknown): E {
  const data = unstore(R.toString(), json);
  try {
    return R.decode(data);
  } catch (cause) {
    if (!(cause instanceof ChertError) || !['DOMAIN', 'MISMATCH'].includes(cause.code)) throw cause;
    throw new ChertError('PARSE', `fromJSON: the value is damaged (${cause.message})`, {
      position: cause.position ?? 0,
      cause,
    });
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    throw malformed('JSON', text);
  }
}

/** Checks that stored data is a decimal integer, written as we write it. */
export function integerText(data: unknown): string {
  if (typeof data === 'string' && /^(0|-?[1-9]\d*)$/.test(data)) return data;
  throw malformed('a decimal integer in quotes', data);
}

export function storedList(data: unknown, most = Infinity): readonly unknown[] {
  if (!Array.isArray(data)) throw malformed('an array', data);
  if (data.length > most) throw malformed(`at most ${most} coefficients`, data.length);
  return data;
}
