import type { Expr } from '../../program/index.js';
import type { Step } from '../code/index.js';
import { type Logged, type Play, placeKey } from '../concrete/index.js';
import type { Difference, Mismatch, Place, Role } from '../model/index.js';
import { type Cause, noteAt } from './witness.js';
import { placeName, shapeOf, showNumber, stepName } from './words.js';

function writesTo({ pair, world }: Play, role: Role, place: Place<bigint>): Logged[] {
  return world.log.filter(
    (action) =>
      action.role === role &&
      pair[role].step(action.position).op === 'store' &&
      action.place?.space === place.space &&
      world.overlap(action.place, place) !== undefined,
  );
}

/** Whether the subject has done the write that other threads need not see. */
export const isDone = (failed: Play, { place, expected }: Difference<bigint>): boolean =>
  writesTo(failed, 'subject', place).at(-1)?.value === expected;

/** Memory differs at a release or at the end. */
export function wrongMemory(failed: Play, mismatch: Difference<bigint>): Cause {
  const { pair, world } = failed;
  const { place } = mismatch;
  const [wanted, given] = [writesTo(failed, 'reference', place), writesTo(failed, 'subject', place)];
  const due = pair.reference.step(mismatch.due);
  const store = pair.reference.step(mismatch.store ?? wanted.at(-1)?.position ?? mismatch.due);
  const name = placeName(failed, place, store);
  const [expected, actual] = [showNumber(mismatch.expected, place.width), showNumber(mismatch.actual, place.width)];
  const common = { line: store.line, expected: `has ${name} = ${expected}`, actual: `leaves ${name} = ${actual}` };
  const miscomputed = given.findLast(
    ({ value }) => value === mismatch.actual && !wanted.some((write) => write.value === value),
  );
  if (miscomputed) {
    const message = `${name} is given ${actual}, but the source gives it ${expected}`;
    return { ...common, rule: 'wrong-value', message, shape: shapeOf(store, failed), culprits: [miscomputed.position] };
  }
  const last =
    wanted.findLast(({ position, value }) => position === mismatch.store && value === mismatch.expected)?.epoch ?? 0;
  // A write that was dropped as redundant has one cause, whichever release shows it.
  const { version = 0 } = wanted.findLast(({ epoch }) => epoch === last) ?? {};
  const seen = world.log.findLast(
    (action) => action.role === 'reference' && action.version < version && placeKey(action) === placeKey(mismatch),
  );
  const restores =
    seen?.value === mismatch.expected &&
    !given.some((write) => write.version >= version) &&
    pair.reference.step(seen.position).op === 'load';
  const release = world.log.find(
    ({ role, position, epoch, sync }) => role === 'reference' && sync && position === mismatch.due && epoch >= last,
  );
  return {
    ...common,
    rule: 'late-write',
    message: `${name} is not written before ${stepName(due, failed)}, but the source writes it before`,
    shape: restores
      ? 'store of a value seen before an acquire'
      : `${shapeOf(store, failed)} before ${shapeOf(due, failed)}`,
    notes: [
      ...noteAt(store.line, 'this write is missing or comes later'),
      ...noteAt(due.line, `another thread may read ${name} after this`),
    ],
    culprits: given
      .filter(({ epoch }) => release && epoch > release.epoch)
      .slice(0, 1)
      .map(({ position }) => position),
    other: { text: `read ${name} = ${actual}`, after: (release?.epoch ?? failed.state.syncs ?? 0) + 1, promptly: true },
  };
}

const mentions = (expr: Expr, name: string): boolean =>
  expr.op === 'symbol' ? expr.name === name : 'args' in expr && expr.args.some((arg) => mentions(arg, name));

/** The subject writes where the source does not. The line is that of the source's write that it most likely came from. */
export function inventedWrite(failed: Play, { place, store }: Extract<Mismatch<bigint>, { kind: 'invented' }>): Cause {
  const { pair } = failed;
  const given = pair.subject.step(store);
  const name = placeName(failed, place);
  const label = placeName(failed, place, given);
  const isOrigin = (step: Step) =>
    step.op === 'store' &&
    (step.label === label ||
      step.location.space === name ||
      mentions(step.location.address, name.replace(/\+\d+$/, '')));
  const origins = pair.reference.steps.filter(isOrigin);
  const origin = origins.find(({ line }) => line === given.line) ?? origins[0] ?? given;
  return {
    rule: 'invented-write',
    line: origin.line,
    message: `${label} is written on a run where the source does not write it`,
    shape: 'store',
    notes: noteAt(origin.line, 'the compiled code writes even when the source does not'),
    culprits: [store],
    expected: `leaves ${label} alone`,
    actual: `writes ${label}`,
    other: {
      text: `write ${label}, which may be undone`,
      after: writesTo(failed, 'subject', place).at(-1)?.epoch ?? 0,
    },
  };
}
