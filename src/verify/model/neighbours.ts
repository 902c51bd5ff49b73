import type { Load, Store, Update } from '../../program/index.js';
import { type Code, reachableFrom } from '../code/index.js';
import { choose } from './choose.js';
import { isClosed } from './closed.js';
import type { Place } from './domain.js';
import { isAtomic, isStrongEnough } from './orders.js';
import type { Run } from './state.js';

type Access = Load | Store | Update;

/** The accesses of the same place that follow one on every path, with no other event in between. */
function runAfter(code: Code, position: number, { label, location }: Access): Access[] {
  const isEvent = (at: number) => !['assign', 'assume', 'jump', 'branch'].includes(code.step(at).op);
  const [next = position, other] = reachableFrom(code, position + 1, isEvent).filter(isEvent);
  const step = code.step(next);
  if (other !== undefined || next <= position || !('location' in step) || !isAtomic(step.order)) return [];
  return step.label === label && step.location.space === location.space ? [step, ...runAfter(code, next, step)] : [];
}

/**
 * Whether an access is taken as relaxed, because one right next to it does the same to the same place with as much
 * order, or because no other thread can touch the place. That is often harmless, but there is no rule that says when.
 */
export function leansOnNeighbour<V>(run: Run<V>, access: Access, place: Place<V>): boolean {
  const { pair, domain, state } = run;
  const { reference } = pair;
  const { position } = state.reference;
  if (place.sharing || !isAtomic(access.order) || access.order === 'relaxed' || pair.model.strict) return false;
  const covers = (other: Access) =>
    (access.op === other.op || [access.op, other.op].includes('update')) && isStrongEnough(other.order, access.order);
  const precedes = (at: number) => {
    const step = reference.step(at);
    return 'location' in step && covers(step) && runAfter(reference, at, step).includes(access);
  };
  const hasNeighbour = () =>
    isClosed(run, place) ||
    runAfter(reference, position, access).some(covers) ||
    reference.steps.some((_, at) => at < position && precedes(at));
  if (choose(run, `order ${position}`, () => (hasNeighbour() ? ['relaxed'] : [])) === undefined) return false;
  domain.observeChange?.('unlisted', 'reference', position);
  return true;
}
