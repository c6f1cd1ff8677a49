import { ZZ } from '@chert/integer';
import { type MPoly, mpolyRing } from '@chert/mpoly';
import type { Inputs } from '../inputs.js';
import { digest, prepared, type Prepared } from './prepared.js';

/** Polynomials over ZZ from texts in which N stands for the size. */
function sparse(names: string, size: number, ...texts: string[]): MPoly<bigint>[] {
  const R = mpolyRing(ZZ, [...names]);
  return texts.map((text) => R.parse(text.replaceAll('N', String(size))));
}

const digestSparse = (f: MPoly<bigint>): bigint =>
  digest(f.evaluate(f.parent.gens.map((_, v) => v + 2)));

export const SPARSE = {
  denseMul(_inputs: Inputs, size: number): Prepared {
    const [f, g] = sparse('xyzt', size, '(1+x+y+z+t)^N', '(1+x+y+z+t)^N+1');
    return prepared(() => f.mul(g), digestSparse);
  },
  sparseMul(_inputs: Inputs, size: number): Prepared {
    const [f, g] = sparse(
      'xyztu',
      size,
      '(1+x+y+2*z^2+3*t^3+5*u^5)^N',
      '(1+u+t+2*z^2+3*y^3+5*x^5)^N',
    );
    return prepared(() => f.mul(g), digestSparse);
  },
  sparseGcd(_inputs: Inputs, size: number): Prepared {
    const [d, f, g] = sparse(
      'xyzt',
      size,
      '(1+x+y+z+t)^N+3',
      '(1-x+2*y-z+t)^N+5',
      '(2+x-y+z-3*t)^N+7',
    );
    const [a, b] = [d.mul(f), d.mul(g)];
    return prepared(() => a.gcd(b), digestSparse);
  },
  sparseFactor(_inputs: Inputs, size: number): Prepared {
    const [f] = sparse('xyzt', size, '((1+x+y+z+t)^N+1)*((1+x+y+z+t)^N+2)');
    return prepared(
      () => f.factor(),
      ({ factors }) => digestSparse(factors.reduce((sum, [g]) => sum.add(g), f.parent.zero)),
    );
  },
};
