import type { Form } from '../encodings.js';
import { atomsIn, isLiteral, literal, same, select, substitute, type Value } from '../values/index.js';
import { describe } from './execute.js';
import { type Access, type Graph, type Node, type Step, usesOf } from './graph.js';

/** Compilers keep the two halves of a pair within a few blocks of each other. */
const MAX_DISTANCE = 6;

type Exclusive = Step & Access;

const isExclusive = (step: Step | undefined, op: Access['op']): step is Exclusive =>
  step?.kind === 'access' && step.exclusive === true && step.op === op;

export const hasExclusives = (graph: Graph): boolean =>
  [...graph.values()].some(({ steps }) =>
    steps.some((step) => isExclusive(step, 'load') || isExclusive(step, 'store')),
  );

/**
 * The exclusive stores that follow their load at once, and whose failure does not just run the pair again.
 * It needs a graph in which such stores can fail.
 */
export function findBrokenRetries(graph: Graph): Set<Step['instruction']> {
  const broken = new Set<Step['instruction']>();
  for (const [index, { steps, ending }] of graph) {
    for (const [at, store] of steps.entries()) {
      if (!isExclusive(store, 'store') || !isExclusive(steps[at - 1], 'load')) continue;
      const tested = atomsIn(...ending.links.map(({ condition }) => condition)).includes(store.target?.name ?? '');
      const retry = steps.length === 2 && tested ? ending.links.find(({ to }) => to === index) : undefined;
      const changes = (phi: string) => (retry?.moves.get(phi)?.name ?? phi) !== phi;
      if (!retry || atomsIn(...usesOf(store)).some(changes)) broken.add(store.instruction);
    }
  }
  return broken;
}

interface Completion {
  /** Whether the run gets to a store. */
  readonly when: Value;
  readonly value: Value | undefined;
  readonly stores: readonly Exclusive[];
}

const NEVER: Completion = { when: literal(0, 1), value: undefined, stores: [] };

function complete(
  graph: Graph,
  node: Node | undefined,
  at: number,
  phis: ReadonlyMap<string, Value>,
  left: number,
): Completion {
  const step = node?.steps[at];
  if (isExclusive(step, 'store')) {
    const stores = [{ ...step, address: substitute(step.address, phis) }];
    return { when: literal(1, 1), value: step.value && substitute(step.value, phis), stores };
  }
  if (!node || step || left === 0 || node.ending.links.length > 2) return NEVER;
  let rest: Completion | undefined;
  for (const { to, condition, moves } of node.ending.links.toReversed()) {
    const moved = [...moves].map(([name, value]) => [name, substitute(value, phis)] as const);
    const here = complete(graph, graph.get(to), 0, new Map([...phis, ...moved]), left - 1);
    const test = substitute(condition, phis);
    rest = rest
      ? {
          when: select(test, here.when, rest.when),
          value: here.value && rest.value ? select(test, here.value, rest.value) : (here.value ?? rest.value),
          stores: [...here.stores, ...rest.stores],
        }
      : here;
  }
  return rest ?? NEVER;
}

function pairForm(load: Form, stores: readonly Exclusive[]): Form {
  if (stores.some(({ form }) => form !== 'release')) return load;
  return load === 'acquire' ? 'acquire-release' : 'release';
}

/** Turns each exclusive pair into one update, in the place of its load. It needs a graph in which stores succeed. */
export function fuseExclusives(graph: Graph, broken: ReadonlySet<Step['instruction']>): Graph {
  const paired = new Set<string | undefined>();
  const refuse = ({ instruction }: Step, reason: string): Step => ({
    kind: 'unknown',
    reason: `${describe(instruction)} ${reason}`,
    instruction,
  });
  const fuse = (node: Node, load: Step, at: number): Step => {
    if (!isExclusive(load, 'load')) return load;
    const { when, value, stores } = complete(graph, node, at + 1, new Map(), MAX_DISTANCE);
    if (!value) return { ...load, exclusive: false };
    if (stores.some((store) => !same(store.address, load.address) || store.width !== load.width))
      return refuse(load, 'is paired with a store to another place');
    const always = isLiteral(when, 1);
    if (always && stores.some(({ instruction }) => broken.has(instruction)))
      return refuse(load, 'starts an exclusive pair that is not simply retried when it fails');
    for (const { target } of stores) paired.add(target?.name);
    return {
      ...load,
      op: 'update',
      form: pairForm(load.form, stores),
      value,
      when: always ? undefined : when,
      exclusive: false,
    };
  };
  const fused = [...graph].map(([index, node]) => ({
    index,
    node,
    steps: node.steps.map((step, at) => fuse(node, step, at)),
  }));
  const withoutStore = (step: Step): Step[] => {
    if (!isExclusive(step, 'store')) return [step];
    return paired.has(step.target?.name) ? [] : [refuse(step, 'has no exclusive load just before it')];
  };
  return new Map(fused.map(({ index, node, steps }) => [index, { ...node, steps: steps.flatMap(withoutStore) }]));
}
