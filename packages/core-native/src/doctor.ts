// What the command line and the packing tools need to know of builds. This is not public API.
import { searchBuilds } from './load.js';
import { wishesFrom } from './settings.js';
import type { Build } from './variants/installed.js';
import { type Machine, targetOf, thisMachine } from './variants/machine.js';
import { objectionTo, packageOf, type Variant, variantFor } from './variants/variant.js';

export { type Build, type Machine, packageOf, targetOf, thisMachine, variantFor };

/** The builds that a release has as packages. */
export function publishedVariants(): Variant[] {
  const linux = (arch: string) => ({ platform: 'linux', arch, libc: 'glibc' }) as const;
  const targets = ['x64', 'arm64'].flatMap((arch) => [
    linux(arch),
    { platform: 'darwin', arch },
    { platform: 'win32', arch },
  ]);
  return [
    variantFor(linux('x64'), 'cuda', 'prebuilt'),
    ...targets.map((target) => variantFor(target, 'cpu', 'prebuilt')),
  ];
}

/** The builds here, as the loader finds them. It compiles nothing. */
export function buildsHere(): readonly Build[] {
  return searchBuilds(thisMachine(), wishesFrom(), false).builds;
}

/** The builds of a release, as the loader would choose among them if all were installed on that machine. */
export function buildsFor(machine: Machine): Build[] {
  const all = [...publishedVariants(), variantFor(machine, 'cpu', 'source')].sort(
    (a, b) => b.priority - a.priority,
  );
  const objections = all.map((variant) => objectionTo(variant, machine, { skip: [] }));
  return all.map((variant, i) => ({
    name:
      variant.origin === 'source'
        ? 'a build from the sources'
        : packageOf(targetOf(variant), variant.label),
    variant,
    reason:
      i === objections.indexOf(undefined)
        ? undefined
        : (objections[i] ?? 'another has a higher priority'),
  }));
}
