// The prompt, on the terminal that util-linux's `script` gives it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { chert, folder, MAIN } from './chert';

const [CTRL_C, CTRL_D, UP] = ['\x03', '\x04', '\x1b[A'];
/** A product of two primes of 50 digits, which would take hours. */
const ENDLESS = 'factor(nextPrime(3^104) * nextPrime(7^59))';

async function openPrompt(options = '') {
  const command = `exec '${process.execPath}' '${MAIN}' ${options}`;
  const child = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    env: { ...process.env, TERM: 'xterm', CHERT_HISTORY: join(folder, 'history') },
  });
  onTestFinished(() => void child.kill());
  let screen = '';
  child.stdout.on('data', (data) => (screen += data));

  /** Presses keys, and returns what appears until the pattern does. */
  async function press(keys, pattern = /\n> $/) {
    screen = '';
    child.stdin.write(keys);
    const shown = () => stripVTControlCharacters(screen).replaceAll('\r', '');
    await vi.waitFor(() => expect(shown()).toMatch(pattern), { timeout: 60_000, interval: 5 });
    return shown();
  }

  await press('');
  return {
    press,
    answer: async (line) => (await press(`${line}\r`)).split('\n').slice(1, -1).join('\n'),
    async leave() {
      child.stdin.write(CTRL_D);
      return (await once(child, 'close'))[0];
    },
  };
}

describe.runIf(process.platform === 'linux')('the prompt', () => {
  it('goes on after an error, completes names, and remembers its lines', async () => {
    const prompt = await openPrompt();
    expect(await prompt.answer('1/0')).toMatch(/^chert: /);
    expect(await prompt.answer('help(bell)')).toMatch(/^bell\(n\)\n.*partitions of a set/);
    await prompt.press('fibo', /fibo$/);
    await prompt.press('\t', /nacci$/);
    expect(await prompt.answer('(10)')).toBe('55');
    expect(await prompt.leave()).toBe(0);

    const next = await openPrompt();
    await next.press(UP, /fibonacci\(10\)/);
    expect(await next.answer('')).toBe('55');
    expect(await next.leave()).toBe(0);
  });

  it.each([
    [
      '',
      [
        ...['-7/2', '(x + 1)^3', 'x*y - 1', '1/(x + y)', '1/x', 'series(exp(x), 3)', '[1, x]'],
        ...['[[1, 2], [3, 4]]', 'factor(360)', 'factor(x^2 - y^2)', 'roots(x^2 - 1)', 'isPrime(7)'],
        ...['gamma(1/3)', 'v0 * pi', 'exact(sqrt(8))', 'factorGaussian(5)', 'modSqrt(3, 7)'],
        ...['conwayPolynomial(2, 8)', 'cyclotomic(6)', 'hermiteForm([[2, 4], [3, 1]])'],
      ],
    ],
    ['--field 9', ['a^5', 'a*x + y', 'factor(x^2 + 1)', 'minpoly(a)']],
  ])('shows progress, and keeps the variables at Ctrl-C %s', async (options, values) => {
    const prompt = await openPrompt(options);
    const assignments = values.map((value, i) => `v${i} = ${value}`);
    const names = values.map((_, i) => `v${i}`);
    for (const line of assignments) expect(await prompt.answer(line)).toBe('');
    await prompt.press(`${ENDLESS}\r`, /\[[#.]{30}\] +\d+%/);
    expect(await prompt.press(CTRL_C)).toContain('Stopped.');

    const after = [];
    for (const name of names) after.push(await prompt.answer(name));
    const expected = chert([...(options.match(/\S+/g) ?? []), ...assignments, ...names]);
    expect(after.join('\n')).toBe(expected.stdout);
    expect(await prompt.leave()).toBe(0);
  });

  it('stops a kernel at Ctrl-C, and goes on in the same process', async () => {
    const prompt = await openPrompt();
    // The note is printed once in each process.
    expect(await prompt.answer('I^2')).toContain('note');
    for (const endless of ['isPrime(2^756839 - 1)', 'modPow(3, 2^900000 - 1, 2^900000 + 1)']) {
      await prompt.press(`${endless}\r`, /\d\.\d s/);
      expect(await prompt.press(CTRL_C)).toContain('Stopped.');
      expect(await prompt.answer('I^2')).not.toContain('note');
    }
    expect(await prompt.leave()).toBe(0);
  });
});
