export interface ProcessOptions {
    readonly timeoutMs: number;
    readonly cwd?: string | undefined;
    readonly env?: Readonly<Record<string, string>> | undefined;
    readonly signal?: AbortSignal | undefined;
    /** Standard error goes through this file. A pipe would wake the reader for each of a million small writes. */
    readonly errorFile?: string | undefined;
}
export interface ProcessResult {
    readonly code: number | null;
    readonly signal: NodeJS.Signals | null;
    readonly timedOut: boolean;
    readonly stdout: string;
    readonly stderr: string;
}
/** The compiler under test is a pull request's code, so it gets no credential, under any name. */
export declare function childEnvironment(env?: NodeJS.ProcessEnv): NodeJS.ProcessEnv;
/**
 * Runs a program without a shell. A time-out or an abort kills its whole process group. Rejects with a `UserError`
 * if it cannot be started, and with the signal's reason on an abort.
 */
export declare function runProcess(command: string, args: readonly string[], options: ProcessOptions): Promise<ProcessResult>;
