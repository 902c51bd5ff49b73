import type { Rule } from './rules.js';
/** One row of an interleaving. */
export interface WitnessStep {
    readonly thread: 'this' | 'other';
    readonly text: string;
    readonly line?: number | undefined;
    /** The step that goes wrong. */
    readonly wrong?: boolean | undefined;
}
/** Everything that decides a run: the arguments, and what other threads do. Numbers are in decimal. */
export interface Scenario {
    readonly seed: number;
    readonly inputs: readonly string[];
    /** Values that the solver chose in place of seeded ones. */
    readonly chosen?: Readonly<Record<string, string>> | undefined;
}
/** Why a violation is believed: a run that was replayed, or the offending machine instructions. Plain JSON. */
export interface Witness {
    /** Parameter values by source name. */
    readonly inputs?: Readonly<Record<string, string>> | undefined;
    /** The run in full, so that it can be replayed on another dump. */
    readonly scenario?: Scenario | undefined;
    readonly replayed?: boolean | undefined;
    readonly steps?: readonly WitnessStep[] | undefined;
    readonly expected?: string | undefined;
    readonly actual?: string | undefined;
    /** Labels of the subject's blocks that the run went through. */
    readonly path?: readonly string[] | undefined;
    readonly instructions?: readonly string[] | undefined;
}
/** A broken rule, before it is tied to a file and a pass. */
export interface Violation {
    readonly rule: Rule;
    readonly level: 'error' | 'warning';
    /** The line of the source event that was lost, moved or weakened. */
    readonly line?: number | undefined;
    readonly message: string;
    /** The kind of event, free of names, lines and values, such as `plain load after call Wait`. For fingerprints. */
    readonly shape: string;
    /** Remarks to print beside source lines. */
    readonly notes?: readonly {
        readonly line: number;
        readonly text: string;
    }[] | undefined;
    /** The lines of the subject's dump that hold the offending instructions. */
    readonly dumpLines?: readonly number[] | undefined;
    readonly witness: Witness;
}
export type Checker = 'equal-graphs' | 'concrete' | 'cpa' | 'z3' | 'machine';
/** How far a pass goes. */
export interface Assurance {
    /** `proved` holds on all paths for any trip count; `bounded` on all paths up to `bound` turns of each loop. */
    readonly level: 'proved' | 'bounded';
    readonly bound?: number | undefined;
    /** One sentence on what was proved and what is bounded. */
    readonly detail: string;
    /** What this pass takes for granted beyond the model, a sentence each. */
    readonly assumptions?: readonly string[] | undefined;
}
/** The assurance with more assumptions, each once. */
export declare function assuming(assurance: Assurance, more: readonly string[]): Assurance;
