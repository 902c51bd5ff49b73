// What may be said: when a run is evidence, and what a pass rests on.
import { afterAll, describe, expect, it } from 'vitest';
import { resolveModel } from '../../src/spec/index.js';
import { stopSolver, verify } from '../../src/verify/index.js';
import { acquire, call, fence, is, load, loop, op, program, release, set, store, upTo, when } from './build.js';

afterAll(stopSolver);

const outcomeOf = (model, source, compiled) =>
  verify(program(source), program(compiled), { markers: [], constraints: [] }, resolveModel(model, 'c'));

async function result(...question) {
  const { verdict, assurance, findings } = await outcomeOf(...question);
  return [assurance?.level ?? verdict, ...findings.map(({ rule }) => rule)].join(' ');
}

const notify = call('notify', 'order');
const forever = loop(is('eq', 0, 0), []);

describe('a run that never returns', () => {
  it('owes what it has released', async () => {
    expect(await result('c11', [store('x', 1), release, forever], [release, forever])).toBe('violation late-write');
  });

  it('may not write what the source leaves alone', async () => {
    expect(await result('c11', [notify, forever], [notify, store('x', 1), forever])).toBe('violation invented-write');
  });

  it('may write what the source writes before it stalls', async () => {
    expect(await result('c11', [notify, store('x', 1), forever], [store('x', 1), notify, forever])).toBe('proved');
  });
});

describe('a difference', () => {
  const source = (rest) => [when(is('eq', 'n', 0), [notify]), acquire, rest];

  it('is no evidence if the source is undefined later in that run', async () => {
    expect(await result('c11', source({ op: 'assume', condition: is('ne', 'n', 0) }), [acquire])).toBe('proved');
  });

  it('is evidence if the source is undefined only in other runs', async () => {
    expect(await result('c11', source({ op: 'assume', condition: is('ne', 'n', 1) }), [acquire])).toBe(
      'violation sync-removed',
    );
  });
});

describe('a bounded pass', () => {
  const product = when(is('sgt', 'n', 0), [set('r', op('mul', 'n', 'k'))]);
  const sum = upTo('n', [set('r', op('add', 'r', 'k'))]);

  it('has to reach every event of the compiled code', async () => {
    const far = when(is('eq', op('mul', 'n', 3), 900_000_009), [store('x', 1)]);
    expect(await result('c11', [sum], [product])).toBe('bounded');
    expect(await result('c11', [sum], [product, far])).toMatch(/^(inconclusive|violation)/);
  });
});

it('reaches the last copy of an unrolled spin for a bounded pass', async () => {
  const poll = load('t', 'flag', 'acquire');
  const copies = (left) => (left === 0 ? [] : [poll, when(is('eq', 't', 0), copies(left - 1))]);
  const spin = (count) => [set('t', 0), loop(is('eq', 't', 0), copies(count))];
  const product = when(is('sgt', 'n', 0), [set('r', op('mul', 'n', 'k'))]);
  const sum = upTo('n', [set('r', op('add', 'r', 'k'))]);
  expect(await result('jmm', [...spin(1), ...spin(1), sum], [...spin(8), ...spin(8), product])).toBe('bounded');
});

describe('a loop of fences', () => {
  const rest = [store('x', 1), store('flag', 1, 'relaxed')];

  it('may become one fence', async () => {
    const once = when(is('sgt', 'n', 0), [fence('release')]);
    expect(await result('c11', [upTo('n', [fence('release')]), ...rest], [once, ...rest])).toBe('proved sync-changed');
  });

  it('may not lose it on any path', async () => {
    const once = when(is('sgt', 'n', 1), [fence('release')]);
    expect(await result('c11', [upTo('n', [fence('release')]), ...rest], [once, ...rest])).toMatch(/^violation/);
  });
});

describe('assumptions', () => {
  const read = [load('t', 'x'), set('r', op('add', 'r', 't'))];
  const assumed = async (model, code) =>
    (await outcomeOf(model, code, [set('r', 0), ...code, set('u', 1)])).assurance.assumptions;

  it('are stated where a Java race in a loop is left out, and only there', async () => {
    expect(await assumed('jmm', [upTo('n', read)])).toEqual([expect.stringContaining('What a loop reads')]);
    expect(await assumed('jmm', read)).toBeUndefined();
    expect(await assumed('c11', [upTo('n', read)])).toBeUndefined();
  });
});
