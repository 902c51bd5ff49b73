// A loop that only repeats a failed attempt is one update, which is much cheaper to prove. A loop that cannot be shown
// to be of that kind stays as it is, and the verifier follows it.
import { atom, atomsIn, bits, extend, literal, relate, same, substitute, type Value } from '../values/index.js';
import { findDemand } from './demand.js';
import { type Access, type Graph, linksInto } from './graph.js';
import { assuming, type Bindings, reachable, returnsTo, sameCondition } from './paths.js';
import { specialise } from './specialise.js';

/** The nodes that are one update and nothing else, and what their retries are judged by. */
class Attempts {
  readonly all: { readonly head: number; readonly update: Access }[];
  readonly into: ReturnType<typeof linksInto>;
  private demanded: ReadonlyMap<string, number> | undefined;

  constructor(readonly graph: Graph) {
    this.into = linksInto(graph);
    this.all = [...graph].flatMap(([head, { steps }]) => {
      const [update, other] = steps;
      return update?.kind === 'access' && update.op === 'update' && !other ? [{ head, update }] : [];
    });
  }

  /** The bits of a phi's value that matter to anything. */
  used(phi: string, value: Value): Value | undefined {
    this.demanded ??= findDemand(this.graph);
    const width = this.demanded.get(phi);
    return width === undefined ? undefined : bits(value, 0, width);
  }

  /** The phis that a way back to `head` has changed and that may be read from there on, with their used bits. */
  changes(head: number, path: Bindings): Map<string, Value> {
    const changes = new Map<string, Value>();
    for (const [node, [link]] of this.into) {
      const changed = [...(link?.moves.keys() ?? [])].flatMap((phi) => {
        const value = path.get(phi);
        const [before, after] = value ? [this.used(phi, atom(phi, value.width)), this.used(phi, value)] : [];
        return before && after && !same(before, after) ? [[phi, after] as const] : [];
      });
      // A phi of a node that does not dominate the head is assigned again before it is read.
      if (changed.length > 0 && (node === head || !reachable(this.graph, node).has(head)))
        for (const [phi, value] of changed) changes.set(phi, value);
    }
    return changes;
  }
}

/** An exclusive pair never fails if each failure certainly comes back to it, with all that matters unchanged. */
export function dropSpuriousFailures(graph: Graph): Graph {
  const attempts = new Attempts(graph);
  const known = new Map<string, Value>();
  for (const { head, update } of attempts.all) {
    const { spurious, when = literal(1, 1) } = update;
    if (!spurious) continue;
    const { paths, certain } = returnsTo(graph, head, new Map([[spurious.name, literal(1, 1)]]), assuming(when, true));
    if (certain && paths.every((path) => attempts.changes(head, path).size === 0))
      known.set(spurious.name, literal(0, 1));
  }
  return specialise(graph, known);
}

/**
 * The phis of a compare-exchange loop in the attempt that succeeds, as functions of the value that it reads. That is
 * all of the loop that can be seen if the state of every attempt, the first too, is that same function of the value
 * that it expects, and every failure certainly leads to the attempt that expects what was read.
 */
function lastAttempt(
  attempts: Attempts,
  head: number,
  update: Access,
): { state: Bindings; guesses: Value[] } | undefined {
  const { graph, into } = attempts;
  const { target: old, when, spurious, address } = update;
  const expected = when?.op === 'eq' && old ? when.args.find((side) => !same(side, old)) : undefined;
  if (!old || !when || !expected || spurious || atomsIn(expected).includes(old.name)) return undefined;
  const links = into.get(head) ?? [];
  const [retry] = returnsTo(graph, head, new Map(), assuming(when, false)).paths;
  const next = retry && attempts.changes(head, retry);
  if (!retry || !next || [...next.keys()].some((phi) => !links[0]?.moves.has(phi))) return undefined;
  if (atomsIn(address, ...next.values()).some((name) => next.has(name))) return undefined;

  const state = new Map([...next].map(([phi, value]) => [phi, extend(value, retry.get(phi)?.width ?? value.width)]));
  const stateFor = (read: Value, others: Bindings = new Map()): Bindings =>
    new Map([...state].map(([phi, value]) => [phi, substitute(value, new Map([...others, [old.name, read]]))]));
  const agree = (found: Bindings, wanted: Bindings) =>
    [...wanted].every(([phi, value]) => {
      const [a, b] = [found.get(phi), value].map((side) => side && attempts.used(phi, side));
      return a && b && same(a, b);
    });

  const guess = atom('the guess', old.width);
  const succeeds = relate('eq', old, guess);
  if (!sameCondition(substitute(when, stateFor(guess)), succeeds)) return undefined;
  const { paths, certain } = returnsTo(graph, head, stateFor(guess), assuming(succeeds, false));
  const repeats = (path: Bindings) =>
    agree(path, state) && [...attempts.changes(head, path).keys()].every((phi) => state.has(phi));
  if (!certain || !paths.every(repeats)) return undefined;
  if (!links.every(({ moves }) => agree(moves, stateFor(substitute(expected, moves), moves)))) return undefined;
  return { state, guesses: links.map(({ moves }) => substitute(expected, moves)) };
}

/** What the source may do to the place of an access. */
export interface SourceUses {
  compares(access: Access): boolean;
  loads(access: Access): boolean;
}

/** Turns the compare-exchange loops that encode a fetch-op into that one update. */
export function fuseFetchLoops(graph: Graph, source: SourceUses): Graph {
  const attempts = new Attempts(graph);
  const known = new Map<string, Value>();
  const guessedFor = new Map<string, Access>();
  for (const { head, update } of attempts.all) {
    const last = update.when && !source.compares(update) ? lastAttempt(attempts, head, update) : undefined;
    for (const [phi, value] of last?.state ?? []) known.set(phi, value);
    for (const { op, name } of last?.guesses ?? []) if (op === 'atom') guessedFor.set(name, update);
  }
  // The load of the first guess is part of the fetch-op, unless it may also stand for a load of the source.
  const marked = [...graph].map(([index, node]) => {
    const steps = node.steps.map((step) => {
      const update = step.kind === 'access' && step.op === 'load' && guessedFor.get(step.target?.name ?? '');
      return update && same(step.address, update.address) && !source.loads(step) ? { ...step, incidental: true } : step;
    });
    return [index, { ...node, steps }] as const;
  });
  return specialise(new Map(marked), known);
}
