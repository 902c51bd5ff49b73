// A cheap proof for two programs that are the same but for their spelling, as IR and its machine code are.
// It needs no model of memory: both have to do the same things in the same order.
export { runInLockstep } from './prove.js';
