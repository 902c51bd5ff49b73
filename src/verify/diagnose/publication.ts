import type { Statement, Terminator, Violation, WitnessStep } from '../../program/index.js';
import type { EarlyPublication } from '../model/index.js';

const isAllocation = (step: Statement) => step.op === 'call';

function describeSharer(step: Statement | Terminator): string {
  if (step.op === 'store') return `the store to ${step.label ?? step.location.space}`;
  return step.op === 'call' ? `the call to ${step.label ?? step.callee}` : 'the return';
}

/** A compiler has to know of each way to share an object, so each can be a fault of its own. */
function kindOf(step: Statement | Terminator): string {
  if (step.op !== 'store') return step.op;
  const { object, space } = step.location;
  return [step.variant, space.endsWith('[]') ? 'element' : object ? 'field' : 'static'].filter(Boolean).join(' ');
}

export function describePublication({ initialiser, sharer, sharedFirst }: EarlyPublication): Violation {
  const field = initialiser.op === 'store' ? initialiser.location.space : '';
  const what = isAllocation(initialiser) ? 'its allocation' : `the write of its final field ${field}`;
  const how = describeSharer(sharer);
  const own: WitnessStep[] = [
    {
      thread: 'this',
      text: isAllocation(initialiser) ? 'allocates an object' : `writes the final field ${field}`,
      line: initialiser.line,
    },
    { thread: 'this', text: `shares the object by ${how}`, line: sharer.line, wrong: true },
  ];
  const seen = isAllocation(initialiser) ? 'a header and fields that are not yet initialised' : `${field} still zero`;
  const other: WitnessStep = { thread: 'other', text: `gets the object, and finds ${seen}` };
  const inOrder = sharedFirst ? [sharer, initialiser] : [initialiser, sharer];
  return {
    rule: 'early-publication',
    level: 'error',
    line: sharer.line ?? initialiser.line,
    message: `${how} can share a new object ${sharedFirst ? 'before' : 'with no barrier after'} ${what}`,
    shape: `${isAllocation(initialiser) ? `allocation, ${kindOf(sharer)}` : 'final field'}${sharedFirst ? ', shared first' : ''}`,
    notes: initialiser.line === undefined ? [] : [{ line: initialiser.line, text: 'has to be visible first' }],
    dumpLines: inOrder.flatMap(({ dumpLine }) => dumpLine ?? []),
    witness: {
      steps: sharedFirst ? [...own.slice(1), other, ...own.slice(0, 1)] : [...own, other],
      instructions: inOrder.flatMap(({ text }) => text ?? []),
    },
  };
}
