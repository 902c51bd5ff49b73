import { afterAll, describe, expect, it } from 'vitest';
import { eventsOf, formatProgram } from '../../../src/program/index.js';
import { stopSolver } from '../../../src/verify/index.js';
import { check, outcomesOf, snippet, unitsOf, unknownsIn } from './support.js';

afterAll(stopSolver);

const describeEvent = (event) =>
  [event.op, event.order ?? event.kind, event.failureOrder, event.label, event.location?.width]
    .filter(Boolean)
    .join(' ');

describe.each(['gcc-12', 'clang-14', 'clang-22'])('%s', (command) => {
  it('gives each access, fence and call its order, name and width', async () => {
    const [{ reference }] = await unitsOf(
      command,
      snippet(`
      #include <pthread.h>
      struct { short a; long b[3]; } s; volatile char v; pthread_mutex_t m;
      void other(void); int hash(int) __attribute__((const));
      void f(int *p) {
        long e = hash(1);
        __atomic_load_n(&s.a, __ATOMIC_CONSUME);
        __atomic_compare_exchange_n(&s.b[2], &e, 1, 0, __ATOMIC_ACQ_REL, __ATOMIC_RELAXED);
        __atomic_signal_fence(__ATOMIC_SEQ_CST);
        __atomic_thread_fence(__ATOMIC_RELEASE);
        __sync_fetch_and_add(p, 1);
        v = 1;
        pthread_mutex_lock(&m); other(); pthread_mutex_unlock(&m);
      }`),
    );
    expect(eventsOf(reference.program).map(describeEvent)).toEqual([
      'load acquire s.a 16',
      'update acq_rel relaxed s.b[2] 64',
      'fence seq_cst',
      'fence release',
      'update seq_cst *p 32',
      'store volatile v 8',
      'call acquire pthread_mutex_lock',
      'call both other',
      'call release pthread_mutex_unlock',
    ]);
  });

  it('lets pointer parameters alias only where C does', async () => {
    const [{ reference }] = await unitsOf(
      command,
      snippet('void f(int *a, const unsigned *b, long *c, int *restrict d, int *restrict e) {}'),
    );
    const { parameters } = reference.program;
    const types = parameters.map(({ pointer }) => pointer.type);
    expect(parameters.map(({ label }) => label)).toEqual(['a', 'b', 'c', 'd', 'e']);
    expect(types.map((type) => types.indexOf(type))).toEqual([0, 0, 2, 3, 4]);
  });

  it('takes a write over the neighbour of a bit-field as invented, but not one within its run', async () => {
    const test = snippet(`
      union { struct { unsigned a : 4, b : 12; char next; } f; unsigned char c; unsigned short h; unsigned w; } u;
      void source(void) { u.f.a = 15; }
      void narrower(void) { u.c |= 15; }
      void whole_run(void) { u.h = u.h & 0xfff0 | 15; }
      void too_wide(void) { u.w |= 15; }`);
    const units = new Map((await unitsOf(command, test)).map((unit) => [unit.name, unit.reference]));
    const rulesFor = async (name) =>
      (await check(test, units.get('source'), units.get(name))).findings.map(({ rule }) => rule);
    expect([await rulesFor('narrower'), await rulesFor('whole_run'), await rulesFor('too_wide')]).toEqual([
      [],
      [],
      ['invented-write'],
    ]);
  });

  it('names what it does not understand, in the reference', async () => {
    const units = await unitsOf(
      command,
      snippet(`
      void other(int *); int (*hook)(void); void *malloc(unsigned long); int g, *kept;
      void assembly(void) { __asm__ volatile("nop"); }
      void passed(void) { int local; other(&local); }
      void stored(void) { int local; kept = &local; }
      int either(int c) { int local = 1; return *(c ? &local : &g); }
      int indirect(void) { return hook(); }
      void *allocates(void) { return malloc(4); }
      int *make(void) __attribute__((malloc));
      void loses(void) { *make() = 1; }
      void keeps(void) { *(kept = make()) = 1; }
      int recurses(int n) { return n ? g + recurses(n - 1) : 0; }`),
    );
    expect(Object.fromEntries(units.map(({ name, reference }) => [name, unknownsIn(reference).join()]))).toEqual({
      assembly: expect.stringContaining('inline assembly'),
      passed: expect.stringContaining('address of a local variable escapes'),
      stored: expect.stringContaining('address of a local variable escapes'),
      either: expect.stringContaining('local variable or to shared memory'),
      indirect: expect.stringContaining('call through a pointer'),
      allocates: expect.stringContaining('malloc'),
      loses: expect.stringContaining('new object'),
      keeps: '',
      recurses: expect.stringContaining('recursive'),
    });
  });

  it('checks a static function within its callers, and alone if its address is taken', async () => {
    const units = await unitsOf(
      command,
      snippet(`int g;
      static void helper(void) { g = 1; }
      static void callback(void) { g = 2; }
      void (*hook)(void) = callback;
      void f(void) { helper(); }`),
    );
    const lines = units.map(({ name, reference }) => [name, eventsOf(reference.program).map(({ line }) => line)]);
    expect(Object.fromEntries(lines)).toEqual({ callback: [3], f: [2] });
  });

  it('assumes no overflow of signed numbers, unless they wrap', async () => {
    const test = snippet('int f(int n) { return n + 1; }');
    const assumes = async (flags) =>
      formatProgram((await unitsOf(command + flags, test))[0].reference.program).includes('assume');
    expect([await assumes(''), await assumes(' -fwrapv')]).toEqual([true, false]);
  });

  it('raises no alarm where the compiler uses undefined behaviour or its view of the whole file', async () => {
    const outcomes = await outcomesOf(
      command,
      snippet(`
      int g, *p; static int once; static const int a[2] = {1, 2}, b[2] = {3, 4};
      struct big { long part[5]; };
      int dereferenced(void) { int seen = *p; return p ? seen : 5; }
      int uninitialised(int c) { int x; if (c) x = g; return x; }
      int either_table(int c, int i) { return (c ? a : b)[i]; }
      void set(void) { once = 5; }
      int get(void) { return once; }
      long by_value(struct big own) { own.part[1] = 3; return own.part[2]; }`),
    );
    expect(outcomes.flatMap(({ findings }) => findings)).toEqual([]);
    const passing = outcomes.filter(({ verdict }) => verdict === 'pass').map(({ unit }) => unit.name);
    expect(passing).toEqual(expect.arrayContaining(['dereferenced', 'either_table']));
  });
});

it("takes GCC's encoding of a failed __sync exchange on AArch64 as strong enough", async () => {
  const test = snippet('int g; int f(void) { return __sync_val_compare_and_swap(&g, 1, 2); }');
  expect(await outcomesOf('aarch64-linux-gnu-gcc-12 -mno-outline-atomics', test)).toMatchObject([{ verdict: 'pass' }]);
});

it('GCC keeps bit-fields on both sides of a zero-width one apart', async () => {
  const [{ reference }] = await unitsOf(
    'gcc-12',
    snippet('struct { char a : 3; char : 0; char b : 3; } s; void f(void) { s.a = 1; }'),
  );
  expect(eventsOf(reference.program).map(describeEvent)).toEqual(['load plain s.a 8', 'store plain s.a 8']);
});
