import {
  type Block,
  blockAt,
  type Edge,
  type Expr,
  edgesOf,
  forEachVariable,
  type Program,
  reversePostorder,
  type Statement,
  type Terminator,
  targetsOf,
} from '../../program/index.js';

/** Widths by variable name. */
export type Live = ReadonlyMap<string, number>;

/** The expressions that a step evaluates, apart from the moves on its edges. */
export function operandsOf(step: Statement | Terminator): Expr[] {
  const operands: (Expr | undefined)[] = [];
  if ('location' in step) operands.push(step.location.object, step.location.address);
  if ('value' in step) operands.push(step.value);
  if ('condition' in step) operands.push(step.condition);
  if ('when' in step) operands.push(step.when);
  if ('args' in step) operands.push(...step.args);
  return operands.filter((operand) => operand !== undefined);
}

function use(live: Map<string, number>, expr: Expr): void {
  forEachVariable(expr, ({ name, width }) => live.set(name, width));
}

/** Turns what is live after a statement into what is live before it. False if the statement is dead. */
export function stepBack(live: Map<string, number>, statement: Statement): boolean {
  const used = targetsOf(statement).filter(({ name }) => live.delete(name)).length > 0;
  if (statement.op === 'assign' && !used) return false;
  for (const operand of operandsOf(statement)) use(live, operand);
  if (statement.op === 'update') {
    // Its value and condition see the new target, but its location sees the old one.
    live.delete(statement.target.name);
    for (const part of [statement.location.object, statement.location.address]) if (part) use(live, part);
  }
  return true;
}

const liveMoves = (edge: Edge, entries: readonly Live[]) =>
  (edge.moves ?? []).filter((move) => entries[edge.to]?.has(move.target.name));

/** What is live just before a block's terminator. */
export function liveAtEnd(block: Block, entries: readonly Live[]): Map<string, number> {
  const live = new Map<string, number>();
  for (const edge of edgesOf(block.end)) {
    const moves = liveMoves(edge, entries);
    const assigned = new Set(moves.map((move) => move.target.name));
    for (const [name, width] of entries[edge.to] ?? []) if (!assigned.has(name)) live.set(name, width);
    for (const move of moves) use(live, move.value);
  }
  for (const operand of operandsOf(block.end)) use(live, operand);
  return live;
}

/** For each block, the variables at its entry that can still reach an event, a branch or the result. */
export function liveness(program: Program): Live[] {
  const entries: Live[] = program.blocks.map(() => new Map());
  const order = reversePostorder(program).reverse();
  for (let changed = true; changed; ) {
    changed = false;
    for (const index of order) {
      const block = blockAt(program, index);
      const live = liveAtEnd(block, entries);
      for (const statement of block.statements.toReversed()) stepBack(live, statement);
      changed ||= live.size !== entries[index]?.size;
      entries[index] = live;
    }
  }
  return entries;
}

/** Drops assignments and moves that nothing uses. Every event stays. */
export function withoutDeadCode(block: Block, entries: readonly Live[]): Block {
  const live = liveAtEnd(block, entries);
  const statements = block.statements
    .toReversed()
    .filter((statement) => stepBack(live, statement))
    .reverse();
  const trim = (edge: Edge): Edge => ({ to: edge.to, moves: liveMoves(edge, entries) });
  const { end } = block;
  if (end.op === 'jump') return { ...block, statements, end: { ...end, edge: trim(end.edge) } };
  if (end.op !== 'branch') return { ...block, statements };
  return { ...block, statements, end: { ...end, taken: trim(end.taken), otherwise: trim(end.otherwise) } };
}
