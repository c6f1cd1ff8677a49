import { conwayPolynomial, type FieldElement } from '@chert/fq';
import { asFieldElement, asInteger } from '../values.js';
import { define, type Definition } from './definition.js';

function onElement(call: (a: FieldElement) => unknown): Definition {
  return define('element', (a) => call(asFieldElement(a.value())));
}

export const FIELD_FUNCTIONS: Readonly<Record<string, Definition>> = {
  conwayPolynomial: define('p, d', (p, d) =>
    conwayPolynomial(asInteger(p.exact()), asInteger(d.exact())),
  ),
  norm: onElement((a) => a.norm()),
  order: onElement((a) => a.multiplicativeOrder()),
  frobenius: define('element, k?', (a, k?) =>
    asFieldElement(a.value()).frobenius(k && asInteger(k.exact())),
  ),
  log: define('element, base?', (a, base?) =>
    asFieldElement(a.value()).log(base && asFieldElement(base.value())),
  ),
};
