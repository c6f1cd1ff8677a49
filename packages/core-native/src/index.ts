export type { Isa } from './bindings/settings.js';
export { type Capabilities, capabilities, type Configuration, configure } from './settings.js';
