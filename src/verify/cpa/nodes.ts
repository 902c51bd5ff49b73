// The states that an exploration has reached, and how two of one shape become one.
import type { Pair, State } from '../model/index.js';
import type { Term } from '../terms/index.js';
import { type Abstraction, covers, isCounter } from './abstraction.js';
import { type Lap, mapLaps } from './laps.js';
import { merge } from './merge.js';
import type { Unknowns } from './path.js';
import { mapSlots } from './slots.js';
import type { Precision, Progress } from './transfer.js';

export interface Node {
  readonly key: string;
  readonly state: State<Term>;
  readonly abstraction: Abstraction;
  readonly progress: Progress;
  /** For each loop that the subject is in, which way into it this path took. -1 is for the reference's own. */
  readonly entries: Readonly<Record<number, number>>;
  /** Their terms are the first slots. */
  readonly laps: readonly Lap[];
  /** Lower goes first, so that paths meet before they are walked on, and a loop settles before what follows it. */
  readonly rank: number;
  /** The invariant that this path started from. Once that is widened, the path will be walked again. */
  readonly origin: Node | undefined;
}

/** Undefined unless the result is seen to cover both. */
export function mergeNodes(pair: Pair, unknowns: Unknowns, old: Node, next: Node, loop: boolean): Node | undefined {
  const abstraction = merge(unknowns, old.abstraction, next.abstraction, loop, old.laps);
  if (![next, old].every((node) => covers(unknowns, abstraction, node.abstraction))) return undefined;
  let index = 0;
  const nextSlot = (term: Term) => abstraction.slots[index++] ?? term;
  const laps = mapLaps(old.laps, nextSlot);
  const state = mapSlots(pair, old.state, nextSlot);
  if (loop || old.state.syncs !== next.state.syncs || old.state.attempts !== next.state.attempts)
    state.syncs = undefined;
  return { ...old, state, laps, abstraction, origin: old.origin === next.origin ? old.origin : undefined };
}

const isBeforeLoop = ({ subject }: Pair, { laps, state }: Node) =>
  laps.length === 0 && [...subject.loops.keys()].some((head) => head > state.subject.position);

function losesCount(unknowns: Unknowns, old: Node, next: Node, merged: Node): boolean {
  return merged.abstraction.pivots.slice(old.abstraction.pivots.length).some((at) => {
    const values = [old, next].flatMap(({ abstraction }) => abstraction.slots[at] ?? []);
    return values.every((value) => isCounter(unknowns, value)) && values.some(({ op }) => op !== 'const');
  });
}

/** Merges the paths that have met, but for those that would lose what a loop ahead counts to. */
export function joinNodes(pair: Pair, unknowns: Unknowns, nodes: readonly Node[], { countsLaps }: Precision): Node[] {
  const join = (old: Node, next: Node) => {
    const merged = mergeNodes(pair, unknowns, old, next, false);
    return merged && countsLaps && isBeforeLoop(pair, old) && losesCount(unknowns, old, next, merged)
      ? undefined
      : merged;
  };
  const groups: Node[] = [];
  for (const node of nodes) {
    const isJoined = groups.some((old, at) => {
      const merged = join(old, node);
      if (merged) groups[at] = merged;
      return merged !== undefined;
    });
    if (!isJoined) groups.push(node);
  }
  return groups;
}
