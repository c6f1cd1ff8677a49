// Calls of every public function and method, with any arguments.
import { readdirSync, readFileSync } from 'node:fs';
import { SAMPLES } from '../samples.mjs';
import { argument, domainOf, elementOf, KINDS, pick } from './arguments.mjs';

const REPORTS = new URL('../../api/', import.meta.url);
const packages = readdirSync(REPORTS)
  .map((file) => file.replace('.txt', ''))
  .filter((name) => name !== 'cli');

const api = { ...(await import('../../packages/ring/dist/laws/index.js')) };
for (const name of packages)
  Object.assign(api, await import(`../../packages/${name}/dist/index.js`));

const isClass = (f) => /^class\b/.test(String(f));
const functions = Object.keys(api).filter(
  (name) => typeof api[name] === 'function' && !isClass(api[name]),
);

const reports = packages
  .map((name) => readFileSync(new URL(`${name}.txt`, REPORTS), 'utf8'))
  .join('');
const methodNames = [...new Set(reports.match(/(?<=^\w+: (abstract )?)\w+(?=\??[(<])/gm))];

/** A method counts if the report has it under the name of one of the object's classes. */
function methodsOf(object) {
  const classes = [];
  for (let p = Object.getPrototypeOf(object); p; p = Object.getPrototypeOf(p))
    classes.push(p.constructor.name.replace(/\$\d+$/, ''));
  const declared = new RegExp(`(?<=^(${classes.join('|')}): (abstract )?)\\w+(?=\\??[(<])`, 'gm');
  return [...new Set(reports.match(declared))].filter((name) => object[name]);
}

const isObject = (kind) => typeof SAMPLES[kind][0].from(SAMPLES[kind][1]) === 'object';

/** Objects that are neither domains nor elements. */
const OTHERS = [
  () => api.createRng(1),
  () => api.berlekampMassey(api.QQ),
  () => api.discreteLogTable(api.Zmod(17).from(3)),
  () => api.factor(360),
].map((make) => [String(make).slice('() => api.'.length), make]);

/** Each is a name, and for a method its receiver and the kind of value that it expects. */
const TARGETS = [
  ...functions.flatMap((name) => Array(8).fill({ name })),
  ...KINDS.flatMap((kind) =>
    methodsOf(SAMPLES[kind][0]).map((name) => ({ name, kind, receiver: () => domainOf(kind) })),
  ),
  ...KINDS.filter(isObject).flatMap((kind) =>
    methodsOf(SAMPLES[kind][0].from(SAMPLES[kind][1])).map((name) => ({
      name,
      kind,
      receiver: (rng) => elementOf(rng, kind),
    })),
  ),
  ...OTHERS.flatMap((other) =>
    Object.getOwnPropertyNames(Object.getPrototypeOf(other[1]()))
      .filter((name) => name !== 'constructor' && methodNames.includes(name))
      .map((name) => ({ name, receiver: () => other })),
  ),
];

export const TARGET_COUNT = TARGETS.length;

/** The cases go through the targets in turn. */
export function callCase(rng, index) {
  const { name, kind = pick(rng, KINDS), receiver } = TARGETS[index % TARGETS.length];
  const [owner, makeOwner] = receiver?.(rng) ?? ['', () => api];
  const most = Math.max(api[name]?.length ?? 2, 1) + 1;
  const args = Array.from({ length: Math.max(most - rng.below(3), 0) }, () => argument(rng, kind));
  return {
    label: `${owner && `${owner}.`}${name}(${args.map(([label]) => label).join(', ')})`,
    async run() {
      const result = await makeOwner()?.[name](...args.map(([, make]) => make()));
      if (typeof result === 'number' && Number.isNaN(result) && name !== 'toNumber')
        throw new Error('the result is NaN');
      // A damaged element shows when it is printed.
      if (result?.parent && /undefined|\[object|NaN/.test(String(result)) && kind !== 'extended')
        throw new Error(`the result is ${result}`);
    },
  };
}
