/** A short stable name for one cause. Give it nothing that changes with a seed, a path, a line or an address. */
export declare const fingerprint: (parts: readonly string[]) => string;
