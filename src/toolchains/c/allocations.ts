import { eventsOf, type Program, type Statement } from '../../program/index.js';
import type { Dump } from './dump.js';
import { originsIn } from './origins.js';

/** Compilers drop the stores to a new object that the function keeps to itself, as they do for a local. */
export function refuseLostAllocations(program: Program, reference: Dump): Program {
  const events = eventsOf(program);
  const calls = events.filter((event) => event.op === 'call' && reference.calleeOf(event.callee)?.allocates);
  if (calls.length === 0) return program;
  const names = new Map(calls.map((call, index): [Statement, string] => [call, `allocation ${index}`]));
  const originsOf = originsIn(program, (step) => names.get(step));
  const handedOn = [
    ...events.flatMap((event) => (event.op === 'call' ? event.args : 'value' in event ? [event.value] : [])),
    ...program.blocks.flatMap(({ end }) => (end.op === 'return' && end.value ? [end.value] : [])),
  ];
  const known = new Set(handedOn.flatMap((value) => [...originsOf(value).keys()]));
  const checked = (step: Statement): Statement => {
    const name = names.get(step);
    if (step.op !== 'call' || name === undefined || known.has(name)) return step;
    const reason = `not understood: the new object from ${step.callee}, which is never handed on`;
    return { op: 'unknown', reason, line: step.line, dumpLine: step.dumpLine, text: step.text };
  };
  return {
    ...program,
    blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.map(checked) })),
  };
}
