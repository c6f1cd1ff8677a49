// The public API is what the reports in api/ say, so nothing is removed, changed or exported by accident.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { currentReports, savedReport } from '../tools/api/report.mjs';
import { publicSurface } from '../tools/api/surface.mjs';
import { ROOT } from './support';

const surface = publicSurface();
const reports = currentReports(surface);
const packages = readdirSync(join(ROOT, 'api')).map((file) => file.replace('.txt', ''));

it('has a report for each package', () => {
  expect([...reports.keys()].sort()).toEqual(packages.sort());
});

it.each(packages)('%s keeps all that it has published', (name) => {
  expect(savedReport(name).filter((line) => !reports.get(name).includes(line))).toEqual([]);
});

it.each(packages)('%s has nothing new that `npm run api` has not recorded', (name) => {
  const saved = savedReport(name);
  expect(reports.get(name).filter((line) => !saved.includes(line))).toEqual([]);
});

it('has an example for every public function and method', () => {
  expect(surface.filter((entry) => entry.lacksExample).map(({ line }) => line)).toEqual([]);
});
