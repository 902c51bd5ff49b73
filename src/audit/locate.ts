import {
  eventsOf,
  isEvent,
  isUnderstood,
  type MemoryEvent,
  type Program,
  successors,
  type Violation,
} from '../program/index.js';
import type { Finding, FlowBlock, Listing } from '../report/index.js';
import type { Stage, Unit } from '../toolchains/index.js';
import { showsViolation } from '../verify/index.js';
import type { Question, Seen } from './decide.js';

export type Place = Pick<Finding, 'pass' | 'passIndex' | 'before' | 'after' | 'assembly' | 'flow'> & {
  /** What keeps the pass from being certain. */
  readonly doubt?: string | undefined;
  /** The stage that the pass is a part of. */
  readonly stage?: string | undefined;
};

/** Dumps are read on first use, and one in between may be cut off or in a form that no reader knows. */
export function programOf(stage: Stage): Program | undefined {
  try {
    return stage.program;
  } catch {
    return undefined;
  }
}

function describeEvent(event: MemoryEvent): string {
  if (event.op === 'call') return `call ${event.label ?? event.callee}`;
  return [event.order === 'plain' ? '' : event.order, event.op, event.label].filter(Boolean).join(' ');
}

/** The events of the finding's line or, where a pass dropped that line, those that look the same. */
function listing(stage: Stage, reference: Program, violation: Violation): Listing {
  const onLine = (event: MemoryEvent) => event.line !== undefined && event.line === violation.line;
  const program = programOf(stage);
  const events = program ? eventsOf(program) : [];
  const sought = new Set(eventsOf(reference).filter(onLine).map(describeEvent));
  const shown = events.some(onLine) ? events.filter(onLine) : events.filter((e) => sought.has(describeEvent(e)));
  return { pass: stage.pass, text: stage.text, highlight: [...new Set(shown.flatMap((e) => e.dumpLine ?? []))] };
}

function flowOf({ blocks }: Program): FlowBlock[] {
  return blocks.map((block) => ({
    label: block.label,
    events: block.statements.filter(isEvent).map(describeEvent),
    successors: successors(block).flatMap((to) => blocks[to]?.label ?? []),
  }));
}

/** Replays the witness on each dump in order. Without `stages`, or if none shows it, no pass is named. */
export function locate(unit: Unit, seen: Seen, stages: readonly Stage[], { spec, model }: Question): Place {
  const { violation, subject, cleared } = seen;
  const reference = unit.reference.program;
  const last = {
    ...listing(subject, reference, violation),
    ...(violation.dumpLines && { highlight: violation.dumpLines }),
  };
  const code = unit.subjects.at(-1);
  const assembly = code && code !== subject ? listing(code, reference, violation) : undefined;
  const flow = flowOf(subject.program);
  const start = stages.findLastIndex(({ pass, index }) => pass === cleared?.pass && index === cleared.index);
  let before = stages[Math.max(start, 0)] ?? unit.reference;
  let unread: Stage | undefined;
  for (const stage of stages.slice(Math.max(start, 0) + 1)) {
    if (stage.text === before.text) {
      before = stage;
      continue;
    }
    const program = programOf(stage);
    if (program && showsViolation(reference, program, spec, model, violation)) {
      return {
        pass: stage.pass,
        passIndex: stage.index,
        before: listing(before, reference, violation),
        after: stage.text === subject.text ? { ...last, pass: stage.pass } : listing(stage, reference, violation),
        assembly,
        flow,
        doubt: unread && `the dump after ${unread.pass} could not be read, so it may have gone wrong there`,
      };
    }
    // A dump clears its pass only if it is understood as well as the reference is.
    if (program && (isUnderstood(program) || !isUnderstood(reference))) [before, unread] = [stage, undefined];
    else unread ??= stage;
  }
  return { before: listing(unit.reference, reference, violation), after: last, assembly, flow };
}

/** A weak encoding is the code generator's doing, so nothing is searched. */
export function locateEncoding(unit: Unit, violation: Violation): Place {
  const [subject, { encoding }] = [unit.subjects.at(-1), unit];
  if (!encoding || !subject) return {};
  return {
    pass: encoding.pass,
    before: listing(subject, unit.reference.program, violation),
    after: { pass: encoding.pass, text: encoding.text, highlight: violation.dumpLines ?? [] },
    flow: flowOf(subject.program),
  };
}
