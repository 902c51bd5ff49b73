// The compiler-neutral program: blocks, bit-vector values, memory events and source positions,
// with the rules that a compiler can break and the evidence for it.
export * from './evaluate.js';
export * from './events.js';
export * from './evidence.js';
export * from './expr.js';
export * from './format.js';
export * from './graph.js';
export * from './inline.js';
export * from './program.js';
export * from './rewrite.js';
export * from './rules.js';
