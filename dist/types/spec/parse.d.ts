import type { Language, Spec } from './spec.js';
/** Reads a test's `MODEL:` comments, or throws a `UserError` at the first that is wrong. */
export declare function parseSpec(text: string, language: Language, file: string): Spec;
/** The text for a compiler: comments in the other language's style (`//` in Panda, `#` in C) become spaces. */
export declare function withoutForeignComments(text: string, language: Language): string;
