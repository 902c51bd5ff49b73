import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it, vi } from 'vitest';
import { gate } from '../../src/action/gate.js';
import { changed, failing, LSE, passing, reportOf } from '../github/samples.js';
import { TOKEN } from '../github/server.js';
import { readReport, recorded, startJob } from './runner.js';

const STORE = '_Atomic int flag;\nvoid publish(void) { flag = 1; }\n';
const unsure = { ...passing('u'), verdict: 'inconclusive', reason: 'the solver gave up' };
const broken = { ...passing('e'), verdict: 'error', reason: 'it does not assemble' };

/** GCC, but for what `script` does first. */
const wrapper = (write, script) => `'${write('cc', `#!/bin/sh\n${script}\nexec gcc-12 "$@"\n`, 0o755)}'`;

function filesUnder(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
}

describe('fail-on', () => {
  it.for([
    ['a pass', [passing('p')], [0, 0, 0]],
    ['a violation', [failing('x')], [1, 1, 0]],
    ['a violation beside an error', [failing('x'), broken], [1, 1, 2]],
    ['an inconclusive test', [passing('p'), unsure], [3, 0, 0]],
    ['only inconclusive tests', [unsure], [3, 3, 3]],
    ['no test', [], [2, 2, 2]],
  ])('gives the exit codes for %s', ([, tests, codes], { expect }) => {
    expect(['inconclusive', 'violation', 'error'].map((failOn) => gate(reportOf(tests), failOn))).toEqual(codes);
  });
});

describe.concurrent('the built action as a step', () => {
  it.for([
    [{ command: 'audti' }, 'did you mean "audit"'],
    [{ command: 'check' }, 'input paths: check needs at least one path'],
    [{ paths: 'a.pa' }, 'input paths: audit takes no path'],
    [{ command: 'merge', paths: 'shards/*.json' }, 'nothing matches "shards/*.json"'],
    [{ count: 'many\n::error::owned' }, 'count: expected a whole number'],
    [{ publish: 'check, reveiw' }, 'did you mean "review"'],
    [{ 'ark-build': 'nowhere' }, 'nowhere'],
  ])('explains the bad input %j', async ([inputs, message], { expect, onTestFinished }) => {
    const { hub, run } = await startJob(onTestFinished);
    const result = await run(inputs);
    expect(result).toMatchObject({ code: 2, errors: [{ message: expect.stringContaining(message) }] });
    expect(result.outputs).toEqual({ verdict: 'error', 'exit-code': '2' });
    expect(result.summary).toContain(message);
    expect(result.log).not.toMatch(/Internal error|\bat .*\.js:\d/);
    expect(hub.requests).toEqual([]);
  });

  it('gates without a token, and sends nothing', async ({ expect, onTestFinished }) => {
    const { hub, run, write } = await startJob(onTestFinished);
    const inputs = recorded('wait-loop-hoisted');
    write('t/a.pa', readFileSync(inputs.paths, 'utf8'));
    const result = await run({ ...inputs, paths: 't/a.pa', token: '' });
    expect(result).toMatchObject({ code: 1, errors: [{ file: 't/a.pa', line: '20' }], warnings: [] });
    expect(hub.requests).toEqual([]);
  });

  it('passes a finding that the baseline has', async ({ expect, onTestFinished }) => {
    const { hub, run } = await startJob(onTestFinished, { files: [changed(LSE)] });
    const base = await run({ ...recorded('wait-loop-hoisted'), publish: false, report: 'base.json' });
    const { code, outputs } = await run({ ...recorded('wait-loop-hoisted'), baseline: base.outputs.report });
    expect([base.code, code, outputs['known-findings']]).toEqual([1, 0, '1']);
    expect(hub.writes()).toEqual(['POST /check-runs']);
  });

  it('gates although the event file is damaged', async ({ expect, onTestFinished }) => {
    const { merge } = await startJob(onTestFinished);
    const result = await merge(reportOf([failing('x')]), {}, { payload: '{"pull_request": {' });
    expect(result).toMatchObject({ code: 1, warnings: [{ message: expect.stringContaining('Publishing failed') }] });
  });

  it('is not green when its files cannot be written', async ({ expect, onTestFinished }) => {
    const { hub, merge, write } = await startJob(onTestFinished);
    write('taken', '');
    const { code, errors, outputs } = await merge(reportOf([passing('x')]), { out: 'taken' });
    expect([code, outputs.verdict, outputs.report]).toEqual([2, 'error', undefined]);
    expect(errors[0].message).toContain('taken');
    expect(hub.checks).toMatchObject([{ conclusion: 'failure' }]);
  });

  it('publishes shards once, at the merge, and notices a missing one', async ({ expect, onTestFinished }) => {
    const { hub, run, write } = await startJob(onTestFinished);
    for (const name of 'abcd') write(`t/${name}.c`, STORE);
    for (const index of [1, 2]) {
      await run({
        command: 'check',
        paths: 't',
        cc: 'gcc-12',
        flags: '-O2',
        shard: `${index}/2`,
        out: `shards/${index}`,
      });
    }
    expect(hub.requests).toEqual([]);
    const whole = await run({ command: 'merge', paths: 'shards/**/report.json' });
    expect([whole.code, whole.outputs.tests]).toEqual([0, '4']);
    expect(hub.checks).toMatchObject([{ conclusion: 'success' }]);
    const part = await run({ command: 'merge', paths: 'shards/1/report.json', 'fail-on': 'error' });
    expect(part).toMatchObject({ code: 2, errors: [{ message: expect.stringMatching(/shard.*2/i) }] });
    expect(hub.checks.at(-1).conclusion).toBe('failure');
  });

  it('keeps the token from the compiler, the log, the files and the comments', async ({ expect, onTestFinished }) => {
    const { hub, run, write, workspace } = await startJob(onTestFinished);
    write('ok.c', STORE);
    write('leak.c', `#error ${TOKEN}\n`);
    const cc = wrapper(write, `env >> '${workspace}/seen'`);
    const env = { GITHUB_TOKEN: TOKEN, CLONE_URL: `https://x:${TOKEN}@host.invalid`, KEPT: 'yes' };
    const { log, summary, outputs } = await run({ command: 'check', paths: 'ok.c leak.c', cc }, { env });
    const [mask, ...rest] = log.split('\n');
    const seen = readFileSync(join(workspace, 'seen'), 'utf8');
    expect([mask, outputs.tests]).toEqual([`::add-mask::${TOKEN}`, '2']);
    expect(seen).toContain('KEPT=yes');
    expect(readFileSync(outputs.report, 'utf8')).toContain('#error ***');
    expect(hub.checks).toHaveLength(1);
    const texts = [seen, rest.join('\n'), summary, JSON.stringify(hub.checks), ...filesUnder(outputs.out)];
    expect(texts.filter((text) => text.includes(TOKEN))).toEqual([]);
  });

  it.for(['SIGINT', 'SIGTERM'])('keeps the results so far on %s', async (signal, { expect, onTestFinished }) => {
    const { hub, start, write, workspace, temporary } = await startJob(onTestFinished);
    // More than one batch, so that some tests are done when the compiler reaches the last.
    for (let index = 100; index < 140; index++) write(`t/${index}.c`, STORE);
    write('t/last.c', `${STORE}int stall;\n`);
    const mark = join(workspace, 'pid');
    const stall = `for a; do case "$a" in *.c) grep -qs stall "$a" && echo $$ > '${mark}' && exec sleep 100;; esac; done`;
    const { child, result } = start({
      command: 'check',
      paths: 't',
      cc: wrapper(write, stall),
      jobs: 1,
      timeout: '5m',
    });
    const pid = await vi.waitUntil(() => existsSync(mark) && Number(readFileSync(mark, 'utf8')), { timeout: 100_000 });
    child.kill(signal);
    const ended = await result;
    const report = readReport(ended);
    expect([ended.code, ended.outputs.verdict]).toEqual([2, 'error']);
    expect(report.incomplete).toBeDefined();
    expect(report.summary.verdicts.pass).toBeGreaterThan(0);
    expect(ended.summary).toContain('Incomplete');
    expect([hub.requests, readdirSync(temporary)]).toEqual([[], []]);
    // An orphan that nobody reaps stays listed, but has no command line.
    expect(existsSync(`/proc/${pid}`) ? readFileSync(`/proc/${pid}/cmdline`, 'utf8') : '').toBe('');
  });
});

describe.skipIf(!process.env.ARK_BUILD)('the built action on ARK (needs ARK_BUILD)', () => {
  it('audits generated tests in a clean folder', async ({ expect, onTestFinished }) => {
    const { hub, run } = await startJob(onTestFinished);
    const { code, outputs } = await run({ 'ark-build': process.env.ARK_BUILD, targets: 'licm', count: 20 });
    expect([code, outputs.tests]).toEqual([0, '20']);
    expect(hub.checks).toMatchObject([{ conclusion: 'success' }]);
  });
});
