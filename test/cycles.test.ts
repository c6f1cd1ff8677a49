import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { importCycles } from '../tools/cycles.mjs';

it.each([
  ["import { A } from './a.js';", ['a.ts → b.ts → a.ts']],
  ["import { type A } from './a.js';", ['a.ts → b.ts → a.ts']],
  ["import type { A } from './a.js';", []],
])('lint counts only the imports that remain at run time: %s', async (line, cycles) => {
  const folder = mkdtempSync(join(tmpdir(), 'chert-cycles-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.ts'), "import { B } from './b.js'; export class A extends B {}");
  writeFileSync(join(folder, 'b.ts'), `${line} export class B { a?: A }`);
  expect(await importCycles(folder)).toEqual(cycles);
});
