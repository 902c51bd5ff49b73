import { eventsOf, type Program, type Statement } from '../../program/index.js';
import { withPointee } from './held-pointers.js';
import { NUMBER, originsIn } from './origins.js';
import { accessesOf, mayMeet, type Touch, touchesOf } from './touches.js';

/** Each round names the pointers that are loaded through those of the round before. */
const MAX_ROUNDS = 8;

const pointeeOf = (step: Statement) =>
  step.op === 'call' ? step.pointee : 'location' in step ? step.location.pointee : undefined;

const startTogether = (a: Touch, b: Touch) =>
  a.base === b.base && a.base !== NUMBER && mayMeet({ ...a, bytes: 1 }, { ...b, bytes: 1 });

/**
 * Names the pointers that compiled code reads as the source names them. Either program may be the first to read a
 * cell, and the verifier has to know from then on that it holds a pointer.
 */
export function withPointeesOf(reference: Program, subject: Program): Program {
  const named = eventsOf(reference).filter((event) => pointeeOf(event) !== undefined);
  if (named.length === 0) return subject;
  const sourceOrigins = originsIn(reference, pointeeOf);
  const cells = named.flatMap((event) =>
    'location' in event ? touchesOf(event, sourceOrigins(event.location.address)) : [],
  );
  const names = new Map<Statement, string | undefined>();
  for (const call of eventsOf(subject).filter((event) => event.op === 'call')) {
    const same = named.find((event) => event.op === 'call' && event.callee === call.callee);
    if (same) names.set(call, pointeeOf(same));
  }
  const reads = accessesOf(subject).filter(({ op, location }) => op !== 'store' && location.width === 64);
  for (let round = 0, before = -1; round < MAX_ROUNDS && names.size > before; round++) {
    before = names.size;
    const originsOf = originsIn(subject, (step) => names.get(step));
    for (const read of reads.filter((each) => !names.has(each))) {
      const touches = touchesOf(read, originsOf(read.location.address)).filter(({ step }) => step % 8 === 0);
      const same = cells.filter((cell) => touches.some((touch) => startTogether(touch, cell)));
      const [name, other] = new Set(same.map(({ access }) => pointeeOf(access)));
      if (name !== undefined && other === undefined) names.set(read, name);
    }
  }
  const blocks = subject.blocks.map((block) => ({
    ...block,
    statements: block.statements.map((step) => withPointee(step, names.get(step))),
  }));
  return { ...subject, blocks };
}
