import { describe } from 'vitest';
import { itJudges } from './written.js';

const ZERO = 'mov w0, 0; ret';
const [PUSH, POP] = ['stp x29, x30, [sp, -16]!', 'ldp x29, x30, [sp], 16'];

describe('barriers, in assembly written by hand', () => {
  itJudges('arm64', {
    'r = LD(f, acq); r += x;': {
      pass: [
        'ldr w0, @f; dmb ishld; ldr w1, @x; add w0, w0, w1; ret',
        'ldapr w0, @f; isb; ldr w1, @x; add w0, w0, w1; ret',
      ],
      violation: [
        'ldr w0, @f; ldr w1, @x; dmb ishld; add w0, w0, w1; ret',
        'ldr w0, @f; dmb nsh; ldr w1, @x; add w0, w0, w1; ret',
        'ldr w0, @f; isb; ldr w1, @x; add w0, w0, w1; ret',
        'mov w2, w0; ldr w0, @f; cbz w2, L1; dmb ishld; L1: ldr w1, @x; add w0, w0, w1; ret',
      ],
      inconclusive: ['ldr w0, @f; cmp w0, w0; b.ne L1; L1: isb; ldr w1, @x; add w0, w0, w1; ret'],
    },
    'r = y; x = c; ST(f, c, rel);': {
      pass: [
        'ldr w1, @y; str w0, @x; dmb ishld; dmb ishst; str w0, @f; mov w0, w1; ret',
        'ldr w1, @y; dmb ishld; str w0, @x; dmb ishst; str w0, @f; mov w0, w1; ret',
        'str w0, @x; dmb ishst; ldr w1, @y; dmb ishld; str w0, @f; mov w0, w1; ret',
      ],
      violation: [
        'ldr w1, @y; str w0, @x; dmb ishst; str w0, @f; mov w0, w1; ret',
        'dmb ishld; ldr w1, @y; str w0, @x; dmb ishst; str w0, @f; mov w0, w1; ret',
        'dmb ishst; ldr w1, @y; str w0, @x; dmb ishld; str w0, @f; mov w0, w1; ret',
      ],
    },
    'XCHG(f, c, acq); r = x;': {
      pass: [
        'swpa w0, w1, @f; ldr w0, @x; ret',
        'swp w0, w1, @f; dmb ishld; ldr w0, @x; ret',
        'swp w0, wzr, @f; dmb ish; ldr w0, @x; ret',
      ],
      violation: ['swpa w0, wzr, @f; ldr w0, @x; ret', 'swpal w0, wzr, @f; dmb ishld; ldr w0, @x; ret'],
    },
    'CAS(f, e, c, acq); r = x;': {
      pass: ['mov w1, 0; casa w1, w0, @f; ldr w0, @x; ret'],
      violation: ['casa wzr, w0, @f; ldr w0, @x; ret'],
    },
    'r = ADD(f, sc);': {
      pass: ['L1: ldxr w0, @f; add w1, w0, 1; stlxr w2, w1, @f; cbnz w2, L1; dmb ish; ret'],
      violation: ['L1: ldxr w0, @f; add w1, w0, 1; stlxr w2, w1, @f; cbnz w2, L1; ret'],
    },
  });
});

describe('failing attempts, in assembly written by hand', () => {
  const ADD = 'ldaxr w0, @f; add w1, w0, 1; stlxr w2, w1, @f';
  const TRY = 'ldaxr w1, @f; cbnz w1, L2; stlxr w2, w0, @f';
  const FAILED = `L2: clrex; ${ZERO}`;
  itJudges('arm64', {
    'r = ADD(f, sc);': {
      pass: [
        `L1: ${ADD}; cbnz w2, L1; ret`,
        `${ADD}; cbz w2, L2; L1: ${ADD}; cbnz w2, L1; L2: ret`,
        'ldr w0, @f; L1: mov w2, w0; add w1, w0, 1; casal w0, w1, @f; cmp w0, w2; b.ne L1; ret',
        'L1: ldr w0, @f; mov w2, w0; add w1, w0, 1; casal w0, w1, @f; cmp w0, w2; b.ne L1; ret',
      ],
      violation: [
        `${ADD}; ret`,
        `L1: ${ADD}; cbz w2, L1; ret`,
        `${ADD}; cbz w2, L2; ${ADD}; L2: ret`,
        'mov w3, 1; L1: ldaxr w0, @f; add w1, w0, w3; stlxr w3, w1, @f; add w3, w3, w3; cbnz w3, L1; ret',
        'ldaxr w0, @f; add w1, w0, 1; clrex; stlxr w2, w1, @f; ret',
        'ldr w0, @f; add w1, w0, 1; L1: mov w2, w0; casal w0, w1, @f; cmp w0, w2; b.ne L1; ret',
        'ldr w0, @f; L1: mov w2, w0; add w1, w0, 1; casal w0, w1, @f; cmp w0, w2; b.lt L1; ret',
      ],
    },
    'r = CAS(f, e, c, sc);': {
      pass: [
        `L1: ${TRY}; cbnz w2, L1; mov w0, 1; ret; ${FAILED}`,
        `ldaxr w1, @f; cbnz w1, L2; L1: stlxr w2, w0, @f; cbz w2, L3; ldaxr w1, @f; cbz w1, L1; ${FAILED}; L3: mov w0, 1; ret`,
      ],
      violation: [`${TRY}; mov w0, 1; ret; ${FAILED}`, `${TRY}; eor w0, w2, 1; ret; ${FAILED}`],
    },
    'e = LD(f, rlx); while (!WEAK(f, e, e | c, rlx)); r = e;': {
      pass: [
        'ldr w1, @f; L1: mov w3, w1; orr w4, w1, w0; ldxr w1, @f; cmp w1, w3; b.ne L1; stxr w2, w4, @f; cbnz w2, L1; mov w0, w1; ret',
      ],
      violation: [
        'ldr w1, @f; L1: mov w3, w1; orr w4, w1, w0; ldxr w1, @f; cmp w1, w3; b.ne L1; stxr w2, w4, @f; mov w0, w1; ret',
        'ldr w1, @f; L1: mov w3, w1; orr w0, w1, w0; ldxr w1, @f; cmp w1, w3; b.ne L1; stxr w2, w0, @f; cbnz w2, L1; mov w0, w1; ret',
      ],
    },
    'r = XCHG(f, c, rlx);': {
      pass: ['L1: ldxr w1, @f; stxr w2, w0, @f; tbnz w2, 0, L1; mov w0, w1; ret'],
      violation: [
        'L1: ldxr w1, @f; stxr w2, w0, @f; tbnz w2, 1, L1; mov w0, w1; ret',
        'ldxr w1, @f; L1: stxr w2, w0, @f; cbnz w2, L1; mov w0, w1; ret',
        'ldr w1, @f; stxr w2, w0, @f; mov w0, w1; ret',
        'L1: ldxr w1, @f; stxr w2, w0, @f; mov w0, w1; cbnz w2, L1; ret',
      ],
    },
    'r = WEAK(f, e, c, sc);': {
      pass: [`${TRY}; eor w0, w2, 1; ret; ${FAILED}`, `L1: ${TRY}; cbnz w2, L1; mov w0, 1; ret; ${FAILED}`],
      violation: [`${TRY}; mov w0, 1; ret; ${FAILED}`, `${TRY}; mov w0, w2; ret; ${FAILED}`],
    },
  });
});

describe('registers, in assembly written by hand', () => {
  const OUTLINE = 'mov w0, 1; adrp x1, f; add x1, x1, :lo12:f; bl __aarch64_ldadd4_relax';
  const INDEXED =
    'ldr w1, @x; ldr w19, @y; stp w1, w19, [sp, -16]!; mov x8, sp; bfi x8, x0, 2, 1; ldr w0, [x8]; add sp, sp, 16';
  const [SAVE, RESTORE] = ['stp x19, x30, [sp, -16]!', 'ldp x19, x30, [sp], 16'];
  itJudges('arm64', {
    'ext(); r = c;': {
      pass: [
        `${SAVE}; mov w19, w0; bl ext; mov w0, w19; ${RESTORE}; ret`,
        `${PUSH}; str d8, [sp, -16]!; fmov s8, w0; bl ext; fmov w0, s8; ldr d8, [sp], 16; ${POP}; ret`,
      ],
      violation: [
        `${PUSH}; mov w9, w0; bl ext; mov w0, w9; ${POP}; ret`,
        `${PUSH}; mov w19, w0; bl ext; mov w0, w19; ${POP}; ret`,
        `${PUSH}; fmov s8, w0; bl ext; fmov w0, s8; ${POP}; ret`,
        `${PUSH}; mov v8.s[2], w0; bl ext; mov w0, v8.s[2]; ${POP}; ret`,
        `${PUSH}; str w0, [sp, -8]; bl ext; ldr w0, [sp, -8]; ${POP}; ret`,
        `${SAVE}; mov w19, w0; bl ext; mov w0, w19; ldr x19, [sp], 16; ret`,
        `${SAVE}; mov w19, w0; bl ext; mov w0, w19; ldp x19, x30, [sp]; ret`,
      ],
    },
    'ADD(f, rlx); r = c;': {
      pass: [`${SAVE}; mov w19, w0; ${OUTLINE}; mov w0, w19; ${RESTORE}; ret`],
      violation: [`${PUSH}; mov w16, w0; ${OUTLINE}; mov w0, w16; ${POP}; ret`],
    },
    'ext(); return get();': {
      pass: [`${PUSH}; bl ext; ${POP}; b get`],
      violation: ['bl ext; b get'],
    },
    'int a[2] = {x, y}; r = a[c & 1];': {
      pass: [`${SAVE}; ${INDEXED}; ${RESTORE}; ret`],
      violation: [`${SAVE}; ${INDEXED}; ldp x30, x19, [sp], 16; ret`, `${INDEXED}; ret`],
    },
    'ST(f, 0, rlx);': {
      pass: [`str wzr, @f; ${ZERO}`],
      violation: [`str w5, @f; ${ZERO}`, 'str wzr, @f; cset w0, eq; ret', 'str wzr, @f; ldr w0, [sp, -4]; ret'],
    },
  });
});

describe('volatile accesses, in assembly written by hand', () => {
  itJudges('arm64', {
    'regs[0] = 0; regs[1] = 0;': {
      pass: [`str xzr, @regs; str xzr, [x15, 8]; ${ZERO}`],
      violation: [`stp xzr, xzr, @regs; ${ZERO}`],
    },
    'pair[0] = 0; pair[1] = 0;': { pass: [`stp xzr, xzr, @pair; ${ZERO}`, `stnp xzr, xzr, @pair; ${ZERO}`] },
    'v; r = w;': { pass: ['ldr wzr, @v; ldr w0, @w; ret'], violation: ['ldr w0, @w; ret'] },
    'volatile int k = c; r = k;': {
      pass: ['sub sp, sp, 16; str w0, [sp, 12]; ldr w0, [sp, 12]; add sp, sp, 16; ret'],
      violation: ['sub sp, sp, 16; str w0, [sp, 12]; add sp, sp, 16; ret', 'ret'],
    },
  });
});
