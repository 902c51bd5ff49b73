// Random functions. Many are free; the rest have the shapes round which the memory model turns.
import { type Code, flatten, isLockStep, number, type Statement, type Value } from '../language/syntax.js';
import type { Vocabulary } from './vocabulary.js';

type Shape = (words: Vocabulary) => Statement[];

const anything = (words: Vocabulary) => (words.random.chance(0.55) ? words.access() : words.sync());
const some = (words: Vocabulary, least: number, most: number) =>
  Array.from({ length: least + words.random.below(most - least + 1) }, () => anything(words));

/** Plain accesses of one location on both sides of something. */
const around =
  (middle: Shape): Shape =>
  (words) => [words.access('x'), ...middle(words), words.access('x')];

const withLock: Shape = (words) => {
  const { random } = words;
  const held = random.below(2);
  const steps = Array.from({ length: random.pick([1, 2, 2, 2, 3]) }, (_, at) => ((at + held) % 2 ? 'unlock' : 'lock'));
  const filler = () => (random.chance(0.65) ? [random.chance(0.8) ? words.access() : words.sync()] : []);
  return [...steps.flatMap((op) => [...filler(), words.lockStep(op)]), words.access()];
};

const relaxed = (words: Vocabulary) =>
  words[words.random.pick(['atomicRead', 'atomicWrite', 'update'] as const)](['rlx']);

/** One location is read both plainly and atomically. */
const mixed: Shape = (words) => {
  const atomicRead = () => words.read('x', words.order('load'));
  const parts = [() => [words.access('x')], () => some(words, 0, 2), () => [atomicRead()]];
  return (words.random.chance(0.6) ? parts : parts.reverse()).flatMap((part) => part());
};

const shapes = (words: Vocabulary): [number, Shape][] => [
  [40, () => some(words, 2, 5)],
  [15, withLock],
  [10, around(() => [words.release(), words.acquire()])],
  [4, around(() => [words.acquire(), words.release()])],
  [7, around(() => [words.acquire()])],
  [4, around(() => [words.release()])],
  [
    6,
    around(() => [
      words.random.chance(0.25 * words.fenceWeight) ? words.fence(['ar', 'sc']) : words.update(['ar', 'sc']),
    ]),
  ],
  [6, () => [words.write('x'), words.release(), words.write('x')]],
  [3, () => [words.write('x'), words.release(), words.spin(), words.write('x')]],
  [4, () => [words.sync(), words.sync()]],
  [4 * words.fenceWeight, () => [relaxed(words), relaxed(words)]],
  [4 * words.fenceWeight, mixed],
];

const targets = (code: Code) => flatten(code).flatMap((it) => ('target' in it ? it.target : []));

/** Puts some statements under a test, or returns early. Locks stay outside, so that they pair up on every path. */
function withBranch(words: Vocabulary, code: Code): Code {
  const { random } = words;
  const at = random.below(code.length);
  const earlier = targets(code.slice(0, at));
  const register = earlier.length > 0 && random.chance(0.75) ? random.pick(earlier) : 'n';
  const head = { line: words.line(), op: 'if', register, test: { equal: random.chance(0.3), constant: 0 } } as const;
  if (random.chance(0.2) && !code.some(isLockStep)) {
    const body: Code = [{ line: words.line(), op: 'return', value: number(7) }];
    return code.toSpliced(at, 0, { ...head, body, otherwise: [] });
  }
  const taken = code.slice(at, at + 1 + random.below(2));
  if (taken.some(isLockStep)) return code;
  const split = taken.length === 2 && random.chance(0.4) ? 1 : 2;
  return code.toSpliced(at, taken.length, { ...head, body: taken.slice(0, split), otherwise: taken.slice(split) });
}

/** Lines follow the text, as in a real source. */
function renumber(code: Code, lines = { last: 0 }): Code {
  return code.map((it) => {
    const line = ++lines.last;
    return it.op === 'if'
      ? { ...it, line, body: renumber(it.body, lines), otherwise: renumber(it.otherwise, lines) }
      : { ...it, line };
  });
}

export function randomSource(words: Vocabulary): Code {
  const { random } = words;
  const extra = () => (random.chance(0.12) ? [anything(words)] : []);
  let code: Code = [...extra(), ...random.weighted(shapes(words))(words), ...extra()];
  if (random.chance(0.3)) code = withBranch(words, code);
  // The factors keep the parts of the result apart.
  const used = targets(code).filter(() => random.chance(0.85));
  const value: Value = {
    constant: 0,
    terms: used.map((register, at) => ({ register, times: 2 ** (5 * at) + at * 2 })),
  };
  return renumber([...code, { line: words.line(), op: 'return', value }]);
}
