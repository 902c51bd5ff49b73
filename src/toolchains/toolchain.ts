import type { Arch, Program, Violation } from '../program/index.js';
import type { Language } from '../spec/spec.js';

/** A test's decoded text. A generated test need not exist on disk. */
export interface TestSource {
  readonly path: string;
  readonly text: string;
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

/** One function of a test. */
export interface Unit {
  readonly name: string;
  /** The compiler's first dump. */
  readonly reference: Stage;
  /** Each is verified against the reference, in order: the last IR, then machine code that was read as a program. */
  readonly subjects: readonly Stage[];
  /** The result of a toolchain's own check of machine code against its last IR. */
  readonly encoding?:
    | {
        readonly pass: string;
        readonly text: string;
        readonly violations: readonly Violation[];
        /** Why the check could not be finished. */
        readonly inconclusive?: string | undefined;
      }
    | undefined;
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
  /** What followed `--` on the command line. */
  readonly flags: readonly string[];
  /** For one compiler process on one test. A batch gets more. */
  readonly timeoutMs: number;
  readonly signal?: AbortSignal | undefined;
}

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
  /** Globs for the compiler's source files behind a pass, likeliest first. */
  passSources(pass: string): readonly string[];
  /** Builds the function with a second thread under a race detector, where the host can run it. */
  confirm?(test: TestSource, unit: string, violation: Violation): Promise<Confirmation>;
}

export interface Confirmation {
  readonly status: 'confirmed' | 'unconfirmed' | 'not-run';
  readonly detail: string;
}
