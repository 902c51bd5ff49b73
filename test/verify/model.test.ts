import { afterAll, describe, expect, it } from 'vitest';
import { constant, ite, opaque, resize, variable } from '../../src/program/index.js';
import { resolveModel } from '../../src/spec/index.js';
import { showsViolation, stopSolver, verify } from '../../src/verify/index.js';
import {
  acquire,
  call,
  fence,
  is,
  load,
  loop,
  op,
  program,
  release,
  set,
  store,
  swap,
  upTo,
  v,
  when,
} from './build.js';

afterAll(stopSolver);

const NO_SPEC = { markers: [], constraints: [] };
const MODELS = {
  jmm: resolveModel('jmm', 'panda'),
  c11: resolveModel('c11', 'c'),
  strict: resolveModel('strict', 'panda'),
};
const ARM = { machine: { implicitFences: false } };
const X86 = { machine: { implicitFences: true } };

/** The outcome in a few words, such as `proved` or `stale-read@3`. */
async function result(model, source, compiled, more) {
  const outcome = await verify(program(source), program(compiled, more), NO_SPEC, MODELS[model]);
  const findings = outcome.findings.map(({ rule, line }) => `${rule}@${line}`);
  return [outcome.assurance?.level ?? (outcome.verdict === 'violation' ? [] : outcome.verdict), findings]
    .flat()
    .join(' ');
}

const notify = call('notify', 'order');
const wait = call('wait', 'both');
const sum = (name) => set('r', op('add', 'r', name));
const read = [load('t', 'x'), sum('t')];

describe('plain accesses', () => {
  it.each([
    ['a read moved down across an acquire', 'jmm', [load('r', 'x'), acquire], [acquire, load('r', 'x')], 'proved'],
    [
      'the same in every turn of a loop',
      'jmm',
      [upTo('n', [load('t', 'x'), acquire, sum('t')])],
      [upTo('n', [acquire, ...read])],
      'proved',
    ],
    ['a read moved down across a release too', 'jmm', [load('r', 'x'), wait], [wait, load('r', 'x')], 'late-read@1'],
    ['a read moved up across an acquire', 'jmm', [acquire, load('r', 'x')], [load('r', 'x'), acquire], 'stale-read@2'],
    ['a read moved up across a release', 'jmm', [release, load('r', 'x')], [load('r', 'x'), release], 'proved'],
    [
      'a read reused after an acquire',
      'jmm',
      [...read, acquire, ...read],
      [...read, acquire, sum('t')],
      'stale-read@4',
    ],
    [
      'the same where a race would be undefined',
      'c11',
      [...read, acquire, ...read],
      [...read, acquire, sum('t')],
      'proved',
    ],
    [
      'a read reused after a release and an acquire',
      'c11',
      [...read, wait, ...read],
      [...read, wait, sum('t')],
      'stale-read@4',
    ],
    [
      'a write forwarded across an acquire',
      'jmm',
      [store('x', 'n'), acquire, load('r', 'x')],
      [store('x', 'n'), acquire, set('r', 'n')],
      'proved',
    ],
    ['a write moved down across an acquire', 'jmm', [store('x', 7), acquire], [acquire, store('x', 7)], 'proved'],
    ['a write moved up across a release', 'jmm', [release, store('x', 7)], [store('x', 7), release], 'proved'],
    ['a write moved down across a release', 'jmm', [store('x', 7), release], [release, store('x', 7)], 'late-write@1'],
    [
      'a write moved up across an acquire',
      'jmm',
      [acquire, store('x', 7)],
      [store('x', 7), acquire],
      'invented-write@2',
    ],
    ['a write of an old value dropped', 'jmm', [load('t', 'x'), wait, store('x', 't')], [wait], 'late-write@3'],
    [
      'a write forwarded across a wait',
      'jmm',
      [store('x', 7), wait, load('r', 'x')],
      [store('x', 7), wait, set('r', 7)],
      'stale-read@3',
    ],
    ['a write lost before the return', 'c11', [store('x', 7)], [], 'late-write@1'],
    [
      'the same value written back',
      'c11',
      [when(is('eq', 'n', 1), [store('x', 7)])],
      [load('t', 'x'), when(is('eq', 'n', 1), [set('t', 7)]), store('x', 't')],
      'invented-write@1',
    ],
    [
      'two narrow writes merged',
      'c11',
      [store('x', constant(1, 16)), store('x', constant(2, 16), 'plain', 2)],
      [store('x', 0x20001)],
      'proved',
    ],
    [
      'a write widened over its neighbour',
      'c11',
      [store('x', constant(1, 8))],
      [load('t', 'x'), store('x', op('or', op('and', 't', -256), 1))],
      'invented-write@1',
    ],
    ['another value written', 'jmm', [store('x', 7)], [store('x', 8)], 'wrong-value@1'],
    ['a legal crossing', 'strict', [release, load('r', 'x')], [load('r', 'x'), release], 'crossed-sync@2'],
    ['an illegal crossing', 'strict', [acquire, load('r', 'x')], [load('r', 'x'), acquire], 'stale-read@2'],
  ])('%s, under %s', async (_, model, source, compiled, expected) => {
    expect(await result(model, source, compiled)).toBe(expected);
  });
});

describe('syncs', () => {
  const flag = (order) => load('r', 'flag', order);
  it.each([
    ['one removed', 'jmm', [notify, wait], [wait], 'sync-removed@1'],
    ['one added', 'jmm', [notify, wait], [notify, notify, wait], 'sync-added@2'],
    ['two swapped', 'jmm', [notify, wait], [wait, notify], 'sync-reordered@1'],
    ['a load made relaxed', 'c11', [flag('acquire')], [flag('relaxed')], 'sync-weakened@1'],
    ['a load made plain', 'c11', [flag('acquire')], [flag('plain')], 'sync-weakened@1'],
    ['a load made stronger', 'c11', [flag('acquire')], [flag('seq_cst')], 'proved sync-changed@1'],
    ['an exchange made a store', 'c11', [swap('flag', 1, 'release')], [store('flag', 1, 'release')], 'sync-weakened@1'],
    [
      'fences merged',
      'c11',
      [fence('acquire'), fence('seq_cst')],
      [set('r', 0), fence('seq_cst')],
      'proved sync-changed@1',
    ],
    [
      'a loop of fences merged',
      'c11',
      [fence('acq_rel'), upTo('n', [fence('acq_rel')]), store('x', 7), fence('seq_cst')],
      [fence('acq_rel'), store('x', 7), fence('seq_cst')],
      'proved sync-changed@2',
    ],
    [
      'the fence after a write removed',
      'c11',
      [fence('release'), store('x', 7), fence('release'), notify],
      [fence('release'), store('x', 7), notify],
      'sync-removed@3',
    ],
    [
      'a read sunk below a fence, which the caller may follow with an atomic write',
      'c11',
      [load('r', 'x'), fence('seq_cst')],
      [fence('seq_cst'), load('r', 'x')],
      'late-read@1',
    ],
    [
      'a read hoisted above a fence',
      'c11',
      [fence('seq_cst'), load('r', 'x')],
      [load('r', 'x'), fence('seq_cst')],
      'stale-read@2',
    ],
    [
      'a write sunk below a fence',
      'c11',
      [store('x', 7), fence('seq_cst')],
      [fence('seq_cst'), store('x', 7)],
      'late-write@1',
    ],
    ['a fence removed', 'c11', [flag('relaxed'), fence('acquire')], [flag('relaxed')], 'sync-removed@2'],
    ['an unused load removed', 'jmm', [load('t', 'flag', 'seq_cst'), notify], [notify], 'proved unused-sync-removed@1'],
    ['the same in C', 'c11', [load('t', 'flag', 'volatile'), notify], [notify], 'sync-removed@1'],
    ['a spin removed', 'jmm', [loop(is('eq', 't', 0), [load('t', 'flag', 'seq_cst')])], [], 'sync-removed@1'],
    ['a used load removed', 'jmm', [flag('seq_cst')], [], 'sync-removed@1'],
    [
      'a spin on a hoisted load',
      'c11',
      [loop(is('eq', 'r', 0), [flag('acquire')])],
      [flag('acquire'), loop(is('eq', 'r', 0), [])],
      'sync-removed@1',
    ],
  ])('%s, under %s', async (_, model, source, compiled, expected) => {
    expect(await result(model, source, compiled)).toBe(expected);
  });
});

describe('machine code', () => {
  const message = [load('t', 'flag', 'relaxed'), fence('acquire'), load('r', 'x')];
  const halves = [store('flag', constant(1, 16), 'seq_cst'), store('flag', constant(0, 16), 'seq_cst', 2)];
  it.each([
    [
      'syncs are told from plain accesses',
      [store('x', 1), store('flag', 1, 'release')],
      [store('x', 1, 'relaxed'), store('flag', 1, 'seq_cst')],
      ARM,
      'proved',
    ],
    ['a weak encoding', [store('flag', 1, 'seq_cst')], [store('flag', 1, 'release')], X86, 'sync-weakened@1'],
    ['an exchange serves as a store', [store('flag', 1, 'seq_cst')], [swap('flag', 1, 'seq_cst')], X86, 'proved'],
    ['a store in pieces', [store('flag', 1, 'seq_cst')], halves, X86, 'sync-split@1'],
    [
      'a narrowed load',
      [load('t', 'flag', 'volatile')],
      [load('b', 'flag', 'seq_cst', 8), set('t', resize(variable('b', 8), 32))],
      X86,
      'sync-split@1',
    ],
    [
      'a fence that needs no instruction',
      message,
      [load('t', 'flag', 'seq_cst'), load('r', 'x', 'seq_cst')],
      X86,
      'proved',
    ],
    [
      'a read above such a fence',
      message,
      [load('r', 'x', 'seq_cst'), load('t', 'flag', 'seq_cst')],
      X86,
      'stale-read@3',
    ],
    [
      'a fence that needs one',
      message,
      [load('t', 'flag', 'relaxed'), load('r', 'x', 'relaxed')],
      ARM,
      'sync-removed@2',
    ],
    [
      'a read that no load barrier orders',
      [swap('flag', 1, 'release'), fence('acquire')],
      [swap('flag', 1, 'release', { unorderedRead: true }), fence('acquire')],
      ARM,
      'sync-weakened@1',
    ],
  ])('%s', async (_, source, compiled, machine, expected) => {
    expect(await result('c11', source, compiled, machine)).toBe(expected);
  });
});

describe('loops', () => {
  const body = [wait, ...read];
  const unrolled = (guard) => [when(guard, [upTo(op('sub', 'n', 1), [...body, ...body], 2)]), upTo('n', body)];

  it('proves an unrolled loop with its remainder', async () => {
    expect(await result('jmm', [upTo('n', body)], unrolled(is('slt', op('sub', 'n', 1), 'n')))).toBe('proved');
  });

  it('finds the one trip count at which an unguarded bound wraps', async () => {
    expect(await result('jmm', [upTo('n', body)], unrolled(is('eq', 0, 0)))).toBe('sync-added@1');
  });

  it('proves reads that sink below an acquire in each copy of an unrolled loop', async () => {
    const flag = { ...load('u', 'flag', 'seq_cst'), line: 20 };
    const [first, second] = [
      { ...load('t', 'x'), line: 10 },
      { ...load('s', 'y'), line: 30 },
    ];
    const turn = (code) => [...code, sum('t'), sum('s')];
    const unrolledBy = (copies, code) =>
      result('jmm', [upTo(2 * copies, turn([first, flag, second]))], [upTo(2, Array(copies).fill(turn(code)).flat())]);
    expect(await unrolledBy(10, [flag, first, second])).toBe('proved');
    expect(await unrolledBy(1, [first, second, flag])).toBe('stale-read@30');
  });

  it('finds a missing remainder', async () => {
    expect(
      await result(
        'jmm',
        [upTo('n', [notify])],
        [when(is('sgt', 'n', 0), [upTo(op('sub', 'n', 1), [notify, notify], 2)])],
      ),
    ).toBe('sync-removed@1');
  });

  it('proves that a loop without effects may go', async () => {
    expect(await result('jmm', [upTo('n', []), notify], [notify])).toBe('proved');
  });

  it('raises no alarm when the source is endless too', async () => {
    const spin = [set('t', op('and', 'k', 1)), loop(is('eq', 't', 0), [set('t', op('and', 'k', 1))]), notify];
    expect(
      await result('jmm', spin, [when(is('eq', op('and', 'k', 1), 0), [loop(is('eq', 0, 0), [])]), notify]),
    ).not.toMatch(/sync/);
  });

  it('finds a fault that waits for a late turn', async () => {
    const late = (rest) => [upTo('n', [when(is('eq', op('mul', 'i', 3), 9009), [...read, wait, ...rest])])];
    expect(await result('jmm', late(read), late([sum('t')]))).toBe('stale-read@4');
  });

  it('does not pass a fault that waits for a turn too late to replay', async () => {
    const late = (rest) => [upTo('n', [when(is('eq', op('mul', 'i', 3), 900_000_009), rest)])];
    expect(await result('jmm', late([notify]), late([]))).toBe('inconclusive');
  });

  it('says bounded where it finds no invariant', async () => {
    const closed = when(is('sgt', 'n', 0), [set('r', op('mul', 'n', 'k'))]);
    expect(await result('jmm', [upTo('n', [sum('k')])], [closed])).toBe('bounded');
  });
});

describe('rare conditions', () => {
  const rare = (name) => is('eq', op('mul', name, 7), 0x12345678);
  it.each([
    ['an argument', [], 'k'],
    ['the result of a sync', [load('t', 'flag', 'acquire')], 't'],
    ['what another thread wrote', [acquire, load('t', 'x')], 't'],
  ])('finds a fault behind %s, and replays it', async (_, before, name) => {
    const [source, compiled] = [program([...before, when(rare(name), [notify])]), program(before)];
    const { checker, findings } = await verify(source, compiled, NO_SPEC, MODELS.jmm);
    expect([checker, findings[0].rule, findings[0].witness.replayed]).toEqual(['z3', 'sync-removed', true]);
    const stored = JSON.parse(JSON.stringify(findings[0]));
    expect([compiled, source].map((dump) => showsViolation(source, dump, NO_SPEC, MODELS.jmm, stored))).toEqual([
      true,
      false,
    ]);
  });

  it('clears a path that only bit-precise reasoning rules out', async () => {
    const outcome = await verify(
      program([when(is('eq', op('mul', 'k', 'k'), 2), [notify])]),
      program([]),
      NO_SPEC,
      MODELS.jmm,
    );
    expect([outcome.verdict, outcome.checker, outcome.assurance.level]).toEqual(['pass', 'z3', 'proved']);
  });
});

it('proves code with more selects than could be walked one by one', async () => {
  const lanes = Array.from({ length: 16 }, (_, lane) => [
    load('t', `x${lane}`),
    set('r', op('add', 'r', ite(is('slt', 't', 'k'), v('t'), v('k')))),
  ]).flat();
  expect(await result('c11', [...lanes, notify], [set('r', 0), ...lanes, notify])).toBe('proved');
});

describe('what is not understood', () => {
  const strange = { op: 'unknown', reason: 'frobnicate is not understood' };

  it('is inconclusive and named, even in equal programs', async () => {
    const same = program([when(is('eq', op('mul', 'k', 7), 0x12345678), [strange])]);
    expect(await verify(same, same, NO_SPEC, MODELS.c11)).toMatchObject({
      verdict: 'inconclusive',
      reason: strange.reason,
      line: 1,
    });
  });

  it('does not matter where it cannot run', async () => {
    expect(await result('c11', [notify], [when(is('ne', 'k', 'k'), [strange]), notify])).toBe('proved');
  });

  it('raises no alarm when a function that is not modelled is folded', async () => {
    expect(await result('c11', [set('r', opaque('sqrt', 32, [constant(4, 32)]))], [set('r', 2)])).toBe('inconclusive');
  });

  it('leaves out runs on which the source is undefined', async () => {
    const defined = { op: 'assume', condition: is('ne', 'n', 0) };
    expect(
      await result('c11', [when(is('eq', 'n', 0), [notify]), defined], [set('r', op('sub', v('k'), 'k'))]),
    ).not.toMatch(/sync/);
  });
});
