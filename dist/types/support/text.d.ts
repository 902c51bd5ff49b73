/** Decodes UTF-8 or UTF-16, drops a byte-order mark and turns every line ending into `\n`. */
export declare function decodeText(bytes: Uint8Array): string;
/** Reads a user's text file, or throws a `UserError` that names it. */
export declare function readText(file: string, maxBytes?: number): string;
