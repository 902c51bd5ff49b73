// The search for choices of the reference that explain a run.
import { CHANGES, copyHints, DEPARTURES, type Hints, type Pair } from '../model/index.js';
import { type Play, playAlone } from './play.js';
import { placeKey } from './promotion.js';
import type { Search } from './world.js';

/** How many runs one search may take, and how much work in all. */
const MAX_TRIES = 8_000;
const MAX_WORK = 6_000_000;

export interface Explanation {
  /** `undefined` if the source has no meaning under one of the choices. */
  readonly result: 'explained' | 'undefined' | 'unexplained' | 'abandoned';
  readonly play: Play;
}

/** Plays the scenario in hand, with other hints. */
type Replay = (pair: Pair, search: Search) => Play;

interface Variant {
  readonly choices: Map<string, string>;
  readonly settled: ReadonlySet<string>;
}

interface Node {
  readonly play: Play;
  /** The choices that the run met, in that order, with their options. */
  readonly met: ReadonlyMap<string, ReadonlySet<string>>;
  /** The choices that its variants leave as they are, since other nodes stand for the alternatives. */
  readonly settled: ReadonlySet<string>;
}

/** How many syncs both programs got through. */
function progressOf({ world }: Play): number {
  const done = { reference: 0, subject: 0 };
  for (const { role, sync } of world.log) done[role] += Number(sync);
  return Math.min(done.reference, done.subject);
}

/** Among runs that get equally far, the one that leaves the fewest reads unmatched is the likeliest to lead on. */
const rankOf = (play: Play) =>
  progressOf(play) -
  (play.world.opened.size + play.state.reads.filter(({ status }) => status === 'offered').length) / 1e6;

function syncsOf({ pair, scenario, budget }: Play): Set<string> {
  const { log } = playAlone(pair, 'reference', scenario, budget).world;
  const syncs = log.filter(({ role, sync }) => role === 'reference' && sync);
  return new Set(syncs.map((action) => `${pair.reference.step(action.position).op} ${placeKey(action)}`));
}

/** Each way to differ from a node in one choice, the latest first. */
function* variantsOf({ play, met, settled }: Node): Generator<Variant, undefined> {
  const { choices } = play.pair.hints;
  const keys = [...met.keys()];
  for (const [index, key] of [...keys.entries()].reverse()) {
    if (settled.has(key)) continue;
    for (const option of [undefined, ...(met.get(key) ?? [])].filter((other) => other !== choices.get(key))) {
      const changed = new Map(choices);
      if (option === undefined) changed.delete(key);
      else changed.set(key, option);
      yield { choices: changed, settled: new Set([...settled, ...keys.slice(0, index + 1)]) };
    }
  }
}

/** A weaker update that is gone would borrow the barrier of a later sync, which then gets the blame. */
function isOwnBarrier({ reference }: Pair, key: string, option: string): boolean {
  if (option !== 'barrier') return false;
  const step = reference.step(Number(key.split(' ')[1]));
  return step.op === 'update' && step.order === 'seq_cst';
}

/** A run that only swapped syncs, paired reads and took barriers for idle updates is no stranger a witness than the first. */
const isPlainWitness = ({ pair, state }: Play) =>
  state.postponed.length === 0 &&
  ![...pair.hints.choices].some(
    ([key, option]) =>
      (option in DEPARTURES || option === 'relaxed') && option !== 'postpone' && !isOwnBarrier(pair, key, option),
  );

/** The choices of one read, which may have to differ from turn to turn of a loop. */
const isOfRead = (key: string) => /^(read|late|write) /.test(key);

/** Notes the choices that runs meet. With `byTurn`, each time that a read meets one it is a choice of its own. */
class Recorder {
  readonly met = new Map<string, Set<string>>();
  repeats = false;

  constructor(
    private readonly choices: ReadonlyMap<string, string>,
    private readonly byTurn: boolean,
  ) {}

  readonly offers: Search['offers'] = () => {
    const times = new Map<string, number>();
    return (site, others) => {
      const time = (times.get(site) ?? 0) + 1;
      times.set(site, time);
      const key = this.byTurn && isOfRead(site) ? `${site} #${time}` : site;
      if (others.length === 0 && !this.choices.has(key)) return key;
      this.repeats ||= time > 1 && isOfRead(site);
      this.met.set(key, new Set([...(this.met.get(key) ?? []), ...others]));
      return key;
    };
  };
}

/** The variants that are still to be tried, those of the most promising run first. */
class Frontier {
  private readonly waiting: { rank: number; variants: Generator<Variant, undefined> }[] = [];

  private highest = Number.NEGATIVE_INFINITY;

  add(node: Node): void {
    const rank = rankOf(node.play);
    // Independent changes add up, so the search starts afresh from a run that is better than all before it.
    if (rank > this.highest && node.play.state.postponed.length === 0) {
      this.highest = rank;
      this.waiting.splice(0, this.waiting.length, { rank, variants: variantsOf({ ...node, settled: new Set() }) });
      return;
    }
    // A sync that was put off asks for a next step, so that run goes before its equals.
    const eager = node.play.state.postponed.length > 0;
    const behind = this.waiting.findLastIndex((other) => other.rank < rank || (other.rank === rank && eager));
    this.waiting.splice(behind + 1, 0, { rank, variants: variantsOf(node) });
  }

  next(): Variant | undefined {
    for (let top = this.waiting.at(-1); top; top = this.waiting.at(-1)) {
      const { value } = top.variants.next();
      if (value) return value;
      this.waiting.pop();
    }
    return undefined;
  }
}

function search(
  failed: Play,
  hints: Hints,
  replay: Replay,
  effort: number,
  byTurn: boolean,
): Explanation & { repeats: boolean } {
  const syncs = syncsOf(failed);
  const frontier = new Frontier();
  let [best, tries, work, repeats] = [failed, 0, 0, false];
  for (let next: Variant | undefined = { choices: hints.choices, settled: new Set() }; next; next = frontier.next()) {
    if (tries++ >= effort * MAX_TRIES || work > effort * MAX_WORK + 20 * failed.world.work)
      return { result: 'abandoned', play: best, repeats };
    const { choices, settled } = next;
    const recorder = new Recorder(choices, byTurn);
    const tried = replay(
      { ...failed.pair, hints: copyHints({ ...hints, choices }) },
      { offers: recorder.offers, syncs },
    );
    work += tried.world.work;
    repeats ||= recorder.repeats;
    const further = progressOf(tried) - progressOf(best);
    const isOnItsWay = further >= 0 || tried.state.attempts > 0;
    if (tried.end === 'agreed' || (tried.end === 'cut' && isOnItsWay && tried.state.postponed.length === 0))
      return { result: 'explained', play: tried, repeats };
    if (tried.end === 'undefined') return { result: 'undefined', play: tried, repeats };
    if (!byTurn && tried.end === 'differed' && isPlainWitness(tried) && (further > 0 || !isPlainWitness(best)))
      best = tried;
    frontier.add({ play: tried, met: recorder.met, settled });
  }
  return { result: 'unexplained', play: best, repeats };
}

/** Changes that explained earlier runs by chance would make this one fail at an innocent sync. */
function plainest(shown: Play, hints: Hints, replay: Replay): Play {
  if (isPlainWitness(shown) || !shown.world.changes.some(({ change }) => 'doubt' in CHANGES[change])) return shown;
  const pair = { ...shown.pair, hints: copyHints({ ...hints, choices: new Map() }) };
  const bare = replay(pair, { offers: () => (key) => key, syncs: new Set() });
  return bare.end === 'differed' ? bare : shown;
}

/**
 * Tries every combination of the choices that the run meets, best first, starting from `hints`. If none explains it,
 * the result is the run that shows the fault best. `effort` is the share of the limits that it may use.
 */
export function explain(failed: Play, hints: Hints, replay: Replay, effort: number): Explanation {
  const searched = search(failed, hints, replay, effort, false);
  if (searched.result !== 'unexplained') return searched;
  const found = { ...searched, play: plainest(searched.play, hints, replay) };
  if (!found.repeats) return found;
  // No hint can hold a choice that differs by turn, but such a choice still keeps the run from being evidence.
  return search(failed, hints, replay, effort, true).result === 'unexplained'
    ? found
    : { ...found, result: 'abandoned' };
}
