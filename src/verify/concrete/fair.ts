// A difference is evidence only if the source is defined to the end of the run, and no legal choice explains it.
import type { Scenario } from '../../program/index.js';
import { feedsLoopExit, reachableFrom, type Step } from '../code/index.js';
import { copyHints, type Hints, kindAt, type Pair } from '../model/index.js';
import { type Play, play, playAlone, REPLAY_BUDGET } from './play.js';
import { syncKey } from './scenario.js';
import { explain } from './search.js';
import type { Experiment } from './world.js';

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

/** Which reads find their place open shows only afterwards, so they get arbitrary values in a second run. */
function playTwice(pair: Pair, scenario: Scenario, budget: number, experiment: Experiment): Play {
  const first = play(pair, scenario, budget, experiment);
  const { opened } = first.world;
  if (first.end === 'differed' || first.end === 'undefined' || opened.size === 0 || experiment.racing) return first;
  const second = play(pair, scenario, budget, { ...experiment, racing: opened });
  return second.end === 'differed' ? second : first;
}

function playDropping(pair: Pair, scenario: Scenario, budget: number, experiment: Experiment): Play {
  let result = playTwice(pair, scenario, budget, experiment);
  while (result.end === 'differed' && pair.model.toleratesUnusedLoads && lostLoads(result).length > 0) {
    for (const position of lostLoads(result)) pair.hints.dropped.add(position);
    result = playTwice(pair, scenario, budget, experiment);
  }
  return result;
}

const doubted = (failed: Play, reason: string): Play => ({
  ...failed,
  mismatch: { kind: 'unknown', reason, line: failed.pair.reference.step(failed.state.reference.position).line },
});

const mayBeUndefined = (step: Step) =>
  step.op === 'assume' ||
  step.op === 'unreachable' ||
  ('location' in step &&
    step.location.object === undefined &&
    step.location.address.op !== 'symbol' &&
    step.location.address.op !== 'const');

/** The reference's run to its end, with the values that its syncs got on the way to the difference. */
function restOfSource({ pair, scenario, world }: Play, budget: number): Play {
  const got = world.log.flatMap(({ role, sync, position, epoch, value }) =>
    role === 'reference' && sync && value !== undefined && pair.reference.step(position).op !== 'store'
      ? [[syncKey(epoch + 1), String(value)]]
      : [],
  );
  return playAlone(
    pair,
    'reference',
    { ...scenario, chosen: { ...scenario.chosen, ...Object.fromEntries(got) } },
    budget,
  );
}

/** A call that nothing may follow has not returned. */
function endsInCall({ pair, world, stops }: Play): boolean {
  const last = world.log.findLast(({ role }) => role === 'reference');
  return stops.reference === 'unreachable' && last !== undefined && pair.reference.step(last.position).op === 'call';
}

/** How the source goes on after a difference. Undefined behaviour excuses it. */
function fateOf(failed: Play, budget: number): 'defined' | 'excused' | 'unknown' {
  const rest = restOfSource(failed, budget);
  if (rest.end === 'undefined') return endsInCall(rest) ? 'defined' : 'excused';
  if (rest.end !== 'cut') return rest.stops.reference === 'unknown' && isAtRisk(rest) ? 'unknown' : 'defined';
  return isAtRisk(rest) ? 'unknown' : 'defined';
}

/** Whether undefined behaviour could yet end a run that was cut short. One that cannot return has no end to wait for. */
function isAtRisk({ pair: { reference }, state }: Play): boolean {
  const ahead = reachableFrom(reference, state.reference.position).map((at) => reference.step(at));
  return ahead.some(mayBeUndefined) && ahead.some(({ op }) => op === 'return' || op === 'unreachable');
}

function adopt(hints: Hints, { promoted, choices, dropped }: Hints): void {
  for (const [own, other] of [
    [hints.promoted, promoted],
    [hints.dropped, dropped],
  ] as const) {
    own.clear();
    for (const position of other) own.add(position);
  }
  hints.choices.clear();
  for (const [key, option] of choices) hints.choices.set(key, option);
}

function weigh(pair: Pair, scenario: Scenario, budget: number, effort: number, experiment: Experiment): Play {
  const before = copyHints(pair.hints);
  const first = playDropping(pair, scenario, budget, experiment);
  if (first.end !== 'differed' || first.mismatch?.kind === 'unknown') return first;
  // No change lets a sync wait for a loop that never ends, but one that explained another run may be what is wrong.
  if (first.endless) {
    if (before.choices.size === 0) return first;
    pair.hints.choices.clear();
    return weigh(pair, scenario, budget, effort, experiment);
  }
  const excused = (play: Play): Play => ({ ...play, end: 'undefined', mismatch: undefined });
  const fate = fateOf(first, Math.max(budget, REPLAY_BUDGET / 30));
  if (fate === 'excused') return excused(first);
  let shown = first;
  // A load of which the subject has no trace may also have been merged with another.
  const sizes = new Map([pair.hints.dropped, before.dropped, new Set<number>()].map((each) => [each.size, each]));
  const starts = [...sizes.values()].map((dropped) => ({ ...before, dropped }));
  for (const start of starts) {
    const found = explain(
      first,
      start,
      (other, search) => playTwice(other, scenario, budget, { ...experiment, search }),
      effort,
    );
    if (found.result === 'undefined') return excused(first);
    if (found.result === 'abandoned')
      return doubted(first, 'the search for a legal change that explains a difference reached its limit');
    if (found.result === 'explained') {
      adopt(pair.hints, found.play.pair.hints);
      return { ...found.play, pair };
    }
    if (start === starts[0]) shown = found.play;
  }
  return fate === 'defined'
    ? shown
    : doubted(shown, 'a run differs, but is too long to tell whether the source is defined to its end');
}

/** Plays a scenario, and believes a difference only if it is evidence. What explains one is kept in the hints. */
export function playFairly(pair: Pair, scenario: Scenario, budget: number, effort = 1): Play {
  if (pair.racySpaces.size === 0 || scenario.seed % 2 === 0) return weigh(pair, scenario, budget, effort, {});
  const racing = playDropping({ ...pair, hints: copyHints(pair.hints) }, scenario, budget, { racing: 'all' });
  // A witness that needs no race is easier to follow, and leaves the reference fewer choices.
  const calm = racing.end === 'differed' ? weigh(pair, scenario, budget, effort, {}) : undefined;
  if (calm?.end === 'differed' && calm.mismatch?.kind !== 'unknown') return calm;
  if (calm) return weigh(pair, scenario, budget, effort, { racing: 'all' });
  adopt(pair.hints, racing.pair.hints);
  return { ...racing, pair };
}
