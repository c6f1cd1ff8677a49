// The packages that hold an addon for this machine.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CORE, variants, writeVariant } from '../setup/build.mjs';
import { Failure, readManifest, run } from '../setup/process.mjs';
import { writeManifest } from './stage.mjs';

/** @type {(addon: string) => string} The shared library of GMP that the addon is linked to. */
function linkedGmp(addon) {
  const [program, ...args] = process.platform === 'darwin' ? ['otool', '-L'] : ['ldd'];
  const listing = execFileSync(program, [...args, addon], { encoding: 'utf8' });
  const [path] = /\/\S*\/libgmp[.-]\S+/.exec(listing) ?? [];
  if (!path) throw new Failure(`${addon} is not linked to a shared GMP:\n${listing}`);
  return process.platform === 'win32'
    ? execFileSync('cygpath', ['-m', path], { encoding: 'utf8' }).trim()
    : path;
}

/** @type {(library: string) => string} The LGPL and the GPL that it extends, from where the system keeps them. */
function gmpLicence(library) {
  const prefix = dirname(dirname(realpathSync(library)));
  const places = [
    [
      '/usr/share/doc/libgmp10/copyright',
      '/usr/share/common-licenses/LGPL-3',
      '/usr/share/common-licenses/GPL-3',
    ],
    ...[prefix, join(prefix, 'share/licenses/gmp')].map((folder) =>
      ['COPYING.LESSERv3', 'COPYINGv3'].map((name) => join(folder, name)),
    ),
  ];
  const files = places.find((all) => all.every(existsSync));
  if (!files) throw new Failure(`GMP's licence is in none of these places:\n${places.join('\n')}`);
  return files.map((file) => readFileSync(file, 'utf8')).join('\n');
}

/** @type {(addon: string, label: 'cpu' | 'cuda', parent: string) => string} Returns the package's folder. */
export function stagePlatform(addon, label, parent) {
  const { packageOf, targetOf, thisMachine } = variants();
  const machine = thisMachine();
  const name = packageOf(targetOf(machine), label);
  const folder = join(parent, name);
  const { version, engines } = readManifest(CORE);
  const description = `Chert's native core for ${targetOf(machine)}${label === 'cuda' ? ', with CUDA kernels' : ''}`;
  const limits = {
    os: [machine.platform],
    cpu: [machine.arch],
    libc: machine.libc && [machine.libc],
  };
  const license = label === 'cuda' ? 'SEE LICENSE IN README.md' : 'MIT AND LGPL-3.0-or-later';
  writeManifest(folder, {
    name,
    version,
    description,
    license,
    type: 'commonjs',
    engines,
    ...limits,
    preferUnplugged: true,
  });
  writeVariant(folder, label, 'prebuilt');

  const gmp = linkedGmp(addon);
  const [ownAddon, ownGmp] = [join(folder, 'chert.node'), join(folder, basename(gmp))];
  cpSync(addon, ownAddon);
  cpSync(realpathSync(gmp), ownGmp);
  chmodSync(ownGmp, 0o755);
  if (process.platform === 'darwin') {
    run('install_name_tool', ['-change', gmp, `@rpath/${basename(gmp)}`, ownAddon]);
    run('codesign', ['--force', '--sign', '-', ownAddon]);
  }
  writeFileSync(join(folder, 'LICENSE.gmp'), gmpLicence(gmp));
  const readme = [
    `# ${name}`,
    `${description}. \`@chert/core-native\` finds and loads it.`,
    `Chert is under the MIT licence. \`${basename(gmp)}\` is GMP, under the LGPL in \`LICENSE.gmp\`. Its source is at https://gmplib.org, and you may replace the file with your own build.`,
    ...(label === 'cuda'
      ? ["The addon contains NVIDIA's CUDA runtime, under https://docs.nvidia.com/cuda/eula/."]
      : []),
  ];
  writeFileSync(join(folder, 'README.md'), `${readme.join('\n\n')}\n`);
  return folder;
}
