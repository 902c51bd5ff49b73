// The order of the checkers: seeded runs, the CPA at rising precision, Z3 on what is left, then a bounded check.
// Whatever the solver finds is replayed before it is believed.
export { findInputs } from './inputs.js';
export { PRECISIONS } from './precisions.js';
export { prove } from './prove.js';
export { type Doubt, Trials } from './trials.js';
