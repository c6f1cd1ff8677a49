import type { Property, Rng } from '@chert/ring';

/** What ZZ and QQ have in common. */
export const CHARACTERISTIC_ZERO: Readonly<Partial<Record<Property, boolean>>> = {
  ufd: true,
  ordered: true,
  canonical: true,
  algebraicallyClosed: false,
  finite: false,
  finiteCharacteristic: false,
  realVectorSpace: false,
  realPrecision: false,
  group: false,
};

/** An integer of any size up to about 100 bits, with small ones as likely as large ones. */
export function sampleInteger(rng: Rng): bigint {
  const size = rng.bits(1 + rng.below(rng.below(2) === 0 ? 8 : 100));
  return rng.below(2) === 0 ? size : -size;
}
