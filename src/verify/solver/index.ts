// Z3, loaded on first use, with a limit on each query.
// It takes terms and gives values for their unknowns.
export { guess } from './guess.js';
export * from './solver.js';
