import type { ChertError } from '@chert/ring';

/** An instruction set that the kernels are compiled for. */
export type Isa = 'generic' | 'avx2' | 'avx512ifma';

export interface SettingsBindings {
  readonly abiVersion: number;
  setErrorClass(errorClass: typeof ChertError): void;
  /** What this CPU can run, slowest first. */
  availableIsas(): Isa[];
  /** Applies to the calling thread. */
  applySettings(isa: Isa, threads: number): void;
  /** The instruction sets whose code has run in this process since the last call. */
  takeUsedIsas(): Isa[];
  /** Starts and checks the GPU if that has not been tried, and says why it is not in use. */
  deviceProblem(): string | undefined;
  /** How many products the GPU has done in this process. */
  offloadCount(): number;
}
