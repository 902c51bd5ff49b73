import { isEvent } from '../../program/index.js';
import type { Step } from '../code/index.js';
import { type Logged, type Play, placeKey, playAlone } from '../concrete/index.js';
import { evaluate, locate, type Place, type Role } from '../model/index.js';
import { doubtAboutCopy } from './races.js';
import { type Cause, type Diagnosis, noteAt } from './witness.js';
import { kindName, shapeOf, stepName } from './words.js';

interface Standing {
  readonly position: number;
  readonly step: Step;
  readonly place: Place<bigint> | undefined;
}

function standing(failed: Play, role: Role): Standing {
  const { pair, world, state } = failed;
  const { position } = state[role];
  const step = pair[role].step(position);
  const place =
    failed.stops[role] === 'sync' && 'location' in step
      ? locate({ pair, domain: world, state }, role, step.location)
      : undefined;
  return { position, step, place };
}

const signature = (step: Step, place: Place<bigint> | undefined) =>
  step.op === 'call' ? step.callee : `${step.op} ${placeKey({ place })}`;

/** All that other threads could see of a run of the reference alone. */
export function behaviourOf({ world, state, pair, stops }: Play): string {
  const step = pair.reference.step(state.reference.position);
  const actions = world.log.filter(
    ({ role, sync, position }) => role === 'reference' && (sync || pair.reference.step(position).op === 'store'),
  );
  const shown = actions.map((action) => `${action.position} ${placeKey(action)} ${action.value}`);
  const result =
    stops.reference === 'return' && step.op === 'return' && step.value
      ? evaluate({ pair, domain: world, state }, 'reference', step.value)
      : '';
  return `${shown.join()} ${state.reference.position} ${result}`;
}

/** The subject does touch the sync's location, but not as one access of that kind and width. */
function degraded(failed: Play, wanted: Standing, given: Standing): Cause | undefined {
  const { pair, world, state } = failed;
  const { step, place } = wanted;
  if (place === undefined) return undefined;
  const opOf = (action: Logged) => pair[action.role].step(action.position).op;
  const gap = world.log.filter(({ epoch, sync }) => epoch === state.syncs && !sync);
  const inSource = (action: Logged) =>
    gap.some(
      (other) =>
        other.role === 'reference' &&
        opOf(other) === opOf(action) &&
        placeKey(other) === placeKey(action) &&
        other.place?.width === action.place?.width,
    );
  const plain = gap.filter((action) => action.role === 'subject' && !inSource(action));
  const parts = [
    ...plain,
    ...(given.place && (given.step.op !== step.op || given.place.width !== place.width) ? [given] : []),
  ].filter(
    (part) =>
      part.place?.space === place.space &&
      world.overlap(part.place, place) !== undefined &&
      (step.op === 'update' || pair.subject.step(part.position).op === step.op),
  );
  const [first] = parts;
  if (first?.place === undefined) return undefined;
  const found = pair.subject.step(first.position);
  const common = { line: step.line, culprits: parts.map(({ position }) => position) };
  if (first.place.width !== place.width) {
    const how =
      first.place.width < place.width && parts.length > 1
        ? `in ${parts.length} pieces`
        : `with ${first.place.width} bits`;
    const message = `${stepName(step, failed)} is one access of ${place.width} bits, but is done ${how}`;
    return {
      ...common,
      rule: 'sync-split',
      message,
      shape: shapeOf(step, failed),
      notes: noteAt(step.line, 'no longer one access of its own width'),
    };
  }
  const result = pair.subject.program.machine ? found.op : kindName(found, failed);
  const message = `${stepName(step, failed)} has become a ${result}${step.op === 'update' ? ', which is not one atomic read and write' : ''}`;
  return {
    ...common,
    rule: 'sync-weakened',
    message,
    shape: `${shapeOf(step, failed)} as ${found.op}`,
    notes: noteAt(step.line, 'weakened here'),
  };
}

/** The subject has one more atomic load of a place. That is legal, unless it takes the place of an earlier one's value. */
function loadedAgain(failed: Play, given: Standing): Cause | undefined {
  const { pair, world } = failed;
  if (given.step.op !== 'load' || given.step.order === 'volatile') return undefined;
  const last = world.log.findLast((action) => action.role === 'reference' && placeKey(action) === placeKey(given));
  const step = last?.sync && !pair.reference.loopAt(last.position) ? pair.reference.step(last.position) : undefined;
  if (step?.op !== 'load' || step.order === 'volatile') return undefined;
  if (!pair.subject.liveAt(given.position + 1).has(given.step.target.name)) return undefined;
  return {
    rule: 'repeated-read',
    line: step.line,
    message: `${stepName(step, failed)} is done again, but the source uses the one value that it gave`,
    shape: shapeOf(step, failed),
    notes: noteAt(step.line, 'another thread may write after this'),
    culprits: [given.position],
  };
}

/** The access of the same line and field, at another address. */
function isMisplaced({ step, place }: Standing, given: Standing): boolean {
  const [other, elsewhere] = [given.step, placeKey(given) !== placeKey({ place })];
  if (!place || !given.place || !isEvent(step) || !isEvent(other) || step.line === undefined) return false;
  return elsewhere && other.op === step.op && other.line === step.line && other.label === step.label;
}

const misplaced = (failed: Play, { step }: Standing, given: Standing): Cause => ({
  rule: 'sync-removed',
  line: step.line,
  message: `${stepName(step, failed)} goes to another address than in the source`,
  shape: shapeOf(step, failed),
  notes: noteAt(step.line, 'the compiled code misses this location'),
  culprits: [given.position],
});

/** Differences that a legal translation could also cause. */
function doubtAbout({ pair }: Play, given: Standing): string | undefined {
  const { step } = given;
  if (
    pair.model.base === 'c11' &&
    step.op === 'call' &&
    !pair.reference.steps.some((other) => other.op === 'call' && other.callee === step.callee)
  ) {
    return `the compiled code calls ${step.callee}, which the source does not, and what that does is not known`;
  }
  return undefined;
}

/** How often each program, left to itself, runs a sync like the one at which `at` stands. */
function timesRun(failed: Play): (role: Role, at: Standing) => number {
  const syncsOf = (role: Role) => {
    const alone = playAlone(failed.pair, role, failed.scenario, failed.budget);
    const syncs = alone.world.log.filter((action) => action.role === 'reference' && action.sync);
    return {
      cut: alone.end === 'cut',
      all: syncs.map(({ position, place }) => signature(failed.pair[role].step(position), place)),
    };
  };
  const runs = { reference: syncsOf('reference'), subject: syncsOf('subject') };
  const length = Math.min(...Object.values(runs).map(({ cut, all }) => (cut ? all.length : Number.POSITIVE_INFINITY)));
  return (role, at) => runs[role].all.slice(0, length).filter((other) => other === signature(at.step, at.place)).length;
}

/** The two programs stand at different syncs, or one has left or hangs. */
export function wrongSequence(failed: Play): Diagnosis {
  const [wanted, given] = [standing(failed, 'reference'), standing(failed, 'subject')];
  const doubt = doubtAbout(failed, given);
  if (doubt) return { doubt, line: wanted.step.line };
  const weaker = degraded(failed, wanted, given);
  if (weaker) return weaker;
  const [expects, gives] = [failed.stops.reference === 'sync', failed.stops.subject === 'sync'];
  const [wantedName, givenName] = [
    stepName(wanted.step, failed),
    failed.stops.subject === 'paused' ? 'an endless loop' : stepName(given.step, failed),
  ];
  const common = {
    culprits: [given.position],
    expected: `goes on to ${wantedName}`,
    actual: `goes on to ${givenName}`,
  };
  if (!expects && !gives) {
    const message = `the function reaches ${givenName} where the source reaches ${wantedName}`;
    return {
      ...common,
      rule: 'wrong-value',
      line: wanted.step.line,
      message,
      shape: `${failed.stops.subject} for ${failed.stops.reference}`,
    };
  }
  const times = timesRun(failed);
  if (expects && (!gives || times('subject', wanted) < times('reference', wanted))) {
    const { step } = wanted;
    if (isMisplaced(wanted, given)) return misplaced(failed, wanted, given);
    const copied = doubtAboutCopy(failed, wanted.position);
    if (copied) return copied;
    const message = `${wantedName} does not run where the source runs it`;
    return {
      ...common,
      rule: 'sync-removed',
      line: step.line,
      message,
      shape: shapeOf(step, failed),
      notes: noteAt(step.line, 'missing from the compiled code on this run'),
    };
  }
  const twin = failed.pair.reference.steps.find(
    (step) => isEvent(step) && isEvent(given.step) && step.op === given.step.op && step.label === given.step.label,
  );
  const line = given.step.line ?? twin?.line;
  if (!expects || times('subject', given) > times('reference', given)) {
    const repeated = loadedAgain(failed, given);
    if (repeated) return { ...common, ...repeated };
    const message = `${givenName} runs where the source does not run it`;
    return {
      ...common,
      rule: 'sync-added',
      line,
      message,
      shape: shapeOf(given.step, failed),
      notes: noteAt(line, 'runs too often'),
    };
  }
  return {
    ...common,
    rule: 'sync-reordered',
    line: wanted.step.line,
    message: `${givenName} runs before ${wantedName}, but the source has them the other way round`,
    shape: `${shapeOf(given.step, failed)} before ${shapeOf(wanted.step, failed)}`,
    notes: [...noteAt(wanted.step.line, 'first in the source'), ...noteAt(line, 'first in the compiled code')],
  };
}
