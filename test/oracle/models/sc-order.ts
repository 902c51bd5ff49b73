// The SC axiom of RC11: psc is acyclic. A relation is kept as the set of predecessors of each event.
import type { Graph } from './graph.js';
import { lowest, MAX_EVENTS } from './machine.js';

const relation = () => new Int32Array(MAX_EVENTS);
const [rank, hb, eco, poElsewhere, scb, psc] = Array.from({ length: 6 }, relation);

function predecessors(of: Int32Array, events: number): number {
  let all = 0;
  for (let rest = events; rest; rest &= rest - 1) all |= of[lowest(rest)];
  return all;
}

/** Fills in `hb`, `eco` and `scb`, and returns the fences. The `ignored` events do not count as being elsewhere. */
function relate(graph: Graph, ignored: number): number {
  let fences = 0;
  for (let event = 0; event < graph.size; event++) {
    const { location } = graph.instruction[event];
    hb[event] = graph.before[event] & ~(1 << event);
    poElsewhere[event] = ignored & (1 << event) ? 0 : hb[event] & graph.ofThread[graph.thread[event]] & ~ignored;
    if (location < 0) {
      fences |= 1 << event;
      continue;
    }
    poElsewhere[event] &= ~graph.atLocation[location];
    // A read ranks just after its write, so that eco is the order of the ranks.
    const order = graph.order[location];
    rank[event] =
      graph.writes & (1 << event) ? 2 * order.indexOf(event) : 2 * order.indexOf(graph.readsFrom[event]) + 1;
  }
  for (let event = 0; event < graph.size; event++) {
    const { location } = graph.instruction[event];
    const here = location < 0 ? 0 : graph.atLocation[location];
    eco[event] = 0;
    for (let rest = here; rest; rest &= rest - 1) if (rank[lowest(rest)] < rank[event]) eco[event] |= rest & -rest;
    scb[event] =
      (hb[event] & (graph.ofThread[graph.thread[event]] | here)) |
      predecessors(poElsewhere, predecessors(hb, poElsewhere[event])) |
      (graph.writes & (1 << event) ? eco[event] : 0);
  }
  return fences;
}

/** RC11 lets a plain access carry an edge of that order; without `plainEdges`, only atomics and fences do. */
export function hasScOrder(graph: Graph, plainEdges: boolean): boolean {
  const { sc } = graph;
  if (sc === 0 || (sc & ~graph.ofThread[graph.thread[lowest(sc)]]) === 0) return true;
  const fences = relate(graph, plainEdges ? 0 : graph.plain) & sc;
  for (let rest = sc; rest; rest &= rest - 1) {
    const event = lowest(rest);
    const isFence = (fences & (1 << event)) !== 0;
    const base = isFence ? predecessors(scb, graph.before[event]) : scb[event];
    psc[event] = (base & sc) | (fences && predecessors(hb, base) & fences);
    if (isFence) psc[event] |= (hb[event] | predecessors(hb, predecessors(eco, hb[event]))) & fences;
  }
  let left = sc;
  for (let previous = 0; left !== previous; ) {
    previous = left;
    for (let rest = left; rest; rest &= rest - 1) if ((psc[lowest(rest)] & left) === 0) left &= ~(rest & -rest);
  }
  return left === 0;
}
