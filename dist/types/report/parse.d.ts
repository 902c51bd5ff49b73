import { type Report } from './report.js';
export declare const MAX_REPORT_LENGTH: number;
/** Unknown fields are kept and written again, so their depth needs a limit too. */
export declare const MAX_REPORT_NESTING = 64;
/** Reads a stored JSON report, or throws a `UserError`. Unknown fields are kept; the summary is counted afresh. */
export declare function parseReport(source: string, file: string): Report;
