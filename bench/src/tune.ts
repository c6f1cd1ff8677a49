// npm run tune [-- AREA…]: measures where one method overtakes another, for the tables of cutoffs.
import { capabilities, configure } from '@chert/core-native';
import { tuneAlgorithms } from './tuning/algorithms.js';
import { tuneBalls } from './tuning/balls.js';
import { tuneIntegers, tuneLimbProducts } from './tuning/integers.js';
import { tunePolynomialProducts } from './tuning/polynomials.js';
import { tuneSequences } from './tuning/sequences.js';
import { tuneSignedProducts } from './tuning/signed.js';
import { tuneSparseProducts } from './tuning/sparse.js';
import { tuneSieve } from './tuning/sieve.js';

const AREAS: Record<string, { perIsa: boolean; run: () => void }> = {
  products: { perIsa: true, run: tunePolynomialProducts },
  signed: { perIsa: true, run: tuneSignedProducts },
  algorithms: { perIsa: false, run: tuneAlgorithms },
  limbs: { perIsa: true, run: tuneLimbProducts },
  mpoly: { perIsa: false, run: tuneSparseProducts },
  balls: { perIsa: false, run: tuneBalls },
  sequences: { perIsa: false, run: tuneSequences },
  sieve: { perIsa: false, run: tuneSieve },
  bigints: { perIsa: false, run: tuneIntegers },
};

const { isa: best, availableIsas } = capabilities();
const chosen = process.argv.slice(2);
for (const [name, { perIsa, run }] of Object.entries(AREAS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  for (const isa of perIsa ? availableIsas : [best]) {
    configure({ isa, threads: 1 });
    console.log(`\n${name}, ${isa}`);
    run();
  }
}
