// Writes the graph of a function as the blocks of a program,
// with the order that each instruction has by itself.
export { emitBlocks } from './blocks.js';
