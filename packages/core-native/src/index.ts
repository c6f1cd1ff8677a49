export type { Isa } from './addon.js';
export { type Capabilities, capabilities, type Configuration, configure } from './settings.js';
