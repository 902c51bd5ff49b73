import type { FindingGroup } from './groups.js';
import type { Finding, Frame, Report } from './report.js';
export interface Fact {
    readonly label: string;
    readonly value: string;
}
export declare const THREAD_TITLES: {
    readonly this: "This thread";
    readonly other: "Another thread";
};
/** Such as `first wrong after LSE (pass 44), with a1 = 1`. Empty if neither is known. */
export declare function causeOf({ pass, passIndex, rule, witness, mode }: Finding): string;
export declare function factsOf(group: FindingGroup): Fact[];
export declare function describeFrame({ function: name, file, line, module }: Frame): string;
export declare function describeSettings({ settings }: Report): string;
export declare function statisticsOf(report: Report): Fact[];
