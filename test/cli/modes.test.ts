import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../src/support/index.js';
import { useCli } from './harness.js';

const workspace = useCli();
const env = { ARK_BUILD: process.env.ARK_BUILD };
const bug = (name) => packagePath('examples', 'ark', 'bugs', `${name}.pa`);

describe('--mode', () => {
  it.each([
    [['audit', '--mode', 'aot,llvm'], /llvm/],
    [['audit', '--cc', 'gcc-12', '--mode', 'jit'], /--mode says how to run ARK/],
  ])('refuses %j', async (args, message) => {
    expect(await workspace().run(args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  it.each([
    ['bytecode', /Object\.(?:Wait|monitorEnter)/],
    ['osr', /\.catchall/],
  ])('generates nothing that ARK cannot compile in %s', async (mode, refused) => {
    const textsFor = async (...flags) => {
      const { run, path } = workspace();
      await run(['generate', '--compiler', 'ark', '--count', '170', '--out', 'tests', ...flags]);
      return readdirSync(path('tests')).map((name) => readFileSync(path('tests', name), 'utf8'));
    };
    const texts = await textsFor('--mode', mode);
    expect([texts.length, texts.filter((text) => refused.test(text))]).toEqual([170, []]);
    expect((await textsFor()).join()).toMatch(refused);
  });
});

describe.skipIf(!process.env.ARK_BUILD)('the modes of the real ARK (needs ARK_BUILD)', () => {
  it.each(['jit', 'osr', 'bytecode', 'aot,jit,osr,bytecode'])('passes an audit of loops in %s', async (mode) => {
    const args = ['audit', '--count', '12', '--targets', 'loop-peeling', '--mode', mode];
    const { code, report } = await workspace().json(args, { env });
    expect([code, report.settings.modes.join(), report.summary.verdicts.pass]).toEqual([0, mode, 12]);
  });

  it('names the mode of a finding', async () => {
    const args = ['check', bug('intrinsic-in-bytecode'), '--mode', 'aot,bytecode'];
    const { findings } = await workspace().json(args, { env });
    expect(findings).toMatchObject([{ rule: 'compiler-crash', pass: 'BytecodeOptimizer', mode: 'bytecode' }]);
  });

  it('finds a null check that only the bytecode optimiser hoists above a sync', async () => {
    const args = ['check', bug('null-check-hoisted-in-bytecode'), '--mode', 'aot,bytecode'];
    const { findings } = await workspace().json(args, { env });
    expect(findings).toMatchObject([{ rule: 'sync-removed', line: 11, mode: 'bytecode' }]);
  });

  it('gives an error, and no pass, for what the bytecode optimiser leaves alone', async () => {
    const { report } = await workspace().json(['check', bug('monitor-in-bytecode'), '--mode', 'bytecode'], { env });
    expect(report.tests).toMatchObject([{ verdict: 'error', reason: expect.stringContaining('Monitor') }]);
  });
});

describe.skipIf(!process.env.ARK_BUILD)('the bugs of the real ARK (needs ARK_BUILD)', () => {
  it.each([
    ['barrier-merged-past-store', ['early-publication OptimizeMemoryBarriers']],
    ['far-volatile-load', ['sync-removed Codegen']],
    ['final-field-after-escape-analysis', ['early-publication EscapeAnalysis']],
    ['unresolved-volatile-store', ['late-write LSE', 'late-write MemoryCoalescing']],
    [
      'unresolved-volatile-load',
      [
        'invented-write Scheduler',
        'stale-read MemoryCoalescing',
        'stale-read Scheduler',
        'sync-removed LSE',
        'sync-removed Scheduler',
      ],
    ],
  ])('shows %s, and names its pass', async (name, wanted) => {
    const { findings } = await workspace().json(['check', bug(name)], { env });
    const errors = findings.filter(({ level }) => level === 'error');
    expect([...new Set(errors.map(({ rule, pass }) => `${rule} ${pass}`))].sort()).toEqual(wanted);
  });

  it('gives a generated finding the shipped example, and a baseline makes it known', async () => {
    const { json } = workspace();
    const args = ['audit', '--count', '24', '--targets', 'publication'];
    const first = await json([...args, '--report', 'base.json'], { env });
    const reduced = first.findings.flatMap((finding) => finding.reduced?.source ?? []);
    expect([first.code, reduced]).toEqual([1, expect.arrayContaining([expect.stringMatching(/^# OptimizeMemory/)])]);
    expect((await json([...args, '--baseline', 'base.json'], { env })).code).toBe(0);
  });
});
