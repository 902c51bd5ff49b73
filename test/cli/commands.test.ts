import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { packagePath, runProcess } from '../../src/support/index.js';
import { CLEAN, fixture, RACY_FLAGS, racy, recorded, useCli } from './harness.js';

const workspace = useCli();
const filesIn = (folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();

/** GCC as a pull request might leave it: the fault is in the compiler, not in the flags of the run. */
const BROKEN_GCC = '#!/bin/sh\nexec gcc-12 -fallow-store-data-races "$@"\n';

/** A user's own target, whose every test provokes the store that `BROKEN_GCC` invents. */
const OWN_TARGET = {
  'fenceline.yml': 'templates: [mine]\n',
  'mine/racy.yaml': `
targets:
  - { name: racy, description: Store motion, passes: { panda: [LSE], c: [lim] } }
situations:
  - name: guarded-store
    target: racy
    body:
      - do: [pre, target, post]
      - loop: n
        body:
          - { if: p == q, body: [{ write: i32 static.last, value: i }] }
          - use: i * p
`,
};
const AUDIT = ['audit', '--targets', 'racy', '--count', '2', '--jobs', '1'];

describe('audit', () => {
  it("uses the machine's C compiler, says so, and counts coverage", async () => {
    const { code, report } = await workspace().json(
      ['audit', '--count', '4', '--targets', 'scheduler,value-numbering'],
      {
        env: { CC: 'gcc-12' },
      },
    );
    expect([code, report.summary.verdicts.pass]).toEqual([0, 4]);
    expect(report.notices).toEqual([expect.stringMatching(/No toolchain was named.*gcc 12/)]);
    expect(report.coverage.targets).toMatchObject([
      { target: 'scheduler', tests: 2 },
      { target: 'value-numbering', tests: 2 },
    ]);
  });

  it('gives reproducers that work, shards that merge to the whole, and a baseline for a later run', async () => {
    const space = workspace({ ...OWN_TARGET, 'cc.sh': BROKEN_GCC });
    const broken = [...AUDIT, '--cc', space.path('cc.sh'), '--no-cache', '--no-reduce'];
    const whole = await space.json([...broken, '--report', 'base.json']);
    const [finding] = whole.findings;
    expect([whole.code, finding.rule]).toEqual([1, 'invented-write']);
    expect((await space.json(finding.reproduce.slice(1))).findings[0].fingerprint).toBe(finding.fingerprint);

    for (const index of [1, 2])
      await space.run([...broken, '--shard', `${index}/2`, '--report', `shards/${index}.json`]);
    const merged = await space.json(['merge', 'shards']);
    expect([merged.code, merged.report]).toEqual([1, whole.report]);

    const mended = await space.json([
      ...AUDIT,
      '--cc',
      'gcc-12',
      '--count',
      '1',
      '--seed',
      '9',
      '--baseline',
      'base.json',
    ]);
    expect([mended.code, mended.report.summary.findings.fixed]).toEqual([0, whole.report.summary.findings.new]);
    const elsewhere = ['audit', '--cc', 'gcc-12', '--targets', 'scheduler', '--count', '1', '--baseline', 'base.json'];
    expect((await space.json(elsewhere)).report.summary.findings.fixed).toBe(0);
  });

  it('runs from source', async () => {
    const args = [packagePath('node_modules/tsx/dist/cli.mjs'), packagePath('src/cli/main.ts'), 'check'];
    const options = { cwd: workspace().path(), timeoutMs: 100_000 };
    const { code, stdout } = await runProcess(process.execPath, [...args, ...recorded('notify-deleted')], options);
    expect([code, stdout]).toEqual([1, expect.stringContaining('error[sync-removed]')]);
  });
});

describe('a baseline', () => {
  it('makes a finding known after its lines shift, and fixed once it is gone', async () => {
    const space = workspace({ 'cc.sh': BROKEN_GCC, 'a.c': racy(), 'b.c': CLEAN });
    const broken = ['check', 'a.c', 'b.c', '--cc', space.path('cc.sh'), '--no-cache'];
    await space.run([...broken, '--report', 'base.json']);
    const same = await space.json([...broken, '--baseline', 'base.json']);
    expect([same.code, same.report.tests.map((test) => test.reused)]).toEqual([0, ['baseline', 'baseline']]);

    space.write('a.c', `\n\n${racy()}`);
    const shifted = await space.json([...broken, '--baseline', 'base.json']);
    expect([shifted.code, shifted.findings]).toMatchObject([0, [{ status: 'known', line: same.findings[0].line + 2 }]]);

    const fixedBy = async (file) =>
      (await space.json(['check', file, '--cc', 'gcc-12', '--baseline', 'base.json'])).report.fixed;
    expect(await fixedBy('a.c')).toMatchObject([{ rule: 'invented-write' }]);
    expect(await fixedBy('b.c')).toBeUndefined();
  });

  it('may be a second compiler, and one that is broken hides nothing', async () => {
    const space = workspace({ 'cc.sh': BROKEN_GCC, 'a.c': racy() });
    const against = (base) => space.json(['check', 'a.c', '--cc', space.path('cc.sh'), '--base-cc', base]);
    expect(await against(space.path('cc.sh'))).toMatchObject({ code: 0, findings: [{ status: 'known' }] });
    expect(await against('gcc-12')).toMatchObject({ code: 1, findings: [{ status: 'new' }] });
    expect(await against('no-such-cc')).toMatchObject({
      code: 1,
      report: { notices: [expect.stringMatching(/not used/)] },
    });
  });
});

describe('the cache', () => {
  it('serves a second run, but no other model, and never with the lines of another test', async () => {
    const space = workspace({ 'a.c': racy(), 'b.c': CLEAN, 'shifted.c': `\n\n\n${racy()}` });
    const check = (...args) => space.json(['check', ...args, '--cc', 'gcc-12', ...RACY_FLAGS]);
    const reused = ({ report }) => report.tests.map((test) => test.reused);
    const [cold] = await Promise.all([check('a.c', 'b.c'), check('b.c', 'a.c')]);
    const warm = await check('a.c', 'b.c', 'shifted.c');
    expect(reused(warm)).toEqual(['cache', 'cache', undefined]);
    expect(warm.findings).toEqual([cold.findings[0], expect.objectContaining({ line: cold.findings[0].line + 3 })]);
    expect(reused(await check('b.c', '--model', 'strict'))).toEqual([undefined]);
    expect(reused(await check('b.c', '--no-cache'))).toEqual([undefined]);
  });
});

describe('the other commands', () => {
  it('generate writes the same tests for the same seed, and check takes their folder', async () => {
    const space = workspace();
    const made = async (out, seed) => {
      await space.run(['generate', '--compiler', 'gcc', '--count', '3', '--seed', seed, '--out', out]);
      return filesIn(space.path(out)).map((name) => readFileSync(space.path(out, name), 'utf8'));
    };
    const [a, b, c] = [await made('a', '5'), await made('b', '5'), await made('c', '6')];
    expect(a).toEqual(b);
    expect(a).not.toEqual(c);
    expect((await space.json(['check', 'a', '--cc', 'gcc-12'])).report.summary.tests).toBe(3);
  });

  it('reduce keeps the rule and the pass', async () => {
    const space = workspace({ 'a.c': `${racy()}int other;\nvoid unrelated(void) {\n  other = 1;\n}\n` });
    const [found] = (await space.json(['reduce', 'a.c', '--cc', 'gcc-12', ...RACY_FLAGS])).findings;
    expect(found.reduced.source).not.toContain('other');
    const reduced = 'fenceline-out/reproducers/checked-in/a.reduced.c';
    const { findings } = await space.json(['check', reduced, '--cc', 'gcc-12', ...RACY_FLAGS]);
    expect(findings).toMatchObject([{ rule: found.rule, pass: found.pass, line: found.reduced.line }]);
  });

  it('check --confirm says what the race detector saw', async () => {
    const { findings } = await workspace({ 'a.c': racy() }).json([
      'check',
      'a.c',
      '--confirm',
      '--cc',
      'gcc-12',
      ...RACY_FLAGS,
    ]);
    expect(findings[0].confirmation).toEqual({ status: expect.any(String), detail: expect.any(String) });
  });

  it('fuzz loses no finding to a kill, and the next run carries on', async () => {
    const space = workspace(OWN_TARGET);
    const fuzz = ['fuzz', '--cc', 'gcc-12', '--corpus', 'c', '--no-reduce', '--jobs', '1'];
    const { child, output, ended } = space.start([...fuzz, '--targets', 'racy', '--time', '100s', ...RACY_FLAGS]);
    const [, fingerprint] = await vi.waitUntil(() => /Found error .*\((\w+)\)/.exec(output.stderr), {
      timeout: 100_000,
    });
    child.kill('SIGKILL');
    await ended;
    const state = filesIn(space.path('c')).find((file) => file.endsWith('state.json'));
    const round = () => JSON.parse(readFileSync(space.path('c', state), 'utf8')).round;
    const killedAt = round();
    writeFileSync(space.path('c', state, '../tests/torn.json'), '{"plan":');

    const { code, report, findings } = await space.json([
      ...fuzz,
      '--targets',
      'value-numbering',
      '--time',
      '1ms',
      ...RACY_FLAGS,
    ]);
    expect([code, findings[0].fingerprint]).toEqual([1, fingerprint]);
    expect(round()).toBe(killedAt + 1);
    expect(report.notices.join()).toMatch(/Ignored 1 damaged file/);
    expect(filesIn(space.path('c')).filter((file) => /tests\/\w{32}/.test(file))).not.toEqual([]);
  });

  it('doctor tries every part, and names the one that is broken', async () => {
    const good = await workspace().run(['doctor', '--cc', 'gcc-12']);
    expect([good.code, good.stdout]).toEqual([0, expect.stringMatching(/solver +Z3[\s\S]*verified 4 of 4/)]);
    const bad = await workspace().run(['doctor', '--ark-build', 'nowhere']);
    expect([bad.code, bad.stdout]).toEqual([2, expect.stringMatching(/FAILED +toolchain .*nowhere/)]);
  });
});

describe.skipIf(!process.env.ARK_BUILD)('the real ARK (needs ARK_BUILD)', () => {
  it('is the default toolchain, and passes an audit of its loop passes', async () => {
    const { code, report } = await workspace().json(['audit', '--count', '30', '--targets', 'licm,loop-peeling'], {
      env: { ARK_BUILD: process.env.ARK_BUILD },
    });
    expect([code, report.settings.compiler, report.summary.verdicts.pass]).toEqual([0, 'ark', 30]);
  });

  it('passes the tests on which it does something unusual but legal', async () => {
    const { code, report } = await workspace().json(['check', fixture('ark-live'), '--arch', 'arm64'], {
      env: { ARK_BUILD: process.env.ARK_BUILD },
    });
    expect([code, report.summary.verdicts.pass]).toEqual([0, 5]);
  });
});
