/** The file that a command's first word stands for. */
export declare function findProgram(name: string, env?: NodeJS.ProcessEnv): string | undefined;
/** Whether a program is text for an interpreter, as wrappers are. */
export declare function isScript(name: string): boolean;
