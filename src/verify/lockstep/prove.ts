import { type Program, reversePostorder } from '../../program/index.js';
import { TermTable } from '../terms/index.js';
import { covers, generalise, type Invariant, type Values } from './values.js';
import { Apart, type Positions, Walker } from './walk.js';

/** A pair of places at which at least one program is at a join. */
interface Node {
  readonly at: Positions;
  readonly rank: number;
  /** From the latest walk of each node that leads here. */
  readonly arrivals: Map<Node, Values[]>;
  invariant?: Invariant | undefined;
}

class Prover {
  private readonly table = new TermTable();
  private readonly walker: Walker;
  private readonly nodes = new Map<string, Node>();
  private readonly waiting = new Set<Node>();
  private readonly ranks: readonly ReadonlyMap<number, number>[];

  constructor(programs: readonly [Program, Program]) {
    this.walker = new Walker(this.table, programs);
    this.ranks = programs.map((program) => new Map(reversePostorder(program).map((block, rank) => [block, rank])));
  }

  private nodeAt(at: Positions): Node {
    const rank = at.reduce((sum, [block], side) => sum + (this.ranks[side]?.get(block) ?? Number.MAX_SAFE_INTEGER), 0);
    const node = this.nodes.get(at.join()) ?? { at, rank, arrivals: new Map() };
    this.nodes.set(at.join(), node);
    return node;
  }

  private generalise = (arrivals: readonly Values[]) => generalise(this.table, arrivals, this.walker.fresh);

  private walk(node: Node): void {
    const earlier = [...node.arrivals].flatMap(([from, values]) => (from.rank < node.rank ? values : []));
    if (!node.invariant && earlier.length === 0) return;
    node.invariant ??= this.generalise(earlier);
    for (const other of this.nodes.values()) other.arrivals.delete(node);
    for (const { at, values, together } of this.walker.walk({ at: node.at, values: node.invariant.values })) {
      const next = this.nodeAt(at);
      // One program could go round for ever while the other waits.
      if (next.rank <= node.rank && !together) throw new Apart();
      next.arrivals.set(node, [...(next.arrivals.get(node) ?? []), values]);
      // What follows starts afresh, so that it keeps no trace of a guess that a loop has since given up.
      if (next.rank > node.rank) next.invariant = undefined;
      else if (next.invariant && covers(this.table, next.invariant, values)) continue;
      else next.invariant = this.generalise(next.invariant ? [next.invariant.values, values] : [values]);
      this.waiting.add(next);
    }
  }

  run(): boolean {
    const invariant = { values: this.walker.start(), unknowns: new Map() };
    const origin = [0, 0] as const;
    this.walk({ at: [origin, origin], rank: -1, arrivals: new Map(), invariant });
    while (this.waiting.size > 0) {
      const node = [...this.waiting].reduce((a, b) => (b.rank < a.rank ? b : a));
      this.waiting.delete(node);
      this.walk(node);
    }
    // This makes the proof, whatever the order of the search was.
    return [...this.nodes.values()].every(({ arrivals, invariant }) =>
      [...arrivals.values()].flat().every((values) => invariant && covers(this.table, invariant, values)),
    );
  }
}

/**
 * True if both do the same accesses and calls in the same order, with the same operands, and end alike. It says
 * nothing of their memory orders or fences. False proves nothing.
 */
export function runInLockstep(reference: Program, subject: Program): boolean {
  try {
    return new Prover([reference, subject]).run();
  } catch (error) {
    if (error instanceof Apart) return false;
    throw error;
  }
}
