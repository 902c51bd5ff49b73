// The search for choices of the reference that explain a run.
import { copyHints, DEPARTURES, type Hints, type Pair } from '../model/index.js';
import { type Play, playAlone } from './play.js';
import { placeKey } from './promotion.js';
import type { Search } from './world.js';

/** How many runs one search may take, and how much work in all. */
const MAX_TRIES = 1_500;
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
  readonly rank: number;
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

/** A run that only swapped syncs and paired reads on its way is no stranger a witness than the first. */
const isPlainWitness = ({ pair, state }: Play) =>
  state.postponed.length === 0 &&
  ![...pair.hints.choices.values()].some((option) => option in DEPARTURES && option !== 'postpone');

/**
 * Tries every combination of the choices that the run meets, best first, starting from `hints`. If none explains it,
 * the result is the run that shows the fault best.
 */
export function explain(failed: Play, hints: Hints, replay: Replay): Explanation {
  const syncs = syncsOf(failed);
  const waiting: { node: Node; variants: ReturnType<typeof variantsOf> }[] = [];
  let [best, tries, work] = [failed, 0, 0];
  let next: Variant | undefined = {
    choices: hints.choices,
    settled: new Set(),
  };
  while (next) {
    if (tries++ >= MAX_TRIES || work > MAX_WORK + 20 * failed.world.work) return { result: 'abandoned', play: best };
    const met = new Map<string, Set<string>>();
    const { choices } = next;
    const offer = (key: string, others: readonly string[]) => {
      if (others.length > 0 || choices.has(key)) met.set(key, new Set([...(met.get(key) ?? []), ...others]));
    };
    const tried = replay({ ...failed.pair, hints: copyHints({ ...hints, choices }) }, { offer, syncs });
    work += tried.world.work;
    const further = progressOf(tried) - progressOf(best);
    if (tried.end === 'agreed' || (tried.end === 'cut' && further >= 0 && tried.state.postponed.length === 0))
      return { result: 'explained', play: tried };
    if (tried.end === 'undefined') return { result: 'undefined', play: tried };
    if (tried.end === 'differed' && isPlainWitness(tried) && (further > 0 || !isPlainWitness(best))) best = tried;
    const node = { play: tried, met, settled: next.settled, rank: rankOf(tried) };
    const behind = waiting.findLastIndex(
      (other) => other.node.rank < node.rank || (other.node.rank === node.rank && tried.state.postponed.length > 0),
    );
    waiting.splice(behind + 1, 0, { node, variants: variantsOf(node) });
    for (next = undefined; !next && waiting.length > 0; ) {
      next = waiting.at(-1)?.variants.next().value;
      if (!next) waiting.pop();
    }
  }
  return { result: 'unexplained', play: best };
}
