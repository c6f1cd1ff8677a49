import type { Definition } from './definition.js';
import { INTEGER_FUNCTIONS } from './integers.js';

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries(INTEGER_FUNCTIONS),
);
