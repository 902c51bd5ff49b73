import { constant, mapVariables, resize, type Variable } from './expr.js';
import type { Block, Call, Program, Statement, Terminator } from './program.js';
import { type Rewrite, rewriteStatement, rewriteTerminator } from './rewrite.js';

/** Calls that would grow a function past this become `unknown`. */
export const MAX_INLINED_BLOCKS = 4000;

interface Pending {
  readonly block: Block;
  /** The functions that this block was inlined through. */
  readonly within: readonly string[];
}

/** The callee's blocks as they will stand from index `first`, with every return going to the block after them. */
function instantiate(callee: Program, call: Call, first: number): { enter: Terminator; body: Block[] } {
  const write = (found: Variable): Variable => ({ op: 'var', width: found.width, name: `${first}/${found.name}` });
  const rewrite: Rewrite = { read: (expr) => mapVariables(expr, write), write, block: (index) => first + index };
  const body = callee.blocks.map((block): Block => {
    const statements = block.statements.map((statement) => rewriteStatement(statement, rewrite));
    const end = rewriteTerminator(block.end, rewrite);
    const label = `${callee.name}.${first}:${block.label}`;
    if (end.op !== 'return') return { label, statements, end };
    const moves =
      call.target && end.value ? [{ target: call.target, value: resize(end.value, call.target.width) }] : [];
    return { label, statements, end: { op: 'jump', edge: { to: first + callee.blocks.length, moves } } };
  });
  const moves = callee.parameters.map((parameter, index) => ({
    target: write(parameter),
    value: resize(call.args[index] ?? constant(0, parameter.width), parameter.width),
  }));
  return { enter: { op: 'jump', edge: { to: first, moves } }, body };
}

/**
 * Replaces each call by the body that `bodyOf` gives for it, so that inlining by a compiler makes no difference.
 * A recursive call stays a call.
 */
export function inlineCalls(program: Program, bodyOf: (callee: string) => Program | undefined): Program {
  const pending: Pending[] = program.blocks.map((block) => ({ block, within: [program.name] }));
  const blocks: Block[] = [];
  for (const { block, within } of pending) {
    const statements: Statement[] = [];
    let end = block.end;
    for (const [index, statement] of block.statements.entries()) {
      const callee = statement.op === 'call' && !within.includes(statement.callee) && bodyOf(statement.callee);
      if (!callee) {
        statements.push(statement);
      } else if (pending.length + callee.blocks.length > MAX_INLINED_BLOCKS) {
        const reason = `following the call to ${statement.callee} takes more than ${MAX_INLINED_BLOCKS} blocks`;
        statements.push({ op: 'unknown', reason, line: statement.line });
      } else {
        const { enter, body } = instantiate(callee, statement, pending.length);
        pending.push(...body.map((inner) => ({ block: inner, within: [...within, statement.callee] })));
        pending.push({
          block: { ...block, label: `${block.label}'`, statements: block.statements.slice(index + 1) },
          within,
        });
        end = enter;
        break;
      }
    }
    blocks.push({ label: block.label, statements, end });
  }
  return { ...program, blocks };
}
