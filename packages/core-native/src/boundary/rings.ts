// Rings that the kernels set up once. They keep only the latest few, each under an index that is never
// used again. So they hold nothing for a ring that is out of use, and no finalizer is needed.
import { bitLength } from '@chert/ring/internal/arguments';
import { MAX_PREPARED_RINGS, RingKind } from '../generated/constants.js';
import { native, settingsInForce } from '../settings.js';
import { allocate } from '../words.js';
import type { RingIndex, Words } from './types.js';

/**
 * A ring is prepared afresh when it is halfway to being dropped. Its index then stays good while the
 * other arguments of a call are worked out.
 */
const FRESH_FOR = MAX_PREPARED_RINGS / 2;

/** The kernels copy a description, so a long one takes a place for each MiB, up to a limit. */
const WORDS_IN_PLACE = 1 << 17;
const MOST_PLACES = FRESH_FOR / 4;

let latest = 0;

export class PreparedRing {
  #index = 0;
  /** `configure` can change the build, or the instruction set that a ring was set up for. */
  #preparedUnder: object | undefined;

  /** The words are as native/fq/description.hpp sets them out, and do not change once it is used. */
  constructor(readonly description: Words) {}

  /** Z/n, for n ≥ 1. */
  static modulo(n: bigint): PreparedRing {
    const limbs = Math.ceil(bitLength(n) / 64);
    const words = allocate(1 + limbs);
    words[0] = BigInt(RingKind.residues);
    if (limbs === 1) words[1] = n;
    else native().writeWords(words, 1, limbs, n);
    return new PreparedRing(words);
  }

  get index(): RingIndex {
    const settings = settingsInForce();
    if (latest - this.#index >= FRESH_FOR || this.#preparedUnder !== settings) {
      const places = Math.ceil(this.description.length / WORDS_IN_PLACE);
      const index = (latest += Math.min(places, MOST_PLACES));
      native().prepareRing(index, this.description);
      this.#index = index;
      this.#preparedUnder = settings;
    }
    return this.#index as RingIndex;
  }
}
