import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { chert, folder } from './chert';

function withFile(bytes, ...args) {
  writeFileSync(join(folder, 'input.txt'), bytes);
  return chert([...args, '-f', 'input.txt']);
}

describe('expressions', () => {
  it.each([
    [
      ['--mod', '998244353', '(x+1)^5 * (x-1)'],
      'x^6 + 4*x^5 + 5*x^4 + 998244348*x^2 + 998244349*x + 998244352',
    ],
    [
      ['partitions(100)', 'bernoulli(12)', 'factor(cyclotomic(4) * x)'],
      '190569292\n-691/2730\nx * (x^2 + 1)',
    ],
    [['--mod', '5', 'roots(cyclotomic(4))'], '[[2, 1], [3, 1]]'],
    [['--mod=2^3-1', '-t^8 + 1/2'], '6*t^8 + 4'],
    [
      ['--mod', '7', '3^(10^30)', 'x^binomial(5, 2) + factorial(3)', 'isPrime(11)'],
      '4\nx^10 + 6\ntrue',
    ],
    [['-1/2 + 0.25', 'x(x + 1)/2'], '-1/4\n1/2*x^2 + 1/2*x'],
    [['factor(2^128+1)'], '59649589127497217 * 5704689200685129054721'],
    [
      ['crt([1, 2], [4, 6])', 'xgcd(240, 46)', 'primes(10, 20)'],
      'none\n[2, -9, 47]\n[11, 13, 17, 19]',
    ],
    [
      ['factor(2x^4 - 2)', 'gcd(t^2 - 1, t^3 - 1)', 'gcd(12, 18)', 'roots(2x^2 - x)'],
      '2 * (x - 1) * (x + 1) * (x^2 + 1)\nt - 1\n6\n[[0, 1], [1/2, 1]]',
    ],
    [
      ['--mod', '17', 'roots(x^2 + 1)', 'factor(34/17)', 'sqrt(2)', 'powMod(x, 10^20, x^2 + 1)'],
      '[[4, 1], [13, 1]]\n2\n6\n1',
    ],
    [
      ['series(sin(t)/t, 4)', 'f = 1 - x', 'series(1/f, 3)'],
      '1 - 1/6*t^2 + O(t^4)\n1 + x + x^2 + O(x^3)',
    ],
    [
      [
        'A = [[1, 2], [3, 4]]',
        'det(A)',
        '2 A^-1 * [1, 1]',
        'solve(A, [5, 6])',
        'det(x - A)',
        'smithForm(A)',
      ],
      '-2\n[-2, 2]\n[-4, 9/2]\nx^2 - 5*x - 2\n[[1, 0], [0, 2]]',
    ],
    [
      ['recurrence([1, 1, 2, 3, 5, 8])', 'discreteLog(7, 3, 17)', 'interpolate([0, 1], [1, 3])'],
      'x^2 - x - 1\n11\n2*x + 1',
    ],
    [
      [
        '--field',
        '2^8',
        'a^200',
        'log(a^4 + a^3 + a^2)',
        'minpoly(a^85)',
        'roots(x^2 + a^2)',
        'det([[a, 1], [1, a]])',
        'frobenius(a, 2)',
      ],
      'a^4 + a^3 + a^2\n200\nx^2 + x + 1\n[[a, 2]]\na^2 + 1\na^4',
    ],
    [
      ['--digits', '30', 'gamma(1/3)', '1/8', '2/3'],
      expect.stringMatching(/^\[2.67893853470774763365569294097 .*\n0.125\n\[0.6{29}7 /),
    ],
    [
      ['--digits', '12', 'c = exp(pi * sqrt(163))', 'ceil(c) - c'],
      expect.stringMatching(/^\[7.49927402802e-13 /),
    ],
    [['sqrt(9/4)', 'sqrt(-4)', '(1 + i)^2', 'floor(100 e)'], '3/2\n2*i\n2*i\n271'],
    [
      ['2^(1/3)', 'sin(pi)', 'dilog(2)'],
      expect.stringMatching(
        /^\[1.25992104989487 .*\n\[\+\/- .*e-\d{4}\]\n\[2.46740110027234 .*2.17758609030360 .*\*i$/,
      ),
    ],
    [
      ['factor(x^4 - y^4)', 'f = y + 1', 'f * x', 'resultant(x^2 - y, x + y, x)', '1/x + 1/y'],
      '(x - y) * (x + y) * (x^2 + y^2)\nx*y + x\ny^2 - y\n(x + y)/(x*y)',
    ],
    [['n = 2^61 - 1', 'isPrime(n)'], 'true'],
  ])('works out %j', (args, stdout) =>
    expect(chert(args)).toEqual({ stdout, stderr: '', status: 0 }),
  );

  it.each([
    [
      ['x +* 2'],
      "chert: parse: expected a number, a name or a bracket, found '*'\n  x +* 2\n     ^",
    ],
    [['factr(6)'], /unknown function 'factr'/],
    [['isPrime(1/2)'], /isPrime: expected an integer, got 1\/2/],
    [['modPow(1)'], /modPow\(a, e, m\)/],
    [['--mod', '0', '1'], /modulus of at least 1/],
    [['gamma(0)'], /no finite value/],
    [['--digits', '0', 'pi'], /at least 1/],
    [['--digits', '9', '--mod', '7', '1'], /no meaning/],
    [['--mod'], /needs a value/],
    [['--modulus', '7'], /unknown option/],
    [['-f', 'missing.txt'], /no such file/],
    [['gcd = 1'], /is a function/],
  ])('explains what is wrong with %j', (args, message) => {
    const { stdout, stderr, status } = chert(args);
    expect([stdout, status]).toEqual(['', 1]);
    expect(stderr).toMatch(message);
  });
});

describe('files', () => {
  const clean = 'f = x + 1\ng = f^2 − 1\ng\nf * g\n';
  const result = { stdout: 'x^2 + 2*x\nx^3 + 3*x^2 + 2*x', stderr: '', status: 0 };
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  it.each([
    ['clean', clean],
    ['a byte-order mark', `\ufeff${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    [
      'comments, blanks and semicolons',
      `# squares\n\n${clean.replaceAll('\n', ' ; # note\n \u00a0\n')}`,
    ],
    ['UTF-16', utf16(`\ufeff${clean}`)],
    ['big-endian UTF-16', utf16(`\ufeff${clean}`).swap16()],
    ['unmarked UTF-16', utf16(clean)],
    [
      'Latin-1 in a comment',
      Buffer.concat([Buffer.from('# caf\xe9\n', 'latin1'), Buffer.from(clean)]),
    ],
  ])('reads a file with %s', (_, bytes) => expect(withFile(bytes, '--mod', '101')).toEqual(result));

  it('reads standard input', () => expect(chert(['-f', '-'], clean)).toEqual(result));

  it('names the line of a fault, after the results before it', () => {
    expect(withFile('1 + 1\n\nf = 1,5\n')).toEqual({
      stdout: '2',
      stderr: expect.stringMatching(/^chert: input.txt:3: .*comma.*\n {2}f = 1,5\n {7}\^$/),
      status: 1,
    });
  });

  it('does not guess at a legacy code page', () => {
    expect(withFile(Buffer.from('1\nx\xb2\n', 'latin1')).stderr).toMatch(
      /input.txt:2: .*save the file as UTF-8/,
    );
  });
});
