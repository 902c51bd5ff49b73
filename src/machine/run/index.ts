// Runs a function's instructions on terms. That resolves addresses, stack slots, flags and jump tables,
// and leaves a graph of the steps that touch memory.
export { callByPrototype, parameterName } from './calls.js';
export { exploreFunction, findTargets, type Targets } from './control-flow.js';
export { findDemand } from './demand.js';
export * from './graph.js';
export { Objects } from './objects.js';
export type { SymbolicProcessor } from './processor.js';
export { callers } from './registers.js';
export { runFunction } from './run-function.js';
