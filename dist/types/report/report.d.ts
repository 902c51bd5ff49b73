import type { Arch, Assurance, Checker, Mode, Rule, Witness } from '../program/index.js';
export declare const SCHEMA_VERSION = 1;
export type Verdict = 'pass' | 'violation' | 'inconclusive' | 'error';
export interface Frame {
    readonly function?: string | undefined;
    readonly file?: string | undefined;
    readonly line?: number | undefined;
    readonly module?: string | undefined;
}
/** A function's dump at one pass, with the 1-based lines that hold the moved event. */
export interface Listing {
    readonly pass: string;
    readonly text: string;
    readonly highlight: readonly number[];
}
/** The subject's control flow. `Witness.path` refers to these labels. */
export interface FlowBlock {
    readonly label: string;
    readonly events: readonly string[];
    readonly successors: readonly string[];
}
/** What shows a fault in one text. */
export interface Evidence {
    readonly message: string;
    readonly witness: Witness;
    readonly after?: Listing | undefined;
    /** The function's machine code, where `after` is IR. */
    readonly assembly?: Listing | undefined;
}
export interface Reduced {
    readonly source: string;
    readonly instructions: number;
    readonly line?: number | undefined;
    readonly evidence?: Evidence | undefined;
}
export interface Finding extends Evidence {
    readonly rule: Rule;
    readonly level: 'error' | 'warning';
    readonly file: string;
    readonly line?: number | undefined;
    readonly function?: string | undefined;
    /** The first of the run's modes that shows it, if any was named. */
    readonly mode?: Mode | undefined;
    /** The first wrong pass. */
    readonly pass?: string | undefined;
    readonly passIndex?: number | undefined;
    /** The same for one cause, whatever the seed, file name or line. */
    readonly fingerprint: string;
    /** What an earlier release called the same cause. Baselines and suppressions match it too. */
    readonly formerFingerprint?: string | undefined;
    readonly notes?: readonly {
        readonly line: number;
        readonly text: string;
    }[] | undefined;
    /** Against the baseline and the suppressions. Absent means new. Only a new error fails a run. */
    readonly status?: 'new' | 'known' | 'suppressed' | undefined;
    readonly suppressionReason?: string | undefined;
    /** Globs for the compiler's source files behind `pass`, likeliest first. */
    readonly suspects?: readonly string[] | undefined;
    /** The words of a command that shows the finding again, starting with `fenceline`. */
    readonly reproduce?: readonly string[] | undefined;
    /** Those that show the code without Fenceline, for a test saved as `test.c` or `test.pa`. */
    readonly commands?: readonly (readonly string[])[] | undefined;
    /** These three, `after` and `assembly` are kept for at least the smallest example of each fingerprint. */
    readonly before?: Listing | undefined;
    readonly flow?: readonly FlowBlock[] | undefined;
    readonly reduced?: Reduced;
    /** From a sanitizer. A race has two. */
    readonly stacks?: readonly {
        readonly title: string;
        readonly frames: readonly Frame[];
    }[] | undefined;
    /** How often one log repeats the sanitizer's report. Absent means once. */
    readonly repeats?: number | undefined;
    readonly confirmation?: {
        readonly status: 'confirmed' | 'unconfirmed' | 'not-run';
        readonly detail: string;
    };
}
/** How far ARK's machine code was checked: against the IR in full, or for its encodings and their order only. */
export type MachineCheck = {
    readonly extent: 'whole';
} | {
    readonly extent: 'encodings';
    readonly reason: string;
};
export interface FunctionResult {
    readonly name: string;
    readonly verdict: Verdict;
    readonly reason?: string | undefined;
    readonly mode?: Mode | undefined;
}
export interface TestResult {
    readonly file: string;
    readonly verdict: Verdict;
    readonly findings: readonly Finding[];
    /** The target that a generated test was made for. Absent on a user's own file. */
    readonly target?: string | undefined;
    /** True when the test was generated, and so is in no repository. */
    readonly generated?: boolean | undefined;
    /** What `fuzz --vary` added to the run's flags for this test. */
    readonly flags?: readonly string[] | undefined;
    /** Why the verdict is `inconclusive` or `error`. */
    readonly reason?: string | undefined;
    readonly reasonLine?: number | undefined;
    readonly checker?: Checker | undefined;
    /** Where the verdict was taken from, if it was not worked out in this run. */
    readonly reused?: 'cache' | 'baseline' | undefined;
    /** The weakest over the test's functions. */
    readonly assurance?: Assurance | undefined;
    readonly functions?: readonly FunctionResult[] | undefined;
    /** The least over the test's functions. */
    readonly machineCode?: MachineCheck | undefined;
    /** Of the normalised programs, the spec, the model and the checker's version. */
    readonly digest?: string | undefined;
    /** Whether the target's pass changed the IR. */
    readonly provoked?: boolean | undefined;
    /** The test's text, kept when it has a finding or is not a pass. */
    readonly source?: string | undefined;
}
export interface RunSettings {
    readonly command: 'audit' | 'check' | 'fuzz' | 'reduce' | 'sanitizers';
    readonly compiler?: string | undefined;
    readonly compilerVersion?: string | undefined;
    readonly arch?: Arch | undefined;
    /** Absent for ARK's `aot` alone, and for C. */
    readonly modes?: readonly Mode[] | undefined;
    readonly model?: string | undefined;
    readonly flags?: readonly string[] | undefined;
    readonly vary?: readonly string[] | undefined;
    readonly targets?: readonly string[] | undefined;
    readonly count?: number | undefined;
    readonly seed?: number | undefined;
    readonly shard?: {
        readonly index: number;
        readonly total: number;
    } | undefined;
}
export interface Coverage {
    /** How much of the situation model the tests reach, by dimension. */
    readonly model: readonly {
        readonly name: string;
        readonly covered: number;
        readonly total: number;
    }[];
    /** For each target, how many of its tests made its pass change the IR. */
    readonly targets: readonly {
        readonly target: string;
        readonly tests: number;
        readonly provoked: number;
    }[];
}
export interface Summary {
    readonly tests: number;
    readonly verdicts: Readonly<Record<Verdict, number>>;
    readonly proved: number;
    readonly bounded: number;
    readonly checkers: Readonly<Partial<Record<Checker, number>>>;
    readonly reused: number;
    /** Distinct fingerprints. */
    readonly findings: Readonly<Record<'new' | 'known' | 'suppressed' | 'fixed' | 'warnings', number>>;
}
export interface Report {
    readonly schemaVersion: typeof SCHEMA_VERSION;
    readonly tool: {
        readonly name: 'fenceline';
        readonly version: string;
    };
    readonly settings: RunSettings;
    readonly tests: readonly TestResult[];
    readonly summary: Summary;
    readonly coverage?: Coverage | undefined;
    /** Findings of the baseline that this run no longer has. */
    readonly fixed?: readonly Finding[] | undefined;
    /** Things to tell the user that fail nothing: an unusable baseline, the toolchain that was picked. */
    readonly notices?: readonly string[] | undefined;
    /** Why the run is not whole: it was interrupted, or a shard is missing. Such a run is never green. */
    readonly incomplete?: string | undefined;
}
