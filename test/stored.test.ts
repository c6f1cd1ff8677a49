// What a release has stored goes on loading. Lines are only ever added to stored/.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { SAMPLES } from './samples.mjs';
import { codeOf } from './support';

const saved = readFileSync(new URL('stored/format-1.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

it('has a saved value of every kind', () => {
  expect(new Set(saved.map(({ kind }) => kind))).toEqual(new Set(Object.keys(SAMPLES)));
});

it.each(saved)('loads a saved $kind whole', ({ kind, text, json }) => {
  const [R] = SAMPLES[kind];
  for (const form of [json, `\ufeff${JSON.stringify(json, null, 2)}\r\n`]) {
    expect(R.format(R.fromJSON(form))).toBe(text);
    expect(R.serialize(R.fromJSON(form))).toEqual(json);
  }
});

it.each(saved)('refuses a $kind that is newer, foreign or damaged', ({ kind, json }) => {
  const [R] = SAMPLES[kind];
  const codeFor = (changes) => codeOf(() => R.fromJSON({ ...json, ...changes }));
  expect(codeFor({ chert: 2 })).toBe('UNABLE');
  expect(codeFor({ domain: 'Zmod(1234)' })).toBe('MISMATCH');
  expect(codeFor({ value: true })).toBe('PARSE');
  expect(codeFor({ chert: undefined })).toBe('PARSE');
});
