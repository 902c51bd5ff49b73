// A disassembled method of a virtual machine. The reader is that of assembly,
// with summaries in place of what the runtime does.
export { readManaged } from './read.js';
export type { Held, ManagedInstruction, ManagedMethod, Summary } from './summary.js';
