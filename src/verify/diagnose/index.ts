// Turns a run on which the programs differ into a broken rule, with its source line and a witness.
// Causes are told apart by rerunning with one thing changed.
export { type Changed, changesIn, describeChange } from './changes.js';
export { diagnose } from './diagnose.js';
export { describePublication } from './publication.js';
export { noteAt, toViolation } from './witness.js';
