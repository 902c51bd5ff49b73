// Random small trace expressions, their languages by brute force, and programs that have those languages.
import fc from 'fast-check';
import { binary, compare, constant, variable } from '../../../src/program/index.js';

const LETTERS = ['A', 'B', 'C'];
export const PARAMETERS = [{ ...variable('n', 32), label: 'n' }];

const n = { op: 'parameter', name: 'n', unsigned: false };
const number = (value) => ({ op: 'number', value });
const COUNTS = new Map([
  [n, (value) => value],
  [number(0), () => 0],
  [number(2), () => 2],
  [{ op: '-', left: n, right: number(1) }, (value) => value - 1],
  [{ op: '*', left: number(2), right: n }, (value) => 2 * value],
]);

export function expressions(depth, counts = [...COUNTS.keys()]) {
  const leaf = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...LETTERS).map((name) => ({ op: 'event', name })) },
    fc.subarray(LETTERS, { maxLength: 2 }).map((names) => ({ op: 'except', names })),
  );
  if (depth === 0) return leaf;
  const inner = expressions(depth - 1, counts);
  return fc.oneof(
    leaf,
    fc.array(inner, { maxLength: 3 }).map((parts) => ({ op: 'sequence', parts })),
    fc.tuple(inner, inner).map((parts) => ({ op: 'choice', parts })),
    inner.map((body) => ({ op: 'star', body })),
    fc.tuple(inner, fc.constantFrom(...counts)).map(([body, count]) => ({ op: 'repeat', body, count })),
  );
}

/** The counts that `programFor` can loop over. */
export const LOOP_COUNTS = [...COUNTS.keys()].slice(0, 3);

/** The words of a trace that `keep` allows. It must allow every piece of a word that it allows. */
export function wordsOf(trace, value, keep) {
  const join = (left, right) => new Set([...left].flatMap((a) => [...right].map((b) => a + b)).filter(keep));
  const words = (part) => wordsOf(part, value, keep);
  if (trace.op === 'event') return new Set([trace.name]);
  if (trace.op === 'except') return new Set(LETTERS.filter((letter) => !trace.names.includes(letter)));
  if (trace.op === 'choice') return new Set(trace.parts.flatMap((part) => [...words(part)]));
  if (trace.op === 'sequence') return trace.parts.map(words).reduce(join, new Set(['']));
  const body = words(trace.body);
  let all = new Set(['']);
  if (trace.op === 'repeat') for (let round = 0; round < COUNTS.get(trace.count)(value); round++) all = join(all, body);
  for (let size = 0; trace.op === 'star' && size < all.size; ) [size, all] = [all.size, join(all, ['', ...body])];
  return all;
}

/** A function of `n`, from -1 to `most`, whose runs are the words of a trace. Other threads make its choices. */
export function programFor(trace, most) {
  const [input, coin] = [variable('n', 32), variable('coin', 32)];
  const blocks = [undefined];
  const add = (statements, end) => blocks.push({ label: `b${blocks.length}`, statements, end }) - 1;
  const jump = (to) => ({ op: 'jump', edge: { to } });
  const branch = (condition, a, b) => ({ op: 'branch', condition, taken: { to: a }, otherwise: { to: b } });
  const toss = (a, b) =>
    add(
      [{ op: 'call', callee: 'toss', args: [], target: coin, kind: 'order' }],
      branch(compare('slt', coin, constant(1, 32)), a, b),
    );
  const emit = (part, next) => {
    if (part.op === 'event') {
      return add([{ op: 'call', callee: part.name, args: [], kind: 'order', name: part.name, line: 1 }], jump(next));
    }
    if (part.op === 'sequence') return part.parts.reduceRight((after, one) => emit(one, after), next);
    if (part.op === 'choice') return part.parts.map((one) => emit(one, next)).reduce((a, b) => toss(a, b));
    if (part.op === 'except') {
      const names = LETTERS.filter((letter) => !part.names.includes(letter));
      return names.map((name) => emit({ op: 'event', name }, next)).reduce((a, b) => toss(a, b));
    }
    const head = add([], undefined);
    if (part.op === 'star') {
      blocks[head].end = jump(toss(emit(part.body, head), next));
      return head;
    }
    const turn = variable(`turn${head}`, 32);
    const set = (value) => [{ op: 'assign', target: turn, value }];
    const body = emit(part.body, add(set(binary('add', turn, constant(1, 32))), jump(head)));
    const limit = part.count.op === 'number' ? constant(part.count.value, 32) : input;
    blocks[head].end = branch(compare('slt', turn, limit), body, next);
    return add(set(constant(0, 32)), jump(head));
  };
  const within = [compare('sge', input, constant(-1, 32)), compare('sle', input, constant(most, 32))];
  const end = jump(emit(trace, add([], { op: 'return' })));
  blocks[0] = { label: 'entry', statements: within.map((condition) => ({ op: 'assume', condition })), end };
  return { name: 'f', parameters: PARAMETERS, blocks };
}
