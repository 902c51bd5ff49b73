/** What GitHub allows in a comment or a check's summary. */
export declare const COMMENT_BUDGET = 65535;
/** Budgets are in UTF-8 bytes, which also satisfies a limit in characters. */
export declare const sizeOf: (text: string) => number;
export declare const paragraphs: (parts: readonly (string | false | undefined)[]) => string;
/** The largest number from 0 to `most` that fits, given that smaller ones fit too. 0 if none does. */
export declare function largestFitting(most: number, fits: (amount: number) => boolean): number;
/** The last resort, for the project's own words. Escaped text must not be cut: half a code span is live again. */
export declare const cutTo: (words: string, budget: number) => string;
