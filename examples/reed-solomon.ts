// A Reed–Solomon code over GF(256). A message is the coefficients of a polynomial, and its codeword is
// that polynomial's values. Any 16 wrong bytes among the 255 are corrected.
import { berlekampMassey, type FieldElement, GF, polyRing } from '@chert/fq';
import { createRng } from '@chert/ring';

const LENGTH = 255;
const CHECKS = 32;

const K = GF(256);
const R = polyRing(K);
const points = Array.from({ length: LENGTH }, (_, i) => K.gen.pow(i));

const toElements = (bytes: Uint8Array): FieldElement[] => Array.from(bytes, (b) => K.fromIndex(b));
const toBytes = (elements: FieldElement[]): Uint8Array =>
  Uint8Array.from(elements, (a) => Number(a.toIndex()));

function encode(message: Uint8Array): Uint8Array {
  if (message.length > LENGTH - CHECKS) throw new RangeError('the message is too long');
  return toBytes(R.from(toElements(message)).evaluateMany(points));
}

/** The message without any zeros at its end, or `undefined` if there are too many errors. */
function decode(received: Uint8Array): Uint8Array | undefined {
  const word = toElements(received);

  // These values vanish for a codeword. What the errors leave is a sum of geometric sequences, whose
  // ratios are the points at fault.
  const search = berlekampMassey(K);
  search.push(...R.from(word).evaluateMany(points.slice(1, CHECKS + 1)));
  const locator = search.generator();
  const faults = new Set(locator.roots().map(([point]) => Number(point.log())));
  if (faults.size < locator.degree || 2 * faults.size > CHECKS) return undefined;

  const isSound = (_: unknown, i: number): boolean => !faults.has(i);
  const message = R.interpolate(points.filter(isSound), word.filter(isSound));
  return message.degree < LENGTH - CHECKS ? toBytes(message.coeffs()) : undefined;
}

const rng = createRng(1);
const codeword = encode(new TextEncoder().encode('Flint is a kind of chert.'));
for (const errors of [0, 16, 17]) {
  const received = codeword.map((byte, i) =>
    i % 15 === 0 && i < 15 * errors ? byte ^ (1 + rng.below(255)) : byte,
  );
  const message = decode(received);
  console.log(
    `${errors} errors: ${message ? new TextDecoder().decode(message) : 'too many to correct'}`,
  );
}
