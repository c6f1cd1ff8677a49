// Recovers the minimal polynomial of a number from its decimal digits. A short vector in the lattice
// of the rows (0, …, 1, …, 0, 10^digits·αⁱ) has small coefficients that make a tiny sum of powers.
import { lll, matrix, polyRing, QQ, ZZ } from '@chert/integer';

const decimal = '2.67413461226796821357'; // √2 + ∛2
const mostDegree = 6;

const alpha = QQ.parse(decimal);
const scale = 10n ** BigInt(decimal.length - decimal.indexOf('.') - 1);
const exponents = Array.from({ length: mostDegree + 1 }, (_, i) => i);
const rows = exponents.map((i) => [
  ...exponents.map((j) => Number(i === j)),
  alpha.pow(i).mul(scale).floor(),
]);

const [shortest] = lll(matrix(ZZ, rows)).toArray();
const relation = polyRing(ZZ).from(shortest.slice(0, -1));

// If the degree was set too high, the relation is a multiple of the answer.
const [best] = relation
  .factor()
  .factors.map(([f]) => f)
  .sort((f, g) => f.evaluate(alpha).abs().cmp(g.evaluate(alpha).abs()));
console.log(`${decimal} is a root of ${best.toString()}`);
console.log(`to within ${best.evaluate(alpha).abs().toNumber().toExponential(0)}`);
