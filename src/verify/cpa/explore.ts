import { copyState, Halt, initialState, type Pair, type Run, type State, settleEarly } from '../model/index.js';
import type { Facts, Term } from '../terms/index.js';
import { covers } from './abstraction.js';
import { forgetAtLoop } from './forget.js';
import { lapsAtHead, slotsOfLaps } from './laps.js';
import { joinNodes, mergeNodes, type Node } from './nodes.js';
import { Exhausted, Path, type Suspicion, type Turns, type Unknowns } from './path.js';
import { alike, mapSlots, shapeOf, slotsOf, tidy } from './slots.js';
import { switchKey } from './switches.js';
import { type Arrival, type Precision, transfer } from './transfer.js';

export interface Exploration {
  /** `bounded` if a path was cut at the bound, `abandoned` if the effort was used up. */
  readonly reach: 'complete' | 'bounded' | 'abandoned';
  readonly suspicions: readonly Suspicion[];
  /** With `keepsPaths`, the facts of paths that ended in undefined behaviour, or cannot run. */
  readonly halted: readonly Facts[];
  /** With `keepsPaths`, for each block of the subject that was reached, the facts of each path into it. */
  readonly entered: ReadonlyMap<number, ReadonlySet<Facts>>;
}

/** A loop with a constant trip count is walked turn by turn, up to this many states. */
const MAX_COUNTED_STATES = 64;
const MAX_SUSPICIONS = 40;
/** Unrolling makes many paths that only the solver can rule out. */
const MAX_BOUNDED_SUSPICIONS = 300;
const WORK_PER_PATH = 400;
const MAX_FACTS = 400;
const MAX_LOOSE_CELLS = 24;

/** The reachability algorithm of the Sync CPA. */
class Explorer {
  readonly suspicions: Suspicion[] = [];
  readonly halted: Facts[] = [];
  readonly entered = new Map<number, Set<Facts>>();
  reach: Exploration['reach'] = 'complete';
  private readonly waiting = new Map<string, readonly Node[]>();
  /** The invariants so far, at loop heads only: other states are forgotten once they are walked. */
  private readonly reached = new Map<string, Node>();
  private readonly countedStates = new Map<number, Set<string>>();
  private readonly noted = new Set<string>();
  private readonly mostSuspicions: number;
  private paths: number;
  private serial = 0;

  constructor(
    private readonly pair: Pair,
    private readonly unknowns: Unknowns,
    private readonly precision: Precision,
  ) {
    this.mostSuspicions = precision.hasty ? 0 : precision.bound === undefined ? MAX_SUSPICIONS : MAX_BOUNDED_SUSPICIONS;
    this.paths = precision.effort * (pair.reference.steps.length + pair.subject.steps.length + 100);
  }

  run(): void {
    const { pair, unknowns } = this;
    unknowns.workLimit = unknowns.table.work + WORK_PER_PATH * this.paths;
    unknowns.noFacts = unknowns.noFacts.anew();
    const start = new Path(unknowns, unknowns.noFacts, this.unknowns.nextNumber(), new Map());
    const state = initialState(pair, start, unknowns.inputs);
    for (const [index, input] of unknowns.inputs.entries()) {
      if (pair.reference.program.parameters[index]?.pointer?.nullable !== false) continue;
      start.assume(unknowns.table.not(start.apply('eq', 1, [input, start.constant(0n, input.width)])));
    }
    const progress = { idle: [], counted: [], turns: {}, alone: false };
    const first: Node = {
      key: '',
      state,
      abstraction: { slots: [], facts: start.facts, pivots: [] },
      progress,
      entries: {},
      laps: [],
      rank: 0,
      origin: undefined,
    };
    for (let nodes = [first]; nodes.length > 0 && this.reach !== 'abandoned'; nodes = this.takeNext())
      for (const node of nodes) this.expand(node);
  }

  /** Paths are merged only now, as those from a loop that has since been widened would blur the rest. */
  private takeNext(): Node[] {
    let next: Node | undefined;
    for (const [key, nodes] of this.waiting) {
      const node = nodes.find((one) => !this.isSuperseded(one));
      if (!node) this.waiting.delete(key);
      else if (!next || node.rank < next.rank) next = node;
    }
    const nodes = (next && this.waiting.get(next.key)) ?? [];
    if (next) this.waiting.delete(next.key);
    const current = nodes.filter((node) => !this.isSuperseded(node));
    return joinNodes(this.pair, this.unknowns, current, this.precision);
  }

  private isSuperseded({ origin }: Node): boolean {
    return origin !== undefined && this.reached.get(origin.key) !== origin;
  }

  private expand(node: Node): void {
    const stretch = this.unknowns.nextNumber();
    const pending: Turns[] = [new Map()];
    for (let turns = pending.pop(); turns; turns = pending.pop()) {
      if (this.paths-- <= 0 || this.suspicions.length > this.mostSuspicions) this.reach = 'abandoned';
      if (this.reach === 'abandoned') return;
      const path = new Path(this.unknowns, node.abstraction.facts, stretch, turns);
      path.keepsSelects = this.precision.keepSelects ?? false;
      const run = { pair: this.pair, domain: path, state: copyState(node.state) };
      try {
        const arrival = transfer(run, path, node.progress, this.precision);
        if (arrival?.at === 'bound') this.cut(run);
        else if (arrival) this.arrive(node, arrival, run, path);
      } catch (thrown) {
        if (thrown instanceof Exhausted) this.reach = 'abandoned';
        else if (!(thrown instanceof Halt)) throw thrown;
        else if (thrown.mismatch) path.suspect(thrown.mismatch);
        else if (this.precision.keepsPaths) this.halted.push(path.facts);
      }
      for (const suspicion of path.suspicions) this.note(suspicion);
      pending.push(...path.untried);
      for (const [position, facts] of this.precision.keepsPaths ? path.entered : []) {
        const ways = this.entered.get(position) ?? new Set<Facts>();
        this.entered.set(position, ways.add(facts));
      }
    }
  }

  /** Walks that share their first turns raise the same suspicions there. */
  private note(suspicion: Suspicion): void {
    const key = suspicion.conditions.map(({ id }) => id).join();
    if (!this.noted.has(key)) this.suspicions.push(suspicion);
    this.noted.add(key);
  }

  /** What differed at a release before the bound must not get lost with the rest of the path. */
  private cut(run: Run<Term>): void {
    this.reach = this.precision.hasty ? 'abandoned' : 'bounded';
    settleEarly(run);
  }

  private arrive(from: Node, { at, state, progress }: Arrival, run: Run<Term>, path: Path): void {
    const { pair, precision, unknowns } = this;
    const { position } = state.subject;
    const loop = at === 'loop';
    if (loop || (precision.forgetful && pair.subject.loops.size > 0)) forgetAtLoop(run, () => unknowns.fresh(64));
    if (loop && state.cells.filter((cell) => !cell.fixed).length + state.writes.length > MAX_LOOSE_CELLS)
      this.reach = 'abandoned';
    if (path.facts.conditions.length > MAX_FACTS) this.reach = 'abandoned';
    tidy(run);
    const inside = (head: number) => head <= position && position < (pair.subject.loops.get(head)?.end ?? 0);
    const entries = Object.fromEntries(Object.entries(from.entries).filter(([head]) => inside(Number(head))));
    const head = progress.alone ? -1 : position;
    if (loop && precision.separateEntries) entries[head] = from.entries[head] ?? this.serial++;
    const counted = progress.counted.filter(inside);
    const around = from.laps.filter(({ head }) => inside(head));
    const laps = loop && precision.countsLaps && !progress.alone ? lapsAtHead(unknowns.table, run, around) : around;
    const mergeable = loop || (precision.merge !== 'never' && state.early.length === 0);
    const context = JSON.stringify([
      progress.idle,
      progress.alone,
      progress.turns,
      entries,
      laps.map(({ head, count }) => (loop && head === position ? head : `${head} ${count.id}`)),
      precision.mergePlaces || switchKey(pair, unknowns, path.facts),
    ]);
    const key = mergeable
      ? `${at} ${shapeOf(state, !loop && !precision.mergePlaces)} ${context} ${this.constants(state, loop, counted)}`
      : `${this.serial++}`;
    const widened = mapSlots(
      pair,
      state,
      pair.model.base === 'c11' ? alike(unknowns, path.facts, slotsOf(pair, state)) : (term) => term,
    );
    const slots = [...slotsOfLaps(laps), ...slotsOf(pair, widened)];
    const origin = this.reached.get(from.key) ? from : from.origin;
    const node = {
      key,
      state: widened,
      abstraction: { slots, facts: path.facts, pivots: [] },
      progress: { ...progress, counted },
      entries,
      laps,
      rank: precision.merge !== 'never' || precision.bound === undefined ? position : -this.serial,
      origin: loop && !(precision.separateEntries && from.entries[head] === undefined) ? undefined : origin,
    };
    if (!loop) this.waiting.set(key, [...(this.waiting.get(key) ?? []), node]);
    else this.widen(node);
  }

  private widen(node: Node): void {
    const old = this.reached.get(node.key);
    const isFirst = !old || this.isSuperseded(old);
    if (!isFirst && covers(this.unknowns, old.abstraction, node.abstraction)) return;
    let next = isFirst ? node : mergeNodes(this.pair, this.unknowns, old, node, true);
    if (!next) {
      this.reach = 'abandoned';
      return;
    }
    // A widened head waits until the rest of its loop's body has arrived.
    const { position } = node.state.subject;
    if (!isFirst && !this.waiting.has(node.key))
      next = { ...next, rank: (this.pair.subject.loops.get(position)?.end ?? position + 1) - 0.5 };
    this.waiting.set(node.key, [next]);
    this.reached.set(node.key, next);
  }

  /** States are kept apart by the subject's constant flags, and by its counters where the trip count is constant. */
  private constants(state: State<Term>, loop: boolean, counted: readonly number[]): string {
    const { subject } = this.pair;
    const { position, variables } = state.subject;
    const around = [...subject.loops.values()].filter(({ start, end }) => start <= position && position < end);
    const followed = (head: number) =>
      counted.includes(head) && (this.countedStates.get(head)?.size ?? 0) < MAX_COUNTED_STATES;
    const key = [...subject.liveAt(position).keys()]
      .map((name) => {
        const value = variables.get(name);
        const owner = around.findLast(({ carried }) => carried.has(name));
        return value?.op === 'const' && (owner ? followed(owner.start) : around.length > 0) ? value.value : '';
      })
      .join();
    if (loop && followed(position))
      this.countedStates.set(position, (this.countedStates.get(position) ?? new Set<string>()).add(key));
    return key;
  }
}

/** Walks both programs on all paths, and collects the conditions under which they might differ. */
export function explore(pair: Pair, unknowns: Unknowns, precision: Precision): Exploration {
  for (;;) {
    const { size } = pair.hints.speculative;
    const explorer = new Explorer(pair, unknowns, precision);
    explorer.run();
    unknowns.workLimit = Number.POSITIVE_INFINITY;
    // A read that found its place open was not given an arbitrary value yet.
    if (pair.hints.speculative.size === size) return explorer;
  }
}
