// The points of the model and the table of changes, each with its nearest illegal case.
import { afterAll, describe, expect, it } from 'vitest';
import { resolveModel } from '../../src/spec/index.js';
import { showsViolation, stopSolver, verify } from '../../src/verify/index.js';
import { toProgram } from '../oracle/adapter.js';
import { parsePair } from '../oracle/language/parse.js';
import { acquire, load, program, release, store } from './build.js';

afterAll(stopSolver);

const NO_SPEC = { markers: [], constraints: [] };

function programsOf(text) {
  const { source, target } = parsePair(text);
  return [toProgram(source), toProgram(target)];
}

/** The verdict and the rules, such as `violation late-read`. */
async function result(model, text) {
  const { verdict, findings } = await verify(...programsOf(text), NO_SPEC, resolveModel(model, 'c'));
  return [verdict, ...new Set(findings.map(({ rule }) => rule))].join(' ');
}

describe('closed and open locations', () => {
  it.each([
    ['a=x; unlock(m); return a => unlock(m); a=x; return a', 'late-read', 'late-read'],
    ['a=x; lock(m); return a => lock(m); a=x; return a', '', ''],
    ['lock(m); a=x; return a => a=x; lock(m); return a', 'stale-read', 'stale-read'],
    ['unlock(m); a=x; return a => a=x; unlock(m); return a', '', ''],
    ['a=x; lock(m); b=x; return a+9*b => a=x; lock(m); return 10*a', '', 'stale-read'],
    ['x=1; unlock(m); x=2 => unlock(m); x=2', '', 'late-write'],
    ['x=1; unlock(m); x=2 => x=2; unlock(m)', '', ''],
    ['a=load(f,sc); x=a; y=a => a=load(f,sc); x=a; b=load(f,sc); y=b', 'repeated-read', 'repeated-read'],
    ['lock(m); a=x; unlock(m); return a => lock(m); unlock(m); a=x; return a', 'late-read', 'late-read'],
    ['lock(m); a=x; unlock(m); return a => lock(m); a=x; unlock(m); b=x; return a', '', ''],
    ['a=x; return a => a=x; x=a; return a', 'invented-write', 'invented-write'],
    ['x=1 => x=2; x=1', '', 'wrong-value'],
    ['a=x; return 2*a => a=x; b=x; return a+b', '', 'repeated-read'],
  ])('%s', async (text, c11, jmm) => {
    const expected = (rule) => (rule ? `violation ${rule}` : 'pass');
    expect([await result('c11', text), await result('jmm', text)]).toEqual([expected(c11), expected(jmm)]);
  });

  it.each([
    ['x=1; a=load(x,acq); return a => x=1; a=load(x,acq); return 1', 'pass'],
    [
      'x=1; unlock(m); lock(m); a=load(x,acq); return a => x=1; unlock(m); lock(m); a=load(x,acq); return 1',
      'violation wrong-value',
    ],
    ['x=1; a=add(f,1,ar); b=x; return b => x=1; a=add(f,1,ar); return 1', 'pass'],
    [
      'x=1; store(f,1,rel); a=load(g,acq); b=x; return b => x=1; store(f,1,rel); a=load(g,acq); return 1',
      'violation stale-read',
    ],
    ['x=1; store(f,1,rel); await(g!=0,rlx); x=2 => store(f,1,rel); await(g!=0,rlx); x=2', 'violation late-write'],
  ])('under c11, %s', async (text, expected) => {
    expect(await result('c11', text)).toBe(expected);
  });

  it.each([
    ['a=x; unlock(m); return a => unlock(m); a=x; return a', 'late-read'],
    ['a=load(f,sc); x=a; y=a => a=load(f,sc); x=a; b=load(f,sc); y=b', 'repeated-read'],
  ])('replays the stored witness of %s', async (text, rule) => {
    const [source, target] = programsOf(text);
    const model = resolveModel('c11', 'c');
    const stored = JSON.parse(JSON.stringify((await verify(source, target, NO_SPEC, model)).findings[0]));
    expect(stored.rule).toBe(rule);
    expect([target, source].map((dump) => showsViolation(source, dump, NO_SPEC, model, stored))).toEqual([true, false]);
  });
});

describe('syncs that change', () => {
  const ROWS = [
    [
      'swapped',
      'store(f,1,rlx); store(g,2,rlx) => store(g,2,rlx); store(f,1,rlx)',
      'store(f,1,rlx); store(g,2,rel) => store(g,2,rel); store(f,1,rlx)',
    ],
    [
      'swapped with a load',
      'store(f,1,rel); a=load(g,acq); return a => a=load(g,acq); store(f,1,rel); return a',
      'store(f,1,sc); a=load(g,sc); return a => a=load(g,sc); store(f,1,sc); return a',
    ],
    [
      'moved into a section',
      'a=load(f,rlx); b=load(g,acq); return a+9*b => b=load(g,acq); a=load(f,rlx); return a+9*b',
      'b=load(g,acq); a=load(f,rlx); return a+9*b => a=load(f,rlx); b=load(g,acq); return a+9*b',
    ],
    [
      'moved past a plain write',
      'a=load(f,rlx); b=load(g,acq); x=1; return a => b=load(g,acq); x=1; a=load(f,rlx); return a',
      'a=load(x,rlx); b=load(g,acq); x=1; return a => b=load(g,acq); x=1; a=load(x,rlx); return a',
    ],
    [
      'moved up to a plain read of its place',
      'store(x,1,rlx); a=load(g,acq); b=x; return b => a=load(g,acq); store(x,1,rlx); b=x; return b',
      'store(x,1,rlx); a=load(g,rlx); b=x; return b => b=x; a=load(g,rlx); store(x,1,rlx); return b',
    ],
    [
      'merged loads',
      'a=load(f,acq); b=load(f,acq); return a+9*b => a=load(f,acq); return 10*a',
      'a=load(f,acq); c=load(g,acq); b=load(f,acq); return a+9*b => a=load(f,acq); c=load(g,acq); return 10*a',
    ],
    [
      'merged stores',
      'store(f,1,rel); store(f,2,rel) => store(f,2,rel)',
      'store(f,1,rel); a=load(g,acq); store(g,a,rel); store(f,2,rel) => a=load(g,acq); store(g,a,rel); store(f,2,rel)',
    ],
    ['a stronger order', 'store(f,1,rel) => store(f,1,sc)', 'store(f,1,sc) => store(f,1,rel)'],
    [
      'an added fence',
      'store(f,1,rlx); store(g,1,rlx) => store(f,1,rlx); fence(rel); store(g,1,rlx)',
      'store(f,1,rlx); fence(rel); store(g,1,rlx) => store(f,1,rlx); store(g,1,rlx)',
    ],
  ];

  it.each(ROWS)('%s: a warning, an error under strict, and its neighbour an error', async (_, legal, illegal) => {
    expect(await result('c11', legal)).toBe('pass sync-changed');
    expect(await result('strict', legal)).toBe('violation sync-changed');
    expect(await result('c11', illegal)).toMatch(/^violation (?!sync-changed)/);
  });

  it.each([
    [
      'a=load(f,rlx); store(g,1,rlx); return a => store(g,1,rlx); a=load(f,rlx); return a',
      'a=load(f,acq); store(g,1,rlx); return a => store(g,1,rlx); a=load(f,acq); return a',
    ],
    ['unlock(m); lock(m); x=1 => x=1', 'unlock(m); lock(m); x=1 => lock(m); x=1'],
    [
      'store(f,1,sc); if(n!=0) {store(f,0,rel)} => store(f,1,sc); if(n!=0) {store(f,0,rlx)}',
      'store(f,1,sc); if(n!=0) {x=1; store(f,0,rel)} => store(f,1,sc); if(n!=0) {x=1; store(f,0,rlx)}',
    ],
    [
      'store(f,1,rel); fence(rel); store(f,2,rlx) => fence(rel); store(f,2,rlx)',
      'store(f,1,rel); fence(rel); store(f,2,rlx) => store(f,2,rlx); fence(rel)',
    ],
    [
      'store(f,1,sc); fence(acq); a=load(f,sc); return a => fence(acq); store(f,1,sc); return 1',
      'store(f,1,sc); fence(acq); a=load(f,sc); return a => store(f,1,sc); fence(acq); return 1',
    ],
    [
      'a=load(f,sc); return a => fence(sc); a=load(f,acq); return a',
      'a=load(f,sc); return a => fence(ar); a=load(f,acq); return a',
    ],
    [
      'unlock(m); fence(rel); lock(m) => fence(rel); unlock(m); lock(m)',
      'unlock(m); fence(rel); lock(m) => unlock(m); lock(m)',
    ],
  ])('no rule decides %s, but its neighbour is an error', async (doubtful, illegal) => {
    expect(await result('c11', doubtful)).toMatch(/^inconclusive/);
    expect(await result('c11', illegal)).toMatch(/^violation/);
  });

  it('under jmm, a load that is given its own store has still to acquire', async () => {
    const source = 'store(f,1,sc); a=load(f,sc); return a';
    expect(await result('jmm', `${source} => store(f,1,sc); return 1`)).toMatch(/^violation/);
    expect(await result('jmm', `${source} => store(f,1,sc); b=load(f,sc); return 1`)).toMatch(/^inconclusive/);
  });
});

describe('a field of a new object, under jmm', () => {
  const filled = (value, initial = true) => ({ ...store('x', value), initial });
  const [share, publish] = [store('y', 1), store('y', 1, 'seq_cst')];

  it.each([
    ['may be zero when it is shared', share, [filled(0), share, store('x', 5)], 'pass'],
    ['may have no other value then', share, [filled(3), share, store('x', 5)], 'violation'],
    ['may not be zero then if it is final', share, [filled(0, false), share, store('x', 5)], 'violation'],
    ['may not stay zero', share, [filled(0), share], 'violation'],
    ['may not be zero at a release', publish, [filled(0), publish, store('x', 5)], 'violation'],
  ])('%s', async (_name, sharing, subject, verdict) => {
    const programs = [program([filled(5), sharing]), program(subject)];
    expect((await verify(...programs, NO_SPEC, resolveModel('jmm', 'panda'))).verdict).toBe(verdict);
  });
});

it.each([
  [[store('x', 2)], 'pass'],
  [[store('x', 1)], 'violation'],
  [[], 'violation'],
])('lets a relaxed store go only with the plain one that overwrites it, case %#', async (subject, verdict) => {
  const programs = [program([store('x', 1, 'relaxed'), store('x', 2)]), program(subject)];
  expect((await verify(...programs, NO_SPEC, resolveModel('c11', 'c'))).verdict).toBe(verdict);
});

it.each([
  [[load('a', 'x'), store('x', 'a')], 'pass'],
  [[store('x', 17)], 'violation'],
  [[load('a', 'x'), store('x', 18)], 'violation'],
  [[load('a', 'x'), release, acquire, store('x', 'a')], 'violation'],
])('lets ARK drop a write of its own earlier value only if it has just read that, case %#', async (body, verdict) => {
  const around = (steps) => program([store('x', 17), acquire, ...steps, release]);
  const programs = [around(body), around(body.filter(({ op }) => op === 'call'))];
  expect((await verify(...programs, NO_SPEC, resolveModel('jmm', 'panda'))).verdict).toBe(verdict);
});
