/** SplitMix64 from seed 1. peer/main.c draws the same numbers. */
export class Inputs {
  private state = 1n;

  word(): bigint {
    let z = (this.state = BigInt.asUintN(64, this.state + 0x9e3779b97f4a7c15n));
    z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  }

  /** A number below 2^count, from its top word down. */
  bits(count: number): bigint {
    let digits = '0x';
    for (let i = 0; i < count; i += 64) digits += this.word().toString(16).padStart(16, '0');
    return BigInt.asUintN(count, BigInt(digits));
  }

  /** Residues modulo a number of `bits` bits, before their reduction. */
  coefficients(count: number, bits: number): bigint[] {
    return Array.from({ length: count }, () => (bits <= 64 ? this.word() : this.bits(bits - 1)));
  }
}
