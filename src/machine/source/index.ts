// The text of an assembly file: its functions, labels and data.
// Nothing here knows what an instruction does.
export type { Data, DataObject, Section } from './data.js';
export { NAME, parseNumber, parseSum, type Sum, targetName } from './expression.js';
export { addressLabel, type CodePlace, type Instruction, type Listing, parseListing, type Routine } from './listing.js';
