import { native } from '@chert/core-native/kernels';
import { ChertError, type Domain, type IntegerLike } from '@chert/ring';
import { during, toBigInt, toSize, wrongKind } from '@chert/ring/internal/arguments';
import { checkBits } from '@chert/ring/internal/limits';
import { Poly, PolyRing } from '@chert/ring/internal/polynomials';
import { ZZ } from '../domains/standard.js';

/** Whether the fields have a sign: they do over ZZ, and do not over Z/n. */
function isSigned(base: Domain<unknown>, operation: string): boolean {
  if (base.isIntegers || (base.cardinality && base.cardinality() === base.characteristic()))
    return base.isIntegers;
  throw new ChertError(
    'DOMAIN',
    `${operation}: the coefficients must be in ZZ or Zmod, not ${base.label()}`,
  );
}

/**
 * The value of f at 2^bits, which holds each coefficient in a field of that many bits. Over `ZZ` the
 * fields are signed.
 *
 * @throws `DOMAIN` unless the coefficients are integers or residues, and fit their fields.
 * @example
 * packBits(polyRing(ZZ).parse('5x^2 - 3x + 1'), 8); // 326913n
 * packBits(polyRing(Zmod(2)).parse('x^8 + x^4 + x^3 + x + 1'), 1); // 283n
 */
export function packBits<E>(f: Poly<E>, bits: IntegerLike): bigint {
  if (!(f instanceof Poly)) throw wrongKind('packBits', 'a polynomial', f);
  const { base } = f.parent;
  const signed = isSigned(base, 'packBits');
  const width = toSize(bits, 'packBits', signed ? 2 : 1);
  checkBits('packBits', width * Math.max(f.degree, 1));
  const ops = ZZ.polyOps();
  const list = signed
    ? (f.data as BigUint64Array)
    : ops.pack(f.coeffs().map((c) => BigInt(base.format(c))));
  if (ops.bits(list) + Number(signed) > width) {
    throw new ChertError(
      'DOMAIN',
      `packBits: a coefficient needs ${ops.bits(list) + Number(signed)} bits, not ${width}`,
    );
  }
  return during('packBits', () => native().zzPackBits(list, width));
}

/**
 * The polynomial that {@link packBits} turns into n. Over `Zmod`, each field is reduced.
 *
 * @throws `DOMAIN` unless the ring is over `ZZ`, or over `Zmod` with n ≥ 0.
 * @example
 * unpackBits(polyRing(ZZ), 326913n, 8); // 5*x^2 - 3*x + 1
 */
export function unpackBits<E>(R: PolyRing<E>, n: IntegerLike, bits: IntegerLike): Poly<E> {
  if (!(R instanceof PolyRing)) throw wrongKind('unpackBits', 'a ring of polynomials', R);
  const signed = isSigned(R.base, 'unpackBits');
  const x = toBigInt(n, 'unpackBits');
  if (!signed && x < 0n) throw wrongKind('unpackBits', 'a number of at least 0', n);
  const width = toSize(bits, 'unpackBits', signed ? 2 : 1);
  checkBits('unpackBits', width);
  const list = during('unpackBits', () => native().zzUnpackBits(x, width, signed));
  return signed ? new Poly(R, list) : R.from(ZZ.polyOps().unpack(list));
}
