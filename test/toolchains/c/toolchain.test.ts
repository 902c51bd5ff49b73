import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { describe, expect, it } from 'vitest';
import { eventsOf } from '../../../src/program/index.js';
import { UserError, withTemporaryFolder } from '../../../src/support/index.js';
import { createCToolchain } from '../../../src/toolchains/c-compiler.js';
import { fixture, snippet, toolchain, unitsOf, unknownsIn } from './support.js';

const create = (command, settings = {}) => createCToolchain(command, { flags: [], timeoutMs: 60_000, ...settings });
const STORE = snippet('int g; void f(void) { g = 1; }');

describe.each([
  ['gcc-12', /^gcc 12\.\d+\.\d+$/, 'lim', 'gcc/tree-ssa-loop-im.cc'],
  ['clang-22', /^clang 22\.\d+\.\d+$/, 'LICMPass', 'llvm/lib/Transforms/Scalar/LICM.cpp'],
])('%s', (command, version, motion, motionSource) => {
  it('tells its version, and compiles for the architecture that is asked for, also behind a launcher', async () => {
    const made = await create(['env', command], { arch: 'arm64' });
    const [{ units }] = await made.compile([STORE]);
    expect(made).toMatchObject({ arch: 'arm64', version: expect.stringMatching(version) });
    expect(units[0].subjects.at(-1).text).toContain('adrp');
  });

  it('rejects a bad test with its line, and keeps the others', async () => {
    const bad = { path: 'bad.c', text: 'int g;\n#error Assertion x failed\n' };
    const results = await (await toolchain(command)).compile([bad, STORE, snippet('int no_function;')]);
    expect(results).toMatchObject([
      { status: 'rejected', file: 'bad.c', line: 2, message: expect.stringContaining('Assertion x failed') },
      { status: 'compiled', units: [{ name: 'f' }] },
      { status: 'compiled', units: [] },
    ]);
  });

  it('reports a compiler that runs out of time as hung', async () => {
    expect(await (await create([command], { timeoutMs: 1 })).compile([STORE])).toMatchObject([
      { status: 'crashed', hung: true },
    ]);
  });

  it("finds a header beside the test, and gives its code the call's line", () =>
    withTemporaryFolder(async (root) => {
      const folder = join(root, 'my tésts');
      await mkdir(folder);
      await writeFile(
        join(folder, 'get.h'),
        'static inline int get(int *p, int order) { return __atomic_load_n(p, order); }',
      );
      const text =
        '#include "get.h"\nint größe;\nint f(void) {\n\t# MODEL: sync\n\treturn get(&größe, __ATOMIC_ACQUIRE);\n}';
      const [{ reference, subjects }] = await unitsOf(command, { path: join(folder, 'a b.c'), text });
      expect(eventsOf(reference.program)).toContainEqual(
        expect.objectContaining({ order: 'acquire', line: 5, label: 'größe' }),
      );
      expect([reference, ...subjects].flatMap(unknownsIn)).toEqual([]);
    }));

  it.each(['small', 'large'])('reads a %s file without optimisation', async (size) => {
    const text = STORE.text + (size === 'large' ? `/*${' '.repeat(20_000)}*/` : '');
    const [unit] = await unitsOf(`${command} -O0`, snippet(text));
    expect([unit.reference, ...unit.subjects].map(({ program }) => eventsOf(program).length)).toEqual([1, 1, 1]);
  });

  it('says which passes changed each function', async () => {
    const test = snippet(
      'int k, a[99]; void idle(void) {} void f(int n) { for (int i = 0; i < n; i++) a[i] ^= n * k; }',
    );
    const moved = (await unitsOf(command, test)).filter(({ changedBy }) => changedBy.includes(motion));
    expect(moved.map(({ name }) => name)).toEqual(['f']);
  });

  it('understands the dump after every pass', async () => {
    const stages = await (await toolchain(command)).stages(fixture('c-programs/atomics.c'));
    expect(stages.get('exchange').length).toBeGreaterThan(4);
    expect([...stages.values()].flat().flatMap(unknownsIn)).toEqual([]);
  });

  it('maps a pass to its source file', async () => {
    expect(picomatch((await toolchain(command)).passSources(motion)[0])(motionSource)).toBe(true);
  });
});

it("finds the source of a pass that no table lists by the pass's name", async () => {
  expect(picomatch((await toolchain('gcc-12')).passSources('store-merging'))('gcc/gimple-ssa-store-merging.c')).toBe(
    true,
  );
  expect(
    picomatch((await toolchain('clang-22')).passSources('JumpThreadingPass'))(
      'lib/Transforms/Scalar/JumpThreading.cpp',
    ),
  ).toBe(true);
});

it('reports a crash of clang', async () => {
  const [result] = await (await toolchain('clang-22')).compile([snippet('#pragma clang __debug crash\n')]);
  expect(result).toMatchObject({ status: 'crashed', hung: false, log: expect.stringContaining('Stack dump') });
});

it('reports a crash of the compiler proper behind the GCC driver', () =>
  withTemporaryFolder(async (folder) => {
    const wrapper = join(folder, 'wrapper');
    await writeFile(wrapper, '#!/bin/sh\ncase "$*" in *-fdump-*) kill -SEGV $$;; esac\nexec "$@"\n', { mode: 0o755 });
    const [result] = await (await create(['gcc-12', '-wrapper', wrapper])).compile([STORE]);
    expect(result).toMatchObject({
      status: 'crashed',
      hung: false,
      message: expect.stringContaining('Segmentation fault'),
    });
  }));

it.each([
  [['no-such-compiler'], {}, 'cannot run no-such-compiler'],
  [['true'], {}, 'neither clang nor GCC'],
  [['gcc-12'], { flags: ['-fno-such-flag'] }, '-fno-such-flag'],
  [['clang-22', '--target=i686-linux-gnu'], {}, 'does not compile for 64-bit'],
  [['clang-22', '--target=x86_64-linux-gnu'], { arch: 'arm64' }, 'contradicts'],
])('refuses %j with %j', async (command, settings, cause) => {
  const error = await create(command, settings).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toContain(cause);
});
