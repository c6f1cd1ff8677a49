export type { Isa } from './boundary/types.js';
export { type Capabilities, capabilities, type Configuration, configure } from './settings.js';
