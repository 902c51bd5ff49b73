/** Bad usage, bad input or a broken toolchain. It is shown without a stack trace, and the exit code is 2. */
export declare class UserError extends Error {
    readonly reason: string;
    readonly file?: string | undefined;
    readonly line?: number | undefined;
    readonly name = "UserError";
    constructor(reason: string, file?: string | undefined, line?: number | undefined);
}
/** The cause of any thrown value, in words. */
export declare function describeError(error: unknown): string;
