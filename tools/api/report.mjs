// The files in api/: one line for each name and signature that users can rely on.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { Failure, inRoot } from '../setup/process.mjs';
import { publicSurface } from './surface.mjs';

/** @typedef {import('./surface.mjs').Entry} Entry */

/** @type {(project: string) => string} */
const fileOf = (project) => inRoot('api', `${project}.txt`);

/** @type {(args: string[]) => string} */
const chert = (args) =>
  spawnSync(process.execPath, [inRoot('packages/cli/dist/main.js'), ...args], { encoding: 'utf8' })
    .stdout;

/** @type {() => string[]} The calculator's options and functions, as its help gives them. */
function calculatorSurface() {
  const options = chert(['--help']).match(/(?<=^ {2})-[\w-]+( [A-Z]+)?/gm) ?? [];
  const names = (chert(['help']).match(/^ .*/gm) ?? []).join('').trim().split(/ +/);
  const signatures = chert(names.map((name) => `help(${name})`)).match(/^\w+\(.*\)$/gm) ?? [];
  return [...options, ...signatures];
}

/** @type {(entries?: Entry[]) => Map<string, string[]>} The lines of each package's report. */
export function currentReports(entries = publicSurface()) {
  const reports = new Map([['cli', calculatorSurface()]]);
  for (const { project, line } of entries)
    reports.set(project, [...(reports.get(project) ?? []), line]);
  return new Map([...reports].map(([project, lines]) => [project, [...new Set(lines)].sort()]));
}

/** @type {(project: string) => string[]} */
export function savedReport(project) {
  const file = fileOf(project);
  return existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean) : [];
}

/** Adds what is new to the reports. It never takes a line away. */
export function updateReports() {
  const reports = [...currentReports()];
  const lost = reports.flatMap(([project, lines]) =>
    savedReport(project)
      .filter((line) => !lines.includes(line))
      .map((line) => `  ${project}: ${line}`),
  );
  if (lost.length > 0)
    throw new Failure(
      `These are gone or changed:\n${lost.join('\n')}\n` +
        'Restore them. If every old use still compiles and works, delete those lines from api/ and run this again.',
    );
  for (const [project, lines] of reports) writeFileSync(fileOf(project), `${lines.join('\n')}\n`);
}
