// Reference program + optimised program + spec -> verdict.
// Pure: it reads no files and knows no compiler.
export { runInLockstep } from './lockstep/index.js';
export type { Outcome } from './outcome.js';
export { checkPublication } from './publication.js';
export { solverVersion, stopSolver } from './solver/index.js';
export { CHECKER_VERSION, showsViolation, verify } from './verify.js';
