import { berlekampMassey, ChertError, type Poly, polyRing } from '@chert/ring';
import { ifDefined } from '@chert/ring/internal';
import { asEntries, asInteger, asOperand, asPolys, isPoly, type Operand } from '../values.js';
import { type Argument, define, type Definition } from './definition.js';
import { INTEGER_FUNCTIONS } from './integers.js';

function onPolys(parameters: string, call: (...args: Poly<Operand>[]) => unknown): Definition {
  return define(parameters, (...args) =>
    call(
      ...asPolys(
        args.map((arg) => arg.value()),
        args[0].base,
      ),
    ),
  );
}

/** A function that means one thing for polynomials, and another for integers. */
function orIntegers(name: string, call: (...args: Poly<Operand>[]) => unknown): Definition {
  const forIntegers = INTEGER_FUNCTIONS[name];
  const forPolys = onPolys(forIntegers.parameters, call);
  const isPolynomial = (arg: Argument): boolean => ifDefined(() => isPoly(arg.value())) ?? false;
  return define(forIntegers.parameters, (...args) =>
    (args.some(isPolynomial) ? forPolys : forIntegers).call(...args),
  );
}

export const POLYNOMIAL_FUNCTIONS: Readonly<Record<string, Definition>> = {
  factor: orIntegers('factor', (f) => f.factor()),
  gcd: orIntegers('gcd', (...fs) => fs.reduce((d, f) => d.gcd(f), fs[0].parent.zero)),
  lcm: orIntegers('lcm', (...fs) => fs.reduce((m, f) => m.lcm(f), fs[0].parent.one)),
  xgcd: orIntegers('xgcd', (f, g) => f.xgcd(g)),
  divrem: onPolys('f, g', (f, g) => f.divrem(g)),
  rem: onPolys('f, g', (f, g) => f.rem(g)),
  invMod: onPolys('f, m', (f, m) => f.invMod(m)),
  powMod: define('f, e, m', (f, e, m) => {
    const [a, b] = asPolys([f.value(), m.value()], f.base);
    return a.powMod(asInteger(e.exact()), b);
  }),
  resultant: onPolys('f, g', (f, g) => f.resultant(g)),
  discriminant: onPolys('f', (f) => f.discriminant()),
  derivative: onPolys('f', (f) => f.derivative()),
  integral: onPolys('f', (f) => f.integral()),
  coeffs: onPolys('f', (f) => f.coeffs()),
  roots: onPolys('f', (f) => f.roots()),
  factorSquarefree: onPolys('f', (f) => f.factorSquarefree()),
  isIrreducible: onPolys('f', (f) => f.isIrreducible()),
  evaluate: define('f, a', (f, a) =>
    asPolys([f.value()], f.base)[0].evaluate(asOperand(a.value())),
  ),
  sqrt: define('a', (a) => {
    const x = asOperand(a.value());
    if (x.parent.sqrt) return x.parent.sqrt(x);
    throw new ChertError('UNABLE', `there are no square roots in ${x.parent.label()}`);
  }),
  interpolate: define('[xs], [ys]', (xs, ys) =>
    polyRing(xs.base).interpolate(asEntries(xs.value()), asEntries(ys.value())),
  ),
  recurrence: define('[terms]', (terms) => {
    const search = berlekampMassey(terms.base);
    for (const term of asEntries(terms.value())) search.push(term);
    return search.generator();
  }),
  series: define('f, n', (f, n) => f.series(asInteger(n.exact()))),
};
