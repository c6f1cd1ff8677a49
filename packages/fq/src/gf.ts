import { bitLength, isPrime, perfectPower, pow } from '@chert/integer';
import { type Residue, Zmod } from '@chert/nmod';
import {
  ChertError,
  type Input,
  type IntegerLike,
  type List,
  type Poly,
  polyRing,
} from '@chert/ring';
import {
  abbreviated,
  during,
  toBigInt,
  toOptions,
  toSize,
  wrongKind,
} from '@chert/ring/internal/arguments';
import { Interned } from '@chert/ring/internal/domains';
import { checkSize } from '@chert/ring/internal/limits';
import { parseInAnyVariable, Poly as PolyClass } from '@chert/ring/internal/polynomials';
import { toVariableName } from '@chert/ring/internal/text';
import { FiniteField } from './field.js';
import { checkHasDefault, conwayPolynomial, toPrime } from './moduli.js';
import { chooseRepresentation, type Representation } from './representations/choice.js';

/** The choices for {@link GF}. */
export interface FieldOptions {
  /** The name of the generator: by default, `'a'`. */
  name?: string;
  /**
   * The irreducible polynomial of which the generator is a root: a polynomial, its coefficients from
   * the constant term up, or text in any one variable. For p = 2 it may be an integer, whose bits are the coefficients.
   * By default it is the Conway polynomial where that is known.
   */
  modulus?: Poly<Residue> | Poly<bigint> | List<Input<Residue>> | string | IntegerLike;
  /** By default, the fastest. */
  representation?: Representation;
}

const MAX_ELEMENT_BITS = 2 ** 20;
const MAX_DEGREE = 2 ** 17;

const fields = /* @__PURE__ */ new Interned<string, FiniteField>();

/**
 * The finite field of q = pᵈ elements.
 *
 * @throws `DOMAIN` if q is no power of a prime, or the modulus is reducible or of another degree.
 * @example
 * GF(9).gen.pow(2); // a + 1
 * GF(2, 8, { modulus: 'x^8 + x^4 + x^3 + x + 1' }).fromIndex(0x53).inv().toIndex(); // 202n
 * GF(2, 8, { modulus: 0x11b }).modulus; // x^8 + x^4 + x^3 + x + 1
 */
export function GF(q: IntegerLike, options?: FieldOptions): FiniteField;
export function GF(p: IntegerLike, d: IntegerLike, options?: FieldOptions): FiniteField;
export function GF(
  first: IntegerLike,
  second?: IntegerLike | FieldOptions,
  third?: FieldOptions,
): FiniteField {
  return during('GF', () => {
    const isOrder = second === undefined || typeof second === 'object';
    const [p, degree] = isOrder
      ? asPrimePower(first)
      : [toPrime(first, 'GF'), toSize(second, 'GF', 1)];
    checkSize('GF', degree, MAX_DEGREE, 'coefficients in an element');
    checkSize('GF', degree * bitLength(p - 1n), MAX_ELEMENT_BITS, 'bits in an element');
    const options = toOptions(
      isOrder ? (second ?? third) : third,
      ['name', 'modulus', 'representation'],
      'GF',
    );
    const name = toVariableName(options.name ?? 'a', 'GF');
    const representation = chooseRepresentation(p, degree, pow(p, degree), options.representation);

    const key = `${p.toString(32)} ${degree} ${name} ${representation}`;
    const modulus =
      options.modulus === undefined ? undefined : toModulus(options.modulus, p, degree);
    if (!modulus || conwayPolynomial(p, degree)?.equals(modulus)) {
      checkHasDefault(p, degree);
      return fields.get(key, () => new FiniteField(Zmod(p), degree, name, representation));
    }
    return fields.get(`${key} ${modulus.toString()}`, () => {
      if (modulus.isIrreducible())
        return new FiniteField(Zmod(p), degree, name, representation, modulus);
      throw new ChertError('DOMAIN', `the modulus ${abbreviated(modulus.toString())} is reducible`);
    });
  });
}

function asPrimePower(value: unknown): [p: bigint, degree: number] {
  const q = toBigInt(value, 'GF');
  checkSize('GF', bitLength(q) - 1, MAX_ELEMENT_BITS, 'bits in an element');
  const [p, degree] = (q > 1n && perfectPower(q)) || [q, 1];
  if (isPrime(p)) return [p, degree];
  throw wrongKind('GF', 'a power of a prime as the order', value);
}

/** The monic polynomial in x that a user's modulus stands for. */
function toModulus(
  value: NonNullable<FieldOptions['modulus']>,
  p: bigint,
  degree: number,
): Poly<Residue> {
  if (typeof value === 'string') return toModulus(parseInAnyVariable(Zmod(p), value), p, degree);
  const isInteger = typeof value === 'bigint' || typeof value === 'number';
  const listed = isInteger ? bitsOf(value, p, degree) : value;
  const f = polyRing(Zmod(p)).from(listed instanceof PolyClass ? listed.coeffs() : listed);
  if (f.degree === degree) return f.monic();
  throw wrongDegree(f.degree, degree);
}

/** The coefficients of a binary modulus that is written as an integer, such as 0x11b. */
function bitsOf(value: IntegerLike, p: bigint, degree: number): number[] {
  if (p !== 2n) throw wrongKind('GF', 'a polynomial as the modulus, since p is not 2', value);
  const bits = toBigInt(value, 'GF');
  if (bits < 0n) throw wrongKind('GF', 'a positive integer as the modulus', value);
  if (bitLength(bits) - 1 !== degree) throw wrongDegree(bitLength(bits) - 1, degree);
  return Array.from(bits.toString(2), Number).reverse();
}

function wrongDegree(found: number, degree: number): ChertError {
  return new ChertError('DOMAIN', `the modulus has degree ${found}, not ${degree}`);
}
