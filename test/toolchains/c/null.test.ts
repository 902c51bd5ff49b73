import { afterAll, describe, expect, it } from 'vitest';
import { stopSolver } from '../../../src/verify/index.js';
import { outcomeOfRewrite, summaryOf, unitsByName } from './support.js';

afterAll(stopSolver);

const DECLARATIONS = `struct pair { int a, b; };
  void maybe(int *); int *find(void), *always(void) __attribute__((returns_nonnull));`;

describe.each(['gcc-12', 'clang-22 --target=aarch64-linux-gnu'])('%s', (command) => {
  it('lets a parameter be null unless it is declared otherwise', async () => {
    const { f } = await unitsByName(command, '__attribute__((nonnull(2))) void f(int *a, int *b, int c[static 1]) {}');
    expect(f.reference.program.parameters.map(({ pointer }) => pointer.nullable)).toEqual([true, false, false]);
  });

  /** The compiled form is written by hand: it reads through the pointer before it looks whether that is null. */
  async function hoisted(head, before) {
    const file = (body) => `${DECLARATIONS}\n${head} { ${before}; ${body} }`;
    const target = file('int seen = *(volatile int *)p; __asm__("" : "+r"(p)); return p ? seen : 0;');
    return summaryOf(await outcomeOfRewrite(command, file('return p ? *p : 0;'), target));
  }

  it.each([
    ['__attribute__((nonnull)) int f(int *p)', ''],
    ['int f(int *p)', 'maybe(p + 1)'],
    ['int f(int *p)', '__builtin_memset(p, 0, 4)'],
    ['int f(void)', 'int *p = always()'],
  ])('lets a read pass its null check in %s { %s; }', async (head, before) => {
    expect(await hoisted(head, before)).toBe('pass');
  });

  it.each([
    ['int f(int *p)', ''],
    ['int f(int *p)', 'maybe(p)'],
    ['int f(struct pair *s)', 'int *p = &s->a'],
    ['int f(void)', 'int *p = find()'],
  ])('refuses that in %s { %s; }', async (head, before) => {
    expect(await hoisted(head, before)).not.toMatch(/^(pass|inconclusive)/);
  });
});
