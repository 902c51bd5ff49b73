// The memory model as a machine: reference and subject run side by side, wait for each other at every sync,
// and face the same other threads. It runs on numbers and on terms alike.
export { advance, type Stop } from './advance.js';
export { isSamePlace, valueIn } from './cells.js';
export * from './changes.js';
export { choose } from './choose.js';
export { cutAtStretches } from './closed.js';
export { DEPARTURES } from './departures.js';
export * from './domain.js';
export * from './evaluate.js';
export { awaitsReference, catchUpOnFence, isBehind, passServedFence } from './fences.js';
export { keepingViews } from './late-reads.js';
export * from './meet.js';
export { abandonReads } from './open.js';
export { isStrongEnough } from './orders.js';
export * from './pair.js';
export { putsOffForEver } from './postponed.js';
export { type EarlyPublication, findEarlyPublications } from './publication.js';
export { compareWrites, endLateWrites } from './racing-writes.js';
export * from './state.js';
export { neverReturn } from './synchronise.js';
export { type Access, canStandFor } from './syncs.js';
export { settleEarly } from './writes.js';
