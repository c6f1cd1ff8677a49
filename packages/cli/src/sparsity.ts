// What the tree of a polynomial tells about its terms, before it is worked out.
import { rationalOf, type Syntax } from '@chert/ring/internal/text';
import { hasWideGaps } from './lacunary.js';

export interface Form {
  /** Whether its degree can be high for the length of its text. */
  readonly mayBeLacunary: boolean;
  /** Whether it is a sum of monomials. */
  readonly isExpanded: boolean;
}

/** For a tree of numbers, variables and operators, whose exponents have no variables. */
export function formOf(root: Syntax): Form {
  let occurrences = 0;
  let isExpanded = true;

  /** A bound on the degree. */
  function degreeOf(syntax: Syntax): number {
    if (syntax.kind === 'name') {
      occurrences++;
      return 1;
    }
    if (syntax.kind === 'power') {
      const degree = degreeOf(syntax.base);
      return degree === 0 ? 0 : degree * Math.abs(Number(rationalOf(syntax.exponent).num));
    }
    if (syntax.kind !== 'sum' && syntax.kind !== 'product') return 0;
    let degree = 0;
    for (const operand of syntax.operands) {
      const part = degreeOf(operand.syntax);
      degree = syntax.kind === 'sum' ? Math.max(degree, part) : degree + part;
    }
    const isInnerSum = syntax.kind === 'sum' && syntax !== root && syntax.operands.length > 1;
    if (isInnerSum && degree > 0) isExpanded = false;
    return degree;
  }

  const degree = degreeOf(root);
  return { mayBeLacunary: hasWideGaps(degree, occurrences), isExpanded };
}
