import { z } from 'zod';
import {
  COMMENT_BUDGET,
  clip,
  exitCode,
  groupFindings,
  markdownCode,
  markdownText,
  placeOf,
  type Report,
  summaryMarkdown,
} from '../report/index.js';
import { addOnce, type Client } from './client.js';
import { findingKey, fixedBy, sighting, sightingOf } from './history.js';
import { type MarkerKind, ownPostings, withMarker } from './marker.js';
import { commitName, type PullRun, runLink } from './posting.js';

const MAX_REMEMBERED = 30;
const MAX_LABEL = 100;

const entry = sighting.extend({ label: z.string().max(MAX_LABEL) });
type Entry = z.infer<typeof entry>;
const schema = z.object({ scope: z.string(), seen: z.array(entry).max(MAX_REMEMBERED) });
const SUMMARY: MarkerKind<z.infer<typeof schema>> = { name: 'summary', schema };

function currentEntries(report: Report): Entry[] {
  const fresh = groupFindings(report).filter(({ standing }) => standing === 'new' || standing === 'warning');
  return fresh.map((group) => {
    const { rule, pass } = group.finding;
    const label = `${rule}${pass === undefined ? '' : ` after ${pass}`} at ${placeOf(group.finding)}`;
    return { ...sightingOf(group, report), label: clip(label, MAX_LABEL) };
  });
}

/** What earlier runs on this pull request found and this one does not. */
function absentEntries(earlier: readonly Entry[], report: Report): Entry[] {
  const present = new Set(groupFindings(report).map(findingKey));
  const isFixed = fixedBy(report);
  const absent = earlier.filter(({ finding }) => !present.has(finding));
  return absent.map((old) => ({ ...old, fixed: old.fixed || isFixed(old) }));
}

function bodyOf(run: PullRun, earlier: readonly Entry[], causes: string): string {
  const { report, origin, step } = run;
  const absent = absentEntries(earlier, report);
  const line = ({ fixed, label }: Entry) => `- ${fixed ? '**Fixed:**' : 'Not checked again:'} ${markdownCode(label)}`;
  const tail = [
    causes,
    absent.length > 0 ? `### Found by earlier runs\n\n${absent.map(line).join('\n')}` : '',
    `<sub>${markdownText(step.name)} on ${commitName(origin)}. The whole summary is in ${runLink(origin)}.</sub>`,
  ];
  const data = { scope: step.scope, seen: [...absent, ...currentEntries(report)].slice(0, MAX_REMEMBERED) };
  const around = (summary: string) => withMarker(SUMMARY, data, [summary, ...tail.filter(Boolean)].join('\n\n'));
  return around(summaryMarkdown(report, { budget: COMMENT_BUDGET - Buffer.byteLength(around('')) }));
}

/** One comment for each step, updated in place. A pull request that neither adds nor fixes an error gets none. */
export async function publishSummaryComment(client: Client, run: PullRun, causes: string): Promise<void> {
  const { api, repository } = client;
  const thread = { ...repository, issue_number: run.origin.number };
  const find = async () => {
    const comments = await api.paginate(api.rest.issues.listComments, { ...thread, per_page: 100 });
    return (await ownPostings(client, SUMMARY, comments)).find(({ data }) => data.scope === run.step.scope);
  };
  const existing = await find();
  const body = bodyOf(run, existing?.data.seen ?? [], causes);
  if (existing === undefined) {
    if (exitCode(run.report) !== 1 && !run.report.fixed?.length) return;
    await addOnce<unknown>(client, (noRetry) => api.rest.issues.createComment({ ...thread, body, ...noRetry }), find);
  } else if (existing.posting.body !== body) {
    await api.rest.issues.updateComment({ ...repository, comment_id: existing.posting.id, body });
  }
}
