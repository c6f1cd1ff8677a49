// Limits and polling, for Chert's other packages. This is not public API.
export * from '../limits/scope.js';
export { checkedLimits } from '../limits/with-limits.js';
