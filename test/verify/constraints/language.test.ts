import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { constant, evaluateOp } from '../../../src/program/index.js';
import { resolveModel } from '../../../src/spec/index.js';
import { countValue, registerFor, roundsFor } from '../../../src/verify/constraints/counts.js';
import { derive, mayEnd, residualOf } from '../../../src/verify/constraints/derivatives.js';
import { decideInclusion } from '../../../src/verify/constraints/inclusion.js';
import { regrouped } from '../../../src/verify/constraints/monitor.js';
import { traceOf, withOptional } from '../../../src/verify/constraints/patterns.js';
import { stopSolver } from '../../../src/verify/index.js';
import { makePair } from '../../../src/verify/model/index.js';
import { expressions, LOOP_COUNTS, PARAMETERS, programFor, wordsOf } from './expressions.js';

afterAll(stopSolver);

const upTo = (length) => (word) => word.length <= length;
const ALL_WORDS = [...wordsOf({ op: 'star', body: { op: 'except', names: [] } }, 0, upTo(5))];

function accepts(trace, word, value = 0) {
  const hasMore = roundsFor(PARAMETERS, [BigInt(value)]);
  const left = [...word].reduce((residuals, name) => derive(residuals, [name], hasMore), [residualOf(trace)]);
  return mayEnd(left, hasMore);
}

it('derivatives accept exactly the words that enumeration gives', () => {
  const short = ALL_WORDS.filter(upTo(4));
  const property = fc.property(expressions(3), fc.integer({ min: -1, max: 3 }), (trace, value) => {
    const words = wordsOf(trace, value, upTo(4));
    for (const form of [trace, regrouped(trace)]) {
      expect(short.filter((word) => accepts(form, word, value))).toEqual(short.filter((word) => words.has(word)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('an optional event may be left out of any word', () => {
  const property = fc.property(expressions(3), (trace) => {
    for (const word of wordsOf(trace, 2, upTo(4))) {
      expect(accepts(withOptional(trace, ['A']), word.replace('A', ''), 2)).toBe(true);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

it.each([
  [{ kind: 'precedes', first: 'A', second: 'B' }, /^[^A]*B/],
  [{ kind: 'responds', trigger: 'A', response: 'B' }, /A[^B]*$/],
  [{ kind: 'responds', trigger: 'A', response: 'B', within: 1 }, /A(?!B)/],
  [{ kind: 'responds', trigger: 'A', response: 'B', within: 3 }, /A(?!.{0,2}B)/],
  [{ kind: 'never-between', event: 'C', open: 'A', close: 'B' }, /A[^B]*C.*B/],
  [{ kind: 'never-between', event: 'A', open: 'A', close: 'B' }, /A[^B]*A.*B/],
  [{ kind: 'never-between', event: 'C', open: 'A', close: 'A' }, /A.*C.*A/],
])('the pattern %j forbids exactly the words with %s', (property, forbidden) => {
  const trace = traceOf(property);
  expect(ALL_WORDS.filter((word) => !accepts(trace, word))).toEqual(ALL_WORDS.filter((word) => forbidden.test(word)));
});

it('a register counts as many rounds as whole-number arithmetic gives', () => {
  const parameters = [8, 32, 64].map((width) => ({ op: 'var', width, name: `p${width}`, label: `p${width}` }));
  const leaf = fc.oneof(
    fc.constantFrom(0, 1, 3, 1e9).map((value) => ({ op: 'number', value })),
    fc.record({ op: fc.constant('parameter'), name: fc.constantFrom('p8', 'p32', 'p64'), unsigned: fc.boolean() }),
  );
  const over = (part) =>
    fc.record({ op: fc.constantFrom('+', '-', '*', '/', '%', 'min', 'max'), left: part, right: part });
  const input = fc.constantFrom(0n, 1n, 7n, -1n, -128n, 2n ** 31n, 2n ** 31n - 1n, 2n ** 63n, 2n ** 63n - 1n);
  const evaluate = (expr) =>
    expr.op === 'const' ? expr.value : evaluateOp(expr.op, expr.width, expr.args.map(evaluate), expr.args[0].width);
  const property = fc.property(over(fc.oneof(leaf, over(leaf))), fc.tuple(input, input, input), (count, inputs) => {
    const constants = parameters.map(({ width }, index) => constant(inputs[index], width));
    const { start, limit, signed } = registerFor(count, parameters, constants);
    const read = (value) => (signed ? BigInt.asIntN(limit.width, value) : BigInt.asUintN(limit.width, value));
    expect(read(evaluate(limit)) - read(start)).toBe(countValue(count, parameters, inputs));
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

it('inclusion of a program in an expression agrees with brute-force enumeration', async () => {
  const [most, tally] = [2, { holds: 0, counterexample: 0, doubt: 0 }];
  // A trace that is made from the program's own is often, but not always, wide enough.
  const cases = fc.tuple(expressions(2, LOOP_COUNTS), expressions(2)).chain(([own, other]) =>
    fc.tuple(
      fc.constant(own),
      fc.constantFrom(
        other,
        own,
        { op: 'choice', parts: [other, own] },
        { op: 'star', body: other },
        {
          op: 'sequence',
          parts: [{ op: 'star', body: other }, own],
        },
      ),
    ),
  );
  const property = fc.asyncProperty(cases, async ([own, trace]) => {
    const program = programFor(own, most);
    const pair = makePair(program, program, resolveModel('jmm', 'panda'));
    const answer = await decideInclusion({ pair, scope: { name: 'f', firstLine: 1, lastLine: 1 }, trace });
    tally[Object.keys(tally).find((key) => key in answer)]++;
    if ('counterexample' in answer) {
      const { source, played } = answer.counterexample.run;
      const [word, value] = [source.join(''), Number(BigInt.asIntN(32, BigInt(played.scenario.inputs[0])))];
      const pieces = (piece) => word.includes(piece);
      expect([wordsOf(own, value, pieces).has(word), wordsOf(trace, value, pieces).has(word)]).toEqual([true, false]);
    }
    for (let value = -1; 'holds' in answer && value <= most; value++) {
      const length = upTo(answer.holds.level === 'proved' ? 5 : answer.holds.bound - 1);
      const allowed = wordsOf(trace, value, length);
      expect([...wordsOf(own, value, length)].filter((word) => !allowed.has(word))).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 150, endOnFailure: true });
  expect(Math.min(tally.holds, tally.counterexample)).toBeGreaterThan(20);
  expect(tally.doubt).toBe(0);
});
