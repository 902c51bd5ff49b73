// A sync that the reference has put off is still owed by a run that never returns. The rewrites are written by hand.
import { expect, it } from 'vitest';
import { outcomeOfRewrite, summaryOf } from './support.js';

const file = (body) => `int x, y; void f(unsigned c) { ${body} }`;
const set = (name) => `__atomic_store_n(&${name}, 1, __ATOMIC_RELAXED);`;
const [X, Y] = [set('x'), set('y')];
// No seeded run comes this way, so the change is learnt first and the proof has to notice.
const RARELY = 'if (c * 7 == 86415)';

const summary = async (source, target) => summaryOf(await outcomeOfRewrite('clang-22', file(source), file(target)));

it.each(['for (;;);', 'for (;;) __atomic_thread_fence(__ATOMIC_RELEASE);', '__builtin_trap();'])(
  'lets no store wait for `%s`',
  async (endless) => {
    const rare = `${RARELY} ${endless}`;
    expect(await summary(`${X} ${Y} ${rare}`, `${Y} ${rare} ${X}`)).not.toBe('pass');
    expect(await summary(`${X} ${rare} x = 2;`, `${rare} x = 2;`)).not.toBe('pass');
    expect(await summary(`${X} ${Y} ${rare}`, `${Y} ${X} ${rare}`)).toBe('pass');
  },
);

it('names the store that is lost', async () => {
  expect(await summary(`${X} ${Y} ${RARELY} for (;;);`, `${Y} ${RARELY} for (;;); ${X}`)).toMatch(/^sync-/);
});

it('accepts a swap before a loop that never ends', async () => {
  expect(await summary(`${X} ${Y} for (;;);`, `${Y} ${X} for (;;);`)).toBe('pass');
});
