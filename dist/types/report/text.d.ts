import { type FindingGroup } from './groups.js';
import type { Report } from './report.js';
/** One cause as a compiler would print it. */
export declare const findingText: (group: FindingGroup, colour?: boolean) => string;
export declare function renderText(report: Report, colour: boolean): string;
