import type { Violation } from '../../program/index.js';
import { type Play, playAlone } from '../concrete/index.js';
import type { Mismatch } from '../model/index.js';
import { openRead } from './open-reads.js';
import { lostRelease, missingOrder, unorderedRead } from './order.js';
import { doubtAboutCopy, doubtAboutRace } from './races.js';
import { movedRead } from './reads.js';
import { behaviourOf, wrongSequence } from './sequence.js';
import { type Cause, type Diagnosis, noteAt, toViolation } from './witness.js';
import { placeName, shapeOf, showNumber, stepName } from './words.js';
import { inventedWrite, isDone, wrongMemory } from './writes.js';

const SALTS = [1, 2, 3, 4, 5, 6];

/** A dropped load was not unused after all if another value for it changes what the reference does. */
function neededLoad(failed: Play): Diagnosis | undefined {
  const { pair, scenario, budget } = failed;
  const position = [...pair.hints.dropped].find((only) => {
    const single = { ...pair, hints: { ...pair.hints, dropped: new Set([only]) } };
    const usual = behaviourOf(playAlone(single, 'reference', scenario, budget));
    return SALTS.some((salt) => behaviourOf(playAlone(single, 'reference', scenario, budget, { salt })) !== usual);
  });
  if (position === undefined) return undefined;
  const copied = doubtAboutCopy(failed, position);
  if (copied) return copied;
  const step = pair.reference.step(position);
  const message = `${stepName(step, failed)} is dropped, although its value is used`;
  return {
    rule: 'sync-removed',
    line: step.line,
    message,
    shape: shapeOf(step, failed),
    notes: noteAt(step.line, 'missing from the compiled code'),
    culprits: [],
  };
}

function wrongValue(failed: Play, { expected, actual, width }: Extract<Mismatch<bigint>, { kind: 'value' }>): Cause {
  const step = failed.pair.reference.step(failed.state.reference.position);
  const [wanted, given] = [showNumber(expected, width), showNumber(actual, width)];
  return {
    rule: 'wrong-value',
    line: step.line,
    message: `${stepName(step, failed)} is given ${given}, but the source gives it ${wanted}`,
    shape: shapeOf(step, failed),
    culprits: [failed.state.subject.position],
    expected: `gives ${wanted}`,
    actual: `gives ${given}`,
  };
}

function brokenRequirement({ pair, state }: Play, reason: string): Cause {
  const { position } = state.subject;
  const { line } = pair.subject.step(position);
  return { rule: 'wrong-value', line, message: reason, shape: 'calling convention', culprits: [position] };
}

function faultingRead(failed: Play, { place, load }: Extract<Mismatch<bigint>, { kind: 'fault' }>): Cause {
  const step = failed.pair.subject.step(load);
  return {
    rule: 'wrong-value',
    line: step.line,
    message: `${placeName(failed, place, step)} is read through a null pointer, but the source does not read it then`,
    shape: 'load through null',
    notes: noteAt(step.line, 'this read comes before its null check'),
    culprits: [load],
    expected: 'does not follow the pointer',
    actual: 'reads through null',
  };
}

const functionOf = (use: string) => use.replace(/\([^(]*$/, '');

/** A compiler may have folded a function that is not modelled, so the two runs have to agree on their uses of those. */
function unmodelledUse({ world: { opaques } }: Play): string | undefined {
  const [use] = [
    ...[...opaques.reference].filter((one) => !opaques.subject.has(one)),
    ...[...opaques.subject].filter((one) => !opaques.reference.has(one)),
  ];
  return use && functionOf(use);
}

/** Machine code has names of its own for such functions, so its run may part from the source's for no reason. */
function spellsOtherwise({ pair, world: { opaques } }: Play): boolean {
  const known = new Set([...opaques.reference].map(functionOf));
  return pair.subject.program.machine !== undefined && [...opaques.subject].some((use) => !known.has(functionOf(use)));
}

function findCause(failed: Play, mismatch: Mismatch<bigint>): Diagnosis {
  const { reference } = failed.state;
  if (mismatch.kind === 'unknown') return { doubt: mismatch.reason, line: mismatch.line };
  if (mismatch.kind === 'order') return missingOrder(failed, mismatch);
  if (mismatch.kind === 'unordered-read') return unorderedRead(failed, mismatch);
  if (mismatch.kind === 'fault') return faultingRead(failed, mismatch);
  const raced = (mismatch.kind === 'value' || mismatch.kind === 'memory') && doubtAboutRace(failed);
  if (raced) return raced;
  const explained = spellsOtherwise(failed) ? undefined : (neededLoad(failed) ?? openRead(failed) ?? movedRead(failed));
  if (explained) return ('rule' in explained && explained.rule === 'late-read' && lostRelease(failed)) || explained;
  const unmodelled = unmodelledUse(failed);
  if (unmodelled)
    return {
      doubt: `a difference may come from ${unmodelled}, which is not modelled`,
      line: failed.pair.reference.step(reference.position).line,
    };
  switch (mismatch.kind) {
    case 'sequence':
    case 'hang':
      return wrongSequence(failed);
    case 'memory':
      return (isDone(failed, mismatch) && lostRelease(failed)) || wrongMemory(failed, mismatch);
    case 'invented':
      return inventedWrite(failed, mismatch);
    case 'requirement':
      return brokenRequirement(failed, mismatch.reason);
    case 'value':
      return wrongValue(failed, mismatch);
  }
}

/** Names the rule that a failed run breaks, or says why it proves nothing. */
export function diagnose(failed: Play, mismatch: Mismatch<bigint>): Violation | Exclude<Diagnosis, Cause> {
  const cause = findCause(failed, mismatch);
  if ('doubt' in cause) return cause;
  if (!failed.pair.model.strict) return toViolation(failed, cause);
  // The language's own rules were checked first, so only a legal crossing is left.
  const what = cause.rule === 'invented-write' ? 'a write is moved across a sync' : cause.message;
  const message = `${what}; the language allows this, strict does not`;
  return toViolation(failed, { ...cause, rule: 'crossed-sync', message, notes: noteAt(cause.line, 'crosses a sync') });
}
