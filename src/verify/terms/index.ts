// Symbolic bit-vector values in a normal form, and the branch facts of a path.
// Contradictions among comparisons are found here, with no solver.
export { BitView } from './bits.js';
export * from './facts.js';
export * from './normal-form.js';
export * from './term.js';
