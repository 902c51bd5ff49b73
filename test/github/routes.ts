// The part of GitHub's REST API that Fenceline uses, with GitHub's limits.

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers = {},
  ) {
    super(message);
  }
}

function need(holds, what) {
  if (!holds) throw new Refusal(422, `Validation Failed: ${what}`);
}

function found(item) {
  if (item === undefined) throw new Refusal(404, 'Not Found');
  return item;
}

const byId = (items, id) => found(items.find((item) => item.id === Number(id)));
const text = (body) => need(typeof body === 'string' && body !== '' && body.length <= 65_536, 'body');

/** The lines of a patch that take a comment, as "RIGHT 12". */
export function commentable(patch = '') {
  const lines = new Set();
  let [left, right] = [0, 0];
  for (const line of patch.split('\n')) {
    const header = /^@@ -(\d+)\S* \+(\d+)/.exec(line);
    if (header) [left, right] = [Number(header[1]), Number(header[2])];
    if (/^[- ]/.test(line)) lines.add(`LEFT ${left++}`);
    if (/^[+ ]/.test(line)) lines.add(`RIGHT ${right++}`);
  }
  return lines;
}

function applyOutput(run, { title, summary, annotations = [] }) {
  need(title && title.length <= 255, 'output.title');
  need(summary && Buffer.byteLength(summary) <= 65_535, 'output.summary');
  need(annotations.length <= 50, 'more than 50 annotations');
  for (const note of annotations) {
    need(note.path && note.start_line >= 1 && note.end_line >= note.start_line, 'annotation place');
    need(['notice', 'warning', 'failure'].includes(note.annotation_level), 'annotation_level');
    need(note.message && Buffer.byteLength(note.message) <= 65_536 && note.title.length <= 255, 'annotation text');
  }
  run.annotations.push(...annotations);
  run.output = { title, summary, annotations_count: run.annotations.length };
  return run;
}

/** Rows of method, path under the repository, the permission it needs, and its handler. */
export function routesOf(hub) {
  let lastId = 1000;
  const add = (list, fields) => {
    const item = { id: ++lastId, user: { login: hub.login }, ...fields };
    list.push(item);
    return item;
  };
  const edit = (list, id, { body }) => {
    text(body);
    return Object.assign(byId(list, id), { body });
  };
  const createCheck = ({ body: { output, ...fields } }) => {
    need(fields.name && /^[0-9a-f]{40}$/.test(fields.head_sha), 'name or head_sha');
    return add(hub.checks, applyOutput({ ...fields, annotations: [] }, output));
  };
  const listChecks = ({ id, query }) => {
    const runs = hub.checks.filter((run) => run.head_sha === id && run.name === query.get('check_name')).slice(-1);
    return { total_count: runs.length, check_runs: runs };
  };
  const createReview = ({ body: { comments, ...review } }) => {
    text(review.body);
    need(review.commit_id === hub.head && review.event === 'COMMENT', 'commit_id or event');
    for (const { path, side, line, body } of comments) {
      text(body);
      const patch = hub.files.find((file) => file.filename === path)?.patch;
      need(commentable(patch).has(`${side} ${line}`) && !hub.unresolvable.includes(path), 'line must be in the diff');
    }
    hub.spend(1 + comments.length);
    for (const comment of comments) add(hub.inline, { ...comment, commit_id: review.commit_id });
    return add(hub.reviews, review);
  };
  const createComment = ({ body }) => {
    text(body.body);
    hub.spend(1);
    return add(hub.comments, body);
  };
  const createIssue = ({ body }) => {
    text(body.body);
    need(body.title && body.title.length <= 256, 'title');
    hub.spend(1);
    return add(hub.issues, { ...body, number: hub.issues.length + 1, state: 'open', state_reason: null });
  };
  const listIssues = ({ query }) =>
    hub.issues.filter(
      ({ user, state }) => user.login === query.get('creator') && ['all', state].includes(query.get('state') ?? 'open'),
    );
  const updateIssue = ({ id, body }) => {
    text(body.body);
    return Object.assign(found(hub.issues[id - 1]), body);
  };
  return [
    ['GET', /^\/pulls\/7$/, undefined, () => ({ head: { sha: hub.head } })],
    ['GET', /^\/pulls\/7\/files$/, undefined, () => hub.files.slice(0, 3000)],
    ['GET', /^\/compare\/\w+\.\.\.\w+$/, undefined, () => ({ files: hub.files.slice(0, 300) })],
    ['GET', /^\/commits\/(\w+)\/check-runs$/, undefined, listChecks],
    ['POST', /^\/check-runs$/, 'checks', createCheck],
    ['GET', /^\/check-runs\/(\d+)$/, undefined, ({ id }) => byId(hub.checks, id)],
    ['PATCH', /^\/check-runs\/(\d+)$/, 'checks', ({ id, body }) => applyOutput(byId(hub.checks, id), body.output)],
    ['GET', /^\/pulls\/7\/comments$/, undefined, () => hub.inline],
    ['POST', /^\/pulls\/7\/reviews$/, 'pull-requests', createReview],
    ['PATCH', /^\/pulls\/comments\/(\d+)$/, 'pull-requests', ({ id, body }) => edit(hub.inline, id, body)],
    ['GET', /^\/issues\/7\/comments$/, undefined, () => hub.comments],
    ['POST', /^\/issues\/7\/comments$/, 'pull-requests', createComment],
    ['PATCH', /^\/issues\/comments\/(\d+)$/, 'pull-requests', ({ id, body }) => edit(hub.comments, id, body)],
    ['GET', /^\/issues$/, undefined, listIssues],
    ['POST', /^\/issues$/, 'issues', createIssue],
    ['PATCH', /^\/issues\/(\d+)$/, 'issues', updateIssue],
  ];
}
