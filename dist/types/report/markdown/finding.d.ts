import type { FindingGroup } from '../groups.js';
import type { Finding } from '../report.js';
export interface FindingMarkdownOptions {
    /** In UTF-8 bytes. The default suits a comment. */
    readonly budget?: number | undefined;
    /** Markdown of the caller's own, to follow the title. */
    readonly lead?: string | undefined;
}
export declare const markdownLabel: ({ level, rule }: Finding) => string;
/** One cause with its evidence. Over budget, sections are shortened and then left out, and the text says which. */
export declare function findingMarkdown(group: FindingGroup, options?: FindingMarkdownOptions): string;
