// A GitHub on the loopback interface: one repository, acme/compiler, with pull request 7.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Refusal, routesOf } from './routes.js';

export const TOKEN = 'test-token-of-the-loopback-server';
export const HEAD = 'a1'.repeat(20);
export const NEXT_HEAD = 'b2'.repeat(20);
const REPOSITORY = '/repos/acme/compiler';
const CONTENT_PER_MINUTE = 80;

function page(items, url) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { status: 200, headers, data: items.slice((number - 1) * size, number * size) };
}

function answer(hub, routes, { method, url, path, body, authorization }) {
  if (authorization !== `token ${TOKEN}`) throw new Refusal(401, 'Bad credentials');
  if (url.pathname === `${hub.prefix.replace('/v3', '')}/graphql`) {
    return { status: 200, data: { data: { viewer: { login: hub.login } } } };
  }
  const denied = new Refusal(403, 'Resource not accessible by integration');
  if (url.pathname === `${hub.prefix}/user`) {
    if (hub.login.endsWith('[bot]')) throw denied;
    return { status: 200, data: { login: hub.login } };
  }
  const route = routes.find(([verb, pattern]) => verb === method && pattern.test(path));
  if (route === undefined || !url.pathname.startsWith(hub.prefix + REPOSITORY)) throw new Refusal(404, 'Not Found');
  const [, pattern, permission, handle] = route;
  if (permission !== undefined && !hub.writable.includes(permission)) throw denied;
  const data = handle({ id: pattern.exec(path)[1], query: url.searchParams, body });
  return Array.isArray(data) ? page(data, url) : { status: method === 'POST' ? 201 : 200, data };
}

function answerOrRefuse(hub, routes, call) {
  try {
    return answer(hub, routes, call);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (![401, 403].includes(error.status)) hub.refused.push(`${call.method} ${call.path}: ${error.message}`);
    return { status: error.status, headers: error.headers, data: { message: error.message } };
  }
}

/**
 * A fault is `{on, times, skip, status, headers, message}`, where `on` matches "METHOD /path". With `late` the work is
 * done before the fault shows. `hang` never answers, and `cut` breaks off in the middle of the body.
 */
export async function startGitHub(onTestFinished, settings = {}) {
  const created = [];
  const hub = {
    prefix: '',
    login: 'github-actions[bot]',
    writable: ['checks', 'pull-requests', 'issues'],
    head: HEAD,
    files: [],
    /** Files on which GitHub refuses comments although it lists a patch. */
    unresolvable: [],
    faults: [],
    checks: [],
    reviews: [],
    inline: [],
    comments: [],
    issues: [],
    requests: [],
    /** The requests that broke a limit. */
    refused: [],
    ...settings,
    spend(pieces) {
      if (created.filter((time) => time > Date.now() - 60_000).length + pieces > CONTENT_PER_MINUTE) {
        throw new Refusal(429, 'You have exceeded a secondary rate limit', { 'retry-after': '60' });
      }
      created.push(...Array(pieces).fill(Date.now()));
    },
    writes: () => hub.requests.map(({ line }) => line).filter((line) => !/^GET|graphql/.test(line)),
  };
  const routes = routesOf(hub);
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const url = new URL(request.url, `http://${headers.host}`);
    const path = url.pathname.replace(hub.prefix + REPOSITORY, '');
    const body = method === 'GET' ? undefined : await json(request);
    const line = `${method} ${path}`;
    hub.requests.push({ line, time: Date.now() });
    const fault = hub.faults.find((each) => each.on.test(line) && each.times !== 0 && !(each.skip-- > 0));
    if (fault?.times) fault.times--;
    const call = { method, url, path, body, authorization: headers.authorization };
    const real = fault === undefined || fault.late ? answerOrRefuse(hub, routes, call) : undefined;
    if (fault?.hang) return;
    const reply = fault ? { status: 200, ...fault, data: { message: fault.message ?? 'Fault' } } : real;
    response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers });
    if (fault?.cut) response.write('[{"id":', () => response.destroy());
    else response.end(JSON.stringify(reply.data));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  hub.url = `http://127.0.0.1:${server.address().port}${hub.prefix}`;
  hub.close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(hub.close);
  return hub;
}
