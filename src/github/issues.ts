import { z } from 'zod';
import { clip, counted, type FindingGroup, findingMarkdown, groupFindings, markdownText } from '../report/index.js';
import { addOnce, type Client } from './client.js';
import { findingKey } from './history.js';
import { type MarkerKind, ownPostings, withMarker } from './marker.js';
import { commitName, type Run, runLink, TEXT_BUDGET } from './posting.js';

/** One bad night should not flood the tracker. The next run opens the next ones. */
export const MAX_NEW_ISSUES = 10;
const MAX_TITLE = 200;
const LABEL = 'fenceline';

const ISSUE: MarkerKind<{ finding: string }> = { name: 'issue', schema: z.object({ finding: z.string() }) };

/** A title takes no escapes, so it gets none of the user's text but the plain letters of the pass's name. */
function titleOf({ finding, fingerprint }: FindingGroup): string {
  const plain = (text: string) => text.replace(/[^\w.-]+/g, ' ').trim();
  const pass = finding.pass === undefined ? '' : ` after ${plain(finding.pass)}`;
  return clip(`Fenceline: ${finding.rule}${pass} (${plain(fingerprint)})`, MAX_TITLE);
}

function bodyOf(group: FindingGroup, { origin, step }: Run): string {
  const lead = `Last seen by ${markdownText(step.name)} on ${commitName(origin)}, in ${runLink(origin)}.`;
  return withMarker(ISSUE, { finding: findingKey(group) }, findingMarkdown(group, { budget: TEXT_BUDGET, lead }));
}

/** By author, since a label can be taken off and the search index lags. */
async function listOwn(client: Client) {
  const { api, repository } = client;
  const query = { ...repository, creator: await client.login(), state: 'all', per_page: 100 } as const;
  return ownPostings(client, ISSUE, await api.paginate(api.rest.issues.listForRepo, query));
}

/**
 * One issue for each distinct error. One that was closed as done is reopened, and one that was closed in another way
 * is left alone. None is closed, because a night without a finding does not show that it is gone.
 */
export async function publishIssues(client: Client, run: Run): Promise<string[]> {
  const { api, repository } = client;
  const groups = groupFindings(run.report).filter(
    ({ standing, finding }) => finding.level === 'error' && standing !== 'suppressed',
  );
  if (groups.length === 0) return [];
  const own = new Map((await listOwn(client)).map(({ data, posting }) => [data.finding, posting]));

  const unfiled = groups.filter((group) => !own.has(findingKey(group)));
  for (const group of unfiled.slice(0, MAX_NEW_ISSUES)) {
    const issue = { ...repository, title: titleOf(group), body: bodyOf(group, run), labels: [LABEL] };
    await addOnce<unknown>(
      client,
      (noRetry) => api.rest.issues.create({ ...issue, ...noRetry }),
      async () => (await listOwn(client)).find(({ data }) => data.finding === findingKey(group)),
    );
  }
  for (const group of groups) {
    const issue = own.get(findingKey(group));
    if (issue === undefined) continue;
    const body = bodyOf(group, run);
    const due = issue.state === 'open' ? issue.body !== body : (issue.state_reason ?? 'completed') === 'completed';
    if (due) await api.rest.issues.update({ ...repository, issue_number: issue.number, body, state: 'open' });
  }
  const waiting = unfiled.length - MAX_NEW_ISSUES;
  return waiting > 0
    ? [`A run opens ${MAX_NEW_ISSUES} issues at most, which leaves ${counted(waiting, 'finding')}.`]
    : [];
}
