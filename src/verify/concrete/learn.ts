import type { Scenario } from '../../program/index.js';
import { feedsLoopExit } from '../code/index.js';
import { kindAt, type Pair } from '../model/index.js';
import { type Play, play, playAlone } from './play.js';
import type { Logged } from './world.js';

/** How many runs the search for late reads may take. */
const MAX_TRIES = 100;

export const placeKey = ({ place }: Pick<Logged, 'place'>): string =>
  place ? `${place.object} ${place.address} ${place.space}` : '';

export const plainReads = ({ pair, world }: Play, role: Logged['role']): Logged[] =>
  world.log.filter(
    (action) => action.role === role && !action.sync && action.place && pair[role].step(action.position).op === 'load',
  );

/** Sync loads that the reference ran, or stands at, and of which the subject has no trace. */
function lostLoads({ pair, world, state }: Play): number[] {
  const kept = pair.subject.steps.flatMap((step, at) =>
    step.op === 'load' && kindAt(pair, 'subject', at) ? [step] : [],
  );
  const reached = new Set([
    ...world.log.filter(({ role }) => role === 'reference').map(({ position }) => position),
    state.reference.position,
  ]);
  return [...reached].filter((position) => {
    const step = pair.reference.step(position);
    if (step.op !== 'load' || step.order === 'plain' || !kindAt(pair, 'reference', position)) return false;
    if (feedsLoopExit(pair.reference, position)) return false;
    return !kept.some(
      ({ location, line }) => location.space === step.location.space && (line === undefined || line === step.line),
    );
  });
}

/** Whether anything uses the value of a read of the reference. */
export function isUseful({ reference }: Pair, { position }: Logged): boolean {
  const step = reference.step(position);
  return step.op === 'load' && reference.liveAt(position + 1).has(step.target.name);
}

/**
 * Each read that the subject skips, paired with its later reads of that place before any release.
 * Pairs that agree on the line come first.
 */
function lateReadCandidates(failed: Play): [subject: number, reference: number][] {
  const { pair, world } = failed;
  const onTime = plainReads(failed, 'subject').filter(({ position }) => !pair.hints.lateReads.has(position));
  const done = new Set(onTime.map((read) => `${read.version} ${placeKey(read)}`));
  const releases = world.log.filter(
    ({ role, sync, position }) =>
      role === 'reference' && sync && /release|both/.test(kindAt(pair, role, position) ?? ''),
  );
  const skipped = plainReads(failed, 'reference').filter(
    (read) => isUseful(pair, read) && !done.has(`${read.version} ${placeKey(read)}`),
  );
  const candidates = skipped.slice(-100).flatMap((read) => {
    const until = releases.find(({ epoch }) => epoch >= read.epoch)?.epoch ?? Number.POSITIVE_INFINITY;
    const later = onTime.filter(
      (other) => other.version > read.version && other.epoch <= until && placeKey(other) === placeKey(read),
    );
    return later.slice(0, 4).map(({ position }): [number, number] => [position, read.position]);
  });
  const strays = ([subject, reference]: [number, number]) =>
    Number(pair.subject.step(subject).line !== pair.reference.step(reference).line);
  return candidates.sort((a, b) => strays(a) - strays(b));
}

/** Looks for reads that were legally moved down across an acquire. They are kept only if they explain the run. */
function withLateReads(failed: Play): Play {
  const { pair, scenario, budget } = failed;
  let tries = 0;
  const search = (current: Play, ruledOut: ReadonlySet<string>): Play | undefined => {
    if (current.end !== 'differed') return current;
    const tried = new Set(ruledOut);
    for (const candidate of lateReadCandidates(current)) {
      if (tried.has(candidate.join()) || tries++ >= MAX_TRIES) continue;
      tried.add(candidate.join());
      pair.hints.lateReads.set(...candidate);
      const explained = search(play(pair, scenario, budget), tried);
      if (explained) return explained;
      pair.hints.lateReads.delete(candidate[0]);
    }
    return undefined;
  };
  const explained = search(failed, new Set());
  if (explained || pair.hints.lateReads.size === 0) return explained ?? failed;
  // What explained other runs may be wrong for this one, and that is no fault of the compiler.
  const afresh = withLateReads(play({ ...pair, hints: { ...pair.hints, lateReads: new Map() } }, scenario, budget));
  return afresh.end === 'differed' ? failed : afresh;
}

/** A difference does not count if the source goes on to undefined behaviour, or to the exception that came early. */
function isExcused({ pair, scenario, budget, stops }: Play): boolean {
  const alone = playAlone(pair, 'reference', scenario, budget);
  return alone.end === 'undefined' || (stops.subject === 'failed' && alone.stops.reference === 'failed');
}

/** Plays a scenario, and before believing a difference looks for the legal changes that would explain it. */
export function playFairly(pair: Pair, scenario: Scenario, budget: number): Play {
  let result = play(pair, scenario, budget);
  while (result.end === 'differed' && pair.model.toleratesUnusedLoads && lostLoads(result).length > 0) {
    for (const position of lostLoads(result)) pair.hints.dropped.add(position);
    result = play(pair, scenario, budget);
  }
  if (result.end !== 'differed' || result.mismatch?.kind === 'unknown') return result;
  if (pair.model.base === 'jmm' && !pair.model.strict) result = withLateReads(result);
  return result.end === 'differed' && isExcused(result) ? { ...result, end: 'undefined', mismatch: undefined } : result;
}
