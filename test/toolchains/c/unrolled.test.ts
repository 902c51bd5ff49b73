import { describe, expect, it } from 'vitest';
import { outcomeOfRewrite, outcomesOf, snippet, summaryOf } from './support.js';

const file = (body) => `unsigned f, x, a[8];
#define PUT(v) __atomic_store_n(&f, v, __ATOMIC_RELEASE)
#define GET() __atomic_load_n(&f, __ATOMIC_ACQUIRE)
unsigned long test(unsigned n, unsigned p, unsigned long m) { unsigned long s = 0; ${body} return s; }
`;

describe.each(['clang-22', 'clang-22 --target=aarch64-linux-gnu'])('a loop that %s unrolls', (command) => {
  it.each([
    'for (unsigned i = 0; i < n; i++) PUT(i);',
    'for (unsigned i = n; i > 0; i--) PUT(1);',
    'for (unsigned long i = 0; i < m; i++) s += GET();',
    'for (unsigned i = 0; i < n; i++) { s += a[i & 7]; s += GET(); }',
    'for (unsigned i = 0; i < n; i++) { x = 1; if (p) PUT(2); }',
    'for (unsigned i = 0; i < n; i++) if (a[i & 3] == p) { s += x; x = i; }',
    'unsigned i = 0; do PUT(3); while (++i < n);',
  ])('is proved for any trip count: %s', async (body) => {
    const [outcome] = await outcomesOf(`${command} -funroll-loops`, snippet(file(body)));
    expect([summaryOf(outcome), outcome.pass, outcome.assurance?.level]).toEqual(['pass', 'backend', 'proved']);
  });
});

describe('a loop that is unrolled by hand', () => {
  const named = (body) => file(body).replace(/\bf\b/g, 'g').replace('test(', 'f(');
  const FOUR = 'PUT(i); PUT(i + 1); PUT(i + 2); PUT(i + 3);';
  const unrolled = ({ end = 'n & -4', copies = FOUR, rest = 'n & 3' }) =>
    outcomeOfRewrite(
      'clang-22 -fno-unroll-loops',
      named('for (unsigned i = 0; i < n; i++) PUT(i);'),
      named(`unsigned i = 0; for (; i != (${end}); i += 4) { ${copies} } for (unsigned j = ${rest}; j; j--) PUT(i++);`),
    );

  it('is proved if it is right', async () => {
    expect((await unrolled({})).assurance?.level).toBe('proved');
  });

  it.each([
    { end: 'n & -8' },
    { end: '(n + 1) & -4' },
    { rest: 'n & 1' },
    { rest: 'n & 7' },
    { copies: 'PUT(i); PUT(i | 1); PUT(i | 2); PUT(i | 7);' },
    { copies: 'PUT(i); PUT(i + 1); PUT(i + 2); PUT((i + 3) & 63);' },
  ])('is a violation with %o', async (fault) => {
    expect((await unrolled(fault)).verdict).toBe('violation');
  });

  it.each([{ end: 'n & 0x7ffffffc' }, { copies: `if (i != 1u << 30) { ${FOUR} }` }])(
    'is not proved with %o, which no run is long enough to show',
    async (fault) => {
      expect((await unrolled(fault)).assurance?.level).not.toBe('proved');
    },
  );
});
