import { describe, expect, it } from 'vitest';
import { codeOf } from '../../../test/support';
import { withLimits } from '../dist/index.js';
import { checkMemory, memoryBudget, poll } from '../dist/internal.js';

function work() {
  for (;;) poll();
}

describe('withLimits', () => {
  it('returns the result, and passes errors on', () => {
    expect(withLimits({}, () => 7)).toBe(7);
    const error = new Error('mine');
    const fail = () => {
      throw error;
    };
    expect(() => withLimits({ memoryBytes: 10 }, fail)).toThrow(error);
    expect(memoryBudget()).toBe(Infinity);
  });

  it('stops at the tighter of two deadlines', () => {
    const nested = (outer, inner) => () =>
      withLimits({ timeoutMs: outer }, () => withLimits({ timeoutMs: inner }, work));
    expect(codeOf(nested(20, 1e9))).toBe('LIMIT');
    expect(codeOf(nested(1e9, 20))).toBe('LIMIT');
  });

  it('goes on after an inner limit, and stops again at once after its own', () => {
    withLimits({ timeoutMs: 1e9 }, () => {
      expect(codeOf(() => withLimits({ timeoutMs: 1 }, work))).toBe('LIMIT');
      poll(1e6);
    });
    withLimits({ timeoutMs: 50 }, () => {
      expect(codeOf(work)).toBe('LIMIT');
      expect(codeOf(() => poll())).toBe('LIMIT');
    });
  });

  it('keeps to the smaller of two budgets', () => {
    withLimits({ memoryBytes: 1000 }, () => {
      expect(withLimits({ memoryBytes: 5000 }, memoryBudget)).toBe(1000);
      expect(withLimits({ memoryBytes: 10 }, memoryBudget)).toBe(10);
      checkMemory('test', 1000);
      expect(codeOf(() => checkMemory('test', 1001))).toBe('LIMIT');
    });
  });

  it('reports progress to every scope, and stops when a signal fires', () => {
    const controller = new AbortController();
    const [outer, inner] = [[], []];
    const onProgress = (progress) => {
      poll(1e6);
      if (inner.push(progress) === 3) controller.abort('enough');
    };
    const run = () =>
      withLimits(
        { signal: controller.signal, onProgress: (progress) => outer.push(progress) },
        () => withLimits({ onProgress }, work),
      );
    expect(run).toThrow(expect.objectContaining({ code: 'ABORTED', cause: 'enough' }));
    expect(inner).toHaveLength(3);
    expect(inner[2].elapsedMs).toBeGreaterThanOrEqual(150);
    expect(outer.length).toBeGreaterThan(0);
    expect(codeOf(() => withLimits({ signal: controller.signal }, () => 1))).toBe('ABORTED');
  });

  it.each([
    [{ timeoutMs: -1 }],
    [{ timeoutMs: NaN }],
    [{ timeoutMs: '5' }],
    [{ memoryBytes: -1 }],
    [{ onProgress: 1 }],
    [{ signal: {} }],
    [{ timeout: 5 }],
    [5],
  ])('refuses %j', (limits) => {
    expect(codeOf(() => withLimits(limits, () => 1))).toBe('DOMAIN');
  });

  it('refuses what is not a function', () => {
    expect(codeOf(() => withLimits({}, 1))).toBe('DOMAIN');
  });
});
