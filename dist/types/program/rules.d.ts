/** Every rule, with what the compiled code did to break it. */
export declare const RULES: {
    readonly 'sync-removed': "A synchronisation of the source is missing.";
    readonly 'sync-added': "A synchronisation runs that the source does not run.";
    readonly 'sync-reordered': "Synchronisations run in another order than in the source.";
    readonly 'sync-weakened': "A synchronisation has less order than the source asks for.";
    readonly 'sync-split': "An atomic or volatile access is done in pieces or at another width.";
    readonly 'stale-read': "A value is read before an acquire, but the source reads it after.";
    readonly 'late-read': "A value is read after a release, but the source reads it before.";
    readonly 'repeated-read': "A value that the source reads once is read again.";
    readonly 'late-write': "A write that the source does before a release is not done by then.";
    readonly 'early-publication': "Another thread can reach a new object before it is initialised.";
    readonly 'invented-write': "A shared location is written where the source does not write it.";
    readonly 'wrong-value': "A result differs from that of the source.";
    readonly constraint: "A written constraint is broken.";
    readonly 'crossed-sync': "An access crosses a synchronisation in a direction that the language allows.";
    readonly 'sync-changed': "Synchronisations are swapped, merged, added or strengthened in a way that the language allows.";
    readonly 'unused-sync-removed': "A volatile load whose value is unused is dropped.";
    readonly 'compiler-crash': "The compiler died or hung on a valid test.";
    readonly sanitizer: "A sanitizer reported an error.";
};
export type Rule = keyof typeof RULES;
