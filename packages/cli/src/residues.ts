// GP's Mod(a, n) and Mod(f, g), which bring their own ring.
import { QQ } from '@chert/integer';
import { Zmod } from '@chert/nmod';
import { ChertError, type Domain, quotientRing } from '@chert/ring';
import { located, residueIn, type Syntax } from '@chert/ring/internal/text';
import { withCoefficients } from './domains.js';
import { asInteger, asOperand, asPolys, isPoly, type Operand, type Value } from './values.js';

/** What can be told while parsing. Any other `Mod` stays a call. */
export function parsedResidue(base: Domain<Operand>, a: Syntax, n: Syntax): Syntax | undefined {
  if (base !== QQ)
    return n.kind === 'number' || base.generators().size > 0 ? residueIn(base, a, n) : undefined;
  if (a.kind !== 'number' || n.kind !== 'number') return undefined;
  const ring = located(n.position, () => Zmod(asInteger(QQ.evaluate(n))));
  return { kind: 'value', value: ring.evaluate(a), position: a.position };
}

/** The value of the call. `modulus` gives its second argument over a domain. */
export function residue(
  base: Domain<Operand>,
  a: Value,
  modulus: (over: Domain<Operand>) => Value,
): Value {
  const n = modulus(QQ);
  if (isPoly(n)) {
    const [f, g] = asPolys([a, modulus(base)], base);
    return quotientRing(g).from(f);
  }
  const x = asOperand(a);
  if (base === QQ) return withCoefficients(x.parent, Zmod(asInteger(n))).from(x) as Operand;
  if (asInteger(n) === base.characteristic()) return x;
  throw new ChertError('MISMATCH', `the modulus does not fit ${base.label()}`);
}
