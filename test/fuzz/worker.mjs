// Runs some cases, and announces each before it starts, so that a crash or a hang can be put down to it.
import { writeSync } from 'node:fs';
import { ChertError, createRng } from '../../packages/ring/dist/index.js';
import { callCase } from './calls.mjs';
import { textCase } from './texts.mjs';

const [family, ...numbers] = process.argv.slice(2);
const [seed, first, end] = numbers.map(Number);
const send = (message) => writeSync(3, `${JSON.stringify(message)}\n`);

for (let index = first; index < end; index++) {
  const rng = createRng(seed * 2 ** 32 + index);
  const { label, run } = { calls: callCase, texts: textCase }[family](rng, index);
  send({ index, label });
  try {
    await run();
  } catch (error) {
    if (!(error instanceof ChertError))
      send({ fault: String(error?.stack).split('\n', 2).join('') });
  }
}
