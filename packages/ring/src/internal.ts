// What Chert's other packages build on. This is not public API: it may change in any release.
//
// They import it by its parts, as `@chert/ring/internal/text` and so on. Each part has its own types, but all lead to
// this one module, since Node takes about a millisecond to load each.
export * from './internal/arguments.js';
export * from './internal/domains.js';
export * from './internal/limits.js';
export * from './internal/matrices.js';
export * from './internal/polynomials.js';
export * from './internal/storage.js';
export * from './internal/text.js';

// For the tests.
export { agree } from './domain/capabilities.js';
export { powerByWindows } from './domain/power.js';
export { KARATSUBA_CUTOFF } from './storage/karatsuba.js';
