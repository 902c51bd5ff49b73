import { expect, it } from 'vitest';
import { outcomeOfRewrite, summaryOf } from './support.js';

const RELAXED = '__atomic_load_n(&x, __ATOMIC_RELAXED)';
const file = (body) => `unsigned x, y;\nvoid g(void);\nvoid f(void) { ${body} }\n`;

it.each([
  [`x = ${RELAXED};`, '', /^inconclusive: .*only stores its value back/],
  [`x = ${RELAXED}; g();`, 'g();', /^inconclusive: .*only stores its value back/],
  ['x = *(volatile unsigned *)&x;', '', /^sync-removed$/],
  [`y = ${RELAXED};`, '', /^(sync-removed|late-write)$/],
  [`x = ${RELAXED} + 1;`, '', /^(sync-removed|late-write)$/],
  [`unsigned t = ${RELAXED}; g(); x = t;`, 'g();', /^(sync-removed|late-write)$/],
])('judges `%s` against the hand-written `%s`', async (source, target, summary) => {
  expect(summaryOf(await outcomeOfRewrite('gcc-12', file(source), file(target)))).toMatch(summary);
});
