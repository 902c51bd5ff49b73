import type { Expr, Variable } from './expr.js';
export type Arch = 'arm64' | 'x86_64';
/** The ways in which ARK compiles: ahead of time, as the running VM does, and from bytecode to bytecode. */
export declare const MODES: readonly ["aot", "jit", "osr", "bytecode"];
export type Mode = (typeof MODES)[number];
/** The order that the code gives an access. In machine code it is what the hardware guarantees. */
export type Order = 'plain' | 'volatile' | 'relaxed' | 'acquire' | 'release' | 'acq_rel' | 'seq_cst';
/** The part that a sync plays in the memory model. */
export type SyncKind = 'acquire' | 'release' | 'both' | 'order';
/** The one address space of C and of machine code. */
export declare const FLAT_SPACE = "memory";
export type Sharing = 'private' | 'constant' | 'thread';
/** Little-endian bytes. Locations in different spaces, or in different objects, never overlap. */
export interface Location {
    /** A field (`Shared.x`), an array element type, or `FLAT_SPACE`. */
    readonly space: string;
    /** The 64-bit reference to the object, in languages that have them. Absent for statics and flat memory. */
    readonly object?: Expr;
    /** 64 bits: the byte offset within `object`, or the flat address. */
    readonly address: Expr;
    /** In bits, a multiple of 8. */
    readonly width: number;
    /**
     * `private` memory starts as zero, and no other thread sees it. `constant` memory, such as an array's length, has
     * unknown content that never changes. `thread` memory is seen by the caller and by unknown calls, but by no other
     * thread. The default is shared. All locations of a space agree on this.
     */
    readonly sharing?: Sharing;
    /** The cell holds a reference or pointer, so other threads put objects there and not numbers. */
    readonly pointer?: boolean;
    /** The name that `Program.overlaps` has for what that pointer points to. */
    readonly pointee?: string;
}
/** Where a statement came from. It names things in messages and guides searches; no verdict rests on it. */
export interface Origin {
    /** The 1-based line of the test. */
    readonly line?: number | undefined;
    /** The 1-based line within the text of the dump that this program was read from. */
    readonly dumpLine?: number | undefined;
    /** The instruction as the compiler printed it. */
    readonly text?: string | undefined;
}
interface EventBase extends Origin {
    /** What a message calls the location or callee: `Shared.x`, `ticket`, `Wait`. */
    readonly label?: string | undefined;
    /** A word for events that a compiler handles with code of their own, such as `unresolved`. For fingerprints. */
    readonly variant?: string | undefined;
    /** Set from a marker, which wins over the inference. */
    readonly marked?: SyncKind | 'unsync' | undefined;
    /** The name that a marker gave the event. */
    readonly name?: string | undefined;
}
interface LoadOrStore extends EventBase {
    readonly location: Location;
    readonly order: Order;
    /** One of the pieces of a wider access. They may run in any order, and none stands for a whole volatile access. */
    readonly piece?: boolean;
    /** In machine code: the source declares the place volatile, so this access cannot be a plain one. */
    readonly declaredVolatile?: boolean;
}
export interface Load extends LoadOrStore {
    readonly op: 'load';
    readonly target: Variable;
}
export interface Store extends LoadOrStore {
    readonly op: 'store';
    readonly value: Expr;
    /** A non-temporal store: only a fence instruction orders it before later stores. */
    readonly streaming?: boolean;
    /** It fills a field of a new object as that is shared. Other threads may see the zero that the field began with. */
    readonly initial?: boolean;
    /** To a field that the language promises is set before other threads can reach its object. */
    readonly final?: boolean;
}
/** One atomic read-modify-write. `target` gets the old value first, so `value` and `when` may mention it. */
export interface Update extends EventBase {
    readonly op: 'update';
    readonly target: Variable;
    readonly location: Location;
    readonly value: Expr;
    readonly order: Order;
    /** For a compare-exchange: the write happens only if this holds. */
    readonly when?: Expr;
    /** The order of the read when `when` is false. The default is `order`. */
    readonly failureOrder?: Order;
    /** A later load barrier does not order the read, as with AArch64's zero-register forms. */
    readonly unorderedRead?: boolean;
    /**
     * For a weak compare-exchange or an exclusive pair, which may fail although `when` holds. This one-bit variable
     * becomes 1 if it does, and else 0. No other operand of the update may mention it.
     */
    readonly spurious?: Variable;
    /** The instruction is also a full barrier, before and after its access. */
    readonly barrier?: boolean;
}
export interface Fence extends EventBase {
    readonly op: 'fence';
    readonly order: Order;
    /** It orders this thread against its own signal handlers: it binds the compiler, and needs no instruction. */
    readonly signal?: boolean;
}
/** A lock operation, an intrinsic or an unknown call. Its result is fresh. */
export interface Call extends EventBase {
    readonly op: 'call';
    readonly callee: string;
    /** Machine code lists every argument register; only those of the reference are compared, at its widths. */
    readonly args: readonly Expr[];
    readonly target?: Variable;
    readonly kind: SyncKind;
    /** The result is a reference or pointer. */
    readonly pointer?: boolean;
    /** As for a `Location`. */
    readonly pointee?: string;
    /** It gives a new object, or it marks the point from which the language promises that its argument is complete. */
    readonly role?: 'allocates' | 'completes';
}
export type MemoryEvent = Load | Store | Update | Fence | Call;
export type Statement = MemoryEvent | (Origin & {
    readonly op: 'assign';
    readonly target: Variable;
    readonly value: Expr;
})
/** The source is undefined unless this holds (signed overflow, say), so other runs are not compared. */
 | (Origin & {
    readonly op: 'assume';
    readonly condition: Expr;
})
/** Leaves the function with this outcome unless the condition holds: a null, bounds or deoptimisation check. */
 | (Origin & {
    readonly op: 'check';
    readonly condition: Expr;
    readonly otherwise: 'throw' | 'deoptimize';
})
/** Compiled code is wrong unless this holds. `reason` says how, as in `rbx is not restored`. */
 | (Origin & {
    readonly op: 'require';
    readonly condition: Expr;
    readonly reason: string;
})
/** Not understood and could matter. If it can run, the verdict is inconclusive and gives `reason`. */
 | (Origin & {
    readonly op: 'unknown';
    readonly reason: string;
});
export interface Edge {
    /** An index into `Program.blocks`. */
    readonly to: number;
    /** Done all at once on the way: the phis of the target block. */
    readonly moves?: readonly {
        readonly target: Variable;
        readonly value: Expr;
    }[];
}
export type Terminator = Origin & ({
    readonly op: 'jump';
    readonly edge: Edge;
} | {
    readonly op: 'branch';
    readonly condition: Expr;
    readonly taken: Edge;
    readonly otherwise: Edge;
}
/** Only as many bits as the reference returns are compared. */
 | {
    readonly op: 'return';
    readonly value?: Expr;
}
/** A `trap` ends the program in a defined way. Reaching `unreachable` is undefined. */
 | {
    readonly op: 'throw' | 'deoptimize' | 'trap' | 'unreachable';
});
export interface Block {
    /** As the dump names it. */
    readonly label: string;
    readonly statements: readonly Statement[];
    readonly end: Terminator;
}
export interface Parameter extends Variable {
    /** The name in the source, for witnesses and constraints: `a1`, `count`. */
    readonly label: string;
    /**
     * Set on a 64-bit reference or pointer. Two parameters may be the same object if their `type` is the same, and a
     * parameter is null only if it is `nullable`. `pointee` is as for a `Location`.
     */
    readonly pointer?: {
        readonly type: string;
        readonly nullable: boolean;
        readonly pointee?: string;
    };
}
/**
 * In flat memory, a pointer to `inner` may lie `first + k * step` bytes after one to `outer`, for each `k` below
 * `count`, or any multiple of `period` from there. Both are names of pointees, and may be the same.
 */
export interface Overlap {
    readonly inner: string;
    readonly outer: string;
    readonly first: number;
    readonly step: number;
    readonly count: number;
    readonly period: number;
    /** Set if `outer` is a symbol. The pointer and all accesses through it stay within this many bytes. */
    readonly size?: number;
    /** The source only reads both, so that nothing but a comparison of the pointers can tell. */
    readonly idle?: boolean;
}
/**
 * One function. Block 0 is the entry. Variables may be assigned many times, each keeps one width, and one that is
 * read before it is assigned is zero. Reference and subject have the same parameters, by position.
 */
export interface Program {
    readonly name: string;
    readonly parameters: readonly Parameter[];
    readonly blocks: readonly Block[];
    /** Set on a reference. Different bases meet in no other way, except as parameters of one type that are equal. */
    readonly overlaps?: readonly Overlap[];
    /** Set on a reference: the statics that it assumes to hold only these signed values. Seeded runs keep to them. */
    readonly ranges?: readonly {
        readonly name: string;
        readonly low: bigint;
        readonly high: bigint;
    }[];
    /**
     * Set on machine code. There a plain or volatile access looks like an atomic one, so every load and store has the
     * order that the hardware gives it, and the verifier works out which of them are the source's syncs.
     */
    readonly machine?: {
        /** Only a store and a later load can change places, so fences weaker than `seq_cst` need no instruction. */
        readonly implicitFences: boolean;
    };
}
export {};
