import { fingerprint } from '../report/index.js';
import type { Annotation } from './annotations.js';
import { addOnce, type Client, unlessRefused } from './client.js';

export interface Check {
  readonly name: string;
  readonly sha: string;
  readonly conclusion: 'success' | 'neutral' | 'failure';
  readonly title: string;
  readonly summary: string;
  readonly annotations: readonly Annotation[];
}

const ANNOTATIONS_PER_REQUEST = 50;
/** The API wants a path. GitHub gives this one to the log's annotations that have none. */
const NOWHERE = { path: '.github', line: 1 };

const forApi = ({ level, title, message, place = NOWHERE }: Annotation) => ({
  path: place.path,
  start_line: place.line,
  end_line: place.line,
  annotation_level: level === 'error' ? ('failure' as const) : level,
  title,
  message,
});

/**
 * Annotations can be added but never removed. So the latest check run is carried on if it stands for the same
 * result, and any other result gets a new one, which GitHub shows in its place.
 */
export async function publishCheck(client: Client, check: Check): Promise<void> {
  const { api, repository } = client;
  const { name, sha, conclusion, title, summary, annotations } = check;
  const result = fingerprint([conclusion, title, JSON.stringify(annotations)]);
  const output = { title, summary };
  const find = async () => {
    const query = { ...repository, ref: sha, check_name: name, filter: 'latest', per_page: 100 } as const;
    const runs = (await api.rest.checks.listForRef(query).catch(unlessRefused))?.data.check_runs ?? [];
    const [latest] = runs.toSorted((a, b) => b.id - a.id);
    return latest?.external_id === result ? { id: latest.id, sent: latest.output.annotations_count } : undefined;
  };
  const create = async (noRetry: object) => {
    const fields = { name, head_sha: sha, external_id: result, status: 'completed', conclusion, output } as const;
    return { id: (await api.rest.checks.create({ ...repository, ...fields, ...noRetry })).data.id, sent: 0 };
  };
  const { id, sent } = (await find()) ?? (await addOnce(client, create, find));

  const run = { ...repository, check_run_id: id };
  for (let start = sent; start < annotations.length; start += ANNOTATIONS_PER_REQUEST) {
    const batch = annotations.slice(start, start + ANNOTATIONS_PER_REQUEST).map(forApi);
    await addOnce<unknown>(
      client,
      (noRetry) => api.rest.checks.update({ ...run, output: { ...output, annotations: batch }, ...noRetry }),
      async () => (await api.rest.checks.get(run)).data.output.annotations_count > start || undefined,
    );
  }
}
