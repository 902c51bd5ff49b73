import { edgesOf, targetsOf } from '../../program/index.js';
import type { Code, Loop, Step } from './code.js';
import { mentionsAny } from './invariance.js';
import { remembered } from './remembered.js';
import { derivedFrom } from './shortcuts.js';

const isTerminator = (step: Step) =>
  ['jump', 'branch', 'return', 'throw', 'deoptimize', 'trap', 'unreachable'].includes(step.op);

function positionsAfter(code: Code, position: number): number[] {
  const step = code.step(position);
  if (step.op === 'jump' || step.op === 'branch') return edgesOf(step).map(({ to }) => code.start(to));
  return isTerminator(step) ? [] : [position + 1];
}

/** The positions that can be reached from one, itself included. The walk goes no further where it `stops`. */
export function reachableUpTo(code: Code, start: number, stops: (position: number) => boolean): number[] {
  const reached = new Set([start]);
  for (const position of reached)
    if (!stops(position)) for (const next of positionsAfter(code, position)) reached.add(next);
  return [...reached];
}

export const reachableFrom = remembered((code, start): readonly number[] => reachableUpTo(code, start, () => false));

export const isExit = (step: Step): boolean => isTerminator(step) && step.op !== 'jump' && step.op !== 'branch';

/** A loop is taken to end if it tests a counter, and nothing that it reads steers it. */
function isCounted(code: Code, { start, end, carried }: Loop): boolean {
  const steps = code.steps.slice(start, end);
  const read = steps.flatMap((step) => ('target' in step && step.op !== 'assign' ? targetsOf(step) : []));
  const steering = derivedFrom(
    read.map(({ name }) => name),
    steps,
  );
  const tests = (names: ReadonlySet<string>) => (step: Step) =>
    step.op === 'branch' && mentionsAny(step.condition, names);
  return (
    !steps.some(tests(steering)) && steps.some((step, index) => tests(carried)(step) && code.leavesLoop(start + index))
  );
}

/** Whether a loop around the position, once it has gone round, cannot end by anything that it computes. */
export const isStuckInLoop = remembered((code, position): boolean =>
  [...code.loops.values()].some(({ start, end, carried }) => {
    if (position < start || position >= end) return false;
    const steps = code.steps.slice(start, end);
    const handedOn = [...code.liveAt(start).keys()].filter((name) => carried.has(name));
    const written = steps.flatMap((step) => (step.op === 'store' || step.op === 'update' ? [step.location.space] : []));
    const reread = steps.flatMap((step) =>
      step.op === 'load' && written.includes(step.location.space) ? [step.target.name] : [],
    );
    const changing = derivedFrom([...handedOn, ...reread], steps);
    const leaves = (step: Step) =>
      step.op === 'check' ||
      (step.op === 'branch' && edgesOf(step).some(({ to }) => code.start(to) < start || code.start(to) >= end));
    return !steps.some((step) => 'condition' in step && leaves(step) && mentionsAny(step.condition, changing));
  }),
);

const endless = new WeakMap<Loop, boolean>();

/** The loops around a position that other threads may keep going for ever. */
export function spinsAround(code: Code, position: number): Loop[] {
  return [...code.loops.values()].filter((loop) => {
    if (position < loop.start || position >= loop.end) return false;
    if (!endless.has(loop)) endless.set(loop, !isCounted(code, loop));
    return endless.get(loop);
  });
}
