// Shamir's secret sharing: any three of five shares give the secret, and two tell nothing about it.
// Chert does not run in constant time, so use this only where nobody can time it.
import { fromBytes, toBytes } from '@chert/integer';
import { polyRing, type Residue, Zmod } from '@chert/nmod';

interface Share {
  readonly x: number;
  readonly y: Residue;
}

const field = Zmod(2n ** 521n - 1n);
const R = polyRing(field);

/** The secret is the constant term of a random polynomial, and a share is one of its values. */
function split(secret: string, needed: number, count: number): Share[] {
  const constant = fromBytes(new TextEncoder().encode(secret));
  if (constant >= field.modulus) throw new RangeError('a secret has at most 65 bytes');
  const f = R.from([constant, ...Array.from({ length: needed - 1 }, () => field.random())]);
  const xs = Array.from({ length: count }, (_, i) => i + 1);
  return f.evaluateMany(xs).map((y, i) => ({ x: xs[i], y }));
}

function combine(shares: readonly Share[]): string {
  const f = R.interpolate(
    shares.map(({ x }) => x),
    shares.map(({ y }) => y),
  );
  return new TextDecoder().decode(toBytes(f.coeff(0).value));
}

const secret = 'the safe is behind the painting';
const shares = split(secret, 3, 5);
for (const { x, y } of shares) console.log(`share ${x}: ${y.toString().slice(0, 40)}…`);
console.log(`shares 1, 3 and 5 give: ${combine([shares[0], shares[2], shares[4]])}`);
console.log(
  `shares 1 and 3 give ${combine([shares[0], shares[2]]) === secret ? 'it too' : 'noise'}`,
);
