import { setTimeout as sleep } from 'node:timers/promises';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';

export interface Connection {
  readonly apiUrl: string;
  readonly token: string;
  readonly owner: string;
  readonly repo: string;
  /** For all requests and waits together. */
  readonly timeoutMs: number;
  /** The runner's own, which knows its proxy. */
  readonly fetch?: typeof fetch | undefined;
}

export interface Client {
  readonly api: Octokit;
  readonly repository: { readonly owner: string; readonly repo: string };
  /** Aborted, with the reason as an `Error`, once nothing more may be sent. */
  readonly signal: AbortSignal;
  /** The account that the token writes as. */
  readonly login: () => Promise<string>;
}

/** The account behind a workflow's own token. */
export const WORKFLOW_BOT = 'github-actions[bot]';

/** GitHub itself ends a request after ten seconds. */
const REQUEST_TIMEOUT_MS = 15_000;
const RETRIES = 2;
const MAX_RATE_LIMIT_WAITS = 3;
const MAX_UNANSWERED = 3;
/** Retrying these changes nothing, except for 429, which the throttling plugin waits out. */
const FINAL_STATUSES = [400, 401, 403, 404, 405, 410, 413, 422, 429, 451];

export const statusOf = (error: unknown): number | undefined =>
  error instanceof Error && 'status' in error && typeof error.status === 'number' ? error.status : undefined;

/** Whether GitHub understood the request and said no. Octokit gives a lost connection the status 500. */
export const isRefusal = (error: unknown): boolean => (statusOf(error) ?? 500) < 500;

/** For `catch`, where a request is a help and not a need. */
export function unlessRefused(error: unknown): undefined {
  if (!isRefusal(error)) throw error;
}

/** The throttling plugin obeys `retry-after` only if the message has these words, and a plain 429 lacks them. */
function nameRateLimits(octokit: Pick<Octokit, 'hook'>): void {
  octokit.hook.error('request', (error) => {
    const status = statusOf(error);
    const headers = ('response' in error && error.response?.headers) || {};
    const told = headers['retry-after'] !== undefined;
    if (status === 429 ? told || headers['x-ratelimit-remaining'] !== '0' : status === 403 && told) {
      error.message = `${error.message} (secondary rate limit)`;
      if (headers['retry-after'] === '0') headers['retry-after'] = '1';
    }
    throw error;
  });
}

/** Gives each request a time limit, and gives up on a server that keeps silent. */
function boundedFetch(send: typeof fetch, stop: AbortController): typeof fetch {
  let unanswered = 0;
  return async (url, init) => {
    // Octokit retries any other error.
    if (stop.signal.aborted) throw new DOMException('Publishing has stopped', 'AbortError');
    const request = new AbortController();
    const cancel = () => request.abort();
    const timer = setTimeout(() => request.abort(new Error('no answer in time')), REQUEST_TIMEOUT_MS);
    stop.signal.addEventListener('abort', cancel);
    try {
      const response = await send(url, { ...init, signal: request.signal });
      // Octokit would take a body that breaks off for an empty list, and everything would be posted again.
      const body = await response.arrayBuffer();
      unanswered = 0;
      const { status, statusText, headers } = response;
      return new Response(body.byteLength > 0 ? body : null, { status, statusText, headers: [...headers] });
    } catch (error) {
      if (++unanswered >= MAX_UNANSWERED) stop.abort(new Error('GitHub does not answer'));
      throw error;
    } finally {
      clearTimeout(timer);
      stop.signal.removeEventListener('abort', cancel);
    }
  };
}

/** `/user` refuses the token of a workflow or an app. GraphQL names those too. */
async function loginOf(api: Octokit): Promise<string> {
  const user = await api.rest.users.getAuthenticated().catch(unlessRefused);
  if (user !== undefined) return user.data.login;
  const answer = await api.graphql<{ viewer: { login: string } }>('{ viewer { login } }').catch((error: unknown) => {
    // A refused query comes with no status.
    if (statusOf(error) !== undefined) unlessRefused(error);
  });
  return answer?.viewer.login ?? WORKFLOW_BOT;
}

/** Runs `work` with a client that sends nothing after the time limit, after an abort or after `work` has ended. */
export async function withClient<T>(
  connection: Connection,
  cancelled: AbortSignal | undefined,
  work: (client: Client) => Promise<T>,
): Promise<T> {
  const { apiUrl, token, owner, repo, timeoutMs } = connection;
  const stop = new AbortController();
  const deadline = Date.now() + timeoutMs;
  const timer = setTimeout(() => stop.abort(new Error('the time for publishing is up')), timeoutMs);
  const cancel = () => stop.abort(new Error('the job was cancelled'));
  if (cancelled?.aborted) cancel();
  cancelled?.addEventListener('abort', cancel);

  const mayWait = (seconds: number, _request: unknown, _octokit: unknown, waits: number) => {
    if (waits < MAX_RATE_LIMIT_WAITS && Date.now() + seconds * 1000 < deadline) return true;
    // Going on while limited can get a token banned.
    stop.abort(new Error("GitHub's rate limit lasts longer than publishing may wait"));
    return false;
  };
  const quiet = () => {};
  const api = new (Octokit.plugin(nameRateLimits, throttling, retry))({
    auth: token,
    baseUrl: apiUrl.replace(/\/$/, ''),
    userAgent: 'fenceline',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    request: { fetch: boundedFetch(connection.fetch ?? fetch, stop) },
    retry: { retries: RETRIES, doNotRetry: FINAL_STATUSES },
    throttle: { id: apiUrl, onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
  });
  // The plugins' waits cannot be interrupted, so the caller is let go without them.
  const stopped = new Promise<never>((_, reject) => {
    stop.signal.addEventListener('abort', () => reject(stop.signal.reason));
  });
  stopped.catch(quiet);
  api.hook.wrap('request', (request, options) => {
    stop.signal.throwIfAborted();
    // The retry plugin keeps its count in here. Shared, one failure would lengthen the waits of all later requests.
    options.request = { ...options.request };
    return Promise.race([stopped, request(options)]);
  });

  let login: Promise<string> | undefined;
  try {
    return await work({ api, repository: { owner, repo }, signal: stop.signal, login: () => (login ??= loginOf(api)) });
  } finally {
    clearTimeout(timer);
    cancelled?.removeEventListener('abort', cancel);
    stop.abort(new Error('publishing has ended'));
  }
}

/**
 * Sends a request that adds something. A 502 or a lost answer may come after the work was done, so a blind retry
 * would add it twice: `landed` looks first. `send` must spread its argument into the request.
 */
export async function addOnce<T>(
  client: Client,
  send: (noRetry: { readonly request: { readonly retries: 0 } }) => Promise<T>,
  landed: () => Promise<T | undefined>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await send({ request: { retries: 0 } });
    } catch (error) {
      if (isRefusal(error) || client.signal.aborted) throw error;
      await sleep(attempt * 1000);
      const found = await landed();
      if (found !== undefined) return found;
      if (attempt > RETRIES) throw error;
    }
  }
}
