import type { Program } from './program.js';
/** The program as text, for people. */
export declare function formatProgram(program: Program): string;
/** All that the program means and nothing else: no lines, labels, variable names or unreachable blocks. */
export declare function normalise(program: Program): string;
