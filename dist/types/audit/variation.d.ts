import type { Toolchain } from '../toolchains/index.js';
export declare const VARIED: readonly ["level", "features"];
export type Varied = (typeof VARIED)[number];
/** Gives the flags that are added for one round. `draw` gives a number for each kind. */
export declare function variation(toolchain: Toolchain, kinds?: readonly Varied[]): (draw: (kind: Varied) => number) => string[] | undefined;
