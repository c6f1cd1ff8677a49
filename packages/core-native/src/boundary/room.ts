// V8 ends the process when it cannot grow its heap. So before much is allocated, and now and then in
// a long loop, this finds out whether the system and the heap have the room.
import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import type { Place } from '@chert/ring/internal/limits';
import type { Kernels } from '../generated/kernels.js';

/** The limit that V8 states includes 48 MiB for young objects, where nothing can stay. */
const SPARE_BYTES = 72 * 2 ** 20;
/** After a collection this part of the heap must be free too, or the next would follow at once. */
const BREATHING_ROOM = 1 / 32;

let v8: typeof V8 | undefined;

function heapHasRoom(bytes: number, freePart: number): boolean {
  // The module takes milliseconds to load, which a short program need not pay.
  v8 ??= createRequire(process.execPath)('node:v8') as typeof V8;
  const { heap_size_limit: limit, used_heap_size: used } = v8.getHeapStatistics();
  const spare = Math.max(limit / 10, Math.min(SPARE_BYTES, limit / 4));
  return used + bytes + spare + freePart * limit <= limit;
}

/** V8 collects all that it can before it gives up on a buffer, and no system has one this large. */
function collectGarbage(): void {
  try {
    new ArrayBuffer(2 ** 52);
  } catch {
    // That is the expected end.
  }
}

/** Whether so many bytes can be had, if need be after a collection. */
export function hasRoom(kernels: Kernels, bytes: number, place: Place): boolean {
  const fits = (freePart: number): boolean =>
    kernels.systemHasRoom(bytes) && (place === 'buffer' || heapHasRoom(bytes, freePart));
  if (fits(0)) return true;
  collectGarbage();
  return fits(BREATHING_ROOM);
}
