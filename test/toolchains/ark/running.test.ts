import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { generateTests } from '../../../src/generate/index.js';
import { formatProgram } from '../../../src/program/index.js';
import { createArkToolchain } from '../../../src/toolchains/ark/index.js';
import { stopSolver } from '../../../src/verify/index.js';
import { corpus, judge, recording, scratch, testIn } from './support.js';

const BUILD = process.env.ARK_BUILD;
const SETTINGS = { arch: 'x86_64', flags: [], timeoutMs: 60_000 };

afterAll(stopSolver);

function buildWith(scripts) {
  const folder = scratch();
  mkdirSync(join(folder, 'bin'));
  for (const name of ['ark_asm', 'ark_aot']) {
    const file = join(folder, 'bin', name);
    if (scripts[name]) writeFileSync(file, `#!/bin/sh\n${scripts[name]}\n`, { mode: 0o755 });
    else symlinkSync(resolve(BUILD, 'bin', name), file);
  }
  return folder;
}

describe('a build that does not work', () => {
  it('is said to be missing', async () => {
    await expect(createArkToolchain(join(scratch(), 'none'), SETTINGS)).rejects.toThrow('does not exist');
    await expect(createArkToolchain(scratch(), SETTINGS)).rejects.toThrow('no bin/ark_asm');
  });

  it.each([
    ['kill -SEGV $$', 60_000, 'ark_aot died of SIGSEGV'],
    ['sleep 60', 1500, 'hung'],
    ['exit 0', 60_000, 'writes no IR dumps'],
  ])('is refused when its compiler does `%s`', async (script, timeoutMs, message) => {
    const build = buildWith({ ark_asm: 'exit 0', ark_aot: script });
    await expect(createArkToolchain(build, { ...SETTINGS, timeoutMs })).rejects.toThrow(message);
  });
});

describe.skipIf(!BUILD)('the real compiler (needs ARK_BUILD)', () => {
  const good = testIn(corpus('flag-then-read'));
  const variant = (from, to) => ({ path: 'odd.pa', text: good.text.replace(from, to) });
  const real = () => `exec '${resolve(BUILD, 'bin/ark_aot')}' "$@"`;
  const essence = ({ units }) =>
    units.map(({ name, reference, subjects, changedBy }) => [
      name,
      formatProgram(reference.program),
      formatProgram(subjects[0].program),
      changedBy,
    ]);

  it('does not take the call after a new matrix for its constructor', async () => {
    const text = `.record i32[][] <external>
.function void i32[][].ctor(i32[][] a0, i32 a1, i32 a2) <ctor, external>
.function void keep(i32[][] a0) {
    return.void
}
.function void test(i32 a0) {
    initobj.short i32[][].ctor, a0, a0
    sta.obj v0
    call.short keep, v0
    return.void
}
`;
    const [compilation] = await (await createArkToolchain(BUILD, SETTINGS)).compile([{ path: 'matrix.pa', text }]);
    expect(compilation).toMatchObject({ status: 'compiled' });
    expect((await judge(compilation.units.at(-1), text)).verdict).toBe('pass');
  });

  it('prefers arm64', async () => {
    expect((await createArkToolchain(BUILD, { ...SETTINGS, arch: undefined })).arch).toBe('arm64');
  });

  it('gives a test the same result in a batch as alone, from three runs of the compiler', async () => {
    const calls = join(scratch(), 'calls');
    const toolchain = await createArkToolchain(buildWith({ ark_aot: `echo >> '${calls}'\n${real()}` }), SETTINGS);
    const tests = [corpus('wait-loop'), corpus('monitor-loop'), ...['calls', 'objects', 'arrays'].map(recording)].map(
      testIn,
    );
    writeFileSync(calls, '');
    const together = await toolchain.compile(tests);
    expect(readFileSync(calls, 'utf8')).toBe('\n\n\n');
    for (const [index, test] of tests.entries())
      expect(essence(together[index])).toEqual(essence((await toolchain.compile([test]))[0]));
  });

  it('traces each bad test of a batch and keeps the others', async () => {
    const script = `grep -q Doomed test.abc && kill -ABRT $$\ngrep -q Noisy test.abc && echo 'a.cpp:1:1: runtime error: shift' >&2\n${real()}`;
    const toolchain = await createArkToolchain(buildWith({ ark_aot: script }), SETTINGS);
    const unbalanced = testIn(corpus('monitor-loop'));
    const results = await toolchain.compile([
      good,
      variant('    return', '    frobnicate\n    return'),
      variant(/Shared/g, 'Doomed'),
      { ...unbalanced, text: unbalanced.text.replace('call.short Object.monitorExit, a0', 'nop') },
      variant('    return', '    lda v9\n    return'),
      variant(/Shared/g, 'Noisy'),
      { ...good },
    ]);
    const line = good.text.split('\n').indexOf('    return') + 1;
    expect(results).toMatchObject([
      { status: 'compiled', skipped: [] },
      { status: 'rejected', line, message: expect.stringContaining('does not assemble: Invalid operation') },
      { status: 'crashed', hung: false, message: expect.stringContaining('SIGABRT') },
      { status: 'compiled', skipped: [{ name: 'test', reason: expect.stringContaining('monitor') }] },
      { status: 'rejected', message: expect.stringContaining('not valid bytecode') },
      { status: 'compiled', log: expect.stringContaining('runtime error') },
      { status: 'compiled', skipped: [] },
    ]);
    expect([results[0].log, results[6].log]).toEqual([undefined, undefined]);
  });

  it('does not blame the compiler for bytecode that is not valid', async () => {
    const toolchain = await createArkToolchain(BUILD, SETTINGS);
    const illTyped = '.function i32 f(f64 a0) {\nlenarr a0\nreturn\n}';
    const open = '.function void f() {\njmp out\nreturn.void\nout:\n}';
    const results = await toolchain.compile([illTyped, open].map((text) => ({ path: 'bad.pa', text })));
    const refusal = { status: 'rejected', message: expect.stringContaining('not valid bytecode') };
    expect(results).toMatchObject([refusal, refusal]);
  });

  it('traces a hang', async () => {
    const build = buildWith({ ark_aot: `grep -q Stuck test.abc && sleep 600\n${real()}` });
    const toolchain = await createArkToolchain(build, { ...SETTINGS, timeoutMs: 5000 });
    expect(await toolchain.compile([good, variant(/Shared/g, 'Stuck')])).toMatchObject([
      { status: 'compiled' },
      { status: 'crashed', hung: true },
    ]);
  });

  it('says which passes changed a test, as its full dumps do', async () => {
    const toolchain = await createArkToolchain(BUILD, { ...SETTINGS, arch: 'arm64' });
    const { tests } = generateTests({ language: 'panda', count: 15, seed: 1 });
    const sources = tests.map(({ name, text }) => ({ path: name, text }));
    // Passes renumber instructions and reorder blocks and users without changing anything.
    const shape = ({ text }) =>
      text
        .replace(/^(?:prop|hotness).*\n| -> .*| +\(v.*/gm, '')
        .replace(/\d+(?=\. +Deopt)/g, '')
        .split('\n\n')
        .sort()
        .join();
    for (const [index, { units }] of (await toolchain.compile(sources)).entries()) {
      const stages = (await toolchain.stages(sources[index])).get('test');
      const changed = stages
        .filter((stage, at) => at > 0 && shape(stage) !== shape(stages[at - 1]))
        .map(({ pass }) => pass);
      const unit = units.find(({ name }) => name === 'test');
      for (const pass of tests[index].passes)
        expect(unit.changedBy.includes(pass), `${sources[index].path} ${pass}`).toBe(changed.includes(pass));
      expect((await judge(unit, sources[index].text)).verdict, sources[index].path).toBe('pass');
    }
  });
});
