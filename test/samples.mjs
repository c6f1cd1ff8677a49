// A domain of each kind, with the text of one of its elements.
import * as algebraic from '../packages/algebraic/dist/index.js';
import * as arb from '../packages/arb/dist/index.js';
import { GF } from '../packages/fq/dist/index.js';
import { dirichletGroup, PSL2Z, symmetricGroup } from '../packages/groups/dist/index.js';
import { QQ, ZZ } from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import * as ring from '../packages/ring/dist/index.js';

const { polyRing, seriesRing, matrixSpace, fractionField, oreRing } = ring;
const P127 = 2n ** 127n - 1n;

/** @type {Record<string, [ring.Domain<unknown>, unknown]>} */
export const SAMPLES = {
  integer: [ZZ, '-2^70'],
  rational: [QQ, '-22/7'],
  residue: [Zmod(17), '-2'],
  compositeResidue: [Zmod(12), '8'],
  wideResidue: [Zmod(P127), '1/3'],
  zechElement: [GF(3, 4), 'a^7'],
  binaryElement: [GF(2, 127), 'a^200'],
  extensionElement: [GF(251, 8), '1/(a + 1)'],
  wideExtensionElement: [GF(P127, 2), '1/(a + 1)'],
  searchedFieldElement: [GF(2, 500), 'a^501'],
  namedFieldElement: [GF(5, 2, { name: 't', modulus: 'x^2 + 2' }), 't + 3'],
  primeFieldElement: [GF(7), '3'],
  integerPoly: [polyRing(ZZ), '2^70*x^3 - x + 6'],
  rationalPoly: [polyRing(QQ, 't'), 't^2/3 - 1/2'],
  residuePoly: [polyRing(Zmod(17)), 'x^4 - 1'],
  binaryPoly: [polyRing(Zmod(2)), 'x^7 + x + 1'],
  compositePoly: [polyRing(Zmod(12)), '2x^2 + 3'],
  widePoly: [polyRing(Zmod(P127)), 'x^3 - 2'],
  fieldPoly: [polyRing(GF(9)), 'a*x^2 + 1'],
  nestedPoly: [polyRing(polyRing(ZZ), 'y'), 'x*y^2 - 1'],
  ballPoly: [polyRing(arb.RealField(64)), 'x^2/3 - 2'],
  series: [seriesRing(QQ, 5), 'exp(x) + O(x^4)'],
  residueSeries: [seriesRing(Zmod(17), 4), 'x + 3x^2'],
  vector: [ring.vectorSpace(QQ, 2), '[1/2, -3]'],
  integerMatrix: [matrixSpace(ZZ, 2, 2), '[[1, 2], [3, 2^70]]'],
  rationalMatrix: [matrixSpace(QQ, 2, 3), '[[1, 2, 3], [1/2, 1, 0]]'],
  residueMatrix: [matrixSpace(Zmod(17), 2, 2), '[[1, 2], [3, 4]]'],
  sparsePoly: [mpolyRing(ZZ, ['x', 'y']), 'x^2*y - 3y + 1'],
  sparseFieldPoly: [mpolyRing(GF(4), ['x', 'y'], { order: 'degrevlex' }), 'a*x*y^3 + x^2'],
  fraction: [fractionField(polyRing(ZZ)), '(x + 1)/(2x - 3)'],
  unreducedFraction: [fractionField(ZZ, { reduce: false }), '6/4'],
  rationalFunction: [fractionField(mpolyRing(ZZ, ['x', 'y'])), '1/x + 1/y'],
  quotient: [ring.quotientRing(polyRing(QQ).parse('x^3 - x')), 'x^2 + 1/2'],
  complexified: [ring.complexification(QQ), '1/2 - 3i'],
  differentialOperator: [oreRing(polyRing(QQ), 'derivative'), 'D*x^2'],
  shiftOperator: [oreRing(polyRing(ZZ, 'n'), 'shift', 'S'), 'S*n'],
  checked: [ring.checked(Zmod(7)), '5'],
  realBall: [arb.RealField(64), '[1.5 +/- 0.25]'],
  infiniteBall: [arb.RealField(64), '[+/- inf]'],
  complexBall: [arb.ComplexField(64), '3/4 - 2i'],
  float: [arb.FloatField(30), '0.1'],
  complexFloat: [arb.ComplexFloatField(30), '0.1 + i/3'],
  permutation: [symmetricGroup(4), [1, 2, 0, 3]],
  modularMatrix: [PSL2Z, [2, 1, 7, 4]],
  character: [dirichletGroup(15), 7],
  gaussian: [algebraic.ZZi, '11 - 3i'],
  numberFieldElement: [algebraic.numberField('2x^3 - x - 3'), 'a^2/5 + 1'],
  algebraic: [algebraic.QQbar, 'sqrt(2) + sqrt(-3)'],
  realAlgebraic: [algebraic.RealQQbar, '2^(1/3) - 1'],
  exactReal: [algebraic.ExactReal, 'pi*log(2) + sqrt(5)'],
  exactComplex: [algebraic.ExactComplex, 'exp(i) - 1/3'],
  exactRealAlgebraic: [algebraic.ExactRealAlgebraic, 'sqrt(2) + 1'],
  exactComplexAlgebraic: [algebraic.ExactComplexAlgebraic, 'sqrt(2) + i'],
  extended: [algebraic.ExactComplexExtended, '1/0'],
  symbolic: [algebraic.Symbolic, 'sin(x)^2 + y/3'],
};
