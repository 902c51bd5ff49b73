import { ordersRelease } from '../../program/index.js';
import type { Step } from '../code/index.js';
import { type Play, playAlone } from '../concrete/index.js';
import { type Debt, isStrongEnough, type Role } from '../model/index.js';
import { type Cause, noteAt } from './witness.js';
import { shapeOf, stepName } from './words.js';

function weakened(failed: Play, at: number, culprits: readonly number[], how: string, shape: string): Cause {
  const step = failed.pair.reference.step(at);
  return {
    rule: 'sync-weakened',
    line: step.line,
    message: `${stepName(step, failed)} ${how}`,
    shape: `${shapeOf(step, failed)} ${shape}`,
    notes: noteAt(step.line, 'weakened here'),
    culprits,
  };
}

/** The fences that a program runs when it is left to itself. */
function fencesRun({ pair, scenario, budget }: Play, role: Role) {
  return playAlone(pair, role, scenario, budget).world.log.flatMap(({ role: own, sync, position }) => {
    const step = pair[role].step(position);
    return own === 'reference' && sync && step.op === 'fence' && !step.signal ? [{ position, order: step.order }] : [];
  });
}

/** The order that a sync of the reference asks for does not hold in the subject. */
export function missingOrder(failed: Play, { at, instruction, given }: Debt): Cause {
  const step = failed.pair.reference.step(at);
  const weaker = (order: string | undefined, culprit: number) =>
    weakened(failed, at, [culprit], `is only ${order} in the compiled code`, `as ${order}`);
  if (step.op !== 'fence') return weaker(given, instruction ?? failed.state.subject.position);
  const [wanted, done] = [fencesRun(failed, 'reference'), fencesRun(failed, 'subject')];
  const strong = (fences: typeof done) => fences.filter(({ order }) => isStrongEnough(order, step.order)).length;
  const lesser = done.find(({ order }) => !isStrongEnough(order, step.order));
  const common = { line: step.line, culprits: [failed.state.subject.position], shape: shapeOf(step, failed) };
  const name = stepName(step, failed);
  if (strong(done) >= strong(wanted)) {
    const message = `${name} has changed places with a sync that it has to order`;
    return {
      ...common,
      rule: 'sync-reordered',
      message,
      notes: noteAt(step.line, 'runs elsewhere in the compiled code'),
    };
  }
  if (lesser && done.length >= wanted.length) return weaker(lesser.order, lesser.position);
  const message = `${name} does not run where the source runs it`;
  return {
    ...common,
    rule: 'sync-removed',
    message,
    notes: noteAt(step.line, 'missing from the compiled code on this run'),
  };
}

/** A release fence that the subject lacks shows as the accesses before it being unordered. */
export function lostRelease(failed: Play): Cause | undefined {
  const { pair, world } = failed;
  const isRelease = (step: Step) => step.op === 'fence' && !step.signal && ordersRelease(step.order);
  const last = world.log.findLast(
    ({ role, position }) => role === 'reference' && isRelease(pair.reference.step(position)),
  );
  if (last === undefined || pair.subject.program.machine?.implicitFences) return undefined;
  const [wanted, done] = [fencesRun(failed, 'reference'), fencesRun(failed, 'subject')].map(
    (fences) => fences.filter(({ order }) => ordersRelease(order)).length,
  );
  return (done ?? 0) < (wanted ?? 0) ? missingOrder(failed, { at: last.position }) : undefined;
}

export function unorderedRead(failed: Play, { at, instruction = failed.state.subject.position }: Debt): Cause {
  const how = 'discards its result in a form whose read the later acquire fence does not order';
  return weakened(failed, at, [instruction], how, 'without an ordered read');
}
