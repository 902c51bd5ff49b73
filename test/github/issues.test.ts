import { describe, it, vi } from 'vitest';
import { failing, passing, publishTo, reportOf } from './samples.js';
import { HEAD, NEXT_HEAD, startGitHub } from './server.js';

// These tests mostly wait for Octokit's pauses between writes.
vi.setConfig({ maxConcurrency: 50 });

const night = (hub, tests, sha = HEAD) =>
  publishTo(hub, reportOf(tests), { origin: { kind: 'schedule', sha }, channels: ['issues'] });

describe.concurrent('issues on a schedule', () => {
  it.for(['github-actions[bot]', 'team-account'])(
    'opens one for each finding as %s, and updates it the next night',
    async (login, { expect, onTestFinished }) => {
      const hub = await startGitHub(onTestFinished, { login });
      await night(hub, [failing('x'), failing('x2', { fingerprint: 'print-x' })]);
      hub.issues[0].title = 'Retitled';
      await night(hub, [failing('x'), failing('y')], NEXT_HEAD);
      expect(hub.issues.map(({ title }) => title)).toEqual(['Retitled', 'Fenceline: stale-read after LSE (print-y)']);
      expect(hub.issues[0].body).toContain(NEXT_HEAD.slice(0, 7));
    },
  );

  it('opens none for a warning or a suppressed finding, and closes none', async ({ expect, onTestFinished }) => {
    const hub = await startGitHub(onTestFinished);
    await night(hub, [failing('x')]);
    await night(hub, [passing('x'), failing('w', { level: 'warning' }), failing('s', { status: 'suppressed' })]);
    expect(hub.issues).toMatchObject([{ state: 'open' }]);
  });

  it.for([
    ['completed', 'open'],
    ['not_planned', 'closed'],
    ['duplicate', 'closed'],
  ])('leaves one closed as %s %s when its finding is back', async ([reason, state], { expect, onTestFinished }) => {
    const hub = await startGitHub(onTestFinished);
    await night(hub, [failing('x')]);
    Object.assign(hub.issues[0], { state: 'closed', state_reason: reason });
    await night(hub, [failing('x')]);
    expect(hub.issues).toMatchObject([{ state }]);
  });

  it('opens no second one after a 502 that came too late', async ({ expect, onTestFinished }) => {
    const hub = await startGitHub(onTestFinished, {
      faults: [{ on: /POST \/issues/, status: 502, late: true, times: 1 }],
    });
    expect((await night(hub, [failing('x')])).problems).toEqual([]);
    expect(hub.issues).toHaveLength(1);
  });
});
