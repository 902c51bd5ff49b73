import type { Arch, Mode, Program, Violation } from '../program/index.js';
import type { Language } from '../spec/spec.js';

/** A test's decoded text. A generated test need not exist on disk. */
export interface TestSource {
  readonly path: string;
  readonly text: string;
  /** The passes of which `Unit.changedBy` has to tell. Without it, that is all. */
  readonly watched?: readonly string[] | undefined;
}

/** One function after one pass. */
export interface Stage {
  readonly pass: string;
  /** The pass's number, where the compiler gives one. */
  readonly index?: number | undefined;
  /** This function's part of the dump. `Origin.dumpLine` counts in it. */
  readonly text: string;
  readonly program: Program;
}

export interface MachineCode {
  readonly pass: string;
  readonly text: string;
  /** From the toolchain's own check of encodings and their order. It decides where `whole` cannot be proved. */
  readonly violations: readonly Violation[];
  /** Why that check could not be finished. */
  readonly inconclusive?: string | undefined;
  /** The last IR and the code as programs in the same terms, or why there are none. */
  readonly whole:
    | { readonly reference: Program; readonly subject: Program; readonly assumptions: readonly string[] }
    | { readonly unread: string };
  /** For a function that makes or initialises objects: the code's barriers, and what the source promises. */
  readonly construction?: { readonly compiled: Program; readonly promised: () => Program } | undefined;
}

/** One function of a test. */
export interface Unit {
  readonly name: string;
  /** The compiler's first dump. */
  readonly reference: Stage;
  /** Each is verified against the reference, in order: the last IR, then machine code that was read as a program. */
  readonly subjects: readonly Stage[];
  /** Machine code that is held against the last IR, and not against the reference. */
  readonly encoding?: MachineCode | undefined;
  /** The passes that changed this function, where the compiler tells without every dump being written. */
  readonly changedBy?: readonly string[] | undefined;
}

export type Compilation = {
  /** What the compiler wrote to standard error for this test. It may hold sanitizer reports. */
  readonly log?: string | undefined;
} & (
  | {
      readonly status: 'compiled';
      readonly arch: Arch;
      readonly units: readonly Unit[];
      /** Functions that the compiler refused or skipped. */
      readonly skipped?: readonly { readonly name: string; readonly line?: number; readonly reason: string }[];
    }
  /** The test or its recorded dumps are at fault. */
  | {
      readonly status: 'rejected';
      readonly message: string;
      readonly file?: string;
      readonly line?: number | undefined;
    }
  /** The compiler died, failed an assertion or hung on a valid test. */
  | { readonly status: 'crashed'; readonly message: string; readonly hung: boolean; readonly pass?: string | undefined }
);

/** Plain data, so that a worker thread can make the same toolchain. */
export interface ToolchainSettings {
  readonly arch?: Arch | undefined;
  /** For ARK. The default is `aot`. */
  readonly mode?: Mode | undefined;
  /** What followed `--` on the command line. */
  readonly flags: readonly string[];
  /** For one compiler process on one test. A batch gets more. */
  readonly timeoutMs: number;
  readonly signal?: AbortSignal | undefined;
}

/** The flags that a fuzzer may add: one list from each kind that it is asked to vary. */
export type Variants = Readonly<Partial<Record<'level' | 'features', readonly (readonly string[])[]>>>;

/** One compiler. Its factory throws a `UserError` if the compiler is missing or broken. */
export interface Toolchain {
  readonly name: 'ark' | 'clang' | 'gcc';
  readonly language: Language;
  readonly arch: Arch;
  /** Such as `gcc 12.2.0`. It holds no path. */
  readonly version: string;
  /** How many tests are worth giving to one `compile`. */
  readonly batchSize: number;
  /** One result per test, in order, from as few processes and dumps as possible. One bad test spoils no other. */
  compile(tests: readonly TestSource[]): Promise<Compilation[]>;
  /** Each unit's dumps from the reference to the last subject, by unit name. Programs may be read on first use. */
  stages(test: TestSource): Promise<ReadonlyMap<string, readonly Stage[]>>;
  /** For a fault that no dump shows: the passes that can be switched off, in the order in which to try that. */
  readonly switches?: readonly string[];
  /** The test's functions as compiled without these passes. None if it does not compile then. */
  without?(test: TestSource, passes: readonly string[]): Promise<readonly Unit[]>;
  /** Where the code generator is one stage under this name: the search for its pass with which a fault first shows. */
  readonly backEnd?: {
    readonly name: string;
    /** As `stages`, but only those from the last IR on, which cost far less. */
    stages(test: TestSource): Promise<ReadonlyMap<string, readonly Stage[]>>;
    blame(test: TestSource, shows: (units: readonly Unit[]) => boolean): Promise<string | undefined>;
  };
  /** Those of the passes that this compiler has, if the flags leave them all off. */
  passesOff?(passes: readonly string[]): Promise<readonly string[]>;
  readonly variants?: Variants;
  /** The commands that show the code of `test.c` or `test.pa` without Fenceline, with these further flags. */
  plainCommands?(flags: readonly string[], mode?: Mode): readonly (readonly string[])[];
  /** Globs for the compiler's source files behind a pass, likeliest first. */
  passSources(pass: string): readonly string[];
  /** Builds the function with a second thread under a race detector, where the host can run it. */
  confirm?(test: TestSource, unit: string, violation: Violation): Promise<Confirmation>;
}

export interface Confirmation {
  readonly status: 'confirmed' | 'unconfirmed' | 'not-run';
  readonly detail: string;
}
