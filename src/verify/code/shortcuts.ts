import { type Expr, edgesOf, type Variable } from '../../program/index.js';
import type { Code, Step } from './code.js';
import { mentionsAny } from './invariance.js';
import { remembered } from './remembered.js';

const MAX_REGION_BLOCKS = 40;

type Flow = { readonly target: Variable; readonly value: Expr };

function flowsOf(step: Step): readonly Flow[] {
  if (step.op === 'assign') return [step];
  return step.op === 'jump' || step.op === 'branch' ? edgesOf(step).flatMap(({ moves = [] }) => moves) : [];
}

/** The variables that get their value, directly or not, from the given ones. */
export function derivedFrom(names: Iterable<string>, steps: readonly Step[]): Set<string> {
  const flows = steps.flatMap(flowsOf);
  const derived = new Set(names);
  for (const _ of derived)
    for (const { target, value } of flows) if (mentionsAny(value, derived)) derived.add(target.name);
  return derived;
}

/** Whether one of the branches depends on a value that its loop hands from turn to turn. */
function testsWhatItChanges(code: Code, tests: readonly number[], assigned: ReadonlySet<string>): boolean {
  return tests.some((at) => {
    const [test, loop] = [code.step(at), code.loopAt(at)];
    if (test.op !== 'branch' || loop === undefined) return false;
    const handedOn = [...code.liveAt(loop.start).keys()].filter((name) => assigned.has(name) && loop.carried.has(name));
    return mentionsAny(test.condition, derivedFrom(handedOn, code.steps.slice(loop.start, loop.end)));
  });
}

/**
 * Where to go from a branch whose choice cannot matter: the code up to the point at which its ways meet has no event
 * and assigns nothing that is used later. Optimisers delete such branches and loops, and following them would only
 * multiply paths. A loop that changes what it tests is taken to end. `ignored` are loads that count as no event.
 */
export function shortcutFrom(code: Code, branch: number, ignored: ReadonlySet<number>): number | undefined {
  const assigned = new Set<string>();
  const ahead = new Set<number>();
  const seen = new Set<number>();
  const tests: number[] = [];
  let cyclic = false;
  let reads = false;
  for (let end = branch; seen.size < MAX_REGION_BLOCKS; ) {
    const step = code.step(end);
    if (step.op !== 'jump' && step.op !== 'branch') return undefined;
    tests.push(end);
    for (const { to, moves = [] } of edgesOf(step)) {
      for (const { target } of moves) assigned.add(target.name);
      cyclic ||= code.start(to) <= end;
      if (!seen.has(code.start(to))) ahead.add(code.start(to));
    }
    const next = Math.min(...ahead);
    if (ahead.size === 1) {
      const ends = !cyclic || (!reads && testsWhatItChanges(code, tests, assigned));
      return ends && next > branch && [...code.liveAt(next).keys()].every((name) => !assigned.has(name))
        ? next
        : undefined;
    }
    if (!ahead.delete(next)) return undefined;
    seen.add(next);
    const statements = code.blockFrom(next);
    for (const [index, statement] of statements.entries()) {
      if (statement.op !== 'assign' && (statement.op !== 'load' || !ignored.has(next + index))) return undefined;
      reads ||= statement.op === 'load';
      assigned.add(statement.target.name);
    }
    end = next + statements.length;
  }
  return undefined;
}

/** Whether the value of a load decides when a loop around it ends, as in a spin. */
export const feedsLoopExit = remembered((code, position): boolean => {
  const load = code.step(position);
  const loop = [...code.loops.values()].find(({ start, end }) => start <= position && position < end);
  if (load.op !== 'load' || loop === undefined) return false;
  const steps = code.steps.slice(loop.start, loop.end);
  const derived = derivedFrom([load.target.name], steps);
  return steps.some(
    (step, index) =>
      step.op === 'branch' && code.leavesLoop(loop.start + index) && mentionsAny(step.condition, derived),
  );
});
