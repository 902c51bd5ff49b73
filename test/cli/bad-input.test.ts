import { execFileSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { MAX_TEST_BYTES } from '../../src/audit/index.js';
import { CLEAN, fixture, RACY_FLAGS, racy, recorded, useCli } from './harness.js';

const workspace = useCli();

describe.concurrent('bad usage', () => {
  it.each([
    [[], /Usage: fenceline/],
    [['audti'], /Did you mean audit/],
    [['audit', '--cuont', '3'], /Did you mean --count/],
    [['audit', '--count', '0'], /--count: expected a whole number from 1/],
    [['audit', '--cc', 'gcc-12', '--targets', 'lcim'], /lcim.*licm/],
    [['audit', '--cc', 'no-such-cc'], /cannot run no-such-cc/],
    [['audit', '--ark-build', 'nowhere'], /nowhere/],
    [['audit', '--ark-build', 'a', '--cc', 'b'], /only one of/],
    [['check', 'missing'], /missing: no such file or folder/],
    [['check', 'empty'], /empty: this folder holds no \.pa or \.c tests/],
    [['check', 'a.c', 'b.pa'], /both \.pa and \.c/],
    [['check', 'b.pa'], /needs ARK.*examples\/ark/],
    [['check', 'a.c', '--config', 'typo.yml'], /typo\.yml:1: unknown key "supressions".*"suppressions"/],
    [['reduce', 'a.c', '--cc', 'gcc-12'], /nothing to reduce/],
    [['generate', '--count', '1', '--out', 'a.c/tests'], /a\.c\/tests.*cannot write it/],
    [['generate', '--count', '1', '--out', '/proc/tests'], /cannot write it/],
    [['check', 'a.c', '--cc', 'gcc-12', '--cache-dir', 'a.c/cache'], /a\.c\/cache.*cannot write/],
  ])('%j ends with code 2 and a message', async (args, message) => {
    const space = workspace({ 'a.c': CLEAN, 'b.pa': '', 'empty/notes.txt': '', 'typo.yml': 'supressions: []' });
    const { code, stdout, stderr } = await space.run(args);
    expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('with no compiler at all points to the recorded example', async () => {
    const { code, stderr } = await workspace().run(['audit'], { env: { PATH: '' } });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/found no compiler.*examples\/ark/)]);
  });
});

describe.concurrent('a bad test', () => {
  it('gets its own message and loses no other result', async () => {
    const space = workspace({
      'tests/a-clean.c': CLEAN,
      'tests/b-syntax.c': 'void f(void) {\n  return 1 +;\n}\n',
      'tests/c-typo.c': CLEAN.replace('  data', '  // MODEL: unsnyc\n  data'),
      'tests/d-unmapped.c': 'int f(int a) {\n  // MODEL: sync\n  return a + 1;\n}\n',
      'tests/d-unused.c':
        'int x;\nstatic void g(void) {\n  // MODEL: trace A\n  x = 1; // MODEL: unsync A\n}\nvoid f(void) { g(); }\n',
      'tests/e-empty.c': '',
      'tests/f-no-function.c': 'int x;\n',
      'tests/g-huge.c': ' '.repeat(MAX_TEST_BYTES + 1),
      'tests/more/h-racy.c': racy(),
    });
    const { code, report } = await space.json(['check', 'tests', 'gone.c', '--cc', 'gcc-12', ...RACY_FLAGS]);
    const error = (reason, reasonLine?) => ['error', expect.stringMatching(reason), reasonLine];
    expect(report.tests.map((test) => [test.verdict, test.reason, test.reasonLine])).toEqual([
      ['pass', undefined, undefined],
      error(/expected expression/, 2),
      error(/unsnyc/, 5),
      error(/marker maps to no instruction/, 2),
      error(/constraint .* is not checked/, 3),
      error(/empty/),
      error(/no function/),
      error(/larger than the limit/),
      ['violation', undefined, undefined],
      error(/no such file/),
    ]);
    expect(code).toBe(1);
  });

  it('is no pass when the dumps lack one of its methods', async () => {
    const source = readFileSync(fixture('ark', 'wait-loop', 'test.pa'), 'utf8');
    const space = workspace({ 'two.pa': `${source}\n.function void other() {\n  return.void\n}\n` });
    const { code, report } = await space.json(['check', 'two.pa', ...recorded('wait-loop').slice(1)]);
    expect([code, report.tests[0].reason]).toEqual([2, expect.stringMatching(/skipped other/)]);
    expect(report.tests[0].functions).toContainEqual({ name: 'test', verdict: 'pass' });
  });

  it('that is not understood ends with code 3', async () => {
    const space = workspace({ 'a.c': 'int x;\nvoid f(void) {\n  __asm__ volatile("incl %0" : "+m"(x));\n}\n' });
    const { code, report } = await space.json(['check', 'a.c', '--cc', 'gcc-12']);
    expect([code, report.tests[0].verdict]).toEqual([3, 'inconclusive']);
  });

  it('is never green when the shard has no test', async () => {
    expect((await workspace({ 'a.c': CLEAN }).json(['check', 'a.c', '--cc', 'gcc-12', '--shard', '2/2'])).code).toBe(2);
  });
});

/** A compiler that opens the pipe `stuck.h` waits for ever. */
function withStuckTest(files) {
  const space = workspace({ ...files, 'late/stuck.c': `#include "stuck.h"\n${CLEAN}`, 'cc.sh': LOGGING_GCC });
  execFileSync('mkfifo', [space.path('late/stuck.h')]);
  return space;
}
const FULL_GCC = '#!/bin/sh\ncase "$*" in *" -S "*) set -- "$@" -MD -MF /dev/full ;; esac\nexec gcc-12 "$@"\n';
const LOGGING_GCC = '#!/bin/sh\necho $$ "$@" >> "$(dirname "$0")/started"\nexec gcc-12 "$@"\n';

describe.concurrent('a compiler', () => {
  it('that crashes on two tests in one way gives one finding', async () => {
    const crash = `${CLEAN}#pragma clang __debug crash\n`;
    const space = workspace({ 'one.c': crash, 'sub/two.c': `\n${crash}`, 'three.c': CLEAN });
    const { code, report, findings } = await space.json(['check', '.', '--cc', 'clang-14']);
    expect(report.tests.map((test) => test.verdict)).toEqual(['violation', 'violation', 'pass']);
    expect([code, findings[0].rule, report.summary.findings.new]).toEqual([1, 'compiler-crash', 1]);
  });

  it('that hangs is a finding on that test alone', async () => {
    const space = withStuckTest({ 'a.c': CLEAN });
    const { report } = await space.json(['check', 'a.c', 'late/stuck.c', '--cc', 'gcc-12', '--timeout', '4s']);
    expect(report.tests).toMatchObject([{ verdict: 'pass' }, { findings: [{ rule: 'compiler-crash' }] }]);
  });

  it('that finds the disk full is not blamed for it', async () => {
    const space = workspace({ 'a.c': CLEAN, 'cc.sh': FULL_GCC });
    const { code, report } = await space.json(['check', 'a.c', '--cc', space.path('cc.sh')]);
    expect([code, report.tests[0].reason]).toEqual([2, expect.stringMatching(/disk .* is full/)]);
  });

  it('whose log holds a sanitizer report gives a finding, which the baseline can know', async () => {
    const space = workspace({
      'a.c': CLEAN,
      'overflow.c': 'int main(int count) { volatile int big = 2147483647; big += count; }\n',
      'cc.sh': '#!/bin/sh\n"$(dirname "$0")/overflow"\nexec gcc-12 "$@"\n',
    });
    execFileSync('gcc-12', ['-g', '-fsanitize=undefined', 'overflow.c', '-o', 'overflow'], { cwd: space.path() });
    const check = ['check', 'a.c', '--cc', space.path('cc.sh')];
    const first = await space.json([...check, '--report', 'base.json']);
    expect([first.code, first.findings]).toMatchObject([1, [{ rule: 'sanitizer', file: 'overflow.c', line: 1 }]]);
    const second = await space.json([...check, '--baseline', 'base.json']);
    expect([second.code, second.findings]).toMatchObject([0, [{ status: 'known' }]]);
  });
});

describe.concurrent('the end of a run', () => {
  it.each(['SIGINT', 'SIGTERM'])('on %s keeps the results so far, and leaves no process or file', async (signal) => {
    const names = Array.from({ length: 9 }, (_, index) => `t${index}.c`);
    const space = withStuckTest(Object.fromEntries(names.map((name) => [name, 'int x;\nvoid f(void) { x = 1; }\n'])));
    const options = ['--cc', space.path('cc.sh'), '--jobs', '1', '--format', 'json', '--timeout', '5m'];
    const { child, ended } = space.start(['check', ...names, 'late/stuck.c', ...options]);
    const stuck = () => Number(/^(\d+) .*-iquote \S*late /m.exec(readFileSync(space.path('started'), 'utf8'))[1]);
    const pid = await vi.waitFor(stuck, { timeout: 100_000 });
    child.kill(signal);
    const { code, stdout } = await ended;
    const report = JSON.parse(stdout);
    expect([code, report.incomplete]).toEqual([2, 'the run was interrupted']);
    expect(new Set(report.tests.map((test) => test.verdict))).toEqual(new Set(['pass']));
    expect(() => process.kill(pid, 0)).toThrow();
    expect(readdirSync(space.temporary)).toEqual([]);
  });

  it('on a full disk is a clear error, and the other outputs stand', async () => {
    const [space, full] = [workspace(), openSync('/dev/full', 'w')];
    const { code, stderr } = await space.run(['check', ...recorded('wait-loop'), '--report', 'r.json'], {
      stdout: full,
    });
    closeSync(full);
    expect([code, stderr]).toEqual([2, 'error: cannot write to standard output: the disk is full\n']);
    expect(existsSync(space.path('r.json'))).toBe(true);
  });

  it('on a closed pipe is a clear error', async () => {
    const { child, ended } = workspace().start(['check', ...recorded('wait-loop')]);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 2, stderr: expect.stringMatching(/^error: .*pipe was closed\n$/) });
  });

  it('still prints the report when the output folder cannot be written', async () => {
    const space = workspace({ file: '' });
    const { code, stderr, findings } = await space.json(['check', ...recorded('notify-deleted'), '--out', 'file']);
    expect([code, findings.length, stderr]).toEqual([2, 1, expect.stringContaining('cannot write it')]);
  });
});
