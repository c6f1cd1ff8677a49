import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { chert, MAIN } from './chert';

/** Runs the first items as the lines of one file, and expects the second items that there are. */
function expectLines(cases, args = []) {
  const stdout = cases.flatMap(([, result]) => result ?? []).join('\n');
  const input = cases.map(([line]) => line).join('\n');
  expect(chert(args, input)).toEqual({ stdout, stderr: '', status: 0 });
}

describe('a name before a bracket', () => {
  it('calls a polynomial, a rational function or a series', () => {
    expectLines([
      ['f = x^2 + 1'],
      ['f(3)', '10'],
      ['1/f(3)^2', '1/100'],
      ['f(f(t))', 't^4 + 2*t^2 + 2'],
      ['f(x + y)', 'x^2 + 2*x*y + y^2 + 1'],
      ['f([[0, 1], [1, 0]])', '[[2, 0], [0, 2]]'],
      ['f(i)', '0'],
      ['f(Mod(3, 7))', '3'],
      ['f[2]', '5'],
      ['isEqual(f(sqrt(2)), 3)', 'true'],
      ['series(1/f(x), 3)', '1 - x^2 + O(x^3)'],
      ['g = y - 2x'],
      ['g(1, 5)', '3'],
      ['g(t, 1)', '-2*t + 1'],
      ['h = g + 2x'],
      ['h(4)', '4'],
      ['r = 1/f'],
      ['r(2)', '1/5'],
      ['s = series(exp(x), 3)'],
      ['s(2x)', '1 + 2*x + 2*x^2 + O(x^3)'],
      ['p = pi*x'],
      ['floor(p(100))', '314'],
    ]);
    expectLines([['f = x^2 + 1'], ['f(3)', '3']], ['--mod', '7']);
  });

  it('multiplies with no note where a product is plain', () => {
    expectLines([
      ['a = 5'],
      ['a(x + 1)^2', '5*x^2 + 10*x + 5'],
      ['x(x + 1)', 'x^2 + x'],
      ['(x + 1)(x - 1)', 'x^2 - 1'],
      ['2(3)', '6'],
      ['I = 2'],
      ['I*N*(3)', '6*N'],
    ]);
  });

  it.each([
    [['floor(pi(100))'], '314', /pi\(…\) is read as the product.*no primes/],
    [['N(2)'], '2*N', /N\(…\).*--digits/],
    [['1 + O(5^2)'], '25*O + 1', /O\(…\).*series/],
    [['-f(x + 1)'], '-f*x - f', /f\(…\) is read as the product/],
    [['f = x', 'f (3)'], '3*x', /leave out the space/],
    [['f = x^2', 'derivative(f)(3)'], '6*x', /evaluate\(f, a\)/],
    [['(x^2 + 1)(3)'], '3*x^2 + 3', /evaluate\(f, a\)/],
    [['[1 -2]'], '[-1]', /one entry/],
    [['1.5 E-30'], '3/2*E - 30', /power of ten/],
    [['I^2', 'I'], 'I^2\nI', /^chert: note: I is a variable here; the imaginary unit is i$/],
  ])('has a note for %j', (args, stdout, note) => {
    expect(chert(args)).toEqual({ stdout, stderr: expect.stringMatching(note), status: 0 });
  });

  it.each([
    [['g = x*y', 'g(3)'], /call it as g\(x, y\)/],
    [['v = [1, 2]', 'v*[3, 4]~'], /a row and a column/],
    [['C(5, 2)'], /'C' is not a function/],
    [['v = [1, 2]', 'v[1]'], /takes no index/],
    [['f(x) = x^2'], /assign a polynomial/],
    [['--mod', '7', 'Mod(1, 11)'], /does not fit/],
    [['Mod(1, 7) + Mod(1, 11)'], /Zmod\(7\).*Zmod\(11\)/],
  ])('is refused in %j', (args, message) => {
    expect(chert(args)).toEqual({ stdout: '', stderr: expect.stringMatching(message), status: 1 });
  });
});

describe('the output of other programs', () => {
  it('is read from a file', () => {
    expectLines([
      ['B = [[7 2 ]\r\n[3 -5 ]\r\n]'],
      ['det(B)', '-41'],
      ['G =\n\n[1 -2]\n\n[3  4]\n'],
      ['det(G)', '10'],
      ['A =\n[1, 2;  # the first row\n 3, 4];'],
      ['P =\n[x + 1    -1]\n\n[   -x x - 2]\n'],
      ['det(P)', 'x^2 - 2*x - 2'],
      ['[x - 1 2]\n\n[   -x 0]', '[[x - 1, 2], [-x, 0]]'],
      ['A~ * (2A)~', '[[14, 30], [20, 44]]'],
      ['v = [1, 1]'],
      ['A*v~', '[3, 7]'],
      ['n = 12\\\n34\\\n5 + \\\n 1'],
      ['n', '12346'],
      ['matrix(1, 2)', '[[0, 0]]'],
      ['solve(A, [5, 6]~)', '[-4, 9/2]'],
      ['(* a = comment *)\nDet[{{1, 2},\n {3, Sqrt[16]}}] + Floor[Pi] + \n 1.5*^2', '151'],
      ['f = Mod(1, 11)*x^2 + Mod(7, 11)'],
      ['factor(f - 5)', '(x + 3) * (x + 8)'],
      ['f(1/2)', '10'],
      ['Mod(3, 7)^-1', '5'],
      ['solve(Mod(A, 7), [5, 6])', '[3, 1]'],
      ['Mat([1, 2]) * Mat([3, 4]~)', '[[11]]'],
      ['Mod(x + 1, x^2 - 2)^-1', 'x - 1'],
      ['M =\n%%MatrixMarket matrix array integer general\n% n = #2\n2 2\n1\n2\n3\n4'],
      ['M^2', '[[7, 15], [10, 22]]'],
      ['%%MatrixMarket matrix array complex general\n1 1\n1 2', '[[1 + 2*i]]'],
    ]);
  });

  it('names the line of a fault within a statement', () => {
    expect(chert([], '1\n[[1 2]\n[3 4 5]\n]\n').stderr).toMatch(
      /input:3: .*\n {2}\[3 4 5]\n {2}\^$/,
    );
    expect(chert([], '(1 + 2\na = 3\n').stderr).toMatch(/input:1: .*no closing/);
  });
});

describe('large input', () => {
  it('prints a monomial of any degree', () => {
    expectLines([['x^(10^12) - 1', 'x^1000000000000 - 1']]);
  });

  // No dense polynomial has such a degree.
  it('computes with the terms of a polynomial whose gaps are wide', () => {
    expectLines([
      ['f = x^(10^12)'],
      ['(f + 1)*(f - 1)', 'x^2000000000000 - 1'],
      ['g = -(f + x)^2/(2x)'],
      ['g', '-1/2*x^1999999999999 - x^1000000000000 - 1/2*x'],
      ['[g(1), g(0), evaluate(g, -1), g(Mod(2, 7))]', '[-2, 0, 0, 3]'],
      ['[degree(g), degree(f*y^2, y), degree(f - f)]', '[1999999999999, 2, -1]'],
      ['f(f + 0) + f(t)', 't^1000000000000 + x^1000000000000000000000000'],
      ['derivative(integral(f + 3))', 'x^1000000000000 + 3'],
      ['Mod(2, 7)*f + 8', '2*x^1000000000000 + 1'],
      ['((x^100)^100)^(10^8) - f', '0'],
      ['factor(f + x^2 - 1 - f)', '(x - 1) * (x + 1)'],
    ]);
    expect(chert(['f = x^(10^12)', 'rem(f, x + 1)']).stderr).toMatch(/rem: .*limit/);
  });

  it.each([[[]], [['--mod', '2']], [['--mod', '12']], [['--field', '9']]])(
    'stores the same value as for the dense polynomial, with %j',
    (options) => {
      // Adding and taking away a polynomial with every term makes it dense.
      const dense = Array.from({ length: 700 }, (_, e) => `x^${e}`).join(' + ');
      const run = (f) =>
        chert(['--json', ...options, `f = ${f}`, 'f*f + x', 'f(x + 1)', 'f(5)', 'f*y', 'f^2/5']);
      const expected = run(`x^600 + 5x^299 + 1 + ${dense} - (${dense})`);
      expect(expected.status).toBe(0);
      expect(run('x^600 + 5x^299 + 1')).toEqual(expected);
    },
  );

  it('reads a long sum as it reads a short one', () => {
    const sum = Array.from({ length: 8000 }, (_, e) => `${e}*x^${e}`).join(' - ');
    expectLines([
      [`f = ${sum}`],
      ['[degree(f), f(1), rem(f, x^3)]', '[7999, -31996000, -2*x^2 - x]'],
      [`g = ${sum} + y`],
      [`h = ${sum} + (x + 1)^2 + factorial(3)`],
      ['[g - f, h - f]', '[y, x^2 + 2*x + 7]'],
    ]);
    expect(chert([], `f = ${sum} + I`).stderr).toMatch(/imaginary unit/);
  });

  it('waits for a pipe whose writer is slow', async () => {
    const child = spawn(process.execPath, [MAIN]);
    child.stdin.write('a = 6\n');
    setTimeout(() => child.stdin.end('7a\n'), 1000);
    expect(await text(child.stdout)).toBe('42\n');
  });

  it('lets degree be assigned to', () => {
    expectLines([['degree = 3'], ['x^degree', 'x^3']]);
  });

  it('follows a long chain of assignments at a higher precision', () => {
    const chain = Array(5000).fill(['a = a + 1']);
    expectLines([
      ['a = pi'],
      ...chain,
      ['floor((a - 5000) * 10^30)', '3141592653589793238462643383279'],
    ]);
  });

  it('keeps the values that names had when a ball was assigned', () => {
    expectLines([
      ['n = 1'],
      ['a = n*pi'],
      ['n = 2'],
      ['floor(a * 10^30)', '3141592653589793238462643383279'],
    ]);
  });
});
