import { z } from 'zod';

/** What a run is about. `sha` is the commit that gets the check. */
export type Trigger = { readonly sha: string } & (
  | { readonly kind: 'pull'; readonly number: number }
  /** A push or a merge group: the commits after `base`. */
  | { readonly kind: 'range'; readonly base: string }
  | { readonly kind: 'schedule' }
  | { readonly kind: 'commit' }
);

export type Origin = Trigger & {
  /** The page of the workflow run, which has the job summary and the uploaded files. */
  readonly runUrl?: string | undefined;
};

/** A push that makes a branch has zeros for `before`. */
const commit = z.string().regex(/^(?!0+$)\w+$/);
const pull = z.object({ pull_request: z.object({ number: z.number().optional(), head: z.object({ sha: commit }) }) });
const numbered = z.object({ number: z.number() });
const mergeGroup = z.object({ merge_group: z.object({ head_sha: commit, base_sha: commit.optional() }) });
const push = z.object({ before: commit });

const range = (sha: string, base: string | undefined): Trigger =>
  base === undefined ? { kind: 'commit', sha } : { kind: 'range', sha, base };

/** On a pull request `sha` is a merge commit that nobody looks at, so the payload's head takes its place. */
export function triggerOf(eventName: string, payload: unknown, sha: string): Trigger {
  const request = pull.safeParse(payload).data?.pull_request;
  const number = request?.number ?? numbered.safeParse(payload).data?.number;
  if (request !== undefined && number !== undefined) return { kind: 'pull', number, sha: request.head.sha };
  const group = mergeGroup.safeParse(payload).data?.merge_group;
  if (group !== undefined) return range(group.head_sha, group.base_sha);
  if (eventName === 'schedule') return { kind: 'schedule', sha };
  return range(sha, eventName === 'push' ? push.safeParse(payload).data?.before : undefined);
}
