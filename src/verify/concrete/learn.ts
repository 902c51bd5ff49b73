import type { Scenario } from '../../program/index.js';
import { kindAt, type Pair } from '../model/index.js';
import { type Play, play, playAlone } from './play.js';
import type { Logged } from './world.js';

const MAX_LATE_READS = 24;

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
    return !kept.some(
      ({ location, line }) => location.space === step.location.space && (line === undefined || line === step.line),
    );
  });
}

/** The first read that the subject skips, paired with its next read of that place if no release comes between. */
function nextLateRead(failed: Play): [subject: number, reference: number] | undefined {
  const { pair, world } = failed;
  const given = plainReads(failed, 'subject');
  const onTime = given.filter(({ position }) => !pair.hints.lateReads.has(position));
  const done = new Set(onTime.map((read) => `${read.version} ${placeKey(read)}`));
  const releases = world.log.filter(
    ({ role, sync, position }) =>
      role === 'reference' && sync && /release|both/.test(kindAt(pair, role, position) ?? ''),
  );
  for (const read of plainReads(failed, 'reference').slice(-200)) {
    if (done.has(`${read.version} ${placeKey(read)}`)) continue;
    const until = releases.find(({ epoch }) => epoch >= read.epoch)?.epoch ?? Number.POSITIVE_INFINITY;
    const { line } = pair.reference.step(read.position);
    const later =
      given.find(
        (other) =>
          other.version > read.version &&
          other.epoch <= until &&
          placeKey(other) === placeKey(read) &&
          [line, undefined].includes(pair.subject.step(other.position).line),
      ) ??
      given.find((other) => other.version > read.version && other.epoch <= until && placeKey(other) === placeKey(read));
    if (later && !pair.hints.lateReads.has(later.position)) return [later.position, read.position];
  }
  return undefined;
}

/** Looks for reads that were legally moved down across an acquire. They are kept only if they explain the run. */
function withLateReads(failed: Play): Play {
  const { pair, scenario, budget } = failed;
  const added: number[] = [];
  let current = failed;
  while (current.end === 'differed' && added.length < MAX_LATE_READS) {
    const next = nextLateRead(current);
    if (next === undefined) break;
    pair.hints.lateReads.set(...next);
    added.push(next[0]);
    current = play(pair, scenario, budget);
  }
  if (current.end !== 'differed') return current;
  for (const position of added) pair.hints.lateReads.delete(position);
  return failed;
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
