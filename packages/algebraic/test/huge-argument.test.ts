import { expect, it } from 'vitest';
import { ExactReal } from '../dist/index.js';

it('refuses the exponential of an exact number with 10⁸ digits', () => {
  const huge = ExactReal.from((1n << 332_000_000n) + 1n);
  for (const x of [huge, huge.add(ExactReal.from(2).sqrt())])
    expect(() => x.exp()).toThrow(expect.objectContaining({ code: 'LIMIT' }));
});
