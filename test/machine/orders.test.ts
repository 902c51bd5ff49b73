import { describe, expect, it } from 'vitest';
import { eventsOf, findLoops } from '../../src/program/index.js';
import {
  ARM_COMPILERS,
  compile,
  listing,
  parameters,
  readFunction,
  referenceWith,
  summary,
  unknownsOf,
  X86_COMPILERS,
} from './support.js';

const ACCESSES = `int a, b, c, d;
int f(int v) {
  __atomic_store_n(&a, v, __ATOMIC_RELAXED);
  __atomic_store_n(&b, v, __ATOMIC_RELEASE);
  v = __atomic_load_n(&c, __ATOMIC_RELAXED);
  __atomic_thread_fence(__ATOMIC_SEQ_CST);
  return v + __atomic_load_n(&d, __ATOMIC_SEQ_CST);
}`;
const INT_TO_INT = { parameters: parameters(32), returnWidth: 32 };
const arm = (...lines) => readFunction('arm64', listing(...lines, 'ret'), { parameters: parameters(64, 64, 64) });
const x86 = (...lines) => readFunction('x86_64', listing(...lines, 'ret'), { parameters: parameters(64, 64, 64) });
const orders = (program) => eventsOf(program).map(({ op, order }) => `${op} ${order}`);

describe('each access has the order of its own instruction', () => {
  it.each(X86_COMPILERS)('%s', (compiler) => {
    const program = compile(`${compiler} -O2`, ACCESSES, INT_TO_INT);
    expect(summary(program)).toEqual([
      'store release a 32',
      'store release b 32',
      'load seq_cst c 32',
      'fence seq_cst',
      'load seq_cst d 32',
    ]);
    expect(eventsOf(program).map(({ line }) => line)).toEqual([3, 4, 5, 6, 7]);
    expect(program.machine).toEqual({ implicitFences: true });
  });

  it.each(ARM_COMPILERS)('%s', (compiler) => {
    const program = compile(`${compiler} -O2`, ACCESSES, INT_TO_INT);
    expect(summary(program)).toEqual([
      'store relaxed a 32',
      'store seq_cst b 32',
      'load relaxed c 32',
      'fence seq_cst',
      'load seq_cst d 32',
    ]);
    expect(program.machine).toEqual({ implicitFences: false });
  });

  it('marks a locked instruction as a barrier', () => {
    const events = eventsOf(x86('lock incl (%rdi)', 'xchgl %esi, (%rdi)', 'lock orl $0, (%rsp)', 'sfence', 'lfence'));
    expect(events.map(({ op, order, barrier }) => [op, order, barrier])).toEqual([
      ['update', 'seq_cst', true],
      ['update', 'seq_cst', true],
      ['fence', 'seq_cst', undefined],
      ['fence', 'release', undefined],
    ]);
    expect(eventsOf(arm('ldaddal w1, w2, [x0]'))[0].barrier).toBeUndefined();
  });

  it.each([
    ['movnti %esi, (%rdi)', 1],
    ['movntdq %xmm0, (%rdi)', 2],
    ['vmovntps %xmm0, (%rdi)', 2],
  ])('reads %s as streaming', (line, count) => {
    const stores = eventsOf(x86(line)).map(({ order, streaming }) => [order, streaming]);
    expect(stores).toEqual(Array(count).fill(['plain', true]));
  });

  it('takes an unlocked change of memory for a load and a store', () => {
    expect(orders(x86('addl $1, (%rdi)'))).toEqual(['load seq_cst', 'store release']);
    expect(orders(x86('cmpxchgl %esi, (%rdi)'))).toEqual(['load seq_cst', 'store release']);
    expect(orders(x86('lock; addl $1, (%rdi)', 'xchgl %esi, (%rdi)'))).toEqual(['update seq_cst', 'update seq_cst']);
  });

  it('splits pairs and vectors', () => {
    expect(summary(arm('stp w1, w2, [x0]'))).toEqual(['store relaxed 32', 'store relaxed 32']);
    expect(summary(arm('ldr q0, [x0]'))).toEqual(['load plain 64', 'load plain 64']);
    expect(summary(x86('movups %xmm0, (%rdi)'))).toEqual(['store plain 64', 'store plain 64']);
  });

  it('marks the parts of a wider instruction as pieces', () => {
    const pieces = (program) => eventsOf(program).map(({ piece }) => piece === true);
    expect(pieces(arm('ldnp x1, x2, [x0]', 'stp w1, w2, [x0]', 'str q0, [x0]'))).toEqual(Array(6).fill(true));
    expect(pieces(x86('movq %rsi, %rcx', 'rep stosb'))).toEqual([true]);
    expect(pieces(arm('ldr d0, [x0]', 'str x1, [x0]'))).toEqual([false, false]);
  });

  it.each([
    ['dmb ishst', []],
    ['dmb nsh; dsb nshst', []],
    ['dsb sy', ['seq_cst']],
    ['dmb ishld; dmb ishst', ['acquire', 'release']],
    ['dmb ishld; str w1, [x0]; dmb ishst', ['acquire', 'release']],
    ['dmb ishld; ldr w1, [x0]; dmb ishst', ['acquire']],
    ['dmb ishld; stadd w1, [x0]; dmb ishst', ['acquire']],
    ['dmb ishld; bl g; dmb ishst', ['acquire']],
    ['cbz x1, .L1; dmb ishld; .L1: dmb ishst', ['acquire']],
    ['dmb ishld; .L1: dmb ishst; ldr w1, [x0]; cbz w1, .L1', ['acquire']],
    ['dmb ishst; ldr w1, [x0]; dmb ishld', ['acq_rel']],
    ['dmb ishst; str w1, [x0]; dmb ishld', ['acquire']],
  ])('reads `%s` as the fences %j', (code, fences) => {
    const events = eventsOf(arm(...code.split('; ')));
    expect(events.filter(({ op }) => op === 'fence').map(({ order }) => order)).toEqual(fences);
  });

  it.each([
    [['swpal w1, w2, [x0]'], 'seq_cst', undefined],
    [['swpal w1, wzr, [x0]'], 'release', true],
    [['ldadda w1, wzr, [x0]'], 'relaxed', true],
    [['casal wzr, w1, [x0]'], 'release', true],
    [['swpab w1, wzr, [x0]'], 'relaxed', true],
    [['staddl w1, [x0]', 'dmb ish'], 'release', true],
    [['ldadd w1, w2, [x0]', 'dmb ishld'], 'relaxed', undefined],
  ])('reads %j as a %s update', (lines, order, unorderedRead) => {
    const [update] = eventsOf(arm(...lines));
    expect([update.order, update.unorderedRead]).toEqual([order, unorderedRead]);
  });
});

const ARM_VARIANTS = ARM_COMPILERS.flatMap((compiler) =>
  ['-moutline-atomics', '-mno-outline-atomics', '-march=armv8.2-a'].map((flag) => `${compiler} ${flag}`),
);

describe.each([...X86_COMPILERS, ...ARM_VARIANTS])('read-modify-writes of %s', (compiler) => {
  const onArm = compiler.includes('aarch64');

  it('become one update each, with no loop', () => {
    const source = `int a; short b; long c; char d;
      int f(int v) {
        v = __atomic_fetch_or(&a, v, __ATOMIC_RELAXED);
        v = __atomic_fetch_nand(&b, v, __ATOMIC_ACQUIRE);
        v = __atomic_exchange_n(&c, v, __ATOMIC_RELEASE);
        return __atomic_fetch_add(&d, v, __ATOMIC_SEQ_CST);
      }`;
    const reference = referenceWith({}, { width: 16 });
    const program = compile(`${compiler} -O2`, source, { ...INT_TO_INT, reference });
    const wanted = onArm ? ['relaxed', 'acquire', 'release', 'seq_cst'] : Array(4).fill('seq_cst');
    const events = eventsOf(program).filter(({ op }) => op !== 'fence');
    expect(events.map(({ op, order, when, spurious }) => [op, order, when ?? spurious])).toEqual(
      wanted.map((order) => ['update', order, undefined]),
    );
    expect(findLoops(program).size).toBe(0);
  });

  it('keep a retry loop that the source has', () => {
    const source = `int a;
      int f(int v) {
        int seen = __atomic_load_n(&a, __ATOMIC_RELAXED);
        while (!__atomic_compare_exchange_n(&a, &seen, seen | v, 1, __ATOMIC_RELEASE, __ATOMIC_RELAXED));
        return seen;
      }`;
    const program = compile(`${compiler} -O2`, source, {
      ...INT_TO_INT,
      reference: referenceWith({ compares: true }),
    });
    const [load, ...updates] = eventsOf(program);
    expect(load.op).toBe('load');
    expect(updates.length).toBeGreaterThan(0);
    for (const { when, order, failureOrder } of updates)
      expect([when?.width, order, failureOrder]).toEqual(onArm ? [1, 'release', 'relaxed'] : [1, 'seq_cst', 'seq_cst']);
    expect(findLoops(program).size).toBe(1);
  });
});

describe('a retry loop becomes one update only if each failure repeats the attempt', () => {
  const keepsFailures = (program) => eventsOf(program).some(({ when, spurious }) => when || spurious);
  const cmpxchg = (code, ...updates) =>
    readFunction('x86_64', listing('movl x(%rip), %eax', ...code.split('; '), 'ret'), {
      ...INT_TO_INT,
      reference: referenceWith(...updates),
    });
  const OR = 'movl %eax, %ecx; orl %edi, %ecx';
  const TRY = 'lock cmpxchgl %ecx, x(%rip)';

  it.each([
    ['.L1: ldxr w2, [x0]; add w2, w2, w1; stxr w3, w2, [x0]; cbnz w3, .L1', false],
    ['.L1: ldxr w2, [x0]; stxr w3, w1, [x0]; cmp w3, 0; b.eq .L2; clrex; b .L1; .L2:', false],
    ['ldxr w2, [x0]; add w2, w2, w1; stxr w3, w2, [x0]', true],
    ['.L1: ldxr w2, [x0]; add w1, w2, w1; stxr w3, w1, [x0]; cbnz w3, .L1', true],
    ['.L1: ldxr w2, [x0]; stxr w3, w1, [x0]; cbz w3, .L1', true],
    ['.L1: ldxr w2, [x0]; stxr w3, w1, [x0]; tst w3, w2; b.ne .L1', true],
    ['.L1: add w2, w2, 1; .L2: ldxr w4, [x0]; stxr w3, w1, [x0]; cbnz w3, .L1; str w2, [x0]', true],
    ['.L1: add w2, w2, 1; cbz w1, .L3; ldxr w4, [x0]; stxr w3, w2, [x0]; cbnz w3, .L1; .L3:', true],
    ['ldxr w2, [x0]; .L1: stxr w3, w1, [x0]; cbnz w3, .L1', true],
  ])('`%s` can fail: %s', (code, fails) => {
    const program = arm(...code.split('; '));
    expect([unknownsOf(program), keepsFailures(program)]).toEqual([[], fails]);
  });

  it.each([
    [`.L1: ${OR}; ${TRY}; jne .L1`, false],
    [`.L1: ${OR}; ${TRY}; je .L2; pause; jmp .L1; .L2:`, false],
    [`.L1: ${OR}; ${TRY}; jb .L1`, true],
    [`.L1: orl %eax, %edi; movl %edi, %ecx; ${TRY}; jne .L1`, true],
    [`.L1: ${OR}; incl %edi; ${TRY}; jne .L1`, true],
    [`xorl %edx, %edx; .L1: movl %edx, %ecx; orl %edi, %ecx; ${TRY}; movl %eax, %edx; jne .L1`, true],
    [`xorl %edx, %edx; .L1: ${OR}; incl %edx; ${TRY}; jne .L1; movl %edx, %eax`, true],
  ])('`%s` can fail: %s', (code, fails) => {
    const program = cmpxchg(code, {});
    expect([unknownsOf(program), keepsFailures(program)]).toEqual([[], fails]);
  });

  it('keeps the load that a stale operand comes from', () => {
    const [load, update] = eventsOf(cmpxchg(`${OR}; .L1: ${TRY}; jne .L1`, {}));
    expect(update.value.args).toContainEqual(load.target);
  });

  it('leaves a loop that the source may have written', () => {
    const code = `.L1: ${OR}; ${TRY}; jne .L1`;
    expect(summary(cmpxchg(code, {}, { compares: true, object: 'y' }))).toEqual(['update seq_cst x 32']);
    expect(keepsFailures(cmpxchg(code, {}, { compares: true, object: 'x' }))).toBe(true);
    expect(keepsFailures(cmpxchg(code, {}, { compares: true }))).toBe(true);
  });

  it.each([
    '.L1: ldxr w2, [x0]; stxr w3, w2, [x1]; cbnz w3, .L1',
    '.L1: ldxr w2, [x0]; str w2, [x1]; stxr w3, w2, [x0]; cbnz w3, .L1',
  ])('refuses `%s`', (code) => {
    expect(unknownsOf(arm(...code.split('; '))).join()).toMatch(/exclusive store|another place/);
  });
});
