// npm run bench: times the jobs whose names start with one of the given prefixes, or all of them.
import { parseArgs } from 'node:util';
import { capabilities } from '@chert/core-native';
import { compareWithCommit } from './against.js';
import { compareWithPeers } from './beside.js';
import { writeChart } from './chart.js';
import { compileDriver } from './flint.js';
import { JOBS } from './jobs.js';
import { sweep, SWEEPS } from './sweep.js';

const USAGE = `Usage: npm run bench -- [--against REF | --chart | --sweep] [PREFIX…]

  --against REF  build that commit, alternate with it, and fail on a slowdown beyond the noise
  --chart        draw the ratios to FLINT in docs/ratios.svg
  --sweep        look for cliffs, over all sizes and many moduli

FLINT_PREFIX names the folder where FLINT 3 is installed. CHERT_THREADS applies to both sides.`;

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

interface Arguments {
  readonly values: { against?: string; chart?: boolean; sweep?: boolean };
  readonly positionals: string[];
}

function readArguments(): Arguments {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        against: { type: 'string' },
        chart: { type: 'boolean' },
        sweep: { type: 'boolean' },
      },
    });
  } catch {
    return fail(USAGE);
  }
}

const { values: options, positionals: prefixes } = readArguments();

function chosen<T extends { name: string }>(all: readonly T[]): readonly T[] {
  const names = all.map(({ name }) => name);
  const unknown = prefixes.find((prefix) => !names.some((name) => name.startsWith(prefix)));
  if (unknown) fail(`Nothing starts with ${unknown}. The names are:\n${names.join('\n')}`);
  return all.filter(({ name }) => !prefixes.length || prefixes.some((p) => name.startsWith(p)));
}

/** Whether all went well. */
function main(): boolean {
  if (Object.keys(options).length > 1) fail(USAGE);
  process.env.CHERT_THREADS ??= '1';
  const setting = `${capabilities().isa}, ${process.env.CHERT_THREADS} ${process.env.CHERT_THREADS === '1' ? 'thread' : 'threads'}`;
  console.log(setting);
  if (options.against) return compareWithCommit(chosen(JOBS), options.against);

  const flint = process.env.FLINT_PREFIX ? compileDriver(process.env.FLINT_PREFIX) : undefined;
  if (!flint && options.chart) fail(`The chart needs FLINT.\n\n${USAGE}`);
  if (!flint) console.log('Set FLINT_PREFIX to compare with FLINT 3 and to check the results.');
  if (options.sweep) return sweep(chosen(SWEEPS), flint);

  const { ratios, allAgree } = compareWithPeers(chosen(JOBS), flint);
  if (options.chart && allAgree) writeChart(ratios, setting);
  return allAgree;
}

if (!main()) process.exitCode = 1;
