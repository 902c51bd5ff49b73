import { describe, it, vi } from 'vitest';
import { changed, failing, LSE, manyFailing, passing, publishTo, reportOf, SETTINGS } from './samples.js';
import { HEAD, NEXT_HEAD, startGitHub } from './server.js';

// These tests mostly wait for Octokit's pauses between writes.
vi.setConfig({ maxConcurrency: 50 });

const FAULTY = reportOf([failing('x'), passing('y')]);
const CLEAN = reportOf([passing('x'), passing('y')]);
const unsure = (name) => ({ ...passing(name), verdict: 'inconclusive', reason: 'the solver gave up' });
const channels = ['review', 'comment'];

async function afterOneRun(onTestFinished, settings = {}) {
  const hub = await startGitHub(onTestFinished, { files: [changed(LSE)], ...settings });
  await publishTo(hub, FAULTY, { channels });
  return hub;
}

describe.concurrent('comments on a pull request', () => {
  it('makes one comment of fifty tests with one cause', async ({ expect, onTestFinished }) => {
    const hub = await startGitHub(onTestFinished, { files: [changed(LSE)] });
    const tests = manyFailing(50).map((test) => failing(test.file, { fingerprint: 'same' }));
    await publishTo(hub, reportOf(tests));
    expect(hub.inline).toHaveLength(1);
    expect(hub.inline[0].body).toMatch(/\b50 tests/);
    expect(hub.checks[0].annotations).toHaveLength(1);
  });

  it('says nothing on a pull request that has no new finding', async ({ expect, onTestFinished }) => {
    const hub = await startGitHub(onTestFinished, { files: [changed(LSE)] });
    await publishTo(hub, reportOf([failing('x', { status: 'known' })]));
    expect(hub.writes()).toEqual(['POST /check-runs']);
    expect(hub.checks[0].conclusion).toBe('success');
  });

  it('annotates a warning, but blames no change for it in a comment', async ({ expect, onTestFinished }) => {
    const hub = await startGitHub(onTestFinished, { files: [changed(LSE)] });
    await publishTo(hub, reportOf([failing('x', { level: 'warning' }, { verdict: 'pass' })]));
    expect(hub.checks).toMatchObject([{ conclusion: 'success', annotations: [{ annotation_level: 'warning' }] }]);
    expect([hub.inline, hub.comments]).toEqual([[], []]);
  });

  const crash = failing('x', { rule: 'compiler-crash', fingerprint: 'crash', suspects: [] });
  it.for([
    ['is incomplete', reportOf(CLEAN.tests, { incomplete: 'shard 2 is missing' })],
    ['has an error', reportOf([passing('x'), { ...unsure('y'), verdict: 'error' }])],
    ['checked nothing', reportOf([])],
    ['got no answer for its test', reportOf([unsure('x'), passing('y')])],
    ['crashed on its test', reportOf([crash, passing('y')])],
    ['has it as known', reportOf([failing('x', { status: 'known' })])],
    ['has it as suppressed', reportOf([failing('x', { status: 'suppressed', suppressionReason: 'later' })])],
    ['is for another architecture', reportOf(CLEAN.tests, { settings: { ...SETTINGS, arch: 'x86_64' } })],
    ['is for another compiler', reportOf(CLEAN.tests, { settings: { ...SETTINGS, compiler: 'gcc' } })],
    [
      'has other tests, one of them unanswered',
      reportOf([passing('x'), unsure('y')], { settings: { ...SETTINGS, seed: 2 } }),
    ],
  ])('does not call a finding fixed after a run that %s', async ([, report], { expect, onTestFinished }) => {
    const hub = await afterOneRun(onTestFinished);
    await publishTo(hub, report, { channels });
    expect([hub.inline.length, hub.comments.length]).toEqual([1, 1]);
    expect(hub.inline[0].body + hub.comments[0].body).not.toContain('Fixed');
  });

  it('calls a finding fixed when its own test passes, though another is unanswered', async ({
    expect,
    onTestFinished,
  }) => {
    const hub = await afterOneRun(onTestFinished);
    await publishTo(hub, reportOf([passing('x'), unsure('y')]), { channels });
    expect(hub.inline[0].body).toContain('**Fixed.**');
  });

  it('marks a finding fixed once', async ({ expect, onTestFinished }) => {
    const hub = await afterOneRun(onTestFinished);
    await publishTo(hub, CLEAN, { channels });
    const before = hub.writes();
    await publishTo(hub, CLEAN, { channels });
    expect(hub.writes()).toEqual(before);
  });

  it('marks fixed in the summary a finding that had no line to go on', async ({ expect, onTestFinished }) => {
    const hub = await afterOneRun(onTestFinished, { files: [] });
    await publishTo(hub, reportOf([], { incomplete: 'interrupted' }), { channels });
    expect(hub.comments[0].body).toContain('Not checked again: `stale-read after LSE at x.pa:2`');
    await publishTo(hub, CLEAN, { channels });
    expect(hub.comments[0].body).toContain('**Fixed:** `stale-read after LSE at x.pa:2`');
  });

  it('keeps a comment and a summary for each of two steps', async ({ expect, onTestFinished }) => {
    const hub = await afterOneRun(onTestFinished);
    const settings = { ...SETTINGS, arch: 'x86_64' };
    await publishTo(hub, reportOf(FAULTY.tests, { settings }), { channels });
    await publishTo(hub, reportOf(CLEAN.tests, { settings }), { channels });
    expect(hub.inline.map(({ body }) => body.includes('Fixed'))).toEqual([false, true]);
    expect(hub.comments.map(({ body }) => body.includes('Fixed'))).toEqual([false, true]);
  });

  it.for(['github-actions[bot]', 'team-app[bot]', 'team-account'])(
    'edits only its own comments as %s, on any page of a long thread',
    async (login, { expect, onTestFinished }) => {
      const hub = await afterOneRun(onTestFinished, { login });
      const threads = [hub.inline, hub.comments];
      for (const thread of threads) {
        const [{ body }] = thread;
        const copies = ['reader', 'other-app[bot]'].map((name, id) => ({ id, body, user: { login: name } }));
        const quotes = Array.from({ length: 150 }, (_, id) => ({ id: id + 5, body: `> ${body}`, user: { login } }));
        thread.unshift(...copies, { id: 3, body, user: null }, ...quotes);
      }
      await publishTo(hub, CLEAN, { channels });
      for (const thread of threads) {
        expect(thread.filter(({ body }) => body.includes('Fixed'))).toEqual([thread[153]]);
      }
    },
  );

  it('leaves the comments alone when the pull request has moved on', async ({ expect, onTestFinished }) => {
    const hub = await afterOneRun(onTestFinished, { head: NEXT_HEAD });
    const { problems } = await publishTo(hub, CLEAN, { origin: { kind: 'pull', number: 7, sha: HEAD } });
    expect(problems).toEqual([expect.stringContaining('newer commit')]);
    expect(hub.inline[0].body + hub.comments[0].body).not.toContain('Fixed');
    expect(hub.checks).toMatchObject([{ head_sha: HEAD }]);
  });

  it('keeps a huge finding within the limits, also when it is marked fixed', async ({ expect, onTestFinished }) => {
    const hub = await startGitHub(onTestFinished, { files: [changed(LSE)] });
    const long = '語'.repeat(100_000);
    const listing = { pass: long, text: `${'語'.repeat(190)}\n`.repeat(5000), highlight: [] };
    const huge = (id) =>
      failing(id, { message: long, pass: long, fingerprint: id + long, after: listing }, { file: id + long });
    await publishTo(hub, reportOf(Array.from({ length: 40 }, (_, id) => huge(`h${id}`))), { channels: ['comment'] });
    await publishTo(hub, reportOf([huge('x')]));
    await publishTo(hub, CLEAN, { channels });
    expect(hub.refused).toEqual([]);
    expect(hub.inline[0].body).toContain('**Fixed.**');
  });
});
