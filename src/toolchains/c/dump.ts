import type { Expr, Parameter, Program } from '../../program/index.js';
import type { CType } from './types.js';

/** The initial value of an object. */
export interface Content {
  readonly bytes: Uint8Array;
  /** The addresses among the bytes, by offset. */
  readonly pointers: ReadonlyMap<number, Expr>;
}

/** An object with static storage. */
export interface DataObject {
  /** In bytes. Absent for an array of unknown length. */
  readonly size: number | undefined;
  readonly type: CType | undefined;
  /** No other file can name it. */
  readonly internal: boolean;
  readonly readOnly: boolean;
  readonly threadLocal: boolean;
  /** Defined in this file, and not replaceable by another's definition. */
  readonly defined: boolean;
  /** A string literal: only its content says which one it is. */
  readonly literal: boolean;
  /** Absent if it is too large or not understood. */
  readonly content: () => Content | undefined;
}

export interface CParameter extends Parameter {
  readonly type?: CType | undefined;
  readonly float?: boolean;
  readonly signed?: boolean;
  readonly nonnull?: boolean;
}

/** How machine code receives a function's arguments and returns its result. */
export interface CSignature {
  readonly parameters: readonly CParameter[];
  readonly returnWidth?: number | undefined;
  readonly returnsFloat?: boolean;
  /** Why its machine code cannot be entered from this description. */
  readonly unsupported?: string | undefined;
}

export interface CFunction {
  /** Only this file calls it, so the compiler may change its interface. */
  readonly internal: boolean;
  /** Its body may be used for calls, but the code is emitted elsewhere. */
  readonly inlineOnly: boolean;
  /** Another file may replace its body. */
  readonly weak: boolean;
  readonly text: string;
  /** Throws `Unsupported` if the function's head is not understood. */
  readonly signature: () => CSignature;
  /** Locals are still memory at `localSymbol`s, and every call is a `call`. Throws `Unsupported` past a limit. */
  readonly read: () => Program;
}

/** What a function that is only declared may do. */
export interface Callee {
  readonly effect: 'none' | 'reads' | 'any';
  readonly argumentWidths: readonly number[];
  readonly resultWidth: number | undefined;
  /** Its result points at a new object. Undefined if that is not known. */
  readonly allocates: boolean | undefined;
}

/** A whole file after one pass. */
export interface Dump {
  readonly functions: ReadonlyMap<string, CFunction>;
  readonly objectOf: (symbol: string) => DataObject | undefined;
  readonly calleeOf: (name: string) => Callee | undefined;
  /** Whether a function's address is used other than to call it. */
  readonly isAddressTaken: (name: string) => boolean;
  /** Whether the initial value of some object holds this one's address. */
  readonly isInInitialiser: (symbol: string) => boolean;
  /** False under `-fno-strict-aliasing`. */
  readonly strictAliasing: boolean;
  /** The compiler works out the range of a static from all that the file stores in it. */
  readonly boundsStatics?: boolean;
}

/** The name under which a test is compiled. Lines of other files are not the test's. */
export const TEST_FILE = 'fenceline-test.c';

const LOCAL_PREFIX = 'local ';

/** The symbol that stands for a local variable's address until it is made private. */
export const localSymbol = (owner: string, name: string): string => `${LOCAL_PREFIX}${owner} ${name}`;

export const isLocalSymbol = (name: string): boolean => name.startsWith(LOCAL_PREFIX);
