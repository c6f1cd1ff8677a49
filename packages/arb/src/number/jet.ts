import { Num, type Operand } from './num.js';

export type JetOperand = Jet | Operand;

/** value + slope·ε modulo ε². With no slope, it costs no more than its value. */
export class Jet {
  constructor(
    readonly value: Num,
    readonly slope?: Num,
  ) {}

  static of(x: JetOperand): Jet {
    return x instanceof Jet ? x : new Jet(Num.of(x));
  }

  /** A function of this, given its value and a way to find its derivative. */
  chain(value: Num, derivative: () => Num): Jet {
    return new Jet(value, this.slope?.mul(derivative()));
  }

  add(operand: JetOperand): Jet {
    const { value, slope } = Jet.of(operand);
    return new Jet(this.value.add(value), sumOf(this.slope, slope));
  }

  sub(operand: JetOperand): Jet {
    const { value, slope } = Jet.of(operand);
    return new Jet(this.value.sub(value), sumOf(this.slope, slope?.neg()));
  }

  subFrom(operand: JetOperand): Jet {
    return Jet.of(operand).sub(this);
  }

  neg(): Jet {
    return new Jet(this.value.neg(), this.slope?.neg());
  }

  mul(operand: JetOperand): Jet {
    const { value, slope } = Jet.of(operand);
    return new Jet(this.value.mul(value), sumOf(this.slope?.mul(value), slope?.mul(this.value)));
  }

  get isZero(): boolean {
    return this.value.isZero && (this.slope?.isZero ?? true);
  }

  /** This times a factor that is not worked out, and need not exist, where this is exactly 0. */
  times(factor: () => JetOperand): Jet {
    return this.isZero ? this : this.mul(factor());
  }
}

function sumOf(a: Num | undefined, b: Num | undefined): Num | undefined {
  return a && b ? a.add(b) : (a ?? b);
}
