import type { Program } from './program.js';
/** Calls that would grow a function past this become `unknown`. */
export declare const MAX_INLINED_BLOCKS = 4000;
/**
 * Replaces each call by the body that `bodyOf` gives for it, so that inlining by a compiler makes no difference.
 * A recursive call stays a call.
 */
export declare function inlineCalls(program: Program, bodyOf: (callee: string) => Program | undefined): Program;
