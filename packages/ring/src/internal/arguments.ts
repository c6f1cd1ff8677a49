// Checks on arguments, errors, and the bits of integers. This is not public API.
export {
  abbreviated,
  contrasted,
  describe,
  isList,
  type List,
  mapList,
  toBigInt,
  toBoolean,
  toChoice,
  toList,
  toOptions,
  toSigned,
  toSize,
  toText,
  wrongKind,
} from '../arguments.js';
export { binaryDigits, bitLength, log2 } from '../bits.js';
export { during, renamed } from '../errors.js';
