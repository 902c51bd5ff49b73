export declare const counted: (count: number, noun: string) => string;
/** `file:line`, or the file alone. */
export declare const placeOf: ({ file, line }: {
    readonly file: string;
    readonly line?: number | undefined;
}) => string;
/** The library also escapes `=` and `,`, which are harmless and in most compiler flags. */
export declare const shellCommand: (words: readonly string[]) => string;
/** At most `limit` UTF-16 units, ending in an ellipsis if it was cut. */
export declare const clip: (text: string, limit: number) => string;
/** Spells out the characters that a terminal or a parser would act on. */
export declare const printable: (text: string) => string;
export declare const oneLine: (text: string) => string;
export declare const linesOf: (text: string) => string[];
/** Dumps pad their columns with long runs of spaces. */
export declare const squeeze: (line: string) => string;
export declare function expandTabs(line: string): string;
