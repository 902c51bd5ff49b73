/** Like `Map.groupBy`, which Node 20 lacks. */
export declare function collectBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][];
