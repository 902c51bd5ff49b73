// Clang 13 to 22: has one run print the module before, between and after the passes,
// and reads that LLVM IR, with typed or opaque pointers, into programs.
export { clang } from './compiler.js';
