// The compiler-neutral program: blocks, bit-vector values, memory events and source positions,
// with the rules that a compiler can break and the evidence for it.
export * from './evidence.js';
export * from './expr.js';
export * from './program.js';
export * from './rules.js';
