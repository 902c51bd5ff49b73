import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../src/support/index.js';
import { useCli } from './harness.js';

const workspace = useCli();
const example = (name) => packagePath('examples', 'c', name);
const ON_ARM = ['--cc', 'clang-22', '--arch', 'arm64'];

describe('a fault of the back end', () => {
  it.each([
    ['read-above-acquire.c', ON_ARM, 'aarch64-ldst-opt'],
    ['volatile-load-dropped.c', ['--cc', 'gcc-12', '--arch', 'x86_64'], 'rtl-combine'],
  ])('in %s is put down to its pass', async (name, flags, pass) => {
    const { findings } = await workspace().json(['check', example(name), ...flags]);
    expect(findings.map((finding) => finding.pass)).toEqual([pass]);
  });

  it('is known to a baseline that has it under "backend"', async () => {
    const { json, write } = workspace();
    const args = ['check', example('read-above-acquire.c'), ...ON_ARM];
    const { code, report, findings } = await json(args);
    Object.assign(findings[0], { pass: 'backend', fingerprint: '8158917983e80b40', formerFingerprint: undefined });
    write('base.json', JSON.stringify(report));
    expect([code, (await json([...args, '--baseline', 'base.json'])).code]).toEqual([1, 0]);
  });

  it('gets a report with source, version, command, instructions and the second thread', async () => {
    const { json, path } = workspace();
    const { report, findings } = await json(['check', example('read-above-acquire.c'), ...ON_ARM, '--out', 'out']);
    const text = readFileSync(path('out/reproducers/reports', `${findings[0].fingerprint}.md`), 'utf8');
    const version = /\d+\.\d+\.\d+/.exec(report.settings.compilerVersion)[0];
    for (const part of ['long receive(void)', version, '## The second thread']) expect(text).toContain(part);
    expect(text).toMatch(/^clang-22 .*-O2 .*test\.c/m);
    expect(text).toMatch(/^>\s+ldp/m);
  });
});

it('names the pass when the witness goes round a polling loop', async () => {
  const { findings } = await workspace().json(['check', example('static-across-helper.c'), '--cc', 'gcc-12']);
  expect(findings.map(({ pass }) => pass).sort()).toEqual(['dse', 'fre']);
});

it('blames the dropped store, and not a sync that a search has moved to excuse it', async () => {
  const { json } = workspace({
    'test.c': `unsigned long long late; unsigned char flag; unsigned turn; static unsigned data;
      __attribute__((noinline)) static unsigned helper(void) {
        __atomic_store_n(&turn, 14, __ATOMIC_SEQ_CST);
        return __atomic_load_n(&turn, __ATOMIC_ACQUIRE);
      }
      unsigned long long test(unsigned n, unsigned p, unsigned q) {
        data = 11;
        unsigned long long sum = helper();
        data = 17;
        while (!__atomic_load_n(&flag, __ATOMIC_ACQUIRE)) {}
        return sum + __atomic_load_n(&late, __ATOMIC_RELAXED);
      }
      unsigned other(unsigned value) { return data += value; }`,
  });
  const { findings } = await json(['check', 'test.c', ...ON_ARM]);
  expect(findings.map(({ rule, pass, line }) => [rule, pass, line])).toEqual([['late-write', 'DSEPass', 7]]);
});

it('gives each test of a batch of clang what it gets alone, also beside one that does not compile', async () => {
  const { json } = workspace({ 'broken.c': 'int f( {' });
  const files = [example('volatile-store-merged.c'), 'broken.c', example('store-split-in-halves.c')];
  const results = async (paths) => {
    const { report } = await json(['check', ...paths, ...ON_ARM, '--jobs', '1', '--no-cache']);
    return report.tests.map(({ file, verdict, findings }) => [
      file,
      verdict,
      ...findings.map((one) => one.fingerprint),
    ]);
  };
  const alone = (await Promise.all(files.map((file) => results([file])))).flat();
  expect(alone.map(([, verdict]) => verdict)).toEqual(['violation', 'error', 'pass']);
  expect((await results(files)).sort()).toEqual(alone.sort());
});

it.each(['clang-22', 'gcc-12'])(
  'gives generated tests the same results in a batch of %s as behind a wrapper',
  async (cc) => {
    const { json, path } = workspace({ 'wrapper.sh': `#!/bin/sh\nexec ${cc} "$@"\n` });
    chmodSync(path('wrapper.sh'), 0o755);
    const results = async (command) => {
      const args = ['--targets', 'access-widths,inlining', '--count', '16', '--jobs', '1', '--no-cache', '--no-reduce'];
      const { report } = await json(['audit', '--cc', command, '--arch', 'x86_64', ...args]);
      return report.tests.map(({ file, verdict, digest, provoked }) => ({ file, verdict, digest, provoked }));
    };
    const together = await results(cc);
    expect(together.filter(({ digest, provoked }) => digest && provoked).length).toBeGreaterThan(8);
    expect(together).toEqual(await results(path('wrapper.sh')));
  },
);

it('says when the flags leave the pass of a target off', async () => {
  const notices = async (level) => {
    const args = ['audit', '--cc', 'gcc-12', '--targets', 'loop-unswitch', '--count', '1', '--', level];
    return (await workspace().json(args)).report.notices?.join() ?? '';
  };
  expect(await notices('-O2')).toContain('the tests of loop-unswitch cannot provoke it');
  expect(await notices('-O3')).not.toContain('cannot provoke');
});

it('fuzzes other tests in each shard, with varied flags, and merges their corpora', async () => {
  const { json, path } = workspace();
  const fuzz = ['fuzz', '--cc', 'gcc-12', '--targets', 'access-widths', '--time', '1s', '--jobs', '1', '--no-reduce'];
  const shards = await Promise.all(
    [1, 2].map((n) =>
      json([...fuzz, '--vary', 'level', '--shard', `${n}/2`, '--corpus', `all/${n}`, '--report', `all/${n}.json`]),
    ),
  );
  const [one, two] = shards.map(({ report }) => report.tests.map(({ file }) => file));
  expect(one).not.toEqual(two);
  for (const test of shards[0].report.tests) expect(test.flags).toEqual([expect.stringMatching(/^-O[123s]$/)]);

  const { report } = await json(['merge', 'all', '--corpus', 'joined']);
  const entries = (folder) => readdirSync(path(folder), { recursive: true });
  expect(report.incomplete).toBeFalsy();
  expect(new Set(report.tests.map(({ file }) => file))).toEqual(new Set([...one, ...two]));
  expect(entries('all/1').some((name) => name.includes('tests/'))).toBe(true);
  expect(new Set(entries('joined'))).toEqual(new Set([...entries('all/1'), ...entries('all/2')]));
});
