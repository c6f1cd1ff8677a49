import { formatInteger, gcd, mod, QQ, type Rational, ZZ } from '@chert/integer';
import { type Residue, type ResidueRing, Zmod } from '@chert/nmod';
import { factorInTime } from '@chert/nmod/internal';
import { ChertError, type IntegerLike, type Json, type Rng } from '@chert/ring';
import { describe, during, toBigInt } from '@chert/ring/internal/arguments';
import { constructionOver, malformed } from '@chert/ring/internal/domains';
import type { Syntax } from '@chert/ring/internal/text';
import { LocalCharacters } from './conrey.js';
import { Group, GroupElement } from './group.js';

/**
 * The Dirichlet characters modulo q ≥ 1. `from(m)` gives the one with the Conrey label m.
 *
 * @throws `LIMIT` if q cannot be factored in 20 seconds.
 * @example
 * const chi = dirichletGroup(15).from(13);
 * [chi.order(), chi.conductor(), chi.angle(2)]; // [4n, 5n, 3/4]
 */
export function dirichletGroup(q: IntegerLike): DirichletGroup {
  return during('dirichletGroup', () => {
    const labels = Zmod(q);
    return constructionOver(labels, 'characters', () => new DirichletGroup(labels));
  });
}

/** A Dirichlet character. The product of two has the product of their labels. */
export class DirichletCharacter extends GroupElement<DirichletCharacter> {
  #angles: ((n: bigint) => Rational)[] | undefined;

  /** @internal */
  constructor(
    readonly parent: DirichletGroup,
    private readonly unit: Residue,
  ) {
    super();
  }

  /** The Conrey label: from 1 to the modulus, and coprime to it. */
  get label(): bigint {
    return this.unit.value || 1n;
  }

  /**
   * The least positive power that is the principal character.
   *
   * @example
   * dirichletGroup(7).from(3).order(); // 6n
   */
  order(): bigint {
    return during('order', () => this.unit.multiplicativeOrder());
  }

  /**
   * The modulus of the primitive character that induces this one.
   *
   * @example
   * dirichletGroup(12).from(5).conductor(); // 3n
   */
  conductor(): bigint {
    return this.parent.parts.reduce((product, part) => product * part.conductor(this.label), 1n);
  }

  /**
   * Whether the conductor is the modulus.
   *
   * @example
   * dirichletGroup(12).from(11).isPrimitive(); // true
   */
  isPrimitive(): boolean {
    return this.conductor() === this.parent.modulus;
  }

  /**
   * Whether χ(−1) = 1.
   *
   * @example
   * dirichletGroup(4).from(3).isEven(); // false
   */
  isEven(): boolean {
    return this.parent.parts.filter((part) => part.isOdd(this.label)).length % 2 === 0;
  }

  /**
   * The t in [0, 1) with χ(n) = exp(2πi·t), or `undefined` where χ(n) = 0.
   *
   * @throws `LIMIT` where `discreteLog` would, modulo a prime factor of the modulus.
   * @example
   * [1, 2, 3].map((n) => dirichletGroup(4).from(3).angle(n)); // [0, undefined, 1/2]
   */
  angle(n: IntegerLike): Rational | undefined {
    const { modulus, parts } = this.parent;
    const residue = mod(toBigInt(n, 'angle'), modulus);
    if (gcd(residue, modulus) !== 1n) return undefined;
    return during('angle', () => {
      this.#angles ??= parts.map((part) => part.angles(this.label));
      const sum = this.#angles.reduce((t, angle) => t.add(angle(residue)), QQ.zero);
      return sum.sub(sum.floor());
    });
  }

  protected product(other: DirichletCharacter): DirichletCharacter {
    return new DirichletCharacter(this.parent, this.unit.mul(other.unit));
  }

  protected override raised(e: bigint): DirichletCharacter {
    return new DirichletCharacter(this.parent, this.unit.pow(e));
  }

  inv(): DirichletCharacter {
    return new DirichletCharacter(this.parent, this.unit.inv());
  }

  protected same(other: DirichletCharacter): boolean {
    return this.label === other.label;
  }

  toString(): string {
    return `chi(${formatInteger(this.label)})`;
  }

  toLatex(): string {
    return `\\chi_{${formatInteger(this.parent.modulus)}}(${formatInteger(this.label)}, \\cdot)`;
  }
}

/** The domain that {@link dirichletGroup} returns. */
export class DirichletGroup extends Group<DirichletCharacter> {
  /** The principal character. */
  readonly one: DirichletCharacter;
  /** The modulus q. */
  readonly modulus: bigint;
  /** The number of characters, φ(q). */
  readonly order: bigint;
  /** @internal */
  readonly parts: readonly LocalCharacters[];
  protected readonly isFinite: boolean = true;
  protected readonly isAbelian: boolean = true;

  /** @internal */
  constructor(private readonly labels: ResidueRing) {
    super();
    this.modulus = labels.modulus;
    this.parts = factorInTime([this.modulus], 'the modulus').map(
      ([p, e]) => new LocalCharacters(p, e),
    );
    this.order = this.parts.reduce((product, part) => product * part.order, 1n);
    this.one = new DirichletCharacter(this, labels.one);
  }

  /**
   * The character with this Conrey label.
   *
   * @throws `DOMAIN` unless it is coprime to the modulus.
   */
  override fromInteger(label: bigint): DirichletCharacter {
    if (gcd(label, this.modulus) === 1n)
      return new DirichletCharacter(this, this.labels.fromInteger(label));
    throw new ChertError(
      'DOMAIN',
      `from: the label ${describe(label)} is not coprime to ${describe(this.modulus)}`,
    );
  }

  override cardinality(): bigint {
    return this.order;
  }

  override encode(chi: DirichletCharacter): Json {
    return ZZ.encode(this.from(chi).label);
  }

  override decode(data: unknown): DirichletCharacter {
    const label = ZZ.decode(data);
    if (label > 0n && label <= this.modulus && gcd(label, this.modulus) === 1n)
      return this.fromInteger(label);
    throw malformed('a Conrey label', data);
  }

  toString(): string {
    return `dirichletGroup(${formatInteger(this.modulus)})`;
  }

  protected read(syntax: Syntax): DirichletCharacter | undefined {
    const isLabel =
      syntax.kind === 'call' && ['chi', 'χ'].includes(syntax.name) && syntax.args.length === 1;
    return isLabel ? this.fromInteger(ZZ.evaluate(syntax.args[0])) : undefined;
  }

  protected override sample(rng: Rng): DirichletCharacter {
    for (;;) {
      const label = rng.below(this.modulus);
      if (gcd(label, this.modulus) === 1n) return this.fromInteger(label);
    }
  }
}
