import type { Block, Edge, Program, Terminator } from './program.js';
export declare function edgesOf(end: Terminator): Edge[];
export declare const successors: (block: Block) => number[];
export declare function blockAt(program: Program, index: number): Block;
/** The reachable blocks, each before its successors except along back edges. */
export declare function reversePostorder(program: Program): number[];
/** The blocks of each loop by its head, outer loops first. Every cycle passes through a head. */
export declare function findLoops(program: Program): Map<number, Set<number>>;
