import { type Block, type Expr, evaluateOp, type Program } from '../../program/index.js';

function constantOf(expr: Expr): bigint | undefined {
  if (expr.op === 'const') return expr.value;
  if (!('args' in expr) || 'name' in expr) return undefined;
  const values: bigint[] = [];
  for (const arg of expr.args) {
    const value = constantOf(arg);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return evaluateOp(expr.op, expr.width, values, expr.args[0]?.width ?? expr.width);
}

function fold(block: Block): Block {
  const { end } = block;
  const value = end.op === 'branch' ? constantOf(end.condition) : undefined;
  if (end.op !== 'branch' || value === undefined) return block;
  return { ...block, end: { op: 'jump', line: end.line, edge: value === 0n ? end.otherwise : end.taken } };
}

/** Turns a branch on a constant into a jump, so that `while (1)` is seen to have no way out. */
export const withoutConstantBranches = (program: Program): Program => ({
  ...program,
  blocks: program.blocks.map(fold),
});
