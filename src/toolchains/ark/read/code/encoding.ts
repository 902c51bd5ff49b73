import { checkEncoding } from '../../../../machine/index.js';
import {
  type Arch,
  eventsOf,
  type MemoryEvent,
  type Program,
  type Rule,
  syncKind,
  type Violation,
} from '../../../../program/index.js';
import { LENGTH_SPACE } from '../ir/accesses.js';
import type { Graph, Instruction } from '../ir/dump.js';
import { bitsInHeap } from '../ir/values.js';
import { allocatedType } from '../objects/allocation.js';
import type { Section } from './disassembly.js';

/** An instruction of the last IR that touches memory or calls. Of a pair, the first event stands for both. */
interface Step {
  readonly instruction: Instruction;
  readonly event: MemoryEvent;
  readonly section: Section;
}

/** A broken rule, or why the check cannot tell. */
type Result = Violation | string | undefined;

const CALL = /^ *[\da-f]+: (?:blr?|call)\b/;
/** A debug build tests the alignment of a volatile access first. */
const ALIGNMENT_TRAP = /: (?:b\.eq #\+0x8 |brk )/;
/** The runtime's entry that each monitor operation must call. */
const ENTRYPOINTS: Readonly<Record<string, string>> = {
  'Monitor.Entry': 'MonitorEnter',
  'Monitor.Exit': 'MonitorExit',
};

const indentOf = (line: string) => line.search(/\S/);
const isCode = (line: string) => /^ *[\da-f]+: /.test(line);
const codeOf = ({ lines }: Section) =>
  lines.filter(isCode).map((line) => line.trim().replace(/ \(addr 0x[\da-f]+\)/, ''));
const kindOf = (event: MemoryEvent) =>
  event.op === 'call' ? 'call' : `${syncKind(event) ? 'volatile' : 'plain'} ${event.op}`;
const describe = (event: MemoryEvent) => `the ${kindOf(event)} ${event.op === 'call' ? 'to' : 'of'} ${event.label}`;

function violation(rule: Rule, { event, section }: Step, reason: string, other?: Step): Violation {
  const sections = [section, ...(other ? [other.section] : [])].sort((a, b) => a.line - b.line);
  return {
    rule,
    level: 'error',
    line: event.line,
    message: `${describe(event)} ${reason}`,
    shape: `${kindOf(event)} in machine code`,
    dumpLines: sections.flatMap(({ line, lines }) => [
      line,
      ...lines.flatMap((text, index) => (isCode(text) ? [line + index + 1] : [])),
    ]),
    witness: {
      instructions: sections.flatMap((each) =>
        each.lines.some(isCode) ? codeOf(each) : [`(no code for ${each.opcode})`],
      ),
    },
  };
}

function checkCall(step: Step): Result {
  const { instruction, section } = step;
  if (!section.lines.some((line) => CALL.test(line))) return violation('sync-removed', step, 'has no call instruction');
  const expected = ENTRYPOINTS[instruction.opcode];
  const entrypoint = section.lines.find((line) => line.includes('# CallEntrypoint: '))?.split(': ')[1];
  if (expected === undefined || entrypoint === undefined || entrypoint.includes(expected)) return undefined;
  return entrypoint.startsWith('Monitor')
    ? violation('sync-removed', step, `calls ${entrypoint} instead`)
    : `${describe(step.event)} goes to the unknown entry ${entrypoint}`;
}

function checkStep(arch: Arch, step: Step, next: Section | undefined): Result {
  const { instruction, event, section } = step;
  if ((event.op !== 'load' && event.op !== 'store') || /^(?:Intrinsic|Unresolved)/.test(instruction.opcode))
    return checkCall(step);
  const encoded = { op: event.op, order: event.order, width: bitsInHeap(instruction.type) };
  // The collector's barriers are indented. Without the access itself, they must not be taken for it.
  const own = section.lines.filter((line) => indentOf(line) <= 4);
  const verdict = checkEncoding(
    arch,
    encoded,
    own.some(isCode) ? section.lines.filter((line) => !ALIGNMENT_TRAP.test(line)) : [],
    event.order === 'plain' ? [] : (next?.lines ?? []),
  );
  if ('unknown' in verdict) return `in the machine code for ${describe(event)}, ${verdict.unknown}`;
  if ('ok' in verdict) return undefined;
  if (event.order !== 'plain') return violation(verdict.rule, step, verdict.reason);
  if (verdict.rule !== 'sync-removed') return undefined;
  return violation(event.op === 'store' ? 'late-write' : 'wrong-value', step, verdict.reason);
}

/** The IR has `first` before `second`, and the machine code has them the other way round. */
function checkSwap(first: Step, second: Step): Violation | undefined {
  const [a, b] = [syncKind(first.event), syncKind(second.event)];
  const early = () => `comes before ${describe(first.event)} in the machine code, but after it in the IR`;
  if (a && b) return violation('sync-reordered', second, early(), first);
  if ((a === 'acquire' || a === 'both') && second.event.op === 'load')
    return violation('stale-read', second, early(), first);
  if ((b !== 'release' && b !== 'both') || first.event.op !== 'store') return undefined;
  return violation(
    'late-write',
    first,
    `comes after ${describe(second.event)} in the machine code, but before it in the IR`,
    second,
  );
}

function checkOrder(steps: readonly Step[]): Result {
  let latest: Step | undefined;
  let doubt: string | undefined;
  for (const [index, step] of steps.entries()) {
    if (latest === undefined || step.section.line > latest.section.line) {
      latest = step;
      continue;
    }
    const overtaken = steps.slice(0, index).filter(({ section }) => section.line > step.section.line);
    const found = overtaken.map((earlier) => checkSwap(earlier, step)).find(Boolean);
    if (found) return found;
    doubt ??= `the machine code has ${describe(step.event)} in another place than the IR that was verified`;
  }
  return doubt;
}

/** Holds a method's machine code against its last IR. `program` is that IR, read alone. */
export function checkMachineCode(arch: Arch, graph: Graph, program: Program, sections: readonly Section[]) {
  const events = new Map(
    eventsOf(program)
      .filter((event) => event.label !== LENGTH_SPACE && allocatedType(event) === undefined)
      .reverse()
      .map((event) => [event.dumpLine, event]),
  );
  const positions = new Map(sections.map(({ id }, index) => [id, index]));
  const results: Result[] = [];
  for (const block of graph.blocks.values()) {
    const steps: Step[] = [];
    for (const instruction of block.instructions) {
      const event = events.get(instruction.dumpLine);
      if (event === undefined) continue;
      const position = positions.get(instruction.id) ?? sections.length;
      const section = sections[position] ?? { id: instruction.id, opcode: instruction.opcode, line: 1, lines: [] };
      const step = { instruction, event, section };
      results.push(checkStep(arch, step, sections[position + 1]));
      if (position < sections.length) steps.push(step);
    }
    results.push(checkOrder(steps));
  }
  const violations = results.filter((result) => typeof result === 'object');
  // An unrolled loop repeats one source event.
  const distinct = new Map(violations.toReversed().map((each) => [`${each.rule} ${each.line}`, each]));
  return {
    violations: violations.filter((each) => distinct.get(`${each.rule} ${each.line}`) === each),
    inconclusive: results.find((result) => typeof result === 'string'),
  };
}
