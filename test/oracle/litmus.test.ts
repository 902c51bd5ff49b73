// The oracle's two models against the well-known outcomes of the classic litmus tests.
import { describe, expect, it } from 'vitest';
import { parse } from './language/parse.js';
import { LOCATIONS } from './language/syntax.js';
import { compile } from './models/compile.js';
import { createMachine, describeRun } from './models/index.js';

/** Whether some run has all of the facts in `outcome`, such as `0:p=1` for a register of thread 0. */
function status(model, program, outcome) {
  let result = 'forbidden';
  const threads = program.split('||').map((text) => compile(parse(text)));
  createMachine(model).explore(threads, new Int32Array(LOCATIONS.length), {
    run(machine) {
      const facts = describeRun(machine).split(' ');
      if (outcome.split(' ').every((fact) => facts.includes(fact))) result = 'allowed';
    },
    undefinedRun() {
      result = 'racy';
      return true;
    },
  });
  return result;
}

const sb = (w, r, between = '') => [
  `store(f,1,${w}); ${between}; p=load(g,${r}) || store(g,1,${w}); ${between}; p=load(f,${r})`,
  '0:p=0 1:p=0',
];
const mp = (w, r, first = '', second = '') => [
  `store(f,1,rlx); ${first}; store(g,1,${w}) || p=load(g,${r}); ${second}; q=load(f,rlx)`,
  '1:p=1 1:q=0',
];
const iriw = (w, r, between = '') => [
  `store(f,1,${w}) || store(g,1,${w}) || p=load(f,${r}); ${between}; q=load(g,${r}) || p=load(g,${r}); ${between}; q=load(f,${r})`,
  '2:p=1 2:q=0 3:p=1 3:q=0',
];
const twoPlusTwoW = (w, between = '') => [
  `store(f,1,${w}); ${between}; store(g,2,${w}) || store(g,1,${w}); ${between}; store(f,2,${w})`,
  'f=1 g=1',
];
const wrc = (w, r) => [
  `store(f,1,rlx) || p=load(f,rlx); store(g,1,${w}) || p=load(g,${r}); q=load(f,rlx)`,
  '1:p=1 2:p=1 2:q=0',
];
const rwc = (w, r, between = '') => [
  `store(f,1,${w}) || p=load(f,${r}); ${between}; q=load(g,${r}) || store(g,1,${w}); ${between}; p=load(f,${r})`,
  '1:p=1 1:q=0 2:p=0',
];
const SC = 'fence(sc)';
const TRY = 'o=trylock(m)';

describe('RC11', () => {
  it.each([
    ['SB, relaxed', 'allowed', ...sb('rlx', 'rlx')],
    ['SB, release and acquire', 'allowed', ...sb('rel', 'acq')],
    ['SB, SC stores only', 'allowed', ...sb('sc', 'acq')],
    ['SB, SC', 'forbidden', ...sb('sc', 'sc')],
    ['SB, SC fences', 'forbidden', ...sb('rlx', 'rlx', SC)],
    ['SB, acq_rel fences', 'allowed', ...sb('rlx', 'rlx', 'fence(ar)')],
    [
      'SB, a fence and SC accesses',
      'forbidden',
      'store(f,1,rlx); fence(sc); p=load(g,rlx) || store(g,1,sc); p=load(f,sc)',
      '0:p=0 1:p=0',
    ],
    ['MP, relaxed', 'allowed', ...mp('rlx', 'rlx')],
    ['MP, release only', 'allowed', ...mp('rel', 'rlx')],
    ['MP, acquire only', 'allowed', ...mp('rlx', 'acq')],
    ['MP, release and acquire', 'forbidden', ...mp('rel', 'acq')],
    ['MP, fences', 'forbidden', ...mp('rlx', 'rlx', 'fence(rel)', 'fence(acq)')],
    ['MP, a fence and an acquire', 'forbidden', ...mp('rlx', 'acq', 'fence(rel)')],
    ['MP, fences the wrong way round', 'allowed', ...mp('rlx', 'rlx', 'fence(acq)', 'fence(rel)')],
    ['MP of plain data', 'forbidden', 'x=1; store(f,1,rel) || await(f==1,acq); p=x', '1:p=0'],
    ['MP of plain data, relaxed', 'racy', 'x=1; store(f,1,rlx) || await(f==1,acq); p=x', '1:p=0'],
    ['LB', 'forbidden', 'p=load(f,rlx); store(g,1,rlx) || p=load(g,rlx); store(f,1,rlx)', '0:p=1 1:p=1'],
    ['LB, one side', 'allowed', 'p=load(f,rlx); store(g,1,rlx) || p=load(g,rlx); store(f,1,rlx)', '0:p=1 1:p=0'],
    ['IRIW, release and acquire', 'allowed', ...iriw('rel', 'acq')],
    ['IRIW, SC', 'forbidden', ...iriw('sc', 'sc')],
    ['IRIW, SC fences', 'forbidden', ...iriw('rlx', 'rlx', SC)],
    [
      'IRIW-acq-sc',
      'allowed',
      'store(f,1,sc) || store(g,1,sc) || p=load(f,acq); q=load(g,sc) || p=load(g,acq); q=load(f,sc)',
      '2:p=1 2:q=0 3:p=1 3:q=0',
    ],
    [
      'Z6.U',
      'allowed',
      'store(f,1,sc); store(g,1,rel) || p=add(g,1,sc); q=load(g,rlx) || store(g,3,sc); p=load(f,sc)',
      '1:p=1 1:q=3 2:p=0',
    ],
    ['2+2W, release', 'allowed', ...twoPlusTwoW('rel')],
    ['2+2W, SC', 'forbidden', ...twoPlusTwoW('sc')],
    ['2+2W, SC fences', 'forbidden', ...twoPlusTwoW('rlx', SC)],
    ['WRC, relaxed', 'allowed', ...wrc('rlx', 'rlx')],
    ['WRC, release and acquire', 'forbidden', ...wrc('rel', 'acq')],
    ['RWC, release and acquire', 'allowed', ...rwc('rel', 'acq')],
    ['RWC, SC', 'forbidden', ...rwc('sc', 'sc')],
    ['RWC, SC fences', 'forbidden', ...rwc('rlx', 'rlx', SC)],
    [
      'W+RWC',
      'forbidden',
      'store(f,1,rlx); store(h,1,rel) || p=load(h,acq); fence(sc); q=load(g,rlx) || store(g,1,rlx); fence(sc); p=load(f,rlx)',
      '1:p=1 1:q=0 2:p=0',
    ],
    ['S', 'forbidden', 'store(f,2,rlx); store(g,1,rel) || p=load(g,acq); store(f,1,rlx)', '1:p=1 f=2'],
    [
      'R, release and acquire',
      'allowed',
      'store(f,1,rel); store(g,1,rel) || store(g,2,rel); p=load(f,acq)',
      '1:p=0 g=2',
    ],
    ['R, SC', 'forbidden', 'store(f,1,sc); store(g,1,sc) || store(g,2,sc); p=load(f,sc)', '1:p=0 g=2'],
    ['CoRR', 'forbidden', 'p=load(f,rlx); q=load(f,rlx) || store(f,1,rlx)', '0:p=1 0:q=0'],
    ['CoWR', 'forbidden', 'store(f,1,rlx); p=load(f,rlx) || store(f,2,rlx)', '0:p=2 f=1'],
    ['CoRW', 'forbidden', 'p=load(f,rlx); store(f,1,rlx) || store(f,2,rlx)', '0:p=2 f=2'],
    ['CoWW', 'forbidden', 'store(f,1,rlx); store(f,2,rlx)', 'f=1'],
    ['two increments', 'forbidden', 'p=add(f,1,rlx) || p=add(f,1,rlx)', 'f=1'],
    ['two compare-exchanges', 'forbidden', 'p=cas(f,0,1,rlx) || p=cas(f,0,2,rlx)', '0:p=0 1:p=0'],
    [
      'a release sequence through an update',
      'forbidden',
      'x=1; store(f,1,rel) || p=add(f,1,rlx) || await(f==2,acq); p=x',
      '2:p=0',
    ],
    [
      'a release sequence in one thread',
      'forbidden',
      'x=1; store(f,1,rel); store(f,2,rlx) || await(f==2,acq); p=x',
      '1:p=0',
    ],
    [
      'a release sequence broken by a store',
      'racy',
      'x=1; store(f,1,rel) || await(f==1,rlx); store(f,2,rlx) || await(f==2,acq); p=x',
      '2:p=0',
    ],
    [
      'a failed compare-exchange releases nothing',
      'racy',
      'x=1; p=cas(f,5,6,rel); store(f,1,rlx) || await(f==1,acq); p=x',
      '1:p=0',
    ],
    ['a counter under a lock', 'forbidden', 'lock(m); p=x; x=p+1; unlock(m) || lock(m); p=x; x=p+1; unlock(m)', 'x=1'],
    [
      'two locks in opposite orders',
      'allowed',
      'lock(m); lock(l); unlock(l); unlock(m) || lock(l); lock(m); unlock(m); unlock(l)',
      '0:hangs 1:hangs',
    ],
    ['a trylock that fails on a lock that is never held', 'forbidden', `${TRY} || x=1`, '0:o=0'],
    ['two trylocks that succeed', 'forbidden', `${TRY} || ${TRY}`, '0:o=1 1:o=1'],
    ['MP through a trylock that fails', 'racy', `x=1; lock(m) || ${TRY}; if(o==0) {p=x}`, '1:o=0 1:p=0'],
    [
      'MP through one that succeeds',
      'allowed',
      `lock(m); x=1; unlock(m) || ${TRY}; if(o==1) {p=x; unlock(m)}`,
      '1:o=1 1:p=1',
    ],
    [
      'a failure after the unlock',
      'forbidden',
      `lock(m); unlock(m); store(f,1,rel) || await(f==1,acq); ${TRY}`,
      '1:o=0',
    ],
    ['the same, relaxed', 'allowed', `lock(m); unlock(m); store(f,1,rlx) || await(f==1,acq); ${TRY}`, '1:o=0'],
    ['a spin sees the last write', 'forbidden', 'await(f==1,rlx) || store(f,1,rlx)', '0:hangs'],
  ])('%s is %s', (_, expected, program, outcome) => {
    expect(status('c11', program, outcome)).toBe(expected);
  });
});

describe('Java', () => {
  it.each([
    ['JLS 17.4-A, reordering', 'allowed', 'p=x; y=1 || p=y; x=2', '0:p=2 1:p=1'],
    ['JLS 17.4.5-A, both reads see the default', 'allowed', 'y=1; p=x || x=2; p=y', '0:p=0 1:p=0'],
    ['JLS 17.4-C, forward substitution', 'allowed', 'p=x; q=x; o=x || x=3', '0:p=0 0:q=3 0:o=0'],
    ['JLS 17.4.8-A, out of thin air', 'forbidden', 'p=x; if(p!=0) {y=1} || p=y; if(p!=0) {x=1}', '0:p=1 1:p=1'],
    ['LB with one dependency', 'allowed', 'p=x; y=p || p=y; x=1', '0:p=1 1:p=1'],
    ['LB with a dependency that is not real', 'allowed', 'p=x; if(p!=0) {y=1} else {y=1} || p=y; x=p', '0:p=1 1:p=1'],
    ['LB across volatiles', 'forbidden', 'p=x; store(f,1,sc) || await(f==1,sc); x=1', '0:p=1'],
    ['SB, volatile', 'forbidden', ...sb('sc', 'sc')],
    ['IRIW, volatile', 'forbidden', ...iriw('sc', 'sc')],
    ['2+2W, volatile', 'forbidden', ...twoPlusTwoW('sc')],
    ['RWC, volatile', 'forbidden', ...rwc('sc', 'sc')],
    ['IRIW, plain', 'allowed', 'x=1 || y=1 || p=x; q=y || p=y; q=x', '2:p=1 2:q=0 3:p=1 3:q=0'],
    ['MP, plain', 'allowed', 'x=1; y=1 || p=y; q=x', '1:p=1 1:q=0'],
    ['MP, volatile', 'forbidden', 'x=1; store(f,1,sc) || p=load(f,sc); q=x', '1:p=1 1:q=0'],
    [
      'MP through a volatile write that was overwritten',
      'forbidden',
      'x=1; store(f,1,sc); p=load(g,sc) || store(g,1,sc); store(f,2,sc); p=load(f,sc); q=x',
      '0:p=0 1:p=2 1:q=0',
    ],
    ['CoRR, plain', 'allowed', 'p=x; q=x || x=1', '0:p=1 0:q=0'],
    ['CoRR, volatile', 'forbidden', 'p=load(f,sc); q=load(f,sc) || store(f,1,sc)', '0:p=1 0:q=0'],
    ['a hidden write', 'forbidden', 'x=1; x=2; store(f,1,sc) || await(f==1,sc); p=x', '1:p=1'],
    ['a counter in a monitor', 'forbidden', 'lock(m); p=x; x=p+1; unlock(m) || lock(m); p=x; x=p+1; unlock(m)', 'x=1'],
    ['a plain write before a lock that is seen held', 'allowed', `x=1; lock(m) || ${TRY}; p=x`, '1:o=0 1:p=0'],
    ['a volatile one', 'forbidden', `store(f,1,sc); lock(m) || ${TRY}; p=load(f,sc)`, '1:o=0 1:p=0'],
    ['a counter in two monitors', 'allowed', 'lock(m); p=x; x=p+1; unlock(m) || lock(l); p=x; x=p+1; unlock(l)', 'x=1'],
  ])('%s is %s', (_, expected, program, outcome) => {
    expect(status('jmm', program, outcome)).toBe(expected);
  });
});
