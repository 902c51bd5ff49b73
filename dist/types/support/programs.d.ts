/** The file that a command's first word stands for. */
export declare function findProgram(name: string, env?: NodeJS.ProcessEnv): string | undefined;
