import { describe, it, vi } from 'vitest';
import { changed, failing, LSE, manyFailing, otherFiles, publishTo, reportOf } from './samples.js';
import { startGitHub } from './server.js';

// These tests mostly wait for Octokit's pauses between writes.
vi.setConfig({ maxConcurrency: 50 });

const ONE = reportOf([failing('x')]);
const start = (onTestFinished, ...faults) => startGitHub(onTestFinished, { files: [changed(LSE)], faults });
const totals = ({ checks, reviews, inline, comments }) =>
  [checks, checks.flatMap((check) => check.annotations), reviews, inline, comments].map((list) => list.length);
const WRITES = [/POST \/check-runs/, /PATCH \/check-runs/, /POST .*reviews/, /POST .*comments/];

describe.concurrent('a GitHub that misbehaves', () => {
  it.for([
    ['before', false],
    ['after', true],
  ])(
    'gets everything once when each write fails with 502 %s the work',
    async ([, late], { expect, onTestFinished }) => {
      const hub = await start(onTestFinished, ...WRITES.map((on) => ({ on, status: 502, times: 1, late })));
      expect((await publishTo(hub, ONE)).problems).toEqual([]);
      expect(totals(hub)).toEqual([1, 1, 1, 1, 1]);
    },
  );

  it('gets no second review when the answer to the first never comes', async ({ expect, onTestFinished }) => {
    const hub = await start(onTestFinished, { on: /POST .*reviews/, hang: true, late: true, times: 1 });
    expect((await publishTo(hub, ONE, { channels: ['review'] })).problems).toEqual([]);
    expect(hub.reviews).toHaveLength(1);
  });

  it('is asked again when a list breaks off, which is not taken for an empty one', async ({
    expect,
    onTestFinished,
  }) => {
    const hub = await start(onTestFinished);
    await publishTo(hub, ONE, { channels: ['comment'] });
    hub.faults.push({ on: /GET .*comments/, cut: true, times: 1 });
    expect((await publishTo(hub, ONE, { channels: ['comment'] })).problems).toEqual([]);
    expect(hub.comments).toHaveLength(1);
  });

  it('gets no comment while the existing ones cannot be read', async ({ expect, onTestFinished }) => {
    const hub = await start(onTestFinished, { on: /GET .*comments/, status: 502 });
    const { problems } = await publishTo(hub, ONE);
    expect(totals(hub)).toEqual([1, 1, 0, 0, 0]);
    expect(problems).toHaveLength(2);
  });

  it('still gets the check and the summary when the files cannot be listed', async ({ expect, onTestFinished }) => {
    const hub = await start(onTestFinished, { on: /files/, status: 502 });
    expect((await publishTo(hub, ONE)).problems).toEqual(['The changed files could not be read: 502 Fault.']);
    expect(totals(hub)).toEqual([1, 1, 0, 0, 1]);
  });

  it('gets the rest of the annotations from the next run', async ({ expect, onTestFinished }) => {
    const hub = await start(onTestFinished, { on: /PATCH/, status: 422, skip: 1, times: 1 });
    const report = reportOf(manyFailing(120));
    expect((await publishTo(hub, report, { channels: ['check'] })).annotated).toBe(false);
    expect((await publishTo(hub, report, { channels: ['check'] })).annotated).toBe(true);
    expect(totals(hub).slice(0, 2)).toEqual([1, 120]);
    expect(new Set(hub.checks[0].annotations.map(({ message }) => message)).size).toBe(120);
  });

  it('gets the good comments of a review that it refused for one bad one', async ({ expect, onTestFinished }) => {
    const names = ['a', 'b', 'c'];
    const hub = await startGitHub(onTestFinished, { files: names.map((name) => changed(name)), unresolvable: ['a'] });
    const report = reportOf(names.map((name) => failing(name, { suspects: [name] })));
    const { problems } = await publishTo(hub, report, { channels: ['review'] });
    expect(hub.inline.map(({ path }) => path)).toEqual(['b', 'c']);
    expect(problems).toEqual(['GitHub refused 1 review comment with 422.']);
  });

  it.for([
    ['a bare 429', { status: 429 }],
    ['a 403 for a secondary limit', { status: 403, message: 'You have exceeded a secondary rate limit' }],
    ['a 403 in other words', { status: 403, message: 'Abuse detected' }],
  ])('is left alone for as long as %s asks', async ([, fault], { expect, onTestFinished }) => {
    const hub = await start(onTestFinished, { on: /POST/, times: 1, headers: { 'retry-after': '3' }, ...fault });
    expect((await publishTo(hub, ONE, { channels: ['check'] })).problems).toEqual([]);
    const [first, second] = hub.requests.filter(({ line }) => line === 'POST /check-runs');
    expect(second.time - first.time).toBeGreaterThan(2900);
    expect(hub.checks).toHaveLength(1);
  });

  it('is left alone until the hourly limit is reset', async ({ expect, onTestFinished }) => {
    const reset = Math.ceil(Date.now() / 1000) + 3;
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) };
    const hub = await start(onTestFinished, { on: /files/, status: 403, times: 1, headers });
    expect((await publishTo(hub, ONE, { channels: ['review'] })).problems).toEqual([]);
    expect(hub.requests.findLast(({ line }) => /files/.test(line)).time).toBeGreaterThan(reset * 1000);
  });

  it('hears nothing more when its limit outlasts the time for publishing', async ({ expect, onTestFinished }) => {
    const hub = await start(onTestFinished, { on: /./, status: 429, headers: { 'retry-after': '3600' } });
    const { problems, findings } = await publishTo(hub, ONE);
    expect(hub.requests).toHaveLength(1);
    expect(problems[0]).toContain('rate limit lasts longer');
    expect(findings).toHaveLength(1);
  });

  it('is given up when it refuses connections', async ({ expect, onTestFinished }) => {
    const hub = await start(onTestFinished);
    hub.close();
    expect((await publishTo(hub, ONE)).problems).toContainEqual(expect.stringContaining('GitHub does not answer'));
  });

  it('says that a cause may be among the files that it does not list', async ({ expect, onTestFinished }) => {
    const hub = await startGitHub(onTestFinished, { files: [...otherFiles(3000), changed(LSE)] });
    const { problems } = await publishTo(hub, ONE, { channels: ['check'] });
    expect(problems).toEqual([expect.stringContaining('only 3000 changed files')]);
    expect(hub.checks[0].annotations).toMatchObject([{ path: '.github' }]);
  });
});
