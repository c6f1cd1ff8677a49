// Compiles one project. Its old output goes first, so that nothing is left of a removed source file.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { bin, inRoot } from './setup/process.mjs';

const folder = inRoot(process.argv[2]);
rmSync(`${folder}/dist`, { recursive: true, force: true });
process.exitCode = spawnSync(bin('tsc'), ['--project', folder], { stdio: 'inherit' }).status ?? 1;
