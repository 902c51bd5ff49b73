// Runs that never return: a sync that was put off is still owed, and a spin is not blamed for what follows it.
import { expect, it } from 'vitest';
import { outcomeOfRewrite, outcomesOf, snippet, summaryOf } from './support.js';

const file = (body) => `int x, y, turn; void f(unsigned c) { ${body} }`;
const set = (name) => `__atomic_store_n(&${name}, 1, __ATOMIC_RELAXED);`;
const [X, Y] = [set('x'), set('y')];
// No seeded run comes this way, so the change is learnt first and the proof has to notice.
const RARELY = 'if (c * 7 == 86415)';

const summary = async (source, target) => summaryOf(await outcomeOfRewrite('clang-22', file(source), file(target)));

it.each(['for (;;);', 'for (;;) __atomic_thread_fence(__ATOMIC_RELEASE);', '__builtin_trap();'])(
  'lets no hand-written rewrite make a store wait for `%s`',
  async (endless) => {
    const rare = `${RARELY} ${endless}`;
    expect(await summary(`${X} ${Y} ${rare}`, `${Y} ${rare} ${X}`)).not.toBe('pass');
    expect(await summary(`${X} ${rare} x = 2;`, `${rare} x = 2;`)).not.toBe('pass');
    expect(await summary(`${X} ${Y} ${rare}`, `${Y} ${X} ${rare}`)).toBe('pass');
  },
);

it('names the store that a hand-written rewrite loses', async () => {
  expect(await summary(`${X} ${Y} ${RARELY} return;`, `${Y} ${RARELY} return; ${X}`)).toMatch(/^sync-/);
});

it('accepts a hand-written swap before a loop that never ends', async () => {
  expect(await summary(`${X} ${Y} for (;;);`, `${Y} ${X} for (;;);`)).toBe('pass');
});

it("blames no spin for GCC's stale read after it, although changing the spin explains some runs", async () => {
  const spin = 'do t = __atomic_load_n(&flag, __ATOMIC_SEQ_CST); while (t == 0);';
  const test = snippet(`unsigned flag, turn; static unsigned w; static unsigned short x;
__attribute__((noinline)) unsigned helper(void) {
  __atomic_store_n(&turn, 14, __ATOMIC_SEQ_CST);
  return __atomic_load_n(&turn, __ATOMIC_ACQUIRE);
}
unsigned long f(unsigned n, unsigned p, unsigned q) {
  unsigned long sum = 0;
  unsigned t;
  ${spin}
  x = 11;
  ${spin}
  sum += w;
  sum += helper();
  return sum + w;
}
unsigned other(unsigned p) { w = p; return x; }
`);
  expect((await outcomesOf('gcc-12', test)).map(summaryOf).sort()).toEqual(['pass', 'pass', 'stale-read']);
});

it.each([
  ['y = 1;', /^pass$/],
  ['y = 1; x = 1;', /^invented-write$/],
])('takes no row of barriers in a hand-written rewrite for turns of a spin: `%s`', async (after, expected) => {
  const idle = '__atomic_fetch_xor(&turn, 0, __ATOMIC_SEQ_CST);';
  const source = `for (int i = 0; i < 4; i++) { ${idle} y = 1; }`;
  const target = `__sync_synchronize(); ${after}`.repeat(4);
  expect(await summary(source, target)).toMatch(expected);
});

it.each(['-O1', '-O2'])("takes clang's barriers at %s for the idle updates of a loop", async (level) => {
  const test = snippet(file('for (; c; c--) { __atomic_fetch_xor(&turn, 0, __ATOMIC_SEQ_CST); y = 1; }'));
  expect((await outcomesOf(`clang-22 ${level}`, test)).map(summaryOf)).toEqual(['pass']);
});
