import { afterAll, describe, expect, it } from 'vitest';
import { stopSolver } from '../../../src/verify/index.js';
import { fixture, outcomeOfRewrite, outcomesOf, summaryOf } from './support.js';

afterAll(stopSolver);

const DECLARATIONS = `
  struct pair { int a, b; float f; long row[4]; } s, many[3];
  struct other { int a, b; };
  struct node { struct node *next; int value; } *head;
  typedef int __attribute__((may_alias)) loose;
  int x, a[8], *gp, *restrict only; float real; extern int outside; volatile int device; extern const int fixed;
  static int hidden, shown;
  int *find(void), *make(void) __attribute__((malloc)), peek(void) __attribute__((pure));
  int *show(void) { return &shown; }
  int count(void) { return hidden++; }
  #define IN_ORDER __asm__ volatile("" ::: "memory")`;

const file = (parameters, ...steps) =>
  `${DECLARATIONS}\nint f(${parameters}) { int r = 0; ${steps.join('; ')}; return r; }`;

/** Parameters, what comes first, and the two statements that are swapped. */
const MAY_ALIAS = [
  ['int *p', '', '*p = 1', 'x = 2'],
  ['int *p', '', '*p = 1', 'r = outside'],
  ['int *p', '', '*p = 1', 'shown = 2'],
  ['int *p', '', 'p[1] = 1', 'a[7] = 2'],
  ['int *p, int i', '', 'p[i] = 1', 'x = 2'],
  ['int *p, int i', '', '*p = 1', 'a[i] = 2'],
  ['int *p', '', '*p = 1', 'many[2].b = 2'],
  ['long *p', '', 'p[2] = 1', 's.row[3] = 2'],
  ['int *p, int *q', '', 'p[1] = 1', '*q = 2'],
  ['int *p, struct pair *q', '', '*p = 1', 'r = q[1].b'],
  ['struct pair *p', '', 'p->b = 1', 's.b = 2'],
  ['void *p', '', '((struct pair *)p)->b = 1', 's.b = 2'],
  ['char *p', '', '*p = 1', 'real = 2'],
  ['char *p, long *q', '', 'p[3] = 1', '*q = 2'],
  ['loose *p', '', '*p = 1', 'real = 2'],
  ['void', 'int *p = gp', '*p = 1', 'r = x'],
  ['void', 'int *p = __atomic_load_n(&gp, __ATOMIC_ACQUIRE)', '*p = 1', 'r = x'],
  ['void', 'int *p = find()', '*p = 1', 'x = 2'],
  ['void', 'struct node *p = head, *q = p->next', 'p->value = 1', 'q->value = 2'],
  ['void', '', 'x = 1', 'r = peek()'],
  ['int *p', '', '*p = 1', 'r = peek()'],
];

const NEVER_ALIAS = [
  ['int *p', '', '*p = 1', 'real = 2'],
  ['int *p', '', '*p = 1', 'hidden = 2'],
  ['int *p', '', '*p = 1', 'r = fixed'],
  ['int *p', '', '*p = 1', 'device = 2'],
  ['int *p', '', 'p[1] = 1', 'x = 2'],
  ['int *p', '', 'p[1] = 1', 'a[0] = 2'],
  ['int *p', '', 'p[1] = 1', 's.b = 2'],
  ['int *p', '', '*p = 1', 's.f = 2'],
  ['int *p, int i', '', 'p[i] = 1; p[i + 1] = 1', 'x = 2'],
  ['int *p', '', '*(float *)p = 1', 'x = 2'],
  ['int *restrict p', '', '*p = 1', 'x = 2'],
  ['int *restrict p, int *q', '', 'p[1] = 1', '*q = 2'],
  ['void *p, void *q', '', '*(int *)p = 1', '*(float *)q = 2'],
  ['struct other *p', '', 'p->a = 1', 'x = 2'],
  ['struct other *p', '', 'p->a = 1', 's.a = 2'],
  ['struct pair *p, struct pair *q', '', 'p->a = 1', 'q->b = 2'],
  ['char *p', '', 'p[4] = 1', 'x = 2'],
  ['void', 'int *p = only', '*p = 1', 'x = 2'],
  ['void', 'int *p = gp = make()', '*p = 1', 'x = 2'],
  ['void', '', 'hidden = 1', 'r = peek()'],
  ['int *restrict p', '', '*p = 1', 'r = peek()'],
];

describe.each(['gcc-12', 'clang-22 --target=aarch64-linux-gnu'])('%s, against code written by hand', (command) => {
  const swapped = async (flags, parameters, before, first, second) => {
    // A volatile copy keeps a call in its place.
    const pinned = second.replace('r = peek()', 'volatile int t = peek(); r = t');
    const [source, target] = [
      file(parameters, before, first, second),
      file(parameters, before, pinned, 'IN_ORDER', first),
    ];
    return summaryOf(await outcomeOfRewrite(command + flags, source, target));
  };
  const WRONG = /^(wrong-value|late-write|stale-read)$/;

  it.each(MAY_ALIAS)('refuses to swap in f(%s) { %s; %s; %s; }', async (...row) => {
    expect(await swapped('', ...row)).toMatch(WRONG);
  });

  it.each(NEVER_ALIAS)('lets f(%s) { %s; %s; %s; } swap', async (...row) => {
    expect(await swapped('', ...row)).toBe('pass');
  });

  it('forgets types under -fno-strict-aliasing, but not sizes', async () => {
    expect(await swapped(' -fno-strict-aliasing', 'int *p', '', '*p = 1', 'real = 2')).toMatch(WRONG);
    expect(await swapped(' -fno-strict-aliasing', 'long *p', '', '*p = 1', 'real = 2')).toBe('pass');
  });
});

it.each([
  'gcc-12 -O2',
  'aarch64-linux-gnu-gcc-12 -O2 -fno-strict-aliasing',
  'clang-14 -O2',
  'clang-22 -O2 --target=aarch64-linux-gnu',
])(
  'raises no alarm where %s uses what C says of pointers',
  async (command) => {
    const outcomes = await outcomesOf(command, fixture('c-programs/pointers.c'));
    const others = outcomes.filter(({ verdict }) => verdict !== 'pass');
    expect(others.map((outcome) => `${outcome.unit.name}, ${outcome.pass}: ${summaryOf(outcome)}`)).toEqual([]);
  },
  120_000,
);
