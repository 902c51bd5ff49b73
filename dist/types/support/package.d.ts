/** A path in the installed package. The code runs from `dist/` or from `src/support/`. */
export declare function packagePath(...parts: string[]): string;
