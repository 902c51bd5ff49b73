// Concrete runs: reference and subject on the same seeded inputs, against the same other threads.
// A difference found here is a witness, and every suspicion of the provers is replayed here.
export * from './fair.js';
export * from './play.js';
export { placeKey } from './promotion.js';
export * from './scenario.js';
export * from './world.js';
