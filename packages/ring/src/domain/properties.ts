/** The names that {@link Domain.is} answers for. */
export const PROPERTIES = [
  'ring',
  'commutative',
  'integralDomain',
  'ufd',
  'field',
  'algebraicallyClosed',
  'ordered',
  'zeroRing',
  'finite',
  'finiteCharacteristic',
  'rationalVectorSpace',
  'realVectorSpace',
  'complexVectorSpace',
  'approximatelyCommutative',
  'realPrecision',
  'exact',
  'canonical',
  'group',
] as const;

/** A mathematical property that a domain may have. */
export type Property = (typeof PROPERTIES)[number];

/** True, false, or `undefined` for unknown. */
export type Truth = boolean | undefined;

/** In each chain, a property implies all that follow it. */
const CHAINS: readonly (readonly Property[])[] = [
  [
    'algebraicallyClosed',
    'field',
    'ufd',
    'integralDomain',
    'commutative',
    'approximatelyCommutative',
    'ring',
  ],
  ['complexVectorSpace', 'realVectorSpace', 'rationalVectorSpace'],
  ['zeroRing', 'finite', 'finiteCharacteristic'],
  ['zeroRing', 'commutative', 'approximatelyCommutative', 'ring'],
  ['canonical', 'exact'],
];

/** Answers for a property from what a domain states about it and about its neighbours. */
export function deduce(property: Property, stated: (property: Property) => Truth): Truth {
  const direct = stated(property);
  if (direct !== undefined) return direct;
  for (const chain of CHAINS) {
    const at = chain.indexOf(property);
    if (at < 0) continue;
    if (chain.slice(0, at).some((stronger) => stated(stronger) === true)) return true;
    if (chain.slice(at + 1).some((weaker) => stated(weaker) === false)) return false;
  }
  return undefined;
}
