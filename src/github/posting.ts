import { COMMENT_BUDGET, markdownCode, type Report } from '../report/index.js';
import type { Origin } from './event.js';
import type { Step } from './step.js';

/** What every comment, check and issue is written from. */
export interface Run {
  readonly report: Report;
  readonly origin: Origin;
  readonly step: Step;
}

export interface PullRun extends Run {
  readonly origin: Extract<Origin, { kind: 'pull' }>;
}

/** Leaves room for a marker, a footer and a later note that the finding is fixed. */
export const TEXT_BUDGET = COMMENT_BUDGET - 4000;

export const commitName = ({ sha }: Origin): string => markdownCode(sha.slice(0, 7));

export const runLink = ({ runUrl }: Origin): string =>
  runUrl === undefined ? 'the workflow run' : `[the workflow run](${encodeURI(runUrl)})`;
