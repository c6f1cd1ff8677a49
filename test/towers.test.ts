import { describe, expect, it } from 'vitest';
import { commonDomain, createRng } from '../packages/ring/dist/index.js';
import { agree } from '../packages/ring/dist/internal.js';
import { checkLaws } from '../packages/ring/dist/laws/index.js';
import { range } from './support';
import { randomTower } from './towers';

const towers = new Map();
for (let seed = 0; towers.size < 240; seed++) {
  const tower = randomTower(createRng(seed));
  towers.set(String(tower.at(-1)), tower);
}

describe.each([...towers])('%s', (_, tower) => {
  const top = tower.at(-1);

  it('keeps its laws, and its elements print, parse and load', () => {
    expect(() => checkLaws(top, { rounds: 4 })).not.toThrow();
  });

  it('takes in each domain below it by a homomorphism', () => {
    const rng = createRng(1);
    for (const R of tower.slice(0, -1)) {
      expect(commonDomain(top, R)).toBe(top);
      const [a, b, c] = range(3).map(() => R.random(rng));
      const image = top.add(top.mul(top.from(a), top.from(b)), top.from(c));
      expect(agree(top, top.from(R.add(R.mul(a, b), c)), image)).toBe(true);
    }
  });
});
