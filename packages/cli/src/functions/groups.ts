import { dirichletGroup, type Permutation, PSL2Z, symmetricGroup } from '@chert/groups';
import { asInteger, asList } from '../values.js';
import { define, type Definition, onIntegers } from './definition.js';

function onPermutation(call: (p: Permutation) => unknown): Definition {
  return define('[images]', (list) => {
    const images = asList(list.exact()).map(asInteger);
    return call(symmetricGroup(images.length).from(images));
  });
}

export const GROUP_FUNCTIONS: Readonly<Record<string, Definition>> = {
  cycles: onPermutation((p) => p.cycles()),
  permutationOrder: onPermutation((p) => p.order()),
  permutationSign: onPermutation((p) => p.sign()),
  psl2z: define('word', (word) => {
    const [a, b, c, d] = word.within(PSL2Z).toArray();
    return [
      [a, b],
      [c, d],
    ];
  }),
  dirichletAngle: onIntegers('q, m, n', (q, m, n) => dirichletGroup(q).from(m).angle(n)),
  dirichletOrder: onIntegers('q, m', (q, m) => dirichletGroup(q).from(m).order()),
  conductor: onIntegers('q, m', (q, m) => dirichletGroup(q).from(m).conductor()),
};
