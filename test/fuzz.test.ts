import { expect, it } from 'vitest';
import { TARGET_COUNT } from './fuzz/calls.mjs';
import { faults } from './fuzz/fuzz.mjs';

/** Only a hang comes near this. */
const SECONDS = 60;

it.each([
  ['calls', 4 * TARGET_COUNT],
  ['texts', 10_000],
])('random %s give a value or a ChertError', async (family, count) => {
  const found = [];
  for await (const fault of faults(family, 1, count, SECONDS)) found.push(fault);
  expect(found).toEqual([]);
});
