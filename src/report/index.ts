// The report of a run: its type, its findings grouped by cause, its exit code,
// and its renderings as text, JSON, SARIF, JUnit, Markdown and HTML.
export { bugReport } from './bug-report.js';
export { buildReport, type ReportParts, toolVersion } from './build.js';
export { causeOf } from './describe.js';
export { fingerprint, fingerprintsFor, namesOf } from './fingerprint.js';
export {
  type FindingGroup,
  groupFindings,
  type Occurrence,
  type Standing,
  standingOf,
} from './groups.js';
export { COMMENT_BUDGET } from './markdown/budget.js';
export { markdownBlock, markdownCode, markdownText } from './markdown/escape.js';
export { type FindingMarkdownOptions, findingMarkdown } from './markdown/finding.js';
export { type SummaryMarkdownOptions, summaryMarkdown } from './markdown/summary.js';
export { MAX_REPORT_LENGTH, MAX_REPORT_NESTING, parseReport } from './parse.js';
export { FORMATS, type Format, JOB_SUMMARY_BUDGET, type RenderOptions, render } from './render.js';
export * from './report.js';
export { MAX_SARIF_BYTES, MAX_SARIF_RESULTS } from './sarif.js';
export { type ExitCode, exitCode, groupProblems, headline, type Problem } from './status.js';
export { findingText } from './text.js';
export { clip, counted, oneLine, placeOf, printable, shellCommand } from './words.js';
