import { describe, expect, it } from 'vitest';
import { drawChart } from '../dist/chart.js';
import { Inputs } from '../dist/inputs.js';
import { prepare } from '../dist/jobs.js';
import { isSlower } from '../dist/noise.js';
import { peersOf } from '../dist/peers.js';
import { formatTime } from '../dist/timing.js';

describe('a slowdown', () => {
  const before = [1, 1.02, 0.99, 1.01, 1.6];

  it('is seen past an outlier on either side', () => {
    expect(isSlower([1.15, 1.16, 0.9, 1.14, 1.2], before)).toBe(true);
  });

  it('is not seen in noise, in a small difference or in a speed-up', () => {
    expect(isSlower([1, 1.9, 1.4, 1.01, 1.3], before)).toBe(false);
    expect(isSlower([1.04, 1.05, 1.04, 1.05, 1.06], before)).toBe(false);
    expect(isSlower([0.5, 0.5, 0.5, 0.5, 0.5], before)).toBe(false);
  });
});

it.each(['mul', 'divide', 'format', 'modPow', 'ballExp'])(
  'a peer does the same job: %s',
  (kind) => {
    const task = { kind, size: 500, n: 0n };
    const [peer] = Object.values(peersOf(task));
    const [ours, theirs] = [prepare(task), peer(new Inputs(), task.size)];
    expect(theirs.check(theirs.run())).toBe(ours.check(ours.run()));
  },
);

it('draws a loss to the left of the axis and a win to its right', () => {
  const ratios = [
    { name: 'lost', ratio: 0.5 },
    { name: 'won', ratio: 8 },
  ];
  const chart = drawChart(ratios, 'generic');
  const bars = [...chart.matchAll(/<rect x="(.+?)" y=".+?" width="(.+?)"/g)];
  const [[lossLeft, lossWidth], [winLeft, winWidth]] = bars.map((bar) => bar.slice(1).map(Number));
  expect([lossLeft + lossWidth, winWidth]).toEqual([winLeft, 3 * lossWidth]);
  expect(chart).toContain('Geometric mean: 2.00');
});

it('rounds a time before it chooses the unit', () => {
  expect([0.0009999, 0.5, 12].map(formatTime)).toEqual(['1.00 ms', '500 ms', '12.0 s']);
});
