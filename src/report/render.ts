import { renderHtml } from './html/page.js';
import { renderJunit } from './junit.js';
import { summaryMarkdown } from './markdown/summary.js';
import type { Report } from './report.js';
import { renderSarif, type SarifOptions } from './sarif.js';
import { renderText } from './text.js';

export const FORMATS = ['text', 'json', 'sarif', 'junit', 'markdown', 'html'] as const;
export type Format = (typeof FORMATS)[number];

export interface RenderOptions extends SarifOptions {
  /** For text: use terminal colours. */
  readonly colour?: boolean | undefined;
  /** For Markdown, in UTF-8 bytes. The default suits a job summary. */
  readonly budget?: number | undefined;
}

/** GitHub drops a longer job summary. */
export const JOB_SUMMARY_BUDGET = 1024 * 1024;

const RENDERERS: Readonly<Record<Format, (report: Report, options: RenderOptions) => string>> = {
  text: (report, { colour = false }) => renderText(report, colour),
  json: (report) => `${JSON.stringify(report, undefined, 2)}\n`,
  sarif: renderSarif,
  junit: renderJunit,
  markdown: (report, { budget = JOB_SUMMARY_BUDGET }) => `${summaryMarkdown(report, { budget: budget - 1 })}\n`,
  html: renderHtml,
};

/** The whole text of a report file, with its final newline. */
export const render = (report: Report, format: Format, options: RenderOptions = {}): string =>
  RENDERERS[format](report, options);
