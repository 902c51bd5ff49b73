/** Any text as one code span. */
export declare function markdownCode(text: string): string;
/** Any text as one line of plain words. A word that GitHub would link becomes a code span. */
export declare function markdownText(text: string): string;
/** Any text as a fenced block. It must start a line. */
export declare function markdownBlock(text: string, language?: string): string;
/** The cells are Markdown already. A bar ends a cell even inside a code span. */
export declare const markdownRow: (cells: readonly string[]) => string;
export declare const markdownTable: (head: readonly string[], rows: readonly (readonly string[])[]) => string;
/** A folded section. The title is the project's own words, never a user's. */
export declare const folded: (title: string, body: string) => string;
