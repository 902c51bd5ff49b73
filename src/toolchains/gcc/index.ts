// GCC 11 and 12: has one run dump GIMPLE before, between and after the passes, and reads it into programs,
// with layouts from the early debug information and initial values from the assembly.
export { gcc } from './compiler.js';
