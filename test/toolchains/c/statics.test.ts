import { describe, expect, it } from 'vitest';
import { outcomeOfRewrite, outcomesOf, snippet, summaryOf } from './support.js';

const file = (writer, result) =>
  `static int s;\nvoid g(int *);\nvoid w(int v) { ${writer} }\nint f(void) { return ${result}; }\n`;

describe.each([
  ['s = v & 3;', 3],
  ['s = v ? 5 : 2;', 5],
  ['if ((unsigned)v < 4) s = v;', 3],
  ['if (v >= 0 && v <= 9) s = v + 1;', 10],
  ['s = (s + 1) % 6;', 5],
  ['int zero = 0; if (zero == v) s = (unsigned)v << 8 | (s + 1 & 15);', 15],
  ['s = (unsigned char)v >> 2;', 63],
  ['for (int i = 0; i < 7; i++) if (v == i) s = i;', 6],
])('a static that is written by `%s`', (writer, largest) => {
  it('raises no alarm when clang uses its range', async () => {
    const outcomes = await outcomesOf('clang-22', snippet(file(writer, `s > ${largest} ? 77 : s`)));
    expect(outcomes.map(summaryOf)).toEqual(['pass', 'pass']);
  });

  it('may still have its largest value, against a hand-written rewrite', async () => {
    const [source, target] = [`s == ${largest} ? 77 : s`, 's'].map((result) => file(writer, result));
    expect(summaryOf(await outcomeOfRewrite('clang-22', source, target))).toBe('wrong-value');
  });
});

it.each([
  'g(&s); s = v & 3;',
  's = v & 3; ((char *)&s)[1] = v;',
  's = v & 3; __atomic_fetch_add(&s, v, __ATOMIC_RELAXED);',
  'int t = v; int ok = t < 4 && t >= 0; if (v & 64) t = 300; if (ok || v == 64) s = t;',
  'int t = v; if (v & 64) v &= 3; if (v >= 0 && v < 4) s = t;',
  'for (int i = 0; i != v; i++) s = i;',
])('a static that is written by `%s` may be large, against a hand-written rewrite', async (writer) => {
  const [source, target] = ['s == 300 ? 77 : s', 's'].map((result) => file(writer, result));
  expect(summaryOf(await outcomeOfRewrite('clang-22', source, target))).toBe('wrong-value');
});

it('finds a hand-written fault beside a wide static with few values', async () => {
  const wide = (first) => `static long s, t, u; int flag, x; void w(int v) { s = v & 3; t = v & 5; u = v & 6; }
    long f(void) { ${first} __atomic_store_n(&flag, 1, __ATOMIC_RELEASE); x = 2; return s + t + u; }`;
  expect(summaryOf(await outcomeOfRewrite('clang-22', wide('x = 1;').replace('x = 2;', ''), wide('')))).toMatch(
    /late-write|wrong-value/,
  );
});
