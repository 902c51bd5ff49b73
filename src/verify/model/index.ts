// The memory model as a machine: reference and subject run side by side, wait for each other at every sync,
// and face the same other threads. It runs on numbers and on terms alike.
export * from './advance.js';
export { valueIn } from './cells.js';
export * from './domain.js';
export * from './meet.js';
export { settleEarlyWrites } from './memory.js';
export * from './pair.js';
export * from './state.js';
