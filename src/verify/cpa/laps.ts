// A loop that runs until two values meet is given a count of its turns. Every counter is then a multiple of that count,
// and one fact says all that is known of it: the count has not passed the last turn.
import { tripTestsOf } from '../code/index.js';
import { evaluate, type Run } from '../model/index.js';
import { apply, type Term, type TermTable } from '../terms/index.js';

/** A loop of the subject has done `count` turns, each of which takes it `stride` further on its whole `way`. */
export interface Lap {
  readonly head: number;
  readonly count: Term;
  readonly stride: bigint;
  readonly way: Term;
}

function firstLap(table: TermTable, run: Run<Term>): Lap[] {
  const head = run.state.subject.position;
  for (const { now, next } of tripTestsOf(run.pair.subject, head).toReversed()) {
    const left = evaluate(run, 'subject', now);
    const { width } = left;
    const change = table.minus(evaluate(run, 'subject', next), left);
    if (change.op !== 'const' || change.value === 0n) continue;
    const step = BigInt.asIntN(width, change.value);
    const [distance, stride] = step < 0n ? [left, -step] : [table.scale(left, -1n), step];
    return [{ head, count: table.constant(0n, width), stride, way: table.offset(distance, stride) }];
  }
  return [];
}

/** The laps once the subject has come to a head, from outside or round its loop. */
export function lapsAtHead(table: TermTable, run: Run<Term>, laps: readonly Lap[]): Lap[] {
  const { position } = run.state.subject;
  if (!laps.some(({ head }) => head === position)) return [...laps, ...firstLap(table, run)];
  return laps.map((lap) => (lap.head === position ? { ...lap, count: table.offset(lap.count, 1n) } : lap));
}

export const mapLaps = (laps: readonly Lap[], replace: (term: Term) => Term): Lap[] =>
  laps.map((lap) => ({ ...lap, count: replace(lap.count), way: replace(lap.way) }));

export const slotsOfLaps = (laps: readonly Lap[]): Term[] => laps.flatMap(({ count, way }) => [count, way]);

/** Whether a slot is a count, in the order of `mapLaps`. */
export const isCountAt = (laps: readonly Lap[], slot: number): boolean => slot < 2 * laps.length && slot % 2 === 0;

/** That the loop has not come to its end, and has not wrapped round. */
export function isOnItsWay(table: TermTable, { count, stride, way }: Lap): Term[] {
  const below = (a: Term, b: Term) => apply(table, 'ult', 1, [a, b]);
  const most = table.constant((1n << BigInt(count.width)) / stride, count.width);
  return [below(table.scale(count, stride), way), ...(stride > 1n ? [below(count, most)] : [])];
}
