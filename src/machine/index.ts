// Machine code for x86-64 and AArch64: which encodings are strong enough for each order,
// and a reader that turns assembly or a disassembly into programs.
export { checkEncoding, type EncodedEvent, type EncodingVerdict, ordersStores } from './check-encoding.js';
export * from './limits.js';
export * from './managed/index.js';
export { readAssembly } from './read-assembly.js';
export { type Initialiser, readData } from './read-data.js';
export type { AssemblyOptions, MachineFunction, Passed, Prototype, Signature } from './signature.js';
