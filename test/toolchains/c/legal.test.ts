// What clang and GCC legally do, each beside the nearest thing that they may not do. The rewrites are written by hand.
import { expect, it } from 'vitest';
import { check, outcomeOfRewrite, outcomesOf, snippet, summaryOf, unitsOf } from './support.js';

const file = (body) => `unsigned x, y, g, a[2];
unsigned f(unsigned n, unsigned p) {
  unsigned r = 0, seen = 0;
${body.replaceAll('; ', ';\n')}
  return r;
}
`;
const exchange = (marker) =>
  `\n// MODEL: ${marker}\n__atomic_compare_exchange_n(&g, &seen, 1, 0, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);`;
const FULL = '__atomic_thread_fence(__ATOMIC_SEQ_CST);';
const ACQUIRE = '__atomic_thread_fence(__ATOMIC_ACQUIRE);';
const put = (value) => `__atomic_store_n(&g, ${value}, __ATOMIC_RELAXED);`;
const GET = '__atomic_load_n(&g, __ATOMIC_RELAXED)';
const KEEP = '__asm__ volatile("" ::: "memory");';
const SET = '*(volatile unsigned *)&x = 0;';
const SEEN = '*(volatile unsigned *)&x';
const BOTH = '*(volatile unsigned long *)a';
const SWAP = '__atomic_exchange_n(&g, 1, __ATOMIC_SEQ_CST);';
const WIDE = `(seen = ${SEEN}, (char)seen)`;
const [X86, ARM] = ['gcc-12', 'aarch64-linux-gnu-gcc-12 -mno-outline-atomics'];

it.each([
  [X86, `r = x; ${exchange('sync')} r += x;`, `r = 2 * x; ${exchange('sync')}`, /^pass$/],
  [X86, `r = x; ${put(2)} ${exchange('sync')} r += y;`, `r = x + y; ${put(2)} ${exchange('sync')}`, /^stale-read$/],

  [X86, `for (int i = 0; i < 3; i++) ${put('i')}`, put(2), /^pass$/],
  [X86, `for (int i = 0; i < 3; i++) ${put('i')}`, put(1), /^(sync-removed|wrong-value)$/],
  [X86, 'for (int i = 0; i < 3; i++) *(volatile unsigned *)&g = 2;', put(2), /^sync-removed$/],

  [X86, `seen = ${GET}; for (; n; n--) ${ACQUIRE} r = x + seen;`, `seen = ${GET}; ${KEEP} r = x + seen;`, /^pass$/],
  [X86, `seen = ${GET}; for (; n; n--) ${ACQUIRE} r = x + seen;`, `r = x; ${KEEP} r += ${GET};`, /^stale-read$/],

  [
    X86,
    'r = *(volatile unsigned *)&a[p & 1]; r += 2 * a[0];',
    `r = 2 * a[0]; ${KEEP} r += *(volatile unsigned *)&a[p & 1];`,
    /^pass$/,
  ],

  [X86, `${SET} r = ${SEEN}; r += x;`, `${SET} r = ${SEEN};`, /^inconclusive: .*races with/],
  [X86, `${SET} r = ${SEEN}; r += x;`, `${SET} r = ${SEEN} + 1;`, /^wrong-value$/],
  [X86, `${SET} r = __atomic_load_n(&x, __ATOMIC_ACQUIRE); r += x;`, `${SET} r = ${SEEN};`, /^(?!pass|.*races with)/],

  [ARM, `${FULL} r = *(char *)&x; ${SWAP}`, `${FULL} r = ${WIDE}; ${SWAP}`, /^pass$/],
  [
    ARM,
    `${FULL} r = *(char *)&x; ${SWAP} r += ((char *)&x)[1];`,
    `${FULL} r = ${WIDE} + (char)(seen >> 8); ${SWAP}`,
    /^stale-read$/,
  ],

  [X86, `r = a[0]; ${BOTH}; r += a[0];`, `${BOTH}; ${KEEP} r = 2 * a[0];`, /^pass$/],
  [X86, `r = a[0]; r += ${BOTH} >> 32;`, `r = a[0] + a[1]; ${KEEP} ${BOTH};`, /^(?!pass)/],
  [X86, `r = a[0]; r += ${BOTH} >> 32;`, `r = a[0]; ${KEEP} ${BOTH}; r += r;`, /^wrong-value$/],

  [X86, `${put(1)} g = 2;`, 'g = 2;', /^pass$/],
  [X86, `${put(1)} ${FULL} g = 2;`, `${FULL} g = 2;`, /^(sync-\w+|wrong-value)$/],
  [
    X86,
    `${put(1)} r = __atomic_load_n(&y, __ATOMIC_ACQUIRE); g = 2;`,
    'r = __atomic_load_n(&y, __ATOMIC_ACQUIRE); g = 2;',
    /^(sync-\w+|wrong-value)$/,
  ],
  [X86, `${put(256)} *(char *)&g = 2;`, '*(char *)&g = 2;', /^sync-\w+$/],
  [X86, `${put(1)} y = 2;`, 'y = 2;', /^sync-removed$/],
])('%s: judges `%s` against `%s`', async (command, source, target, summary) => {
  expect(summaryOf(await outcomeOfRewrite(command, file(source), file(target)))).toMatch(summary);
});

it('takes a walk of all paths for a proof, although merged paths look like a stale read', async () => {
  const source = (update) => `struct { unsigned x : 11; } bits; unsigned short counter; void elsewhere(void);
unsigned f(unsigned p, unsigned q) {
  unsigned sum = bits.x, old = sum;
  if (p) sum += __atomic_fetch_xor(&counter, 0, __ATOMIC_ACQUIRE);
  if (q > 2) sum += bits.x;
  sum += p > q ? p : q;
  sum += bits.x;
  elsewhere();
  return sum + ${update};
}
`;
  const { assurance } = await outcomeOfRewrite(X86, source('bits.x'), source('bits.x'));
  expect(assurance.level).toBe('proved');
  expect(summaryOf(await outcomeOfRewrite(X86, source('bits.x'), source('(p * 7 == 86415 ? old : bits.x)')))).toBe(
    'stale-read',
  );
});

it('checks a function that GCC makes another name for an equal one', async () => {
  const body = '{ x = p; __atomic_store_n(&g, 1, __ATOMIC_RELEASE); return x + 3; }';
  const test = snippet(`unsigned x, g;
__attribute__((noinline)) static unsigned first(unsigned p) ${body}
__attribute__((noinline)) unsigned second(unsigned p) ${body}
unsigned both(unsigned p) { return first(p) + second(p + 1); }
`);
  const [second] = await unitsOf(X86, test);
  expect(second.subjects[1].text).toMatch(/^first:/);
  expect((await outcomesOf(X86, test)).map(summaryOf)).toEqual(['pass', 'pass']);
  const [other] = await unitsOf(X86, snippet(test.text.replace(/(second\(unsigned p\) \{ x = p)/, '$1 + 1')));
  for (const subject of second.subjects)
    expect(summaryOf(await check(test, other.reference, subject))).toBe('wrong-value');
});

it("blames clang's dropped update, and not the load before the next barrier", async () => {
  const test = snippet(file(`__atomic_fetch_or(&y, 0, __ATOMIC_RELEASE); ${GET}; ${FULL}`));
  const [{ findings }] = await outcomesOf('clang-22', test);
  expect(findings.map(({ message }) => message)).toEqual([expect.stringMatching(/^the release update of y/)]);
});
