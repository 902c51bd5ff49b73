import {
  type Block,
  blockAt,
  constant,
  inlineCalls,
  type Origin,
  type Program,
  reversePostorder,
  type Statement,
  successors,
} from '../../program/index.js';
import { unreadable } from './builder.js';
import { lowerCalls } from './calls.js';
import type { CFunction, Dump } from './dump.js';
import { attempt, ifUnderstood, Unsupported } from './limits.js';
import { resolveLocals } from './locals.js';

/** The program that `make` gives, or one that says why there is none. */
export function orUnreadable(name: string, source: CFunction, make: () => Program): Program {
  const program = attempt(make);
  if (!(program instanceof Unsupported)) return program;
  return unreadable(name, ifUnderstood(source.signature)?.parameters ?? [], `not understood: ${program.message}`);
}

const mapOrigins = (block: Block, change: (origin: Origin) => Origin): Block => ({
  label: block.label,
  statements: block.statements.map((statement) => ({ ...statement, ...change(statement) })),
  end: { ...block.end, ...change(block.end) },
});

function shiftDumpLines(program: Program, by: number): Program {
  const shift = ({ dumpLine }: Origin) => ({ dumpLine: dumpLine && dumpLine + by });
  return { ...program, blocks: program.blocks.map((block) => mapOrigins(block, shift)) };
}

/** Puts a statement without effect before each call, to keep the call's line once it is inlined. */
function markCalls(program: Program): Program {
  const mark = (statement: Statement): Statement[] =>
    statement.op === 'call'
      ? [{ op: 'assume', condition: constant(1, 1), line: statement.line }, statement]
      : [statement];
  return {
    ...program,
    blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.flatMap(mark) })),
  };
}

/** Code from a header has no line of the test, so it takes that of what ran before it: the call. */
function inheritLines(program: Program): Program {
  const blocks = [...program.blocks];
  const entering = new Map<number, number | undefined>();
  for (const index of reversePostorder(program)) {
    let line = entering.get(index);
    blocks[index] = mapOrigins(blockAt(program, index), (origin) => {
      line = origin.line ?? line;
      return { line };
    });
    for (const next of successors(blockAt(program, index))) if (!entering.has(next)) entering.set(next, line);
  }
  return { ...program, blocks };
}

/** A function's text, followed by that of the functions that it calls, and each with the line it starts after. */
export function withCallees(name: string, dump: Dump): { text: string; starts: ReadonlyMap<string, number> } {
  const starts = new Map<string, number>();
  const texts: string[] = [];
  let lines = 0;
  const reached = new Set([name]);
  for (const each of reached) {
    const source = dump.functions.get(each);
    if (!source || (source.weak && each !== name)) continue;
    starts.set(each, lines);
    texts.push(source.text);
    lines += source.text.split('\n').length + 1;
    for (const block of ifUnderstood(source.read)?.blocks ?? [])
      for (const statement of block.statements) if (statement.op === 'call') reached.add(statement.callee);
  }
  return { text: texts.join('\n\n'), starts };
}

/** The function with its callees' bodies in place, its other calls understood, and its locals out of shared memory. */
export function link(name: string, source: CFunction, dump: Dump, reference: Dump): Program {
  const isReference = dump === reference;
  const { starts } = withCallees(name, dump);
  const bodyOf = (callee: string) => {
    const [body, start] = [dump.functions.get(callee), starts.get(callee)];
    if (!body || start === undefined) return undefined;
    return markCalls(shiftDumpLines(orUnreadable(callee, body, body.read), start));
  };
  return orUnreadable(name, source, () => {
    const located = starts.size > 1 ? inheritLines(inlineCalls(markCalls(source.read()), bodyOf)) : source.read();
    return resolveLocals(lowerCalls(located, reference, isReference), isReference);
  });
}
