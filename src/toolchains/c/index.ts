// What clang and GCC share: running a C compiler on a test, and C's meaning for what their dumps hold
// (types, locals, builtins, library calls, constants and undefined behaviour).
export * from './arithmetic.js';
export * from './atomics.js';
export type { Switches } from './back-end.js';
export * from './builder.js';
export { MAX_ARGUMENTS } from './calls.js';
export * from './copies.js';
export * from './dump.js';
export { CompileFailure } from './failure.js';
export type { Assembled, Detail, Job } from './job.js';
export * from './limits.js';
export { indeterminate } from './locals.js';
export * from './null.js';
export * from './tokens.js';
export * from './toolchain.js';
export * from './types.js';
export { BACK_END, type Output, type PassDump } from './units.js';
