import type { Update } from '../../program/index.js';
import { atomsIn, bits, insert, same, type Value } from '../values/index.js';
import { describe } from './execute.js';
import { type Access, type Graph, type Link, linksInto, type Step, usesOf } from './graph.js';

export interface RetryLoops {
  /** The loops' phis that hold the guess at the old value, each with what it is when the guess is right. */
  readonly guesses: Map<string, (entry: Value) => Value>;
  /** The loads that make the first guess. */
  readonly firstGuesses: Set<string>;
  /** Why some loops can be neither kept nor replaced, by the name of the value that their update reads. */
  readonly doubts: Map<string, string>;
}

/** What the source has in the place of this compare-exchange. The line decides, and else the object. */
function sourceOf(updates: readonly Update[], step: Step & Access): 'fetch-op' | 'compare' | 'either' {
  const sized = updates.filter(({ location }) => location.width === step.width);
  const here = sized.filter(({ line }) => line !== undefined && line === step.instruction?.line);
  const object = step.address.region?.name;
  const named = (list: readonly Update[]) => list.filter(({ label }) => object !== undefined && label === object);
  const candidates = [named(here), here, named(sized), sized].find((list) => list.length > 0) ?? [];
  if (candidates.every(({ when }) => when)) return 'compare';
  return candidates.some(({ when }) => when) ? 'either' : 'fetch-op';
}

const low = (value: Value | undefined, width: number) =>
  value && value.width >= width ? bits(value, 0, width) : undefined;

function agree(a: Value | undefined, b: Value | undefined, width: number): boolean {
  const [x, y] = [low(a, width), low(b, width)];
  return x !== undefined && y !== undefined && same(x, y);
}

/** The links by which a failed attempt comes back to the head, through nodes that do nothing. */
function retriesOf(graph: Graph, head: number): Link[] {
  const [reached, retries] = [new Set([head]), [] as Link[]];
  for (const index of reached) {
    for (const link of graph.get(index)?.ending.links ?? []) {
      if (link.to === head) retries.push(link);
      else if (graph.get(link.to)?.steps.length === 0) reached.add(link.to);
    }
  }
  return retries;
}

/**
 * Finds the compare-exchange loops that encode a fetch-op: each attempt expects what the last one read. Only the
 * attempt that succeeds can be seen, so reading the function again with a right guess leaves one update and no loop.
 */
export function findRetryLoops(graph: Graph, updates: readonly Update[]): RetryLoops {
  const found: RetryLoops = { guesses: new Map(), firstGuesses: new Set(), doubts: new Map() };
  const into = linksInto(graph);
  for (const [head, { steps }] of graph) {
    const [step] = steps;
    if (step?.kind !== 'access' || !step.when || !step.target || steps.length > 1) continue;
    const { target: old, width } = step;
    const phis = [...(into.get(head)?.[0]?.moves.keys() ?? [])];
    const expected = atomsIn(step.when).find((name) => phis.includes(name)) ?? '';
    const retry = retriesOf(graph, head).find(({ moves }) => agree(moves.get(expected), old, width));
    const source = sourceOf(updates, step);
    if (!retry || source === 'compare') continue;
    const links = into.get(head) ?? [];
    const copies = phis.filter((phi) => links.every(({ moves }) => agree(moves.get(phi), moves.get(expected), width)));
    const varies = (name: string) => !copies.includes(name) && (retry.moves.get(name)?.name ?? name) !== name;
    if (source === 'either' || atomsIn(...usesOf(step)).some(varies)) {
      const doubt =
        source === 'either' ? 'may encode a fetch-op or a loop of the source' : 'changes its operand as it retries';
      found.doubts.set(old.name, `the loop around ${describe(step.instruction)} ${doubt}`);
      continue;
    }
    for (const phi of copies) {
      const again = retry.moves.get(phi) ?? old;
      const whole = atomsIn(again).every((name) => name === old.name);
      found.guesses.set(phi, (entry) => insert(entry, 0, whole && again.width <= entry.width ? again : old));
    }
    for (const { moves } of links) found.firstGuesses.add(low(moves.get(expected), width)?.name ?? '');
  }
  return found;
}
