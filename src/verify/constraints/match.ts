import type { Trace } from '../../spec/index.js';
import { roundsFor } from './counts.js';
import { derive, mayEnd, type Residual, residualOf, simplify } from './derivatives.js';
import type { NamedRun } from './runs.js';

/** Derivatives taken to put missing accesses back into one run. */
const MAX_WORK = 10_000;
/** Residuals alive at once. */
const MAX_RESIDUALS = 200;

/** `broken` gives the index of the event that does not fit, or the number of events if the run ends too early. */
export type Match = 'kept' | 'undecided' | { readonly broken: number };

/** What is left of the trace, by how often each loose name has been used. */
type Frontier = Map<string, { readonly used: readonly number[]; readonly residuals: readonly Residual[] }>;

const total = (used: readonly number[]) => used.reduce((sum, count) => sum + count, 0);

function search(run: NamedRun, trace: Trace): Match {
  const hasMore = roundsFor(run.reference.parameters, run.played.scenario.inputs.map(BigInt));
  const loose = [...run.loose];
  const allowed = loose.map((name) => run.source.filter((other) => other === name).length);
  let [work, overgrown] = [0, false];

  const step = (into: Frontier, from: Frontier, readings: readonly (string | undefined)[]) => {
    for (const state of from.values()) {
      for (const name of readings) {
        const used = state.used.map((count, index) => (loose[index] === name ? count + 1 : count));
        if (used.some((count, index) => count > (allowed[index] ?? 0))) continue;
        const left = derive(state.residuals, [name], hasMore);
        const residuals = simplify([...(into.get(used.join())?.residuals ?? []), ...left]);
        if (residuals.length > 0) into.set(used.join(), { used, residuals });
        if (loose.length > 0) work++;
        overgrown ||= work > MAX_WORK || residuals.length > MAX_RESIDUALS;
      }
    }
    return into;
  };
  /** Putting an access back raises the total by one, so going by totals finishes each state before it is used. */
  const putBack = (frontier: Frontier) => {
    const totals = () => [...frontier.values()].map(({ used }) => total(used));
    for (let level = Math.min(...totals()); level <= Math.max(...totals()) && !overgrown; level++) {
      step(frontier, new Map([...frontier].filter(([, { used }]) => total(used) === level)), [...run.missing]);
    }
    return frontier;
  };

  const none = loose.map(() => 0);
  let frontier = putBack(new Map([[none.join(), { used: none, residuals: [residualOf(trace)] }]]));
  for (const [index, { readings }] of run.events.entries()) {
    if (readings.every((name) => name === undefined)) continue;
    frontier = putBack(step(new Map(), frontier, readings));
    if (overgrown) return 'undecided';
    if (frontier.size === 0) return { broken: index };
  }
  if (overgrown) return 'undecided';
  const whole = frontier.get(allowed.join())?.residuals ?? [];
  return !run.returned || mayEnd(whole, hasMore) ? 'kept' : { broken: run.events.length };
}

/**
 * Whether a run matches. An access that was deleted or merged is put back wherever it fits, so long as each name
 * comes as often as in the source's run. The accesses that are left stay where the compiler put them.
 */
export function match(run: NamedRun, trace: Trace): Match {
  const plain = run.loose.size > 0 && run.events.every(({ readings }) => readings.length === 1);
  if (plain && search({ ...run, loose: new Set(), missing: new Set() }, trace) === 'kept') return 'kept';
  return search(run, trace);
}
