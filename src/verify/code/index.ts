// Programs made ready for checking: dead values dropped, steps in one row,
// with the loops and live variables that the checkers ask about.
export * from './code.js';
export * from './flow.js';
export { mentionsAny } from './invariance.js';
export { type Live, operandsOf } from './liveness.js';
export { remembered } from './remembered.js';
export * from './shortcuts.js';
export { tripTestsOf } from './trips.js';
