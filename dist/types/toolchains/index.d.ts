import type { Language } from '../spec/index.js';
import type { Toolchain, ToolchainSettings } from './toolchain.js';
export type * from './toolchain.js';
/** Plain data, so that a worker thread can make the same toolchain. */
export type ToolchainChoice = {
    readonly kind: 'ark';
    readonly build: string;
} | {
    readonly kind: 'recorded';
    readonly dumps: string;
} | {
    readonly kind: 'c';
    readonly command: readonly string[];
};
export interface ToolchainRequest {
    readonly arkBuild?: string | undefined;
    readonly cc?: readonly string[] | undefined;
    readonly dumps?: string | undefined;
}
export interface Chosen {
    readonly choice: ToolchainChoice;
    /** Why this one, when the user named none. */
    readonly why?: string;
}
export declare const languageOfFile: (file: string) => Language | undefined;
export declare const languageOfChoice: (choice: ToolchainChoice) => Language;
/** The toolchain that the flags name, if they name one. */
export declare function namedToolchain({ arkBuild, cc, dumps }: ToolchainRequest): ToolchainChoice | undefined;
/** The named toolchain; else ARK if `ARK_BUILD` is set; else the machine's C compiler. */
export declare function chooseToolchain(request: ToolchainRequest, language?: Language, env?: NodeJS.ProcessEnv): Chosen;
/** Every worker thread pays for what it loads, so each loads only the one toolchain. */
export declare function createToolchain(choice: ToolchainChoice, settings: ToolchainSettings): Promise<Toolchain>;
