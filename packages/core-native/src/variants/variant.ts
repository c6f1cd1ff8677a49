// What a native build says of itself in its variant.json, and which machines it suits.
import type { Isa } from '../boundary/types.js';
import { ABI_NUMBER } from '../generated/constants.js';
import { type Machine, targetOf } from './machine.js';

export const LABELS = ['cuda', 'cpu'] as const;
export const ORIGINS = ['prebuilt', 'source'] as const;

export interface Variant extends Omit<Machine, 'cudaDriver'> {
  readonly label: (typeof LABELS)[number];
  readonly origin: (typeof ORIGINS)[number];
  readonly abi: number;
  /** All are in the one addon, which chooses among them as it loads. */
  readonly isas: readonly Isa[];
  readonly cudaArchitectures: readonly number[];
  /** The highest that can run is chosen. */
  readonly priority: number;
}

/** The user's wishes, in lower case. */
export interface Wishes {
  /** The only label to accept. */
  readonly variant?: string;
  /** Labels and origins to leave out. */
  readonly skip: readonly string[];
}

/** Why a build cannot be used, as far as that shows without loading it. */
export function objectionTo(
  variant: Variant,
  machine: Machine,
  wishes: Wishes,
): string | undefined {
  const { label, abi } = variant;
  if (targetOf(variant) !== targetOf(machine)) return `it is for ${targetOf(variant)}`;
  if (abi !== ABI_NUMBER) return `it has ABI version ${abi}, not ${ABI_NUMBER}`;
  const lacksDriver = label === 'cuda' && !machine.cudaDriver;
  return unwanted(variant, wishes) ?? (lacksDriver ? 'there is no NVIDIA driver' : undefined);
}

/** Why the user's wishes rule out a build. */
export function unwanted(
  { label, origin }: Pick<Variant, 'label' | 'origin'>,
  wishes: Wishes,
): string | undefined {
  if (wishes.variant && wishes.variant !== label) return `${wishes.variant} is pinned`;
  const skipped = wishes.skip.find((name) => name === label || name === origin);
  return skipped && `${skipped} is skipped`;
}

export function packageOf(target: string, label: Variant['label']): string {
  return `@chert/core-native-${target}${label === 'cuda' ? '-cuda' : ''}`;
}

/** The description of a build of this version's sources. */
export function variantFor(
  { platform, arch, libc }: Omit<Machine, 'cudaDriver'>,
  label: Variant['label'],
  origin: Variant['origin'],
): Variant {
  return {
    label,
    origin,
    platform,
    arch,
    libc,
    abi: ABI_NUMBER,
    isas: arch === 'x64' ? ['generic', 'avx2', 'avx512ifma'] : ['generic'],
    cudaArchitectures: label === 'cuda' ? [75, 80, 86, 89, 90, 100, 120] : [],
    priority: label === 'cuda' ? 30 : origin === 'prebuilt' ? 20 : 10,
  };
}
