// Compares random calls of the special functions with mpmath, and lists those that are wrong, wide or slow.
//
//   npm run test:mpmath -- [SEED] [COUNT] [FUNCTION…]
//
// It fails if a ball misses mpmath's value, or if no ball could be compared. PYTHON names a Python that has mpmath.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import * as arb from '../../packages/arb/dist/index.js';
import { createRng } from '../../packages/ring/dist/index.js';
import { randomCall, SIGNATURES } from './calls.mjs';

const [seed = '1', count = '1000', ...chosen] = process.argv.slice(2);
const names = chosen.length > 0 ? chosen : Object.keys(SIGNATURES);
const KINDS = ['Ai', 'Bi', 'AiPrime', 'BiPrime'];
/** For the shapes that only hypPFQ has, the number of upper parameters. */
const UPPER_COUNTS = { hyp2F2: 2, hyp3F2: 3, hyp4F3: 4 };

const isNatural = (text) => /^\d+$/.test(text);
if (![seed, count].every(isNatural) || !names.every((name) => Object.hasOwn(SIGNATURES, name))) {
  const known = Object.keys(SIGNATURES).join(' ');
  console.error(`Give a seed, a count of calls, and any of these functions: ${known}`);
  process.exit(2);
}

function functionOf(name) {
  return name in UPPER_COUNTS ? 'hypPFQ' : name;
}

function argumentsOf({ name, args, flag, prec }) {
  const texts = args.map(([re, im]) => (im ? `${re} + (${im})*i` : re));
  const [a, b, c, d] = texts;
  const p = UPPER_COUNTS[name];
  const shapes = {
    hypPFQ: () => [texts.slice(0, p), texts.slice(p, -1), texts.at(-1)],
    hypSum: () => [[a], [b], c, Number(d)],
    centralBinomial: () => [Number(a)],
    airyZero: () => [Number(a), KINDS[b]],
    legendreRoot: () => [Number(a) + Number(b), b - 1],
  };
  return [...(shapes[functionOf(name)]?.() ?? texts), flag ? { prec, [flag]: true } : { prec }];
}

/** What is amiss with a ball, given mpmath's answer. */
function verdict(ball, answer, prec) {
  if (answer === 'pole') return ball.isFinite() ? 'finite at a pole of mpmath' : 'no value';
  const C = arb.ComplexField(prec + 2000);
  const [re, im] = answer.map(([m, e]) => C.from(2).pow(BigInt(e)).mul(BigInt(m)));
  const value = re.add(im.mul(C.i));
  const slack = value.abs().mul(C.from(2).pow(-prec - 30).re);
  if (!ball.isFinite()) return !im.isZero() && !('i' in ball.parent) ? 'no value' : 'wide';
  if (!C.ball(value, slack).overlaps(ball)) return 'WRONG';
  const isAccurate = value.isZero()
    ? ball.rad.le(`2^${4 - prec}`)
    : ball.accuracyBits() >= prec - 4;
  return isAccurate ? 'right' : 'wide';
}

const python = spawn(
  process.env.PYTHON ?? 'python3',
  [fileURLToPath(new URL('values.py', import.meta.url))],
  { stdio: ['pipe', 'pipe', 'inherit'] },
);
const answers = createInterface({ input: python.stdout })[Symbol.asyncIterator]();
const rng = createRng(Number(seed));
const tally = {};

async function ask(call) {
  python.stdin.write(`${JSON.stringify(call)}\n`);
  const { value, done } = await answers.next();
  if (done) throw new Error('Python ended before it answered');
  return JSON.parse(value);
}

for (let i = 0; i < Number(count); i++) {
  const call = randomCall(names[i % names.length], rng);
  const asked = ask(call);
  const args = argumentsOf(call);
  const name = functionOf(call.name);
  const before = process.cpuUsage();
  const [ball] = [arb[name](...args)].flat();
  const seconds = process.cpuUsage(before).user / 1e6;
  let answer = await asked;
  // Where mpmath misses a cancellation, it can give the same wrong digits at two precisions.
  if (answer && verdict(ball, answer, call.prec) === 'WRONG')
    answer = (await ask({ ...call, extra: 3000 })) ?? answer;
  let outcome = answer === null ? 'no answer from mpmath' : verdict(ball, answer, call.prec);
  if (seconds > 1 && outcome !== 'WRONG') outcome = 'slow';
  tally[outcome] = (tally[outcome] ?? 0) + 1;
  if (['right', 'no value'].includes(outcome) || (answer === null && outcome !== 'slow')) continue;
  console.log(
    `${outcome}: ${name}(${JSON.stringify(args).slice(1, -1)}) = ${ball.toString(6)}, ${seconds.toFixed(2)} s`,
  );
}
python.stdin.end();
console.log(tally);
process.exitCode = tally.WRONG || !tally.right ? 1 : 0;
