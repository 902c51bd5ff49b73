import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hunksOf } from '../../src/github/changes.js';
import { placeFindings, stepOf, triggerOf } from '../../src/github/index.js';
import { withTemporaryFolder } from '../../src/support/index.js';
import { commentable } from './routes.js';
import { CHECKOUT, changed, failing, LSE, patchOf, reportOf, SETTINGS } from './samples.js';

function placesOf(tests, files, checkout = CHECKOUT) {
  const changes = files.map(({ filename, patch }) => ({ path: filename, hunks: hunksOf(patch) }));
  return placeFindings(reportOf(tests), checkout, changes).flatMap(({ places }) => places);
}
const checkedIn = (file, finding = {}) => failing('x', finding, { file, generated: false });

describe('placing a finding', () => {
  it('puts a generated test on the added line of its likeliest changed suspect', () => {
    expect(placesOf([failing('x')], [changed('static_core/runtime/runtime.yaml'), changed(LSE)])).toEqual([
      { basis: 'suspect', path: LSE, line: 41, diff: { line: 41, side: 'RIGHT' } },
    ]);
  });

  it('gives a generated test no place when no suspect changed', () => {
    expect(placesOf([failing('x')], [changed('x.pa', 1), changed(`${LSE}.orig`), changed('else.cpp')])).toEqual([]);
  });

  it('passes over includes and comments, and prefers the hunk that names the event', () => {
    const patch = [
      patchOf(1, '+#include "wait.h"', '+// Wait is slow', ' '),
      patchOf(50, ' - name: Sleep', '+  flags: []'),
      patchOf(90, ' - name: ObjectWait', '   method_name: Wait', '-  flags: [heap_inv]', '+  flags: []'),
    ].join('\n');
    expect(placesOf([failing('x')], [{ filename: 'runtime/runtime.yaml', patch }])[0].line).toBe(92);
  });

  it('comments on the old side when a change only deletes', () => {
    const [place] = placesOf([failing('x')], [{ filename: LSE, patch: patchOf(10, ' a();', '-b();', ' c();') }]);
    expect(place).toMatchObject({ line: 10, diff: { line: 11, side: 'LEFT' } });
  });

  it('names a suspect that has no patch, without a line to comment on', () => {
    expect(placesOf([failing('x')], [{ filename: LSE }])).toEqual([{ basis: 'suspect', path: LSE, line: 1 }]);
  });

  it('puts a checked-in test on its own line first when that is in the diff', () => {
    const places = placesOf([checkedIn('./t/a.pa'), checkedIn('t/b.pa')], [changed(LSE), changed('t/b.pa', 1)]);
    expect(places.map(({ path, line }) => `${path}:${line}`)).toEqual(['t/b.pa:2', `${LSE}:41`]);
  });

  it('puts the suspect first when the checked-in test did not change', () => {
    expect(placesOf([checkedIn('t/a.pa')], [changed(LSE)]).map(({ path }) => path)).toEqual([LSE, 't/a.pa']);
  });

  it('gives a file outside the workspace no place', () => {
    expect(placesOf([checkedIn('../elsewhere/a.pa')], [])).toEqual([]);
  });

  it('finds a sanitizer frame under the source root, in a checkout below the workspace', () =>
    withTemporaryFolder(async (workspace) => {
      mkdirSync(join(workspace, 'repo/.git'), { recursive: true });
      const test = failing('x', { rule: 'sanitizer', file: 'lib/a.cpp', line: 41, suspects: [] });
      const [place] = placesOf([test], [changed('src/lib/a.cpp')], { workspace, sourceRoot: 'repo/src' });
      expect(place).toEqual({ basis: 'source', path: 'src/lib/a.cpp', line: 41, diff: { line: 41, side: 'RIGHT' } });
    }));

  it('leaves known and suppressed findings off the code', () => {
    const tests = [failing('x', { status: 'known' }), failing('y', { status: 'suppressed' })];
    expect(placesOf(tests, [changed(LSE)])).toEqual([]);
  });

  it('only ever picks a line that GitHub takes a comment on', () => {
    const content = fc.constantFrom('', '-- a', '++ b', '@@ -1 +1 @@', '\\n', '// c', 'Wait();');
    const line = fc.tuple(fc.constantFrom(' ', '+', '-'), content).map((parts) => parts.join(''));
    const hunks = fc.array(fc.array(line, { minLength: 1 }), { minLength: 1, maxLength: 4 });
    const property = fc.property(hunks, fc.boolean(), (all, unended) => {
      const body = all.map((lines, index) => patchOf(1 + 100 * index, ...lines)).join('\n');
      const patch = unended ? `${body}\n\\ No newline at end of file` : body;
      const [{ diff }] = placesOf([failing('x')], [{ filename: LSE, patch }]);
      if (all.flat().every((text) => text[0] === ' ')) expect(diff).toBeUndefined();
      else expect(commentable(patch)).toContain(`${diff.side} ${diff.line}`);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('answers on a damaged patch', () => {
    const { patch } = changed(LSE);
    const property = fc.property(fc.nat(patch.length), fc.nat(20), fc.string(), (at, cut, junk) => {
      const damaged = patch.slice(0, at) + junk + patch.slice(at + cut);
      expect(placesOf([failing('x')], [{ filename: LSE, patch: damaged }])[0].line).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('telling steps apart', () => {
  const scope = (changes, position = ['ci']) => stepOf({ ...SETTINGS, ...changes }, position).scope;

  it('keeps a step across seeds, counts and minor versions', () => {
    expect(scope({ seed: 9, count: 5, compilerVersion: 'gcc 12.3.0' })).toBe(scope({ compilerVersion: 'gcc 12.2.0' }));
  });

  it.for([
    ['ark', 'ark 0.0.0', 'Fenceline audit (ark, arm64, jmm)'],
    ['clang', 'clang 14.0.6', 'Fenceline audit (clang 14, arm64, jmm)'],
  ])('names the check for %s', ([compiler, compilerVersion, name]) => {
    expect(stepOf({ ...SETTINGS, compiler, compilerVersion }, []).name).toBe(name);
  });

  it('separates architectures, compilers, versions, modes, models, flags, targets and jobs', () => {
    const changes = [{}, { arch: 'x86_64' }, { compiler: 'gcc' }, { compilerVersion: 'ark 2.0' }, { model: 'strict' }];
    const scopes = [...changes, { flags: ['-O3'] }, { targets: ['licm'] }, { modes: ['jit'] }].map((change) =>
      scope(change),
    );
    expect(new Set([...scopes, scope({}, ['other'])]).size).toBe(9);
  });
});

describe('reading an event', () => {
  it('has nothing to compare a new branch with', () => {
    expect(triggerOf('push', { before: '0'.repeat(40) }, 'abc')).toEqual({ kind: 'commit', sha: 'abc' });
  });

  it('falls back on the commit when the payload is of no use', () => {
    expect(triggerOf('pull_request', null, 'abc')).toEqual({ kind: 'commit', sha: 'abc' });
  });
});
