// The TypeScript side of the table: the kernels' types, and the shared constants.

/** @typedef {import('./cpp.mjs').Kernel} Kernel */
/** @typedef {import('./cpp.mjs').Areas} Areas */
/** @typedef {import('./cpp.mjs').Constants} Constants */

/** @type {(about: string | undefined, indent?: string) => string} */
const comment = (about, indent = '') => (about ? `${indent}/** ${about} */\n` : '');

/** @type {(name: string, kernel: Kernel) => string} */
function signature(name, { about, takes, gives }) {
  const parameters = Object.entries(takes).map(([key, { ts }]) => `${key}: ${ts}`);
  return `${comment(about, '  ')}  readonly ${name}: (${parameters.join(', ')}) => ${gives?.ts ?? 'void'};`;
}

/** @type {(areas: Areas, constants: Constants) => string} */
function kernelsFile(areas, { ENUMERATIONS }) {
  const all = Object.values(areas).flatMap((kernels) => Object.entries(kernels));
  const inBackground = all.filter(([, { background }]) => background).map(([name]) => `'${name}'`);
  return `import type { Isa, Placed, RingIndex, Words } from '../boundary/types.js';
import type { ${Object.keys(ENUMERATIONS).join(', ')} } from './constants.js';

/** Each checks its arguments, and throws \`ChertError\`. */
export interface Kernels {
${all.map(([name, kernel]) => signature(name, kernel)).join('\n')}
}

/** Those that can also run on a thread of their own. */
export type BackgroundKernels = Pick<Kernels, ${inBackground.join(' | ')}>;
`;
}

/** @type {(constants: Constants, abi: number) => string} */
function constantsFile({ LIMITS, ENUMERATIONS }, abi) {
  const limits = Object.entries(LIMITS).map(([name, [value, about]]) => {
    const shouted = name.replace(/[A-Z]/g, '_$&').toUpperCase();
    return `${comment(about)}export const MAX_${shouted} = ${value};`;
  });
  const enumerations = Object.entries(ENUMERATIONS).map(([name, { about, members, areFlags }]) => {
    const lines = Object.entries(members).map(
      ([member, meaning], i) => `${comment(meaning, '  ')}  ${member}: ${areFlags ? 2 ** i : i},`,
    );
    return `${comment(about)}export const ${name} = {
${lines.join('\n')}
} as const;
export type ${name} = (typeof ${name})[keyof typeof ${name}];`;
  });
  return `export const ABI_NUMBER = ${abi};\n\n${[limits.join('\n'), ...enumerations].join('\n\n')}\n`;
}

/** @type {(areas: Areas, constants: Constants, abi: number) => Record<string, string>} */
export function typeScriptFilesFor(areas, constants, abi) {
  return {
    'kernels.ts': kernelsFile(areas, constants),
    'constants.ts': constantsFile(constants, abi),
  };
}
