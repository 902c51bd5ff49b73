import type { Report } from './report.js';
import { type SarifOptions } from './sarif.js';
export declare const FORMATS: readonly ["text", "json", "sarif", "junit", "markdown", "html"];
export type Format = (typeof FORMATS)[number];
export interface RenderOptions extends SarifOptions {
    /** For text: use terminal colours. */
    readonly colour?: boolean | undefined;
    /** For Markdown, in UTF-8 bytes. The default suits a job summary. */
    readonly budget?: number | undefined;
}
/** GitHub drops a longer job summary. */
export declare const JOB_SUMMARY_BUDGET: number;
/** The whole text of a report file, with its final newline. */
export declare const render: (report: Report, format: Format, options?: RenderOptions) => string;
