import type { Scenario } from '../../program/index.js';
import {
  advance,
  evaluate,
  Halt,
  initialState,
  locate,
  type Mismatch,
  meet,
  mirror,
  type Pair,
  type Place,
  type Role,
  type Run,
  type State,
  type Stop,
} from '../model/index.js';
import { type Experiment, World } from './world.js';

/** Work allowed for one run, in blocks entered and cells compared. */
export const SAMPLE_BUDGET = 6_000;
export const REPLAY_BUDGET = 3_000_000;

const BLOCK_COST = 8;

export interface Play {
  readonly pair: Pair;
  readonly scenario: Scenario;
  readonly budget: number;
  readonly world: World;
  readonly state: State<bigint>;
  readonly stops: Readonly<Record<Role, Stop>>;
  /** `undefined` is a run on which the source has no meaning; `cut` one that was too long. */
  readonly end: 'agreed' | 'differed' | 'undefined' | 'cut';
  readonly mismatch: Mismatch<bigint> | undefined;
  /** The positions of each program's blocks, in the order first entered. */
  readonly paths: Readonly<Record<Role, ReadonlySet<number>>>;
}

/** Whether a plain-looking access of the subject is the sync that the reference is waiting at. */
function standsForSync(run: Run<bigint>, world: World, position: number, place: Place<bigint>): boolean {
  const { pair, state } = run;
  const [wanted, given] = [pair.reference.step(state.reference.position), pair.subject.step(position)];
  if ((wanted.op !== 'load' && wanted.op !== 'store') || given.op !== wanted.op) return false;
  if (!pair.subject.program.machine && wanted.order !== 'plain') return false;
  const target = locate(run, 'reference', wanted.location);
  const isTarget = (other: Place<bigint> | undefined) =>
    other?.space === target.space && other.width === target.width && world.overlap(other, target) === 0;
  if (!isTarget(place)) return false;
  // Where the source also has a plain access of this kind to the place, the value or else the line tells them apart.
  const rival = world.log.findLast(
    (action) =>
      action.epoch === state.syncs &&
      action.role === 'reference' &&
      pair.reference.step(action.position).op === wanted.op &&
      isTarget(action.place),
  );
  if (rival === undefined) return true;
  if (wanted.op === 'store' && given.op === 'store') {
    const value = evaluate(run, 'reference', wanted.value);
    if (value !== rival.value) return value === evaluate(run, 'subject', given.value);
  }
  return given.line === wanted.line || given.line !== pair.reference.step(rival.position).line;
}

/** Runs both programs on one scenario. On the way it learns which accesses of the subject are syncs. */
export function play(
  pair: Pair,
  scenario: Scenario,
  budget: number,
  experiment: Experiment = {},
  source = pair.reference,
): Play {
  const world = new World(source, scenario, experiment);
  const state = initialState(pair, world, scenario.inputs.map(BigInt));
  const stops: Record<Role, Stop> = { reference: 'paused', subject: 'paused' };
  const paths = { reference: new Set([0]), subject: new Set([0]) };
  const run: Run<bigint> = {
    pair,
    domain: world,
    state,
    promote: (position, place) =>
      stops.reference === 'sync' &&
      standsForSync(run, world, position, place) &&
      pair.hints.promoted.add(position).size > 0,
  };
  const result = (end: Play['end'], mismatch?: Mismatch<bigint>): Play => ({
    pair,
    scenario,
    // Experiments on a run need little more than the run itself took.
    budget: Math.min(budget, 4 * world.work + 4 * SAMPLE_BUDGET),
    world,
    state,
    stops,
    end,
    mismatch,
    paths,
  });
  const enter = (role: Role, limit: number) => {
    paths[role].add(state[role].position);
    world.work += BLOCK_COST;
    return world.work > limit;
  };
  try {
    do {
      const before = world.work;
      stops.reference = advance(run, 'reference', () => enter('reference', budget));
      if (stops.reference === 'paused') return result('cut');
      // No optimisation makes a stretch without syncs this much longer.
      const patience = world.work + 20 * (world.work - before) + SAMPLE_BUDGET;
      stops.subject = advance(run, 'subject', () => enter('subject', patience));
      if (stops.subject === 'paused')
        return stops.reference === 'unreachable' || stops.reference === 'unknown'
          ? result('cut')
          : result('differed', { kind: 'hang' });
    } while (meet(run, stops));
    return result(stops.reference === 'unreachable' ? 'undefined' : 'agreed');
  } catch (thrown) {
    if (!(thrown instanceof Halt)) throw thrown;
    return thrown.mismatch ? result('differed', thrown.mismatch) : result('undefined');
  }
}

/** Runs one of the programs with nothing to compare it with. Its actions are logged as the reference's. */
export function playAlone(
  pair: Pair,
  role: Role,
  scenario: Scenario,
  budget: number,
  experiment: Experiment = {},
): Play {
  return play(mirror(pair, role), scenario, budget, experiment, pair.reference);
}
