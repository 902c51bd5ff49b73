import { eventsOf } from '../../program/index.js';
import { isLiteral } from '../values/index.js';
import { findBrokenRetries, fuseExclusives, hasExclusives } from './exclusives.js';
import { Executor, type Task } from './execute.js';
import type { Graph, Step } from './graph.js';
import { findRetryLoops } from './retry-loops.js';

/** The function as a graph in which every atomic read-modify-write is one step. */
export function runFunction(task: Task): Graph {
  const executor = new Executor(task);
  let graph = executor.run({ reliable: false, guesses: new Map() });
  const broken = findBrokenRetries(graph);
  if (hasExclusives(graph)) graph = fuseExclusives(executor.run({ reliable: true, guesses: new Map() }), broken);
  const { reference } = task.signature;
  const updates = reference ? eventsOf(reference).filter((event) => event.op === 'update') : [];
  const { guesses, firstGuesses, doubts } = findRetryLoops(graph, updates);
  if (guesses.size > 0) graph = fuseExclusives(executor.run({ reliable: true, guesses }), broken);
  const finish = (step: Step): Step => {
    if (step.kind !== 'access') return step;
    const reason = doubts.get(step.target?.name ?? '');
    if (reason !== undefined) return { kind: 'unknown', reason, instruction: step.instruction };
    if (step.op === 'load' && firstGuesses.has(step.target?.name ?? '')) return { ...step, incidental: true };
    return step.when && isLiteral(step.when, 1) ? { ...step, when: undefined } : step;
  };
  return new Map([...graph].map(([index, node]) => [index, { ...node, steps: node.steps.map(finish) }]));
}
