// Order that the subject lacks, but that a neighbour may give. No rule says when, so each of these ends in a doubt.
import { type Code, reachableUpTo, remembered } from '../code/index.js';
import { choose } from './choose.js';
import { isClosed } from './closed.js';
import type { Place } from './domain.js';
import { isAtomic, isStrongEnough } from './orders.js';
import type { Run, Sync } from './state.js';
import type { Access } from './syncs.js';

const eventsAfter = remembered((code, position): readonly number[] => {
  const matters = (at: number) => !['assign', 'assume', 'jump', 'branch'].includes(code.step(at).op);
  return reachableUpTo(code, position + 1, matters).filter(matters);
});

/** The accesses of the same place that follow one with no other event in between, on every path or on some. */
function runAfter(code: Code, position: number, { label, location }: Access, paths: 'every' | 'some'): Access[] {
  const next = eventsAfter(code, position);
  if (paths === 'every' && next.length > 1) return [];
  return next.flatMap((at) => {
    const step = code.step(at);
    if (at <= position || !('location' in step) || !isAtomic(step.order)) return [];
    return step.label === label && step.location.space === location.space
      ? [step, ...runAfter(code, at, step, 'every')]
      : [];
  });
}

function leans<V>(run: Run<V>, what: string, position: number, isPossible: () => boolean): boolean {
  if (run.pair.model.strict) return false;
  if (choose(run, `${what} ${position}`, () => (isPossible() ? ['relaxed'] : [])) === undefined) return false;
  run.domain.observeChange?.('unlisted', 'reference', position);
  return true;
}

/** Whether a seq_cst load does without its place in the total order, because the subject has just run a full barrier. */
export const leansOnBarrier = <V>(run: Run<V>, { op, position }: Sync<V>): boolean =>
  op === 'load' && !run.state.unordered.sync && leans(run, 'total', position, () => true);

/** Whether a release fence between an unlock and a lock makes do with a barrier before the unlock. */
export function leansOnSections<V>(run: Run<V>): boolean {
  const { reference, subject, kinds } = run.pair;
  const { position } = run.state.reference;
  const isCall = (at: number, kind: string) => reference.step(at).op === 'call' && kinds.reference[at] === kind;
  const isBetween = () =>
    subject.steps.some(({ op }) => op === 'fence') &&
    eventsAfter(reference, position).every((at) => isCall(at, 'acquire')) &&
    reference.steps.some((_, at) => isCall(at, 'release') && eventsAfter(reference, at).includes(position));
  return leans(run, 'sections', position, isBetween);
}

/**
 * Whether an access is taken as relaxed, because one right next to it does the same to the same place with as much
 * order, or because no other thread can touch the place.
 */
export function leansOnNeighbour<V>(run: Run<V>, access: Access, place: Place<V>): boolean {
  const { pair, state } = run;
  const { reference } = pair;
  const { position } = state.reference;
  if (place.sharing || !isAtomic(access.order) || access.order === 'relaxed') return false;
  const covers = (other: Access) =>
    (access.op === other.op || [access.op, other.op].includes('update')) && isStrongEnough(other.order, access.order);
  const precedes = (at: number) => {
    const step = reference.step(at);
    return 'location' in step && covers(step) && runAfter(reference, at, step, 'some').includes(access);
  };
  const hasNeighbour = () =>
    isClosed(run, place) ||
    runAfter(reference, position, access, 'every').some(covers) ||
    reference.steps.some((_, at) => at < position && precedes(at));
  return leans(run, 'order', position, hasNeighbour);
}
