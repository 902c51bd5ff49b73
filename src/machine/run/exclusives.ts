import type { Form } from '../encodings.js';
import { isLiteral, literal, same, select, substitute, type Value } from '../values/index.js';
import { type Access, describe, type Graph, type Step } from './graph.js';
import { type Bindings, follow } from './paths.js';

/** Compilers keep the two halves of a pair within a few blocks of each other. */
const MAX_DISTANCE = 6;

type Exclusive = Step & Access;

const isExclusive = (step: Step | undefined): step is Exclusive => step?.kind === 'access' && step.exclusive === true;

/** What follows an exclusive load, over all paths. */
interface Completion {
  /** Whether the run gets to a store that can succeed. */
  readonly when: Value;
  readonly value: Value | undefined;
  readonly stores: readonly Exclusive[];
  /** Some path does other things before its store, and then the architecture promises nothing. */
  readonly interrupted: boolean;
}

const NEVER: Completion = { when: literal(0, 1), value: undefined, stores: [], interrupted: false };

/** Whether the next exclusive access on some path is a store. */
function reachesStore(graph: Graph, start: number, at: number): boolean {
  const seen = new Set<number>();
  const pending = [{ index: start, from: at }];
  for (const { index, from } of pending) {
    const node = graph.get(index);
    const next = node?.steps.slice(from).find(isExclusive);
    if (next?.op === 'store') return true;
    for (const { to } of next ? [] : (node?.ending.links ?? [])) {
      if (!seen.has(to)) pending.push({ index: to, from: 0 });
      seen.add(to);
    }
  }
  return false;
}

function complete(graph: Graph, index: number, at: number, phis: Bindings, left: number): Completion {
  const node = graph.get(index);
  const step = node?.steps[at];
  if (isExclusive(step) && step.op === 'store' && step.value && step.spurious) {
    if (isLiteral(substitute(step.spurious, phis), 1)) return NEVER;
    const stores = [{ ...step, address: substitute(step.address, phis) }];
    return { when: literal(1, 1), value: substitute(step.value, phis), stores, interrupted: false };
  }
  if (!node || step || left === 0 || node.ending.links.length > 2)
    return { ...NEVER, interrupted: reachesStore(graph, index, at) };
  let rest: Completion | undefined;
  for (const link of node.ending.links.toReversed()) {
    const here = complete(graph, link.to, 0, follow(link, phis), left - 1);
    const test = substitute(link.condition, phis);
    rest = rest
      ? {
          when: select(test, here.when, rest.when),
          value: here.value && rest.value ? select(test, here.value, rest.value) : (here.value ?? rest.value),
          stores: [...here.stores, ...rest.stores],
          interrupted: here.interrupted || rest.interrupted,
        }
      : here;
  }
  return rest ?? NEVER;
}

function pairForm(load: Form, stores: readonly Exclusive[]): Form {
  if (stores.some(({ form }) => form !== 'release')) return load;
  return load === 'acquire' ? 'acquire-release' : 'release';
}

function pair(load: Exclusive, { when, value, stores, interrupted }: Completion): Step {
  const { instruction } = load;
  const refuse = (why: string): Step => ({ kind: 'unknown', reason: `${describe(instruction)} ${why}`, instruction });
  if (interrupted) return refuse('is too far from its exclusive store');
  if (!value) return { ...load, exclusive: false, spurious: undefined };
  if (stores.some((store) => !same(store.address, load.address) || store.width !== load.width))
    return refuse('is paired with a store to another place');
  const form = pairForm(load.form, stores);
  return { ...load, op: 'update', form, value, when: isLiteral(when, 1) ? undefined : when, exclusive: false };
}

/**
 * Turns each exclusive pair into one update that may fail, in the place of its load. The stores go: one that no load
 * leads to always fails, as its status already says.
 */
export function joinExclusives(graph: Graph): Graph {
  const joined = [...graph].map(([index, node]) => {
    const steps = node.steps.flatMap((step, at) => {
      if (!isExclusive(step)) return [step];
      return step.op === 'load' ? [pair(step, complete(graph, index, at + 1, new Map(), MAX_DISTANCE))] : [];
    });
    return [index, { ...node, steps }] as const;
  });
  return new Map(joined);
}
