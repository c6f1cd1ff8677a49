import { exists, readText } from './files.js';

/** What decides which builds can run. */
export interface Machine {
  /** As `process.platform` and `process.arch` name them. */
  readonly platform: string;
  readonly arch: string;
  /** On Linux. */
  readonly libc?: 'glibc' | 'musl';
  /** Whether NVIDIA's driver is installed. */
  readonly cudaDriver: boolean;
}

/** On Linux, under WSL, and on Windows. */
const DRIVER_FILES = [
  '/proc/driver/nvidia/version',
  '/usr/lib/wsl/lib/libcuda.so.1',
  'C:/Windows/System32/nvcuda.dll',
];

export function thisMachine(): Machine {
  const { platform, arch } = process;
  const libc = platform !== 'linux' ? undefined : usesMusl() ? 'musl' : 'glibc';
  return { platform, arch, libc, cudaDriver: DRIVER_FILES.some((file) => exists(file)) };
}

function usesMusl(): boolean {
  const maps = '/proc/self/maps';
  return exists(maps) ? readText(maps).includes('/ld-musl-') : exists('/etc/alpine-release');
}

/** Such as `linux-x64` or `linux-arm64-musl`. */
export function targetOf({ platform, arch, libc }: Omit<Machine, 'cudaDriver'>): string {
  return `${platform}-${arch}${libc === 'musl' ? '-musl' : ''}`;
}
