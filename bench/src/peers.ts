// The jobs that V8's BigInt or decimal.js can do too.
import { QQ } from '@chert/integer';
import { Decimal } from 'decimal.js';
import type { Inputs } from './inputs.js';
import type { Task } from './jobs.js';
import { digestReal } from './kinds/balls.js';
import { digestDigits } from './kinds/integers.js';
import { digest, prepared, type Prepared } from './kinds/prepared.js';

type Peers = Record<string, (inputs: Inputs, size: number) => Prepared>;

/** Beyond this, one call of decimal.js takes minutes. */
const MAX_DECIMAL_BITS = 4096;

function squareAndMultiply(a: bigint, e: bigint, m: bigint): bigint {
  let power = 1n;
  for (const bit of e.toString(2)) {
    power = power ** 2n % m;
    if (bit === '1') power = (power * a) % m;
  }
  return power;
}

const PEERS: Partial<Record<Task['kind'], Peers>> = {
  mul: {
    BigInt(inputs, size) {
      const [a, b] = [inputs.bits(size), inputs.bits(size)];
      return prepared(() => a * b, digest);
    },
  },
  divide: {
    BigInt(inputs, size) {
      const [a, b] = [inputs.bits(2 * size), inputs.bits(size)];
      return prepared(
        () => a / b,
        (q) => digest(q + (a % b)),
      );
    },
  },
  format: {
    BigInt(inputs, size) {
      const a = inputs.bits(size);
      return prepared(() => a.toString(), digestDigits);
    },
  },
  modPow: {
    BigInt(inputs, size) {
      const [a, e, m] = [inputs.bits(size), inputs.bits(size), inputs.bits(size) | 1n];
      return prepared(() => squareAndMultiply(a, e, m), digest);
    },
  },
  ballExp: {
    'decimal.js'(_inputs, size) {
      const x = Decimal.clone({ precision: Math.ceil(size * Math.log10(2)) }).sqrt(2);
      return prepared(
        () => x.exp(),
        (y) => digestReal(QQ.from(y.toFixed()), size),
      );
    },
  },
};

export function peersOf({ kind, size }: Task): Peers {
  return kind === 'ballExp' && size > MAX_DECIMAL_BITS ? {} : (PEERS[kind] ?? {});
}
