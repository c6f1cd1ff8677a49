// What the compiler infers, and what it refuses.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from './support';

const PRELUDE = `
  import { RealField, type RealBall } from '@chert/arb';
  import { GF, type FieldElement } from '@chert/fq';
  import { dirichletGroup, symmetricGroup, type Permutation } from '@chert/groups';
  import { QQ, ZZ, type Rational } from '@chert/integer';
  import { mpolyRing, type MPoly } from '@chert/mpoly';
  import { Zmod, type Residue } from '@chert/nmod';
  import { checked, commonDomain, complexification, fractionField, matrix, matrixSpace, oreRing, polyRing, quotientRing,
    seriesRing, type Complex, type Fraction, type Matrix, type OrePoly, type Poly, type QuotientElement, type Series } from '@chert/ring';
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

const INFERRED = [
  ["matrix(polyRing(QQ), [['x', 1], [1, 'x']]).det()", 'Poly<Rational>'],
  [
    "matrix(fractionField(polyRing(GF(9))), [['1/x']]).inv().get(0, 0)",
    'Fraction<Poly<FieldElement>>',
  ],
  ['polyRing(matrixSpace(ZZ, 2)).gen.lead', 'Matrix<bigint>'],
  ['seriesRing(complexification(QQ), 5).gen.exp()', 'Series<Complex<Rational>>'],
  ['complexification(ZZ).gen.add(QQ.one)', 'Complex<Rational>'],
  ['complexification(RealField(53)).gen.norm()', 'RealBall'],
  ['quotientRing(polyRing(Zmod(7)).gen).gen.inv()', 'QuotientElement<Residue>'],
  ["oreRing(polyRing(QQ), 'derivative').gen.divrem('x')[0]", 'OrePoly<Poly<Rational>>'],
  ["oreRing(polyRing(QQ), 'derivative').gen.apply(seriesRing(QQ, 3).gen)", 'Series<Rational>'],
  ['oreRing(GF(9), { sigma: (a) => a.frobenius() }).gen.lead', 'FieldElement'],
  ['polyRing(checked(ZZ)).gen', 'Poly<bigint>'],
  ['commonDomain(polyRing(ZZ), Zmod(7)).one', 'Poly<Residue>'],
  ["mpolyRing(ZZ, ['x', 'y']).vars.y", "MPoly<bigint, 'x' | 'y'>"],
  ['symmetricGroup(3).from([1, 2, 0]).pow(2)', 'Permutation'],
  ['dirichletGroup(5).from(2).angle(3)', 'Rational | undefined'],
];

const REFUSED = [
  "mpolyRing(ZZ, ['x', 'y']).vars.z",
  "mpolyRing(ZZ, ['x', 'y']).one.derivative('z')",
  "oreRing(polyRing(QQ), 'integral')",
  "ZZ.is('feild')",
  'polyRing(QQ).gen.lead.value',
];

const lines = [
  ...INFERRED.map(
    ([value, type], i) =>
      `const v${i} = ${value}; const t${i}: Same<typeof v${i}, ${type}> = true;`,
  ),
  ...REFUSED.map((value) => `void ${value};`),
];

function faultyLines() {
  const file = join(ROOT, 'examples/types.ts');
  const source = [PRELUDE.replaceAll('\n', ' '), ...lines].join('\n');
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? source : readFile(name));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([file], options, host));
  return [
    ...new Set(
      faults.map(
        ({ file, start }) => source.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      ),
    ),
  ];
}

it('infers the type of each construction exactly, and refuses misspelt names', () => {
  expect(faultyLines()).toEqual(lines.slice(INFERRED.length));
});
