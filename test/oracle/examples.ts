// For each point of the model, pairs that turn on little else. The oracle judges them like any other pair.
import type { Model } from './language/syntax.js';

export const EXAMPLES: Record<Model, Record<string, readonly string[]>> = {
  c11: {
    '1: a sync read of a closed location': [
      'x=1; a=load(x,rlx); return a => x=1; a=load(x,rlx); return 1',
      'x=1; a=load(x,acq); return a => x=1; a=load(x,acq); return 1',
      'a=x; b=load(x,acq); return a+9*b => a=x; b=load(x,acq); return 10*a',
    ],
    '1: closed across an acquire': [
      'a=x; b=load(f,acq); c=x; return a+9*b+81*c => a=x; b=load(f,acq); return 82*a+9*b',
      'x=1; b=load(f,acq); c=x; return b+9*c => x=1; b=load(f,acq); return b+9',
      'a=x; lock(m); return a => lock(m); a=x; return a',
    ],
    '2: a read of an open location': [
      'lock(m); a=x; unlock(m); return a => lock(m); unlock(m); a=x; return a',
      'lock(m); a=x; unlock(m); return a => a=x; lock(m); unlock(m); return a',
      'a=x; store(f,1,rel); return a => store(f,1,rel); a=x; return a',
      'lock(m); a=x; unlock(m); return a => b=x; lock(m); a=x; unlock(m); return a',
      // Two reads of it differ: the sum is the source's only if they are equal.
      'return 0 => a=x; b=x; return a+4294967295*b',
    ],
    '3: an invented write': [
      'if(n!=0) {x=1} => a=x; if(n!=0) {a=1}; x=a',
      'a=x; return a => a=x; x=a; return a',
      'lock(m); x=1; unlock(m) => x=1; lock(m); x=1; unlock(m)',
      'x=1 => x=2; x=1',
    ],
    '3: a late write': [
      'x=1; store(f,1,rel) => store(f,1,rel); x=1',
      'x=1; store(f,1,rel); await(g!=0,acq); x=2 => store(f,1,rel); await(g!=0,acq); x=2',
      'x=1; store(f,1,rel); x=2 => store(f,1,rel); x=2',
    ],
    '3: either, before a spin': [
      'await(f!=0,rlx); x=1 => x=1; await(f!=0,rlx)',
      'x=1; store(f,1,rel); await(g!=0,rlx); x=2 => store(f,1,rel); await(g!=0,rlx); x=2',
    ],
    '4: across a sync that is both': [
      'x=1; a=add(f,1,ar); b=x; return a+9*b => x=1; a=add(f,1,ar); return a+9',
      'x=1; a=add(f,1,sc); x=2; return a => a=add(f,1,sc); x=2; return a',
      'a=x; fence(ar); b=x; return a+9*b => a=x; fence(ar); return 10*a',
      'x=1; fence(sc); x=2 => fence(sc); x=2',
    ],
  },
  jmm: {
    '5: a read that stays before an acquire': [
      'a=x; b=load(f,sc); c=x; return a+9*b+81*c => a=x; b=load(f,sc); return 82*a+9*b',
      'a=x; lock(m); c=x; return a+9*c => a=x; lock(m); return 10*a',
    ],
    '5: a read that sinks below an acquire': [
      'a=x; b=load(f,sc); return a+9*b => b=load(f,sc); a=x; return a+9*b',
      'a=x; lock(m); return a => lock(m); a=x; return a',
      'a=x; lock(m); unlock(m); return a => lock(m); unlock(m); a=x; return a',
    ],
    '6: a write that a release misses': [
      'x=1; store(f,1,sc); x=2 => store(f,1,sc); x=2',
      'x=1; unlock(m); x=2 => unlock(m); x=2',
    ],
    '6: a write that a release shows early': [
      'store(f,1,sc); x=2 => x=2; store(f,1,sc)',
      'x=1; store(f,1,sc); x=2 => x=2; store(f,1,sc)',
      'store(f,1,sc); a=load(g,sc); x=2; return a => x=2; store(f,1,sc); a=load(g,sc); return a',
    ],
  },
};
