import type { Parameter, Program } from '../program/index.js';

/** How the calling convention passes one scalar. */
export interface Passed {
  readonly width: number;
  /** It travels in a floating-point register. */
  readonly float?: boolean | undefined;
  /** It is narrower than 32 bits, and the caller extends its sign. */
  readonly signed?: boolean | undefined;
}

export interface Prototype {
  readonly parameters: readonly Passed[];
  /** Absent for `void`. */
  readonly returnWidth?: number | undefined;
  readonly returnsFloat?: boolean | undefined;
}

/** A function to read. */
export interface Signature extends Prototype {
  readonly name: string;
  readonly parameters: readonly (Parameter & Passed)[];
  /**
   * The source's form of the function, with its calls inlined. It tells whether a retry loop may be one that the user
   * wrote, how many arguments a callee takes, and whether locals are volatile.
   */
  readonly reference?: Program | undefined;
}

export interface AssemblyOptions {
  /** Needed for callees that take or return floating-point values. Others are assumed to use integer registers. */
  readonly callees?: ReadonlyMap<string, Prototype> | undefined;
  /** Whether a call to a function of the same file is replaced by its body. The default is always. */
  readonly inlines?: ((callee: string) => boolean) | undefined;
  /** The test's path as the compiler was given it. Lines of other files are left out. The default is any file. */
  readonly sourceFile?: string | undefined;
}

export interface MachineFunction {
  readonly program: Program;
  /** The function's assembly, followed by that of the functions that were inlined. `dumpLine` counts in it. */
  readonly text: string;
}
