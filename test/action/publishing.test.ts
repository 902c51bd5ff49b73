import { readFileSync } from 'node:fs';
import { describe, it, vi } from 'vitest';
import { MAX_NEW_ISSUES } from '../../src/github/issues.js';
import { MAX_OPEN_COMMENTS } from '../../src/github/review.js';
import {
  changed,
  failing,
  HOSTILE,
  LSE,
  liveMarkup,
  manyFailing,
  otherFiles,
  passing,
  reportOf,
} from '../github/samples.js';
import { HEAD, NEXT_HEAD } from '../github/server.js';
import { MERGE_COMMIT, METADATA, readReport, recorded, startJob } from './runner.js';

// These tests mostly wait for Octokit's pauses between writes.
vi.setConfig({ maxConcurrency: 12, testTimeout: 240_000 });

const FAULTY = recorded('wait-loop-hoisted');
const CLEAN = recorded('wait-loop');
const ONE = reportOf([failing('x')]);
const startOnLse = (onTestFinished, settings = {}) => startJob(onTestFinished, { files: [changed(LSE)], ...settings });

describe.concurrent('the built action and GitHub', () => {
  it('follows a fault in lse.cpp from its first comment to its fix and return', async ({ expect, onTestFinished }) => {
    const { hub, run } = await startOnLse(onTestFinished);
    const first = await run(FAULTY);
    expect(first.code).toBe(1);
    expect(Object.keys(first.outputs).sort()).toEqual(Object.keys(METADATA.outputs).sort());
    expect(first.outputs).toMatchObject({ verdict: 'violation', 'exit-code': '1', tests: '1', 'new-findings': '1' });
    expect(hub.checks).toMatchObject([{ head_sha: HEAD, status: 'completed', conclusion: 'failure' }]);
    expect(hub.inline).toMatchObject([{ path: LSE, line: 41, side: 'RIGHT', commit_id: HEAD }]);
    const [{ body }] = hub.inline;
    for (const part of ['stale-read', 'likely cause', 'ldobj', 'LSE', '```diff', 'Witness', 'fenceline check']) {
      expect(body).toContain(part);
    }
    const [{ results }] = JSON.parse(readFileSync(first.outputs.sarif, 'utf8')).runs;
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(LSE);

    const posted = () => hub.writes().filter((line) => !line.startsWith('PATCH /issues/comments'));
    const before = posted();
    expect((await run(FAULTY)).code).toBe(1);
    expect(posted()).toEqual(before);

    Object.assign(hub, { head: NEXT_HEAD, files: [changed(LSE, 300)] });
    Object.assign(hub.inline[0], { line: null });
    await run(FAULTY);
    expect(hub.checks.at(-1)).toMatchObject({ head_sha: NEXT_HEAD, annotations: [{ path: LSE, start_line: 301 }] });

    expect((await run(CLEAN)).code).toBe(0);
    expect(hub.checks.at(-1).conclusion).toBe('success');
    expect(hub.inline[0].body).toContain('**Fixed.**');
    expect(hub.comments[0].body).toContain('**Fixed:**');

    await run(FAULTY);
    expect(hub.checks.at(-1).conclusion).toBe('failure');
    expect(hub.inline).toMatchObject([{ body }]);
    expect(hub.comments[0].body).not.toContain('Fixed');
    expect([hub.reviews.length, hub.comments.length, hub.refused]).toEqual([1, 1, []]);
  });

  it('opens issues on a schedule, and leaves a flood to the next night', async ({ expect, onTestFinished }) => {
    const { hub, merge } = await startJob(onTestFinished);
    const report = reportOf(manyFailing(MAX_NEW_ISSUES + 1));
    const night = () => merge(report, { publish: 'issues' }, { event: 'schedule' });
    expect(await night()).toMatchObject({ code: 1, summary: expect.stringContaining('leaves 1 finding') });
    expect(hub.issues).toHaveLength(MAX_NEW_ISSUES);
    expect((await night()).warnings).toEqual([]);
    expect(hub.issues).toHaveLength(MAX_NEW_ISSUES + 1);
  });

  it('loses none of 500 findings among 3,000 files, and repeats none', async ({ expect, onTestFinished }) => {
    const { hub, merge } = await startJob(onTestFinished, { files: [...otherFiles(2999), changed(LSE)] });
    const tests = manyFailing(500);
    await merge(reportOf(tests));
    const before = hub.writes();
    const result = await merge(reportOf(tests));
    expect([result.code, hub.writes(), hub.refused]).toEqual([1, before, []]);
    expect(hub.inline).toHaveLength(MAX_OPEN_COMMENTS);
    expect(hub.checks[0].annotations.filter(({ path }) => path === LSE)).toHaveLength(500);
    expect(readReport(result).summary.findings.new).toBe(500);
    expect(tests.filter(({ file }) => !result.summary.includes(`\`${file}:2\``))).toEqual([]);
    expect(Buffer.byteLength(result.summary)).toBeLessThanOrEqual(1024 * 1024);
    expect(result.errors).toHaveLength(10);
    expect(result.errors[9].message).toContain('491 more errors');
  });

  it('marks nothing fixed from a cut-off dump, another step or another matrix job', async ({
    expect,
    onTestFinished,
  }) => {
    const { hub, run, write } = await startOnLse(onTestFinished);
    const only = { publish: 'review' };
    await run({ ...FAULTY, ...only });
    write('cut/001_pass_0001__GLOBAL_test_IrBuilder.ir', 'Method: i32 _GLOBAL::test(');
    expect((await run({ ...CLEAN, ...only, dumps: 'cut' })).code).toBe(2);
    expect((await run({ ...CLEAN, ...only }, { env: { GITHUB_ACTION: 'other' } })).code).toBe(0);
    expect((await run({ ...CLEAN, ...only, key: '{"build":"release"}' })).code).toBe(0);
    expect(hub.writes()).toEqual(['POST /pulls/7/reviews']);
  });

  it("puts a checked-in test's finding on its own line, on Enterprise Server", async ({ expect, onTestFinished }) => {
    const files = [changed(LSE), changed('tests/wait loop.pa', 19)];
    const { hub, run, write } = await startJob(onTestFinished, { files, prefix: '/api/v3' });
    write('tests/wait loop.pa', readFileSync(FAULTY.paths, 'utf8'));
    expect(await run({ ...FAULTY, paths: 'tests/*.pa' })).toMatchObject({ code: 1, warnings: [] });
    expect(hub.inline).toMatchObject([{ path: 'tests/wait loop.pa', line: 20 }]);
  });

  it('annotates a file that has no patch, and names it in the summaries', async ({ expect, onTestFinished }) => {
    const { hub, merge } = await startJob(onTestFinished, { files: [{ filename: LSE }] });
    const { code, summary } = await merge(ONE);
    expect([code, hub.inline, hub.refused]).toEqual([1, [], []]);
    expect(hub.checks[0].annotations).toMatchObject([{ path: LSE, start_line: 1 }]);
    for (const text of [summary, hub.comments[0].body]) expect(text).toMatch(/stale-read[\s\S]*lse\.cpp/);
  });

  it('falls back on the log with a read-only token, and still gates', async ({ expect, onTestFinished }) => {
    const { merge } = await startOnLse(onTestFinished, { writable: [] });
    const { code, errors, warnings } = await merge(ONE);
    expect(code).toBe(1);
    expect(errors).toMatchObject([{ file: LSE, line: '41', message: expect.stringContaining('likely cause') }]);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('checks: write') }]);
    expect((await merge(reportOf([passing('x')]))).code).toBe(0);
  });

  it.for([
    ['401', { status: 401 }],
    ['403', { status: 403 }],
    ['422', { status: 422 }],
    ['429', { status: 429 }],
    ['502', { status: 502 }],
    ['nothing', { hang: true }],
  ])('keeps the verdict and the files when GitHub answers %s', async ([, fault], { expect, onTestFinished }) => {
    const { merge } = await startOnLse(onTestFinished, { faults: [{ on: /./, ...fault }] });
    const result = await merge(ONE, { 'publish-timeout': '4s' });
    expect(result).toMatchObject({ code: 1, errors: [{ title: 'Fenceline: stale-read after LSE' }] });
    expect(result.warnings).toMatchObject([{ message: expect.stringContaining('check run was not published') }]);
    expect(result.summary).toContain('stale-read');
    expect(readReport(result).summary.findings.new).toBe(1);
    expect((await merge(reportOf([passing('x')]), { 'publish-timeout': '1s' })).code).toBe(0);
  });

  it('has written its files before it publishes, and a cancel ends the wait', async ({ expect, onTestFinished }) => {
    const { hub, start, write, workspace } = await startOnLse(onTestFinished, { faults: [{ on: /./, hang: true }] });
    const { child, result } = start({ command: 'merge', paths: write('given.json', ONE) });
    await vi.waitUntil(() => hub.requests.length > 0, { timeout: 100_000 });
    for (const name of ['report.json', 'report.sarif', 'junit.xml', 'report.html', 'reproducers/x.pa']) {
      expect(readFileSync(`${workspace}/fenceline-out/${name}`, 'utf8')).toMatch(/read/);
    }
    child.kill('SIGINT');
    expect(await result).toMatchObject({ code: 1, warnings: [{ message: expect.stringContaining('cancelled') }] });
    expect(hub.requests).toHaveLength(1);
  });

  it.for([
    ['merge_group', { merge_group: { head_sha: NEXT_HEAD, base_sha: HEAD } }, NEXT_HEAD, LSE, 0],
    ['push', { before: HEAD, after: MERGE_COMMIT }, MERGE_COMMIT, LSE, 0],
    ['workflow_dispatch', { inputs: null }, MERGE_COMMIT, '.github', 0],
    ['schedule', { schedule: '17 2 * * *' }, MERGE_COMMIT, '.github', 1],
  ])('fails a check on the commit of a %s', async ([event, payload, sha, path, issues], { expect, onTestFinished }) => {
    const { hub, merge } = await startOnLse(onTestFinished);
    expect(await merge(ONE, {}, { event, payload })).toMatchObject({ code: 1, warnings: [] });
    expect(hub.checks).toMatchObject([{ head_sha: sha, conclusion: 'failure', annotations: [{ path }] }]);
    expect([hub.inline.length, hub.comments.length, hub.issues.length]).toEqual([0, 0, issues]);
  });

  it('keeps hostile names and messages as text everywhere', async ({ expect, onTestFinished }) => {
    const path = `${HOSTILE.replaceAll('/', '')}/lse.cpp`;
    const { hub, merge } = await startJob(onTestFinished, { files: [changed(path)] });
    const witness = { inputs: { [HOSTILE]: HOSTILE }, steps: [{ thread: 'other', text: HOSTILE }] };
    const finding = { message: HOSTILE, pass: HOSTILE, fingerprint: HOSTILE, witness, reproduce: [HOSTILE] };
    const unsure = { ...passing(HOSTILE), verdict: 'inconclusive', reason: HOSTILE };
    const tests = [failing('x', { ...finding, suspects: ['**/lse.cpp'] }, { file: HOSTILE, source: HOSTILE }), unsure];
    const report = reportOf(tests, { notices: [HOSTILE] });
    const inputs = { name: HOSTILE, out: 'out\n::error::owned' };
    const results = [await merge(report, inputs), await merge(report, inputs, { event: 'schedule' })];
    hub.writable = [];
    hub.checks.length = 0;
    results.push(await merge(report, { ...inputs, publish: 'check', format: 'markdown' }));

    for (const { code, commands, outputs } of results) {
      expect(code).toBe(1);
      expect(commands.filter(({ name, title }) => name !== 'add-mask' && !title?.startsWith('Fenceline'))).toEqual([]);
      expect(Object.keys(outputs).sort()).toEqual(Object.keys(METADATA.outputs).sort());
    }
    expect(results[2].errors).toMatchObject([{ file: path, line: '41' }]);
    const postings = [hub.inline, hub.reviews, hub.comments, hub.issues].map(([{ body }]) => body);
    for (const text of [...postings, ...results.map(({ summary }) => summary)]) expect(liveMarkup(text)).toEqual([]);
    expect(hub.issues[0].title).not.toMatch(/[@#<`\n]/);
    expect(liveMarkup(HOSTILE)).not.toEqual([]);
  });
});
