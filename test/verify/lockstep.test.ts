import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { parseSpec, resolveModel } from '../../src/spec/index.js';
import { runInLockstep, stopSolver, verify } from '../../src/verify/index.js';
import { acquire, is, load, loop, op, program, release, set, store, upTo, when } from './build.js';
import { DAMAGES, damage } from './damage.js';
import { unmodifiedCases } from './recorded.js';

afterAll(stopSolver);

const inStep = (a, b) => runInLockstep(program([set('r', 0), ...a]), program([set('r', 0), ...b]));
const summing = (name, step = 1) => [
  set('i', 0),
  upTo('n', [load(name, 'x'), set('r', op('add', 'r', name)), store('y', 'i')], step),
];
const remainder = (divisor) => [set('r', op('sub', 'n', op('mul', op('sdiv', 'n', 'k'), divisor)))];
const guarded = (condition, then, otherwise) => [when(condition, [store('x', then)], [store('x', otherwise)])];

describe('running in lockstep', () => {
  it.each([
    ['other names in a loop', summing('a'), summing('b'), summing('b', 2)],
    [
      'a branch the other way round',
      guarded(is('slt', 'n', 'k'), 1, 2),
      guarded(is('sge', 'n', 'k'), 2, 1),
      guarded(is('sge', 'n', 'k'), 1, 2),
    ],
    ['a remainder by division', [set('r', op('srem', 'n', 'k'))], remainder('k'), remainder('n')],
    [
      'a test of the sign bit',
      guarded(is('slt', 'n', 0), 1, 2),
      guarded(is('ne', op('and', 'n', 2 ** 31), 0), 1, 2),
      guarded(is('ne', op('and', 'n', 2 ** 30), 0), 1, 2),
    ],
    [
      'an unsigned test for zero',
      guarded(is('ult', 0, 'n'), 1, 2),
      guarded(is('ne', 'n', 0), 1, 2),
      guarded(is('slt', 0, 'n'), 1, 2),
    ],
  ])('proves %s, and not the nearest wrong one', (_, reference, right, wrong) => {
    expect([inStep(reference, right), inStep(reference, wrong)]).toEqual([true, false]);
  });

  it.each([
    ['a lost event', [acquire, store('x', 1)], [store('x', 1)]],
    ['swapped events', [store('x', 1), release], [release, store('x', 1)]],
    ['another place', [store('x', 1)], [store('y', 1)]],
    ['the value of another load', [load('r', 'x'), load('b', 'x')], [load('b', 'x'), load('r', 'x')]],
    ['a loop that never ends', [], [loop(is('eq', 'n', 0), [])]],
  ])('does not prove %s', (_, reference, subject) => expect(inStep(reference, subject)).toBe(false));

  it('proves no damaged program that the verifier finds wrong', async () => {
    const cases = await unmodifiedCases();
    const choices = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
    const damages = fc.constantFrom(...Object.keys(DAMAGES));
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...cases), damages, choices, async ({ subject }, how, picks) => {
        const damaged = damage(subject, how, picks);
        if (!damaged) return;
        if (!runInLockstep(subject, damaged)) refused++;
        else {
          const outcome = await verify(
            subject,
            damaged,
            parseSpec('', 'panda', 'test.pa'),
            resolveModel('jmm', 'panda'),
          );
          expect(outcome.verdict).not.toBe('violation');
        }
      }),
      { seed: 3, numRuns: 150 },
    );
    expect(refused).toBeGreaterThan(50);
  });
});
