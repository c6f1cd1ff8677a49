import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { polyRing, QQ } from '../../integer/dist/index.js';
import manifest from '../package.json';
import { chert, MAIN } from './chert';

describe('output', () => {
  it('is JSON that the library loads', () => {
    const lines = chert(['--json', '(x + 1/2)^2', 'factor(12)', 'modSqrt(3, 7)']).stdout.split(
      '\n',
    );
    const [square, product, none] = lines.map((line) => JSON.parse(line));
    expect(square.text).toBe('x^2 + x + 1/4');
    expect(String(polyRing(QQ).fromJSON(square.value))).toBe(square.text);
    expect(product.value.factors.map(([p, e]) => `${p.value}^${e}`)).toEqual(['2^2', '3^1']);
    expect(none).toEqual({ text: 'none', value: null });
  });

  it('is LaTeX', () => {
    expect(chert(['--latex', 'factor(12)', 'x^10/2']).stdout).toBe(
      '2^{2} \\cdot 3\n\\frac{1}{2} x^{10}',
    );
  });

  it('keeps times apart from results', () => {
    expect(chert(['--time', '1 + 1'])).toEqual({
      stdout: '2',
      stderr: expect.stringMatching(/^time: [\d.]+ m?s$/),
      status: 0,
    });
  });

  it('ends quietly when the pipe closes', () => {
    const script = 'yes "2^10000" | head -n 500 | "$0" "$1" | head -c 3';
    const result = spawnSync('sh', ['-c', script, process.execPath, MAIN], { encoding: 'utf8' });
    expect(result).toMatchObject({ stdout: '199', stderr: '' });
  });
});

it('reads standard input when it has no arguments', () => {
  expect(chert([], 'n = 6\nn^2\n')).toEqual({ stdout: '36', stderr: '', status: 0 });
});

it('shows its version', () => expect(chert(['--version']).stdout).toBe(manifest.version));

it.each([
  [['factr(6)'], 'did you mean factor?'],
  [['isprime(7)'], 'did you mean isPrime?'],
  [['--digts', '5'], 'did you mean --digits?'],
  [['help(gama)'], 'did you mean gamma?'],
  [['10!'], 'write factorial(n)'],
  [['1 == 1'], 'write isEqual(a, b)'],
  [['--json', '--latex', '1'], 'not both'],
])('suggests what %j may mean', (args, hint) => {
  expect(chert(args)).toEqual({ stdout: '', stderr: expect.stringContaining(hint), status: 1 });
});

it('has help for every function, with an example that works', () => {
  const names = chert(['help']).stdout.match(/^ .*/gm).join('').trim().split(/ +/);
  const { stdout } = chert(names.map((name) => `help(${name})`));
  const examples = [...stdout.matchAll(/Example(?:, with (.+?))?: (.+)/g)];
  expect(examples).toHaveLength(names.length);
  for (const options of new Set(examples.map((match) => match[1]))) {
    const calls = examples.filter((match) => match[1] === options).map((match) => match[2]);
    const result = chert([...(options?.split(' ') ?? []), ...calls]);
    expect([result.stderr, result.stdout.split('\n').length]).toEqual(['', calls.length]);
  }
});
