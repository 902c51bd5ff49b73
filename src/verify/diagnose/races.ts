// A plain access after a load that acquires nothing races with any write that the load has seen. The model lets the load
// see one all the same, so a difference that rests on it is no evidence.
import { type Play, placeKey, playAlone } from '../concrete/index.js';
import { acquires, kindAt } from '../model/index.js';
import type { Diagnosis } from './witness.js';
import { stepName } from './words.js';

/**
 * An atomic load whose value is put back by a plain store before the next sync. A write of another thread would race
 * with that store, so the pair may go, although the model has no rule for it.
 */
export function doubtAboutCopy(failed: Play, position: number): Diagnosis | undefined {
  const { pair, scenario, budget } = failed;
  const step = pair.reference.step(position);
  if (pair.model.base !== 'c11' || step.op !== 'load' || step.order === 'volatile') return undefined;
  const whole = { ...pair, hints: { ...pair.hints, dropped: new Set<number>() } };
  const log = playAlone(whole, 'reference', scenario, budget).world.log.filter(({ role }) => role === 'reference');
  const at = log.findIndex((action) => action.position === position);
  const [load, ...rest] = at < 0 ? [] : log.slice(at);
  const next = rest.find((action) => action.sync || placeKey(action) === placeKey({ place: load?.place }));
  if (!next || next.sync || pair.reference.step(next.position).op !== 'store' || next.value !== load?.value)
    return undefined;
  return { doubt: `${stepName(step, failed)} is gone, but the source only stores its value back`, line: step.line };
}

/** A load that has seen its place change since this thread's last sync there, with a plain read of it to follow. */
export function doubtAboutRace(failed: Play): Diagnosis | undefined {
  const { pair, world } = failed;
  if (pair.model.base !== 'c11') return undefined;
  const known = new Map<string, bigint | undefined>();
  const changed = new Map<string, number>();
  for (const action of world.log.filter(({ role }) => role === 'reference')) {
    const { position, sync, value } = action;
    const [key, { op }] = [placeKey(action), pair.reference.step(position)];
    const load = changed.get(key);
    if (!sync && op === 'load' && load !== undefined) {
      const step = pair.reference.step(load);
      return {
        doubt: `a run differs, but in it a plain read races with what ${stepName(step, failed)} has seen`,
        line: step.line,
      };
    }
    if (!sync) continue;
    if (op === 'load' && known.has(key) && known.get(key) !== value) changed.set(key, position);
    if (op === 'update') known.delete(key);
    else known.set(key, value);
    if (!acquires(kindAt(pair, 'reference', position))) continue;
    known.clear();
    changed.clear();
  }
  return undefined;
}
