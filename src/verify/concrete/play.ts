import type { Scenario } from '../../program/index.js';
import { isStuckInLoop } from '../code/index.js';
import {
  advance,
  catchUpOnFence,
  Halt,
  initialState,
  type Mismatch,
  meet,
  mirror,
  type Pair,
  passServedFence,
  type Role,
  type Run,
  type State,
  type Stop,
} from '../model/index.js';
import { CycleWatch, goesInCircles, settleIfEndless } from './endless.js';
import { mayStandForSync, standsForSync } from './promotion.js';
import { type Experiment, World } from './world.js';

/** Work allowed for one run, in blocks entered and cells compared. */
export const SAMPLE_BUDGET = 6_000;
export const REPLAY_BUDGET = 3_000_000;

const BLOCK_COST = 8;

export interface Play {
  readonly pair: Pair;
  readonly scenario: Scenario;
  readonly experiment: Experiment;
  readonly budget: number;
  readonly world: World;
  readonly state: State<bigint>;
  readonly stops: Readonly<Record<Role, Stop>>;
  /** `undefined` is a run on which the source has no meaning; `cut` one that was too long. */
  readonly end: 'agreed' | 'differed' | 'undefined' | 'cut';
  readonly mismatch: Mismatch<bigint> | undefined;
  /** The mismatch is that the run need never end. */
  readonly endless: boolean;
  /** The positions of each program's blocks, in the order first entered. */
  readonly paths: Readonly<Record<Role, ReadonlySet<number>>>;
}

/** One run in progress. The subject leads, as it does in a proof. */
class Player {
  readonly stops: Record<Role, Stop> = { reference: 'paused', subject: 'paused' };
  readonly paths = { reference: new Set([0]), subject: new Set([0]) };
  readonly run: Run<bigint>;
  endless = false;
  /** The subject's share of the work, which does not count against the reference. */
  private spent = 0;

  constructor(
    pair: Pair,
    private readonly world: World,
    inputs: readonly bigint[],
    private readonly budget: number,
    private readonly experiment: Experiment,
  ) {
    const state = initialState(pair, world, inputs);
    this.run = {
      pair,
      domain: world,
      state,
      offer: experiment.search?.offers(),
      promote: (position, place) =>
        mayStandForSync(pair, place) &&
        this.reachSync() &&
        standsForSync(this.run, world, position, place, experiment.search) &&
        pair.hints.promoted.add(position).size > 0,
    };
  }

  play(): Play['end'] {
    const { run, stops, world } = this;
    const cycles = new CycleWatch(run, world);
    for (;;) {
      while (catchUpOnFence(run, () => this.enter('reference') > this.budget));
      this.advanceSubject(this.budget);
      const before = world.work;
      this.advanceReference();
      // What was postponed can be run although the reference never comes to another sync.
      if (stops.reference === 'paused' && !(stops.subject === 'sync' && run.state.postponed.length > 0))
        return this.cut();
      // No optimisation makes a stretch without syncs this much longer.
      if (stops.subject === 'paused')
        this.advanceSubject(world.work - this.spent + 20 * (world.work - before) + SAMPLE_BUDGET);
      if (stops.subject === 'paused') {
        const mayEnd = !isStuckInLoop(run.pair.subject, run.state.subject.position) && !goesInCircles(run);
        if (mayEnd || stops.reference === 'unreachable' || stops.reference === 'unknown') return 'cut';
        throw new Halt<bigint>({ kind: 'hang' });
      }
      for (const { position } = run.state.subject; ; ) {
        if (!meet(run, stops)) return stops.reference === 'unreachable' ? 'undefined' : 'agreed';
        if (run.state.subject.position !== position) break;
        if (this.advanceReference() === 'paused') return this.cut();
      }
      this.ifEndless(
        () => cycles.look(),
        () => cycles.hasGoneRound,
      );
      if (world.work > 3 * this.budget + 4 * SAMPLE_BUDGET) return this.cut();
    }
  }

  private enter(role: Role): number {
    this.paths[role].add(this.run.state[role].position);
    this.world.work += BLOCK_COST;
    return this.world.work - this.spent;
  }

  private advanceSubject(limit: number): void {
    const before = this.world.work;
    this.stops.subject = advance(this.run, 'subject', () => this.enter('subject') > limit);
    this.spent += this.stops.subject === 'paused' ? this.world.work - before : 0;
  }

  private advanceReference(): Stop {
    this.stops.reference = advance(this.run, 'reference', () => this.enter('reference') > this.budget);
    return this.stops.reference;
  }

  /** Takes the reference to the sync that an access of the subject may stand for. */
  private reachSync(): boolean {
    while (this.advanceReference() === 'sync')
      if (this.run.pair.model.strict || !passServedFence(this.run)) return true;
    return this.experiment.search !== undefined || this.run.pair.hints.choices.size > 0;
  }

  private ifEndless(settle: () => void, isCertain = () => true): void {
    try {
      settle();
    } catch (thrown) {
      this.endless = isCertain();
      throw thrown;
    }
  }

  private cut(): 'cut' {
    this.ifEndless(() => settleIfEndless(this.run));
    return 'cut';
  }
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
  const player = new Player(pair, world, scenario.inputs.map(BigInt), budget, experiment);
  let end: Play['end'];
  let mismatch: Mismatch<bigint> | undefined;
  try {
    end = player.play();
  } catch (thrown) {
    if (!(thrown instanceof Halt)) throw thrown;
    mismatch = thrown.mismatch;
    end = mismatch ? 'differed' : 'undefined';
  }
  const { stops, paths, endless, run } = player;
  // Experiments on a run need little more than the run itself took.
  const enough = Math.min(budget, 4 * world.work + 4 * SAMPLE_BUDGET);
  return { pair, scenario, experiment, budget: enough, world, state: run.state, stops, end, mismatch, endless, paths };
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
