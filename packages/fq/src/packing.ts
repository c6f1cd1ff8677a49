import { Packing } from '@chert/core-native/kernels';
import { FieldElement } from './element.js';
import type { FiniteField } from './field.js';

/** The elements of a field in arrays, as its representation lays them out. */
export class FieldPacking extends Packing<FieldElement> {
  declare readonly base: FiniteField;

  constructor(field: FiniteField) {
    super(field, field.arithmetic.ring, field.arithmetic.limbs, field.arithmetic.cutoffs);
  }

  get(words: BigUint64Array, i: number): FieldElement {
    return new FieldElement(this.base, this.base.arithmetic.read(words, i));
  }

  set(words: BigUint64Array, i: number, element: FieldElement): void {
    this.base.arithmetic.write(words, i, element.data);
  }
}
