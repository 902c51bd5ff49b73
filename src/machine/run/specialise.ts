import { isLiteral, rewriter, type Value } from '../values/index.js';
import { type Ending, type Graph, linksInto, type Step, straighten } from './graph.js';
import { type Bindings, reachable } from './paths.js';

type Change = (value: Value) => Value;

function changeStep(step: Step, change: Change): Step {
  switch (step.kind) {
    case 'access': {
      const [value, when, spurious] = [step.value, step.when, step.spurious].map((part) => part && change(part));
      return {
        ...step,
        address: change(step.address),
        value,
        when: when && isLiteral(when, 1) ? undefined : when,
        spurious: spurious && isLiteral(spurious, 0) ? undefined : spurious,
      };
    }
    case 'bulk': {
      const { to, source, count } = step;
      return {
        ...step,
        to: { ...to, address: change(to.address) },
        source:
          'element' in source ? { element: change(source.element) } : { ...source, address: change(source.address) },
        count: change(count),
      };
    }
    case 'call':
      return { ...step, args: step.args.map(change) };
    case 'assign':
      return { ...step, value: change(step.value) };
    case 'require':
      return { ...step, condition: change(step.condition) };
    case 'barrier':
    case 'unknown':
      return step;
  }
}

function changeEnding(ending: Ending, change: Change, known: Bindings): Ending {
  const links: Ending['links'][number][] = [];
  for (const link of ending.links) {
    const condition = change(link.condition);
    if (isLiteral(condition, 0) && link !== ending.links.at(-1)) continue;
    const moves = [...link.moves].flatMap(([name, value]) => (known.has(name) ? [] : [[name, change(value)] as const]));
    links.push({ to: link.to, condition, moves: new Map(moves) });
    if (isLiteral(condition, 1)) break;
  }
  return { ...ending, links, result: ending.result && change(ending.result) };
}

/** The graph with these values in place of their atoms, and without the links, nodes and phis that this makes idle. */
export function specialise(graph: Graph, known: Bindings): Graph {
  if (known.size === 0) return straighten(graph);
  const change: Change = rewriter(({ op, name }) => {
    const value = op === 'atom' ? known.get(name) : undefined;
    return value && change(value);
  });
  const changed = new Map(
    [...graph].map(([index, { label, steps, ending }]) => [
      index,
      { label, steps: steps.map((step) => changeStep(step, change)), ending: changeEnding(ending, change, known) },
    ]),
  );
  const live = reachable(changed);
  const pruned = new Map([...changed].filter(([index]) => live.has(index)));
  const onlyLinks = [...linksInto(pruned).values()].flatMap((links) => (links.length === 1 ? links : []));
  return specialise(pruned, new Map(onlyLinks.flatMap(({ moves }) => [...moves])));
}
