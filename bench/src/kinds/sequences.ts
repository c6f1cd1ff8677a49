import { bell, bernoulli, partitions, ramanujanTauTable } from '@chert/arith';
import type { Inputs } from '../inputs.js';
import { digest, digestList, prepared, type Prepared } from './prepared.js';

export const SEQUENCES = {
  partitions: (_inputs: Inputs, size: number): Prepared => prepared(() => partitions(size), digest),
  bernoulli: (_inputs: Inputs, size: number): Prepared =>
    prepared(() => bernoulli(size).num, digest),
  bell: (_inputs: Inputs, size: number): Prepared => prepared(() => bell(size), digest),
  tau: (_inputs: Inputs, size: number): Prepared =>
    prepared(() => ramanujanTauTable(size), digestList),
};
