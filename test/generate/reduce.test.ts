import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countInstructions, generateTests, reduceTest } from '../../src/generate/index.js';
import { BATCH_SIZE } from '../../src/generate/reduce/reduce.js';
import { packagePath } from '../../src/support/index.js';
import { acceptedByGcc } from './compilers.js';

const fixture = (path) => readFileSync(packagePath('test/fixtures', path), 'utf8');
const keeping = (pattern) => async (candidates) => candidates.map((text) => pattern.test(text));
const compilingAndKeeping = (pattern) => async (candidates) =>
  (await acceptedByGcc(candidates)).map((accepted, at) => accepted && pattern.test(candidates[at]));

describe('reducing Panda assembly', () => {
  it('removes the loop, the lock and what is no longer declared for anything', async () => {
    const reduced = await reduceTest(fixture('ark/monitor-loop/test.pa'), 'panda', keeping(/stobj/));
    expect(reduced.trim().replace(/\n+/g, '\n')).toBe(
      [
        '.record Shared {',
        '    i32 x',
        '}',
        '.function i32 test(Shared a0) {',
        '    ldai 1',
        '    # MODEL: unsync',
        '    stobj a0, Shared.x',
        '    ldai 1',
        '    return',
        '}',
      ].join('\n'),
    );
  });

  it('never offers a loop without its exit, or half a lock', async () => {
    const offered = [];
    await reduceTest(fixture('ark/monitor-loop/test.pa'), 'panda', (candidates) => {
      offered.push(...candidates);
      return keeping(/jmp loop/)(candidates);
    });
    expect(offered.length).toBeGreaterThan(10);
    for (const text of offered) {
      if (text.includes('jmp loop')) expect(text).toMatch(/jge a1, done[\s\S]*inci v1/);
      expect(text.includes('monitorEnter, a0')).toBe(text.includes('monitorExit, a0'));
    }
  });

  it('keeps labels and markers apart from their neighbours, wherever they are written', async () => {
    const text = [
      '.function void f(A a0)',
      '{',
      '\t# model : SYNC',
      'top: call.short one, a0 # "größe"',
      '\t# MODEL: sync',
      'middle:',
      '\tcall.short two, a0',
      '\tcall.short three, a0 // MODEL: sync',
      '\tlda.str "# no comment {"',
      '\tjeqz.obj top',
      '\tjeqz.obj middle',
      '\treturn.void',
      '}',
    ].join('\n');
    const reduced = await reduceTest(text, 'panda', keeping(/three[\s\S]*lda.str[\s\S]*top[\s\S]*middle/));
    expect(reduced.split('\n').map((line) => line.trim())).toEqual(
      text
        .split('\n')
        .map((line) => line.trim().replace(/ call.short one.*/, ''))
        .filter((line) => !/^#|two/.test(line)),
    );
  });

  it('takes a long file down in few batches, and asks nothing twice', async () => {
    const lines = Array.from({ length: 1500 }, (_, at) => `    call.short f${at}, a0`);
    const text = ['.function void test(A a0) {', ...lines, '    return.void', '}'].join('\n');
    const batches = [];
    const reduced = await reduceTest(text, 'panda', (candidates) => {
      batches.push(candidates);
      return keeping(/f123,[\s\S]*f1234,/)(candidates);
    });
    expect(countInstructions(reduced, 'panda')).toBe(3);
    expect(batches.length).toBeLessThan(20);
    expect(Math.max(...batches.map(({ length }) => length))).toBeLessThanOrEqual(BATCH_SIZE);
    expect(new Set(batches.flat()).size).toBe(batches.flat().length);
  });
});

describe('reducing C', () => {
  it('removes functions, branches, loops, members and directives, and keeps markers with their statements', async () => {
    const text = `#include <stddef.h>
#define UNUSED(x) \\
  (x)
/* Größe { */
struct pair { int kept; int dropped : 3; } pair;
int table[2] = { 1, 2 };
static int other(void) { return table[0]; }
int f(int n) {
  int sum = other();
  const char *note = "; }";
  for (int i = 0; i < n; i++) {
    // MODEL: unsync
    table[1] = 2;
    if (n > 3)
      sum++; // MODEL: unsync
    else {
      switch (n) { case 1: sum--; break; default: goto out; }
      // MODEL: unsync A
      pair.kept = i;
    }
  }
  do sum += 2; while (sum < 9);
out:
  return sum;
}`;
    const reduced = await reduceTest(text, 'c', compilingAndKeeping(/pair\.kept = i/));
    expect(reduced.replace(/\s+/g, ' ').trim()).toBe(
      'struct pair { int kept; } pair; int f(int n) { int sum = 0; int i = 0; // MODEL: unsync A pair.kept = i; return sum; }',
    );
  });

  it('shrinks generated tests to the statement that matters', async () => {
    const { tests } = generateTests({ language: 'c', count: 60, seed: 4 });
    const chosen = tests.filter(({ text }) => text.includes('  elsewhere();') && !text.includes('helper')).slice(0, 3);
    expect(chosen).toHaveLength(3);
    for (const { text } of chosen) {
      const reduced = await reduceTest(text, 'c', compilingAndKeeping(/ {2}elsewhere\(\);/));
      expect(countInstructions(reduced, 'c')).toBe(3);
      expect(reduced).toMatch(/^void elsewhere\(void\);\n[^#]*MODEL: sync\n +elsewhere/);
    }
  });
});

describe.each([
  ['panda', 'ark/late-iteration/test.pa'],
  ['c', 'c/dse-merges-atomic-store.c'],
])('reducing any %s text', (language, path) => {
  const real = fixture(path);

  it('gives it back when nothing smaller fails', async () => {
    expect(await reduceTest(real, language, keeping(/$impossible/))).toBe(real);
  });

  it('ends with a text that was accepted, however the input is damaged and whatever the answers are', async () => {
    const noise = fc.constantFrom('', '{', '}', '(', '"', '/*', '#', ':', 'if', 'do', 'case', '\n', 'x:', '.function');
    await fc.assert(
      fc.asyncProperty(fc.nat(real.length), fc.nat(30), noise, fc.nat(3), async (at, length, text, salt) => {
        const accepted = [real.slice(0, at) + text + real.slice(at + length)];
        const reduced = await reduceTest(accepted[0], language, async (candidates) =>
          candidates.map(
            (candidate) => (salt === 0 || candidate.length % 3 === salt - 1) && accepted.push(candidate) > 0,
          ),
        );
        expect(accepted).toContain(reduced);
        expect(countInstructions(reduced, language)).toBeLessThanOrEqual(countInstructions(accepted[0], language));
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('refuses one past the size limit', async () => {
    await expect(reduceTest(real.repeat(2000), language, keeping(/./))).rejects.toThrow('the limit for reducing');
  });
});

it('refuses C that is nested too deeply', async () => {
  await expect(reduceTest(`void f() ${'{'.repeat(5000)}`, 'c', keeping(/./))).rejects.toThrow('nested deeper');
});
