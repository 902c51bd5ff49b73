import { clip, counted, headline, markdownCode, oneLine, placeOf, summaryMarkdown } from '../report/index.js';
import { describeError } from '../support/index.js';
import { annotationsOf } from './annotations.js';
import { fetchChanges } from './changes.js';
import { type Check, publishCheck } from './check.js';
import { type Client, type Connection, statusOf, withClient } from './client.js';
import { publishIssues } from './issues.js';
import { type Checkout, type Placed, placeFindings } from './place.js';
import { type PullRun, type Run, runLink, TEXT_BUDGET } from './posting.js';
import { publishReview } from './review.js';
import { publishSummaryComment } from './summary-comment.js';

export const CHANNELS = ['check', 'review', 'comment', 'issues'] as const;
export type Channel = (typeof CHANNELS)[number];

export interface Publication extends Run {
  readonly checkout: Checkout;
  readonly conclusion: Check['conclusion'];
  readonly channels: readonly Channel[];
  readonly signal?: AbortSignal | undefined;
}

export interface Published {
  readonly findings: readonly Placed[];
  /** Whether a check run holds all annotations. */
  readonly annotated: boolean;
  /** What could not be done, in one plain line each. */
  readonly problems: readonly string[];
}

const TASKS = {
  files: { failure: 'The changed files could not be read', permission: 'contents: read and pull-requests: read' },
  check: { failure: 'The check run was not published in full', permission: 'checks: write' },
  comment: { failure: 'The summary comment was not published', permission: 'pull-requests: write' },
  review: { failure: 'The review comments were not published in full', permission: 'pull-requests: write' },
  issues: { failure: 'The issues were not published in full', permission: 'issues: write' },
} as const;

const MAX_CAUSES = 10;
const MAX_TEXT = 200;

function explain(task: keyof typeof TASKS, error: unknown): string {
  const { failure, permission } = TASKS[task];
  const status = statusOf(error);
  const answered = error instanceof Error && 'response' in error && error.response !== undefined;
  const cause = `${answered ? `${status} ` : ''}${clip(oneLine(describeError(error)), MAX_TEXT)}`.trim();
  const hint = status === 403 ? ` The token needs ${permission}; for forks and Dependabot it is read-only.` : '';
  return `${failure}: ${cause}.${hint}`;
}

/** A Markdown section on the changed files that findings point to, or nothing. */
export function likelyCauses(findings: readonly Placed[]): string {
  const counts = new Map<string, number>();
  for (const { path, line, basis, diff } of findings.flatMap(({ places }) => places)) {
    const place = placeOf({ file: clip(path, MAX_TEXT), line: diff && line });
    if (basis === 'suspect') counts.set(place, (counts.get(place) ?? 0) + 1);
  }
  if (counts.size === 0) return '';
  const lines = [...counts].map(([place, count]) => `- ${markdownCode(place)}: ${counted(count, 'finding')}`);
  const rest = lines.length > MAX_CAUSES ? [`- and ${lines.length - MAX_CAUSES} more`] : [];
  return [
    '### Likely causes\n',
    'These changes are in the source of a first wrong pass. That makes them likely causes, not proven ones.\n',
    ...lines.slice(0, MAX_CAUSES),
    ...rest,
  ].join('\n');
}

/** A slow or repeated run of an old commit must not overwrite what a newer one said. If in doubt, it is current. */
async function isSuperseded({ api, repository }: Client, { origin }: PullRun): Promise<boolean> {
  const pull = await api.rest.pulls.get({ ...repository, pull_number: origin.number }).catch(() => undefined);
  return (pull?.data.head?.sha ?? origin.sha) !== origin.sha;
}

async function publishWith(client: Client, publication: Publication): Promise<Published> {
  const { report, origin, step, checkout, conclusion, channels } = publication;
  const problems: string[] = [];
  /** Whether the work was wanted and done. A failure stops no other task. */
  const attempt = async (task: keyof typeof TASKS, work: () => Promise<unknown>) => {
    if (task !== 'files' && !channels.includes(task)) return false;
    try {
      await work();
      return true;
    } catch (error) {
      problems.push(explain(task, error));
      return false;
    }
  };

  const onPull = origin.kind === 'pull' ? { report, origin, step } : undefined;
  const superseded = onPull !== undefined && (await isSuperseded(client, onPull));
  if (superseded) problems.push('The pull request has a newer commit, so its comments are left to the run on that.');

  let findings = placeFindings(report, checkout);
  if (findings.length > 0 && !superseded) {
    await attempt('files', async () => {
      const { files, cutOff } = await fetchChanges(client, origin);
      if (cutOff) problems.push(`GitHub lists only ${files.length} changed files. A cause in another is not shown.`);
      findings = placeFindings(report, checkout, files);
    });
  }
  const causes = likelyCauses(findings);

  const annotated = await attempt('check', () => {
    const tail = `\n\n${causes}\n\nThe whole summary is in ${runLink(origin)}.`;
    const summary = summaryMarkdown(report, { budget: TEXT_BUDGET - Buffer.byteLength(tail) }) + tail;
    const annotations = annotationsOf(findings);
    const check = { name: step.name, sha: origin.sha, conclusion, title: headline(report), summary, annotations };
    return publishCheck(client, check);
  });
  if (onPull !== undefined && !superseded) {
    await attempt('comment', () => publishSummaryComment(client, onPull, causes));
    await attempt('review', async () => problems.push(...(await publishReview(client, onPull, findings))));
  }
  if (origin.kind === 'schedule') {
    await attempt('issues', async () => problems.push(...(await publishIssues(client, publication))));
  }
  return { findings, annotated, problems };
}

/** Publishes what GitHub lets it, within the connection's time limit. */
export const publish = (connection: Connection, publication: Publication): Promise<Published> =>
  withClient(connection, publication.signal, (client) => publishWith(client, publication));
