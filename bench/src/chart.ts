// The README's chart: a bar for each job, on a logarithmic scale, in two columns.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { geometricMean, type Ratio } from './beside.js';
import { ROOT } from './timing.js';

const COLUMN = 430;
const ROW = 17;
const TOP = 64;
/** Where a ratio of 1 lies in a column, and how far a factor of 2 reaches. */
const AXIS = 232;
const OCTAVE = 24;
const COLOURS = { ahead: '#2a7f62', behind: '#c2571a', text: '#24292f', grid: '#d8dee4' };

function text(x: number, y: number, content: string, anchor = 'start'): string {
  return `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}">${content}</text>`;
}

function bar({ name, ratio }: Ratio, row: number): string[] {
  const y = TOP + row * ROW;
  const end = AXIS + OCTAVE * Math.log2(ratio);
  const [left, right] = [Math.min(end, AXIS), Math.max(end, AXIS)];
  const colour = ratio < 1 ? COLOURS.behind : COLOURS.ahead;
  return [
    text(14, y + 10, name),
    `<rect x="${left.toFixed(1)}" y="${y}" width="${(right - left).toFixed(1)}" height="12" fill="${colour}"/>`,
    text(right + 5, y + 10, ratio < 10 ? ratio.toFixed(2) : ratio.toFixed(0)),
  ];
}

function grid(rows: number): string[] {
  return [0.25, 1, 4, 16, 64].flatMap((ratio) => {
    const x = AXIS + OCTAVE * Math.log2(ratio);
    const colour = ratio === 1 ? COLOURS.text : COLOURS.grid;
    const line = `<path d="M${x} ${TOP - 5}v${rows * ROW + 5}" stroke="${colour}"/>`;
    return [line, text(x, TOP - 11, `${ratio}×`, 'middle')];
  });
}

export function drawChart(ratios: readonly Ratio[], setting: string): string {
  const rows = Math.ceil(ratios.length / 2);
  const [width, height] = [2 * COLUMN, TOP + rows * ROW + 10];
  const mean = geometricMean(ratios).toFixed(2);
  const title = `FLINT’s time divided by Chert’s (${setting}). Geometric mean: ${mean}`;
  const columns = [ratios.slice(0, rows), ratios.slice(rows)].flatMap((column, i) => [
    `<g transform="translate(${i * COLUMN})">`,
    ...grid(rows),
    ...column.flatMap(bar),
    '</g>',
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="${COLOURS.text}">`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    `<g font-size="15" font-weight="bold">${text(14, 26, title)}</g>`,
    ...columns,
    '</svg>\n',
  ].join('\n');
}

export function writeChart(ratios: readonly Ratio[], setting: string): void {
  writeFileSync(join(ROOT, 'docs/ratios.svg'), drawChart(ratios, setting));
}
