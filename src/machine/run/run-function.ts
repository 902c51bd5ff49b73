import { joinExclusives } from './exclusives.js';
import { Executor, type Task } from './execute.js';
import type { Graph } from './graph.js';
import { dropSpuriousFailures, fuseFetchLoops } from './retry-loops.js';
import { usesIn } from './source-uses.js';

/** The function as a graph in which every attempt at an atomic read-modify-write is one step. */
export function runFunction(task: Task): Graph {
  const attempts = joinExclusives(new Executor(task).run());
  return fuseFetchLoops(dropSpuriousFailures(attempts), usesIn(task.signature.reference));
}
