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

describe('each access has the order that the hardware gives it', () => {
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
      'load acquire c 32',
      'fence seq_cst',
      'load seq_cst d 32',
    ]);
    expect(program.machine).toEqual({ implicitFences: false });
  });

  it('counts a barrier for a store only if it follows on every path', () => {
    const branch = ['movl $1, (%rdi)', 'testl %esi, %esi', 'je .L1', 'mfence', 'ret', '.L1:'];
    expect(orders(x86(...branch, 'lock orl $0, -8(%rsp)'))[0]).toBe('store seq_cst');
    expect(orders(x86(...branch))[0]).toBe('store release');
    expect(orders(x86('movl $1, (%rdi)', 'movl (%rsi), %eax', 'mfence'))[0]).toBe('store release');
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

  it('gives no fence for a barrier that orders only stores', () => {
    expect(orders(arm('dmb ishst', 'str w1, [x0]'))).toEqual(['store relaxed']);
  });

  it.each([
    [['swpal w1, w2, [x0]'], 'seq_cst', undefined],
    [['swpal w1, wzr, [x0]'], 'release', true],
    [['stadd w1, [x0]', 'dmb ishld'], 'relaxed', true],
    [['ldadd w1, w2, [x0]', 'dmb ishld'], 'acquire', undefined],
    [['staddl w1, [x0]', 'dmb ish'], 'seq_cst', true],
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
        return __sync_fetch_and_add(&d, v);
      }`;
    const reference = referenceWith({ line: 3 }, { line: 4, width: 16 });
    const program = compile(`${compiler} -O2`, source, { ...INT_TO_INT, reference });
    const wanted = onArm ? ['relaxed', 'acquire', 'release', 'seq_cst'] : Array(4).fill('seq_cst');
    const events = eventsOf(program).filter(({ op }) => op !== 'fence');
    expect(events.map(({ op, order, when }) => [op, order, when])).toEqual(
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
      reference: referenceWith({ line: 4, compares: true }),
    });
    const [load, ...updates] = eventsOf(program);
    expect(load.op).toBe('load');
    expect(updates.length).toBeGreaterThan(0);
    for (const { when, order, failureOrder } of updates)
      expect([when?.width, order, failureOrder]).toEqual(onArm ? [1, 'release', 'relaxed'] : [1, 'seq_cst', 'seq_cst']);
    expect(findLoops(program).size).toBe(1);
  });
});

describe('a read-modify-write that may be wrong is never taken for a right one', () => {
  const retry = (...body) =>
    listing('movl (%rdi), %eax', '.L1:', ...body, 'lock cmpxchgl %ecx, (%rdi)', 'jne .L1', 'ret');
  const read = (text, ...updates) =>
    readFunction('x86_64', text, { parameters: parameters(64, 32), reference: referenceWith(...updates) });

  it.each([
    ['is not retried', ['ldxr w2, [x0]', 'add w2, w2, w1', 'stxr w3, w2, [x0]']],
    ['changes its operand', ['.L1:', 'ldxr w2, [x0]', 'add w1, w2, w1', 'stxr w3, w1, [x0]', 'cbnz w3, .L1']],
    ['stores elsewhere', ['.L1:', 'ldxr w2, [x0]', 'stxr w3, w2, [x1]', 'cbnz w3, .L1']],
    ['has an access inside', ['.L1:', 'ldxr w2, [x0]', 'str w2, [x1]', 'stxr w3, w2, [x0]', 'cbnz w3, .L1']],
  ])('refuses an exclusive pair that %s', (_how, lines) => {
    const program = arm(...lines);
    expect(unknownsOf(program).join()).toMatch(/exclusive|another place/);
    expect(orders(program).join()).not.toContain('update');
  });

  it('refuses a retry loop whose operand changes', () => {
    expect(unknownsOf(read(retry('orl %eax, %esi', 'movl %esi, %ecx'), {})).join()).toContain('changes its operand');
  });

  it('refuses a retry loop that fits a fetch-op and a compare-exchange alike', () => {
    const text = retry('movl %eax, %ecx', 'orl %esi, %ecx');
    expect(summary(read(text, {}))).toEqual(['update seq_cst 32']);
    expect(unknownsOf(read(text, {}, { compares: true })).join()).toContain('may encode a fetch-op');
  });
});
