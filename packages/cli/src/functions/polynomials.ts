import { berlekampMassey, type Poly, polyRing } from '@chert/ring';
import { unlessRefused } from '@chert/ring/internal/domains';
import { compact, Lacunary, valueAtLazily } from '../lacunary.js';
import {
  asEntries,
  asInteger,
  asOperand,
  asPolys,
  asSparse,
  isPoly,
  isSparse,
  type Operand,
  type Sparse,
} from '../values.js';
import { type Argument, define, type Definition } from './definition.js';
import { INTEGER_FUNCTIONS } from './integers.js';

type Dense = Poly<Operand>;

function onPolys(parameters: string, call: (...args: Dense[]) => unknown): Definition {
  return define(parameters, (...args) =>
    call(
      ...asPolys(
        args.map((arg) => arg.value()),
        args[0].base,
      ),
    ),
  );
}

function hasSeveralVariables(args: readonly Argument[]): boolean {
  const names = asEntries(args.map((arg) => arg.value())).flatMap((f) => f.parent.variables());
  return new Set(names).size > 1;
}

/** A function that has the same methods to call in any number of variables. */
function onAnyPolys(parameters: string, call: (...args: Dense[]) => unknown): Definition {
  return define(parameters, (...args) =>
    hasSeveralVariables(args)
      ? call(...(asSparse(args.map((arg) => arg.value())) as unknown as Dense[]))
      : onPolys(parameters, call).call(...args),
  );
}

/** A function whose last argument names a variable, unless there is only one. */
function inVariable(
  parameters: string,
  dense: (...args: Dense[]) => unknown,
  sparse: (v: Sparse, ...args: Sparse[]) => unknown,
): Definition {
  const forOne = onPolys(parameters, dense);
  return define(`${parameters}, variable?`, (...args) => {
    if (args.length === forOne.least) return forOne.call(...args);
    const polys = asSparse(args.map((arg) => arg.value()));
    return sparse(polys.pop()!, ...polys);
  });
}

/** A function of a polynomial and perhaps its variable, which needs only the terms that are there. */
function termByTerm(
  dense: (f: Dense) => unknown,
  sparse: (v: Sparse, f: Sparse) => Sparse | bigint,
): Definition {
  const general = inVariable('f', dense, sparse);
  return define(general.parameters, (...args) => {
    const f = args[0].lazy();
    if (!(f instanceof Lacunary)) return general.call(...args);
    const [terms, v] = asSparse([f.terms, ...args.slice(1).map((arg) => arg.value())]);
    if (args.length > 1) return sparse(v, terms);
    const result = sparse(terms.parent.gens[0], terms);
    return typeof result === 'bigint' ? result : compact(result);
  });
}

/** A function that means one thing for polynomials, and another for integers. */
function orIntegers(
  name: string,
  call: (...args: Dense[]) => unknown,
  on = onAnyPolys,
): Definition {
  const forIntegers = INTEGER_FUNCTIONS[name];
  const forPolys = on(forIntegers.parameters, call);
  const isPolynomial = (arg: Argument): boolean =>
    unlessRefused(['DOMAIN'], () => isPoly(arg.value()) || isSparse(arg.value())) ?? false;
  return define(forIntegers.parameters, (...args) =>
    (args.some(isPolynomial) ? forPolys : forIntegers).call(...args),
  );
}

export const POLYNOMIAL_FUNCTIONS: Readonly<Record<string, Definition>> = {
  factor: orIntegers('factor', (f) => f.factor()),
  gcd: orIntegers('gcd', (...fs) => fs.reduce((d, f) => d.gcd(f), fs[0].parent.zero)),
  lcm: orIntegers('lcm', (...fs) => fs.reduce((m, f) => m.lcm(f), fs[0].parent.one)),
  xgcd: orIntegers('xgcd', (f, g) => f.xgcd(g), onPolys),
  divrem: onAnyPolys('f, g', (f, g) => f.divrem(g)),
  rem: onPolys('f, g', (f, g) => f.rem(g)),
  invMod: onPolys('f, m', (f, m) => f.invMod(m)),
  powMod: define('f, e, m', (f, e, m) => {
    const [a, b] = asPolys([f.value(), m.value()], f.base);
    return a.powMod(asInteger(e.exact()), b);
  }),
  resultant: inVariable(
    'f, g',
    (f, g) => f.resultant(g),
    (v, f, g) => f.resultant(g, v),
  ),
  discriminant: inVariable(
    'f',
    (f) => f.discriminant(),
    (v, f) => f.discriminant(v),
  ),
  degree: termByTerm(
    (f) => f.degree,
    (v, f) => f.degree(v),
  ),
  derivative: termByTerm(
    (f) => f.derivative(),
    (v, f) => f.derivative(v),
  ),
  integral: termByTerm(
    (f) => f.integral(),
    (v, f) => f.integral(v),
  ),
  coeffs: onPolys('f', (f) => f.coeffs()),
  roots: onPolys('f', (f) => f.roots()),
  factorSquarefree: onAnyPolys('f', (f) => f.factorSquarefree()),
  isIrreducible: onAnyPolys('f', (f) => f.isIrreducible()),
  evaluate: define(
    'f, a',
    (f, a) =>
      valueAtLazily(f.lazy(), a.lazy()) ??
      asPolys([f.value()], f.base)[0].evaluate(asOperand(a.value())),
  ),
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
