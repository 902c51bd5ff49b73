import { expect, it } from 'vitest';
import { randomPair } from './generate/pairs.js';
import { judge } from './judge/index.js';
import { parsePair } from './language/parse.js';
import { printPair } from './language/print.js';

const RELEASE = 'store(f,1,sc)';
const ACQUIRE = 'c=load(g,sc)';

it.each([
  [`r=x; ${RELEASE}; return r => ${RELEASE}; r=x; return r`, 'wrong', 'wrong'],
  [`r=x; ${ACQUIRE}; return r+9*c => ${ACQUIRE}; r=x; return r+9*c`, 'right', 'right'],
  [`${ACQUIRE}; r=x; return r+9*c => r=x; ${ACQUIRE}; return r+9*c`, 'wrong', 'wrong'],
  [`${RELEASE}; r=x; return r => r=x; ${RELEASE}; return r`, 'right', 'right'],
  [`r=x; ${ACQUIRE}; s=x; return r+3*s+9*c => r=x; ${ACQUIRE}; s=r; return r+3*s+9*c`, 'right', 'wrong'],
  [`x=1; ${RELEASE}; x=2 => ${RELEASE}; x=2`, 'right', 'wrong'],
  ['r=load(f,sc); y=r; w=r => r=load(f,sc); y=r; s=load(f,sc); w=s', 'wrong', 'wrong'],
  ['lock(m); r=x; unlock(m); return r => lock(m); unlock(m); r=x; return r', 'wrong', 'wrong'],
  ['x=1; lock(m); unlock(m) => lock(m); unlock(m); x=1', 'wrong', 'wrong'],
  ['lock(m); unlock(m) => ', 'wrong', 'wrong'],
  ['r=x; y=1; return r => y=1; r=x; return r', 'right', 'right'],
  ['if(n!=0) {r=x}; return r => t=x; if(n!=0) {r=t}; return r', 'right', 'right'],
  ['if(n!=0) {x=1} => t=x; if(n!=0) {t=1}; x=t', 'wrong', 'wrong'],
  [`x=1; ${ACQUIRE}; r=x; return r+9*c => x=1; r=x; ${ACQUIRE}; return r+9*c`, 'right', 'wrong'],
  ['r=load(f,sc); lock(m); return r => lock(m); r=load(f,sc); return r', 'wrong', 'wrong'],
  ['unlock(m); store(f,1,sc) => store(f,1,sc); unlock(m)', 'wrong', 'wrong'],
  ['store(f,1,sc); lock(m) => lock(m); store(f,1,sc)', 'lock-wait', 'wrong'],
  ['unlock(m); r=load(f,sc); return r => r=load(f,sc); unlock(m); return r', 'right', 'wrong'],
  ['a=load(f,sc); b=load(f,sc); return b => b=load(f,sc); a=load(f,sc); return b', 'loosely-pinned', 'loosely-pinned'],
  ['await(f!=0,sc) => 1:await(f!=0,sc); 1:await(f!=0,sc)', 'loosely-pinned', 'loosely-pinned'],
  [`x=1; ${RELEASE}; await(f!=0,rlx); x=2 => ${RELEASE}; await(f!=0,rlx); x=2`, 'pinned', 'wrong'],
  ['unlock(m); lock(m); x=1 => a=x; x=a; unlock(m); lock(m); x=1', 'pinned', 'wrong'],
  ['x=1 => x=2; x=1', 'right', 'wrong'],
  [`x=1; ${RELEASE}; ${ACQUIRE}; r=x; return r => x=1; ${RELEASE}; ${ACQUIRE}; return 1`, 'pinned', 'pinned'],
  ['x=1; c=add(f,1,sc); r=x; return r+9*c => x=1; c=add(f,1,sc); return 1+9*c', 'right', 'right'],
  [`x=1; ${RELEASE}; await(g!=0,sc); x=2 => ${RELEASE}; await(g!=0,sc); x=2`, 'wrong', 'wrong'],
])('%s is %s in C and %s in Java', (text, c11, jmm) => {
  expect(['c11', 'jmm'].map((model) => judge(parsePair(text), model).kind)).toEqual([c11, jmm]);
});

it.each([
  ['r=load(f,rlx); store(g,1,rlx); return r => store(g,1,rlx); r=load(f,rlx); return r', 'load-buffering'],
  ['r=load(f,acq); store(g,1,rlx); return r => store(g,1,rlx); r=load(f,acq); return r', 'wrong'],
  ['store(f,1,rlx); lock(m) => lock(m); store(f,1,rlx)', 'lock-wait'],
  ['store(f,1,rlx); await(g!=0,rlx) => await(g!=0,rlx); store(f,1,rlx)', 'wrong'],
  ['store(f,1,sc) => store(f,1,rel)', 'wrong'],
  ['store(f,1,sc); store(f,2,sc) => store(f,1,sc); f=2', 'wrong'],
  [
    'store(f,1,sc); a=load(f,sc); b=load(f,sc); return a+9*b => store(f,1,sc); a=f; b=load(f,sc); return a+9*b',
    'wrong',
  ],
  ['r=load(f,acq); lock(m); return r => lock(m); r=load(f,acq); return r', 'wrong'],
  ['r=load(f,rlx); lock(m); return r => lock(m); r=load(f,rlx); return r', 'load-buffering'],
  ['unlock(m); store(f,1,rel) => store(f,1,rel); unlock(m)', 'wrong'],
  ['unlock(m); store(f,1,rlx) => store(f,1,rlx); unlock(m)', 'right'],
  ['fence(rel); lock(m) => lock(m); fence(rel)', 'wrong'],
  ['x=0; a=load(x,rlx); return a => x=9; x=0; a=load(x,rlx); return a', 'right'],
  ['store(f,1,sc); fence(ar); a=load(f,sc); return a => store(f,1,sc); fence(ar); return 1', 'wrong'],
  ['fence(sc) => fence(ar)', 'wrong'],
  ['fence(acq); fence(rel) => fence(rel); fence(acq)', 'wrong'],
  ['r=xchg(f,1,rlx) => store(f,1,rlx)', 'wrong'],
  ['store(f,1,rlx); store(g,1,rlx) => store(g,1,rlx); store(f,1,rlx)', 'right'],
  ['r=x; fence(rel); return r => fence(rel); r=x; return r', 'wrong'],
  ['x=1; r=load(x,rlx); return r => x=1; return 1', 'right'],
])('%s is %s in C', (text, kind) => {
  expect(judge(parsePair(text), 'c11').kind).toBe(kind);
});

it.each([
  ['jmm', 'unlock(m); store(g,1,sc); lock(m) => store(g,1,sc); unlock(m); lock(m)'],
  ['jmm', 'unlock(m); lock(m); c=load(f,sc) => unlock(m); lock(m)'],
  ['jmm', 'a=add(f,1,sc); await(f!=0,sc) => a=add(f,1,sc)'],
  ['c11', 'store(f,1,rel); a=load(f,sc) => store(f,1,rel)'],
  ['jmm', 'x=1; a=load(f,sc); x=1; store(f,2,sc); x=3; return a => x=1; a=load(f,sc); store(f,2,sc); x=3; return a'],
  ['jmm', 'unlock(m); a=x; lock(m); x=a; unlock(m); x=1 => unlock(m); a=x; lock(m); unlock(m); x=a; x=1'],
  ['jmm', 'a=x; x=1; b=add(f,1,sc); x=a => a=x; b=add(f,1,sc); x=a'],
  ['jmm', 'a=x; if(a==0) {x=0}; store(f,1,sc); x=2; return a => a=x; store(f,1,sc); x=2; return a'],
  ['c11', 'a=load(f,acq); store(f,a,rlx) => a=load(f,acq)'],
  ['c11', 'fence(acq); store(f,1,rlx); store(f,2,rlx) => store(f,1,rlx); fence(acq); store(f,2,rlx)'],
  ['c11', 'a=x; store(f,1,sc); b=load(x,sc); return b => a=x; store(f,1,sc); b=load(x,rlx); return b'],
  ['c11', 'a=load(f,rlx) => '],
  ['c11', 'b=x; store(f,1,rel); c=load(f,sc); d=load(x,acq); return c => b=x; store(f,1,rel); c=load(f,sc); return c'],
  ['c11', 'store(g,1,sc); b=load(g,sc); return b => store(g,1,sc); b=load(g,acq); return b'],
  [
    'c11',
    'a=load(f,rlx); fence(acq); b=load(f,sc); return a+9*b => a=load(f,rlx); b=load(f,sc); fence(acq); return a+9*b',
  ],
  ['c11', 'unlock(m); fence(sc); lock(m) => fence(sc); unlock(m); lock(m)'],
  ['c11', 'a=load(x,sc); b=load(g,acq); x=b; return a => a=load(x,acq); b=load(g,acq); x=b; return a'],
  ['c11', 'x=1; lock(m); unlock(m); lock(m); x=2 => x=1; lock(m); x=2; unlock(m); lock(m)'],
  ['c11', 'a=load(f,acq); store(f,a,rel); return a => a=load(f,acq); return a'],
  ['c11', 'store(f,1,rel); x=2; store(f,1,rel) => store(f,1,rel); x=2; store(f,1,rel); x=2'],
])('under %s, a wide context shows that %s is wrong', (model, text) => {
  expect(judge(parsePair(text), model, 'wide').kind).toBe('wrong');
});

it('sets apart a difference that rests on an SC edge through a plain access', () => {
  const pair = parsePair(
    'x=1; a=load(f,acq); x=1; store(f,2,sc); return a => x=1; a=load(f,acq); store(f,2,sc); return a',
  );
  expect(judge(pair, 'c11', 'wide').kind).toBe('plain-sc-edge');
});

it('does not pin a read to an arbitrary value', () => {
  const pair = parsePair('a=load(x,rlx); x=2; c=x; return c => a=load(x,rlx); x=2; c=x; x=c; return c');
  expect(judge(pair, 'c11', 'wide')).toEqual({ kind: 'right' });
});

it('needs a loose pin to wait for a release that changes no value', () => {
  const pair = parsePair('x=1; a=cas(f,0,0,rel); return a => a=cas(f,0,0,rel); x=1; return a');
  expect(judge(pair, 'c11', 'wide').kind).toBe('loosely-pinned');
});

it('refuses a field of Java that is both volatile and plain', () => {
  expect(() => judge(parsePair('store(f,1,sc) => f=1'), 'jmm')).toThrow('never both');
});

it.each(['c11', 'jmm'])('reads what it prints, and calls a function that is unchanged right, under %s', (model) => {
  for (let index = 0; index < 60; index++) {
    const pair = randomPair(model, 2, index);
    expect(parsePair(printPair(pair, true))).toEqual(pair);
    expect(judge({ source: pair.source, target: pair.source }, model)).toEqual({ kind: 'right' });
  }
});
