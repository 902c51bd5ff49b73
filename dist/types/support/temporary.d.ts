/** Runs `work` in a new folder, which is removed however it ends. */
export declare function withTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T>;
