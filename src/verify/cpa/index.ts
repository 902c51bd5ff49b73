// The Sync CPA: an abstract reachability analysis of reference and subject together, on all paths and for any trip
// count. Its domain, merge and stop are in abstraction.ts, its transfer in transfer.ts, the algorithm in explore.ts.
export * from './explore.js';
export type { Aliasing } from './objects.js';
export { type Suspicion, Unknowns } from './path.js';
export * from './scenario.js';
export type { Precision } from './transfer.js';
