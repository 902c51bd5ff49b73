import type { Violation } from '../../program/index.js';
import { type Play, playAlone } from '../concrete/index.js';
import type { Mismatch } from '../model/index.js';
import { movedRead } from './reads.js';
import { behaviourOf, wrongSequence } from './sequence.js';
import { type Cause, type Diagnosis, noteAt, toViolation } from './witness.js';
import { shapeOf, showNumber, stepName } from './words.js';
import { inventedWrite, wrongMemory } from './writes.js';

const SALTS = [1, 2, 3, 4, 5, 6];

/** A dropped load was not unused after all if another value for it changes what the reference does. */
function neededLoad(failed: Play): Cause | undefined {
  const { pair, scenario, budget } = failed;
  const position = [...pair.hints.dropped].find((only) => {
    const single = { ...pair, hints: { ...pair.hints, dropped: new Set([only]) } };
    const usual = behaviourOf(playAlone(single, 'reference', scenario, budget));
    return SALTS.some((salt) => behaviourOf(playAlone(single, 'reference', scenario, budget, { salt })) !== usual);
  });
  if (position === undefined) return undefined;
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

/** A compiler may have folded a function that is not modelled, so the two runs have to agree on their uses of those. */
function unmodelledUse({ world: { opaques } }: Play): string | undefined {
  const [use] = [
    ...[...opaques.reference].filter((one) => !opaques.subject.has(one)),
    ...[...opaques.subject].filter((one) => !opaques.reference.has(one)),
  ];
  return use?.replace(/\([^(]*$/, '');
}

function findCause(failed: Play, mismatch: Mismatch<bigint>): Diagnosis {
  const { reference, subject } = failed.state;
  if (mismatch.kind === 'unknown') return { doubt: mismatch.reason, line: mismatch.line };
  if (mismatch.kind === 'order') {
    return weakened(
      failed,
      reference.position,
      [subject.position],
      `is only ${mismatch.given} in the compiled code`,
      `as ${mismatch.given}`,
    );
  }
  if (mismatch.kind === 'unordered-read') {
    const how = 'discards its result in a form whose read the later acquire fence does not order';
    return weakened(failed, mismatch.update, [mismatch.instruction, subject.position], how, 'without an ordered read');
  }
  const explained = neededLoad(failed) ?? movedRead(failed);
  if (explained) return explained;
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
      return wrongMemory(failed, mismatch);
    case 'invented':
      return inventedWrite(failed, mismatch);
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

/** One warning for each unused load that the subject dropped. */
export function droppedLoads(played: Play, positions: Iterable<number>): Violation[] {
  return [...positions].map((position) => {
    const step = played.pair.reference.step(position);
    const message = `${stepName(step, played)} is dropped because its value is unused, and with it the order that it gives`;
    const notes = noteAt(step.line, 'missing from the compiled code');
    const cause: Cause = {
      rule: 'unused-sync-removed',
      line: step.line,
      message,
      shape: shapeOf(step, played),
      notes,
      culprits: [],
    };
    const { witness, ...warning } = toViolation(played, cause, 'warning');
    // No other thread is needed to show that the load is gone.
    return { ...warning, witness: { ...witness, steps: [] } };
  });
}
