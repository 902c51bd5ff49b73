import { type FindingGroup } from '../groups.js';
import type { Report } from '../report.js';
export interface SummaryMarkdownOptions {
    /** In UTF-8 bytes. The default suits a comment. */
    readonly budget?: number | undefined;
    /** Markdown of the caller's own, to follow a finding's title: where its inline comment is, say. */
    readonly leadOf?: ((group: FindingGroup) => string | undefined) | undefined;
}
/** The whole run. Over budget, details go first, then messages, then entries, and the text says what went. */
export declare function summaryMarkdown(report: Report, options?: SummaryMarkdownOptions): string;
