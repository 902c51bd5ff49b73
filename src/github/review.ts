import { z } from 'zod';
import { counted, type FindingGroup, findingMarkdown, groupFindings, markdownText } from '../report/index.js';
import { LIKELY_CAUSE } from './annotations.js';
import { addOnce, type Client, statusOf } from './client.js';
import { findingKey, fixedBy, sighting, sightingOf } from './history.js';
import { type MarkerKind, ownPostings, withMarker } from './marker.js';
import type { Place, Placed } from './place.js';
import { commitName, type PullRun, TEXT_BUDGET } from './posting.js';

/** More would bury the review, and GitHub allows 80 new pieces of content a minute. The check has them all. */
export const MAX_OPEN_COMMENTS = 20;

const schema = sighting.extend({ scope: z.string(), basis: z.enum(['source', 'suspect']) });
const INLINE: MarkerKind<z.infer<typeof schema>> = { name: 'inline', schema };

interface Draft {
  readonly finding: string;
  readonly comment: NonNullable<Place['diff']> & { readonly path: string; readonly body: string };
}

function openBody(group: FindingGroup, basis: Place['basis'], { report, step }: PullRun): string {
  const lead = basis === 'suspect' ? LIKELY_CAUSE : undefined;
  const text = `${findingMarkdown(group, { budget: TEXT_BUDGET, lead })}\n\n<sub>${markdownText(step.name)}</sub>`;
  return withMarker(INLINE, { ...sightingOf(group, report), scope: step.scope, basis }, text);
}

async function listOwn(client: Client, { origin, step }: PullRun) {
  const { api, repository } = client;
  const query = { ...repository, pull_number: origin.number, per_page: 100 };
  const own = await ownPostings(client, INLINE, await api.paginate(api.rest.pulls.listReviewComments, query));
  return own.filter(({ data }) => data.scope === step.scope);
}

function postReview(client: Client, run: PullRun, drafts: readonly Draft[]): Promise<unknown> {
  const review = {
    ...client.repository,
    pull_number: run.origin.number,
    commit_id: run.origin.sha,
    event: 'COMMENT' as const,
    body: `${markdownText(run.step.name)} has ${counted(drafts.length, 'finding')} on changed lines.`,
    comments: drafts.map(({ comment }) => comment),
  };
  return addOnce<unknown>(
    client,
    (noRetry) => client.api.rest.pulls.createReview({ ...review, ...noRetry }),
    async () => (await listOwn(client, run)).find(({ data }) => data.finding === drafts[0]?.finding),
  );
}

/** One bad comment gets the whole review a 422, and GitHub does not say which. Returns how many were refused. */
async function postAround(client: Client, run: PullRun, drafts: readonly Draft[]): Promise<number> {
  try {
    await postReview(client, run, drafts);
    return 0;
  } catch (error) {
    if (statusOf(error) !== 422) throw error;
  }
  const spotOf = ({ comment }: Draft) => JSON.stringify([comment.path, comment.side, comment.line]);
  const spots = [...new Set(drafts.map(spotOf))];
  if (spots.length === 1) return drafts.length;
  const half = new Set(spots.slice(0, spots.length / 2));
  const post = (inHalf: boolean) =>
    postAround(
      client,
      run,
      drafts.filter((draft) => half.has(spotOf(draft)) === inHalf),
    );
  return (await post(true)) + (await post(false));
}

/** A finding keeps its one comment for the life of the pull request, even when a force-push makes it outdated. */
export async function publishReview(client: Client, run: PullRun, findings: readonly Placed[]): Promise<string[]> {
  const { report, origin } = run;
  const groups = new Map(groupFindings(report).map((group) => [findingKey(group), group]));
  const isFixed = fixedBy(report);
  const own = await listOwn(client, run);

  const commented = new Set(own.map(({ data }) => data.finding));
  const open = [...commented].filter((finding) => groups.has(finding)).length;
  const drafts = findings
    // A warning fails nothing, so it may be as old as the compiler: too little to blame a change for in a review.
    .filter(({ group, places: [place] }) => group.standing === 'new' || place?.basis === 'source')
    .flatMap(({ group, places: [place] }) =>
      place?.diff && !commented.has(findingKey(group)) ? [{ ...place, diff: place.diff, group }] : [],
    )
    .slice(0, Math.max(0, MAX_OPEN_COMMENTS - open))
    .map(({ group, basis, path, diff }) => ({
      finding: findingKey(group),
      comment: { path, ...diff, body: openBody(group, basis, run) },
    }));
  const refused = drafts.length === 0 ? 0 : await postAround(client, run, drafts);

  for (const { posting, data, text } of own) {
    const group = groups.get(data.finding);
    let body = group && openBody(group, data.basis, run);
    if (!data.fixed && isFixed(data)) {
      const news = `**Fixed.** The run on ${commitName(origin)} no longer finds this.`;
      const old = `<details><summary>What it was</summary>\n\n${text}\n\n</details>`;
      body = withMarker(INLINE, { ...data, fixed: true }, `${news}\n\n${old}`);
    }
    if (body === undefined || body === posting.body) continue;
    await client.api.rest.pulls.updateReviewComment({ ...client.repository, comment_id: posting.id, body });
  }
  return refused === 0 ? [] : [`GitHub refused ${counted(refused, 'review comment')} with 422.`];
}
