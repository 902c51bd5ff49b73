// Writes the graph of a function as the blocks of a program,
// with the order that the hardware gives each access.
export { emitBlocks } from './blocks.js';
