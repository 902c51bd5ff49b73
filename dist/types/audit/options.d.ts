import type { Arch, Mode } from '../program/index.js';
import type { Format } from '../report/index.js';
import type { ModelName } from '../spec/index.js';
import type { Varied } from './variation.js';
/** The commands that end in a report. */
export type RunCommand = 'audit' | 'check' | 'fuzz' | 'reduce' | 'sanitizers' | 'merge';
export type Command = RunCommand | 'generate' | 'doctor';
/** Counted from 1. */
export interface Shard {
    readonly index: number;
    readonly total: number;
}
/** Everything that has a flag. `OPTIONS` describes each. Durations are in milliseconds. */
export interface Flags {
    readonly arkBuild?: string | undefined;
    /** The compiler's command, split into words. */
    readonly cc?: readonly string[] | undefined;
    readonly dumps?: string | undefined;
    readonly compiler?: 'ark' | 'clang' | 'gcc' | undefined;
    readonly arch?: Arch | undefined;
    readonly mode?: readonly Mode[] | undefined;
    readonly model?: ModelName | undefined;
    readonly targets?: readonly string[] | undefined;
    readonly count?: number | undefined;
    readonly seed?: number | undefined;
    readonly shard?: Shard | undefined;
    readonly time?: number | undefined;
    readonly vary?: readonly Varied[] | undefined;
    readonly corpus?: string | undefined;
    readonly baseline?: string | undefined;
    readonly baseArkBuild?: string | undefined;
    readonly baseCc?: readonly string[] | undefined;
    readonly sourceRoot?: string | undefined;
    readonly config?: string | undefined;
    readonly format?: Format | undefined;
    readonly report?: string | undefined;
    readonly out?: string | undefined;
    readonly confirm?: boolean | undefined;
    readonly noReduce?: boolean | undefined;
    readonly reduceTime?: number | undefined;
    readonly timeout?: number | undefined;
    readonly jobs?: number | undefined;
    readonly noCache?: boolean | undefined;
    readonly cacheDir?: string | undefined;
}
/** What the command line, the action and the API all come down to. */
export interface Options<C extends Command = RunCommand> extends Flags {
    readonly command: C;
    /** The tests, logs or reports to read. */
    readonly paths?: readonly string[] | undefined;
    /** For the compiler: what follows `--`. */
    readonly flags?: readonly string[] | undefined;
}
export interface Progress {
    readonly phase: 'base' | 'check' | 'fuzz' | 'reduce';
    /** Tests or findings; seconds while fuzzing. */
    readonly done: number;
    readonly total: number;
    /** Tests with a violation so far. */
    readonly violations: number;
}
export interface Hooks {
    /** On an abort the run ends its processes and returns the results so far, marked `incomplete`. */
    readonly signal?: AbortSignal | undefined;
    readonly onProgress?: ((progress: Progress) => void) | undefined;
    /** Gets a line when something happens that is worth telling at once. */
    readonly log?: ((line: string) => void) | undefined;
}
export declare const DEFAULTS: {
    readonly seed: 1;
    readonly corpus: ".fenceline/corpus";
    readonly cacheDir: ".fenceline/cache";
    readonly out: "fenceline-out";
    readonly time: 600000;
    readonly reduceTime: 60000;
    readonly timeout: 30000;
};
