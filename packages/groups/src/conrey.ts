// The characters modulo one prime power, as Conrey labels them: see the LMFDB's "Conrey character".
import { jacobi, modPow, pow, QQ, type Rational, valuation } from '@chert/integer';
import { type DiscreteLogTable, discreteLogTable, type ResidueRing, Zmod } from '@chert/nmod';

/** χₘ(n) = exp(2πi·log m·log n/φ), where the logarithms are to one fixed generator of a cyclic group of φ units. */
export class LocalCharacters {
  /** The number of units. */
  readonly order: bigint;
  readonly #units: ResidueRing;
  #logarithms: DiscreteLogTable | undefined;

  constructor(
    private readonly p: bigint,
    private readonly e: number,
  ) {
    this.#units = Zmod(pow(p, e));
    this.order = (p - 1n) * pow(p, e - 1);
  }

  /** The t with χₘ(n) = exp(2πi·t), as a function of n. It is not reduced modulo 1. */
  angles(m: bigint): (n: bigint) => Rational {
    if (this.#units.fromInteger(m).isOne()) return () => QQ.zero;
    // Modulo a power of 2 each unit is ±5ᵃ, and the signs add a half turn if both are negative.
    const isEven = this.p === 2n;
    const slope = QQ.fromRatio(this.log(m), isEven ? this.order / 2n : this.order);
    return (n) =>
      slope.mul(this.log(n)).add(isEven && m % 4n === 3n && n % 4n === 3n ? QQ.fromRatio(1, 2) : 0);
  }

  /** Whether χₘ(−1) = −1. */
  isOdd(m: bigint): boolean {
    return this.p === 2n ? this.e > 1 && m % 4n === 3n : jacobi(m, this.p) < 0;
  }

  /** A character is trivial on the units that are 1 modulo pᵏ exactly when the part of p in its order divides pᵏ⁻¹. */
  conductor(m: bigint): bigint {
    const { p, e } = this;
    const { modulus } = this.#units;
    if (m % modulus === 1n) return 1n;
    // What is left of m is 1 modulo p, or modulo 4, and the closer it is to 1, the lower is its order.
    const rest = p === 2n ? this.unsigned(m) : modPow(m, p - 1n, modulus);
    const closeness = rest === 1n ? e : valuation(rest - 1n, p);
    return pow(p, e - closeness + (p === 2n ? 2 : 1));
  }

  private unsigned(n: bigint): bigint {
    return this.#units.fromInteger(this.p === 2n && n % 4n === 3n ? -n : n).value;
  }

  private log(n: bigint): bigint {
    this.#logarithms ??= discreteLogTable(this.#units.fromInteger(this.generator()));
    return this.#logarithms.log(this.unsigned(n))!;
  }

  /** The least primitive root modulo every power of p, which is that modulo p². */
  private generator(): bigint {
    const { p } = this;
    if (p === 2n) return 5n;
    const F = Zmod(p);
    let g = F.primitiveRoot().value;
    const isPrimitive = (): boolean =>
      g % p !== 0n && F.fromInteger(g).multiplicativeOrder() === p - 1n;
    while (modPow(g, p - 1n, p * p) === 1n || !isPrimitive()) g++;
    return g;
  }
}
