// The state of the calling thread, and what it can find out about the machine.
import { double, flag, listOf, optional, size, string, text, word, words } from './kinds.mjs';

const isas = listOf({ ts: 'Isa', cpp: 'std::string_view' });

/** @type {Record<string, import('./kinds.mjs').Kernel>} */
export default {
  availableIsas: { about: 'What this CPU can run, slowest first.', takes: {}, gives: isas },
  takeUsedIsas: {
    about: 'The instruction sets whose code has run in this process since the last call.',
    takes: {},
    gives: isas,
  },
  applySettings: {
    about: 'Applies to the calling thread.',
    takes: { isa: { ...text, ts: 'Isa' }, threads: size },
    requires: {
      'threads >= 1 && threads <= limits::threads': 'the number of threads is out of range',
    },
  },
  setMemoryBudget: {
    about: 'The bytes that one call may hold at a time, from now on.',
    takes: { bytes: double },
    requires: { 'bytes >= 0': 'a budget is not negative' },
    runs: 'call.session.memoryBudget = bytes',
  },
  systemHasRoom: {
    about: 'Whether the system would give so many bytes, with some to spare.',
    takes: { bytes: double },
    gives: flag,
    requires: { 'bytes >= 0': 'a size is not negative' },
    runs: 'memory::systemHasRoom(bytes)',
  },
  prepareRing: {
    about: 'Makes a ring ready under this index, in place of an older one.',
    takes: { index: word, description: words },
    runs: 'call.session.rings.prepare(index, description)',
  },
  deviceProblem: {
    about: 'Starts and checks the GPU if that has not been tried, and says why it is not in use.',
    takes: {},
    gives: optional(string),
    runs: 'cuda::deviceProblem()',
  },
  offloadCount: {
    about: 'How many products the GPU has done in this process.',
    takes: {},
    gives: size,
    runs: 'cuda::offloadCount()',
  },
};
