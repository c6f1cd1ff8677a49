import { createRequire } from 'node:module';
import { ChertError } from '@chert/ring';
import { ABI_VERSION, type Addon } from './addon.js';

/** Loads the addon that `npm run build` makes. */
export function loadAddon(): Addon {
  try {
    const addon = createRequire(import.meta.url)('../build/addon/Release/chert.node') as Addon;
    if (addon.abiVersion !== ABI_VERSION) {
      throw new Error(`it has ABI version ${addon.abiVersion}, not ${ABI_VERSION}`);
    }
    addon.setErrorClass(ChertError);
    return addon;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.split('\n')[0] : String(cause);
    throw new ChertError(
      'NATIVE_MISSING',
      `load: no native build of Chert loads on ${process.platform}-${process.arch} (${reason}). ` +
        'Run `npm run build` in the Chert repository to make one.',
      { cause },
    );
  }
}
