export type CountOp = '+' | '-' | '*' | '/' | '%' | 'min' | 'max';
/** A whole number, without overflow. Division rounds towards zero; `x / 0` is 0 and `x % 0` is `x`. */
export type Count = {
    readonly op: 'number';
    readonly value: number;
}
/** The parameter's value on entry. */
 | {
    readonly op: 'parameter';
    readonly name: string;
    readonly unsigned: boolean;
} | {
    readonly op: CountOp;
    readonly left: Count;
    readonly right: Count;
};
/** A set of sequences of named events. */
export type Trace = {
    readonly op: 'event';
    readonly name: string;
}
/** One named event that is none of these. With no names it is the wildcard. */
 | {
    readonly op: 'except';
    readonly names: readonly string[];
}
/** With no parts it is the empty sequence. */
 | {
    readonly op: 'sequence';
    readonly parts: readonly Trace[];
} | {
    readonly op: 'choice';
    readonly parts: readonly Trace[];
} | {
    readonly op: 'star';
    readonly body: Trace;
}
/** Exactly `count` times. A negative count is zero times. */
 | {
    readonly op: 'repeat';
    readonly body: Trace;
    readonly count: Count;
};
export type Property = {
    readonly kind: 'trace';
    readonly trace: Trace;
}
/** Every `second` has a `first` somewhere before it. Also written `second > first`. */
 | {
    readonly kind: 'precedes';
    readonly first: string;
    readonly second: string;
}
/** Every `trigger` has a `response` after it: among the next `within` named events, if that is given. */
 | {
    readonly kind: 'responds';
    readonly trigger: string;
    readonly response: string;
    readonly within?: number;
}
/** No `event` lies between an `open` and the next `close`. */
 | {
    readonly kind: 'never-between';
    readonly event: string;
    readonly open: string;
    readonly close: string;
};
/** A function of the test, from the line of its header to that of its closing brace. */
export interface Scope {
    readonly name: string;
    readonly firstLine: number;
    readonly lastLine: number;
}
export interface Constraint {
    /** The line of the comment. */
    readonly at: number;
    /** As it was written, for messages. */
    readonly text: string;
    readonly scope: Scope;
    readonly property: Property;
}
/** The events that a property mentions. */
export declare function namesIn(property: Property): string[];
