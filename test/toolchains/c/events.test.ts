import { describe, expect, it } from 'vitest';
import { eventsOf, formatProgram, reversePostorder } from '../../../src/program/index.js';
import { outcomeOfRewrite, unitsByName, unknownsIn } from './support.js';

const FLAGS = ['piece', 'streaming', 'signal', 'spurious'];

const eventsIn = ({ program }) =>
  eventsOf(program).map((event) =>
    [event.op, event.order, event.location?.sharing, event.location?.width, ...FLAGS.filter((flag) => event[flag])]
      .filter(Boolean)
      .join(' '),
  );

const irStages = ({ reference, subjects }) => [reference, subjects[0]];

describe.each(['gcc-12', 'clang-14', 'clang-22'])('%s', (command) => {
  it('ends a run at a trap, and goes on after no call that never returns', async () => {
    const { traps, exits } = await unitsByName(
      command,
      `int x; _Noreturn void stop(void);
      void traps(void) { __builtin_trap(); x = 1; }
      void exits(void) { stop(); }`,
    );
    const ends = ({ program }) => reversePostorder(program).map((index) => program.blocks[index].end.op);
    for (const stage of irStages(traps)) expect([ends(stage).at(-1), eventsIn(stage)]).toEqual(['trap', []]);
    for (const stage of irStages(exits))
      expect([ends(stage).at(-1), eventsIn(stage)]).toEqual(['unreachable', ['call']]);
  });

  it('tells signal fences from thread fences, and weak exchanges from strong ones', async () => {
    const { f } = await unitsByName(
      command,
      `int g;
      int f(int e) {
        __atomic_signal_fence(__ATOMIC_RELEASE);
        int done = __atomic_compare_exchange_n(&g, &e, 1, 1, __ATOMIC_ACQUIRE, __ATOMIC_RELAXED);
        __atomic_thread_fence(__ATOMIC_RELEASE);
        return done + __atomic_compare_exchange_n(&g, &e, 2, 0, __ATOMIC_ACQUIRE, __ATOMIC_RELAXED);
      }`,
    );
    for (const stage of irStages(f))
      expect(eventsIn(stage)).toEqual([
        'fence release signal',
        'update acquire 32 spurious',
        'fence release',
        'update acquire 32',
      ]);
  });

  it('keeps the accesses to a volatile local, and none to an atomic one', async () => {
    const { kept, inlined, dropped } = await unitsByName(
      command,
      `int kept(void) { volatile short l = 1; return l; }
      static int echo(volatile short l) { return l; }
      int inlined(void) { return echo(1); }
      int dropped(int l) { __atomic_fetch_add(&l, 1, __ATOMIC_SEQ_CST); return l; }`,
    );
    for (const stage of [kept, inlined].flatMap(irStages))
      expect(eventsIn(stage)).toEqual(['store volatile private 16', 'load volatile private 16']);
    expect(irStages(dropped).flatMap(eventsIn)).toEqual([]);
  });

  it('cuts a volatile access into pieces only if it is wider than 64 bits', async () => {
    const { f } = await unitsByName(command, 'volatile __int128 w; volatile long n; void f(void) { n = w; w = 1; }');
    const [load, store] = ['load volatile 64 piece', 'store volatile 64 piece'];
    for (const stage of irStages(f)) expect(eventsIn(stage)).toEqual([load, load, 'store volatile 64', store, store]);
  });

  it('leaves a thread-local to its thread only while its address stays in the file', async () => {
    const units = await unitsByName(
      command,
      `static _Thread_local int own, passed, returned, hidden; _Thread_local int named;
      void keep(int *); void (*hook)(int *);
      int *give(void) { keep(&passed); return &returned; }
      void hide(void) { hook(&hidden); }
      int a(void) { return own++; }
      int b(void) { return passed++ + returned++ + hidden++ + named++; }`,
    );
    const sharing = ({ program }) => [...new Set(eventsOf(program).map(({ location }) => location.sharing))];
    expect([units.a.reference, ...units.a.subjects].map(sharing)).toEqual([['thread'], ['thread'], ['thread']]);
    expect(irStages(units.b).map(sharing)).toEqual([[undefined], [undefined]]);
  });

  it.runIf(process.arch === 'x64')('marks a non-temporal store', async () => {
    const builtin = command.startsWith('gcc') ? '__builtin_ia32_movnti(&x, 1)' : '__builtin_nontemporal_store(1, &x)';
    const { f } = await unitsByName(command, `int x, y; void f(void) { ${builtin}; y = 1; }`);
    for (const stage of irStages(f)) expect(eventsIn(stage)).toEqual(['store plain 32 streaming', 'store plain 32']);
  });

  it('reads a const volatile object from memory', async () => {
    const { f } = await unitsByName(command, 'static const volatile int s = 1; int f(void) { return s; }');
    expect(eventsIn(f.reference)).toEqual(['load volatile 32']);
  });

  it('marks the machine accesses that can only be volatile', async () => {
    const declarations = `volatile int idle; int plain; extern volatile int outside;
      struct { int before; volatile int status; } device[4];
      int other(void) { return outside; }`;
    const { unit } = await outcomeOfRewrite(
      command,
      `${declarations} void f(int *p, int i) { *(volatile int *)p; p[1] = 1; }`,
      `#define READ(place) *(volatile int *)&(place)
      ${declarations}
      void f(int *p, int i) {
        READ(idle); READ(outside); READ(device[i].status); READ(p[0]);
        READ(plain); READ(device[i].before); READ(p[1]); READ(p[2]);
      }`,
    );
    const marks = eventsOf(unit.subjects[1].program).map(({ declaredVolatile }) => declaredVolatile ?? false);
    expect(marks).toEqual([true, true, true, true, false, false, false, false]);
  });

  it('takes the result of a const function as arbitrary, unless compilers know the function', async () => {
    const units = await unitsByName(
      command,
      `int hash(int) __attribute__((const)), peek(int *) __attribute__((pure)), toupper(int) __attribute__((const));
      int unknown(int c) { return hash(c); }
      int known(int c) { return toupper(c); }
      int lends(void) { int local = 1; return peek(&local); }`,
    );
    expect(formatProgram(units.unknown.reference.program)).toContain('!hash.32(');
    expect(formatProgram(units.known.reference.program)).toContain('?toupper.32(');
    expect(unknownsIn(units.lends.reference).join()).toContain('address of a local variable escapes');
  });
});
