// Finds the linear recurrence behind a sequence, and uses it to jump to a distant term.
import { berlekampMassey, Zmod } from '@chert/nmod';

const field = Zmod(998244353);

// The numbers of ways to tile a 4 × n strip with dominoes.
const terms = [1, 1, 5, 11, 36, 95, 281, 781, 2245, 6336];

const search = berlekampMassey(field);
search.push(...terms);
const generator = search.generator();
console.log(`The generator is ${generator.toString()}`);

/** Shifting the sequence is multiplying by x, so xⁿ modulo the generator gives term n from the first. */
function term(n: bigint): bigint {
  const weights = generator.parent.gen.powMod(n, generator).coeffs();
  return weights.reduce((sum, weight, i) => sum.add(weight.mul(terms[i])), field.zero).value;
}

console.log(`Term 10 is ${term(10n)}`);
console.log(`Term 10^18 is ${term(10n ** 18n)} modulo ${field.modulus}`);
