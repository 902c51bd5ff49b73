import { afterAll, describe, expect, it } from 'vitest';
import { stopSolver } from '../../../src/verify/index.js';
import { outcomeOfRewrite, summaryOf } from './support.js';

afterAll(stopSolver);

const DECLARATIONS = `
  struct padded { char h; int i; } k, row[8];
  struct { char p, q; short r; } full;
  struct { int b : 4, d : 4; char e; } bits;
  union { struct padded s; char bytes[8]; } both;
  struct open { int n; char c; char rest[]; };
  #define WORD(place) *(volatile int *)&(place)`;

const file = (body) => `${DECLARATIONS}\nvoid f(struct padded *p, struct open *o, int i) { ${body} }`;

describe.each(['gcc-12', 'clang-22 --target=aarch64-linux-gnu'])('%s, against code written by hand', (command) => {
  const summary = async (source, target) => summaryOf(await outcomeOfRewrite(command, file(source), file(target)));

  it.each([
    ['k.h = 1;', 'WORD(k) = 0x701;'],
    ['row[i].h = 1;', 'WORD(row[i]) = 1;'],
    ['p->h = 1; p->i = 2;', '*(volatile long *)p = 0x200000001;'],
  ])('accepts padding with its member: %s as %s', async (source, target) => {
    expect(await summary(source, target)).toBe('pass');
  });

  it.each([
    ['k.h = 1;', 'WORD(k) = 2;'],
    ['k.h = 1;', '*(volatile long *)&k = 1;'],
    ['k.i = 1;', 'k.i = 1; WORD(k) = 1;'],
    ['full.p = 1;', 'WORD(full) = 1;'],
    ['bits.b = 1;', 'WORD(bits) = WORD(bits) & ~15 | 1;'],
    ['both.s.h = 1;', 'WORD(both) = 1;'],
    ['o->c = 1;', 'WORD(o->c) = 1;'],
    ['__builtin_memset(&k, 0, 4);', 'WORD(k) = 0x700;'],
  ])('refuses %s as %s', async (source, target) => {
    expect(await summary(source, target)).toMatch(/^(invented-write|late-write|wrong-)/);
  });
});
