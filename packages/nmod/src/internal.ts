// What @chert/fq builds on. This is not public API: it may change in any release.
export * from './groups/orders.js';
export * from './groups/pohlig-hellman.js';
export * from './groups/prime-order.js';
