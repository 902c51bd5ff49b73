import {
  type Block,
  blockAt,
  isEvent,
  type MemoryEvent,
  type Order,
  ordersAcquire,
  ordersRelease,
  type Program,
  type Statement,
  successors,
  syncKind,
} from '../../program/index.js';

function joinOrders(a: Order, b: Order): Order {
  if (a === 'seq_cst' || b === 'seq_cst') return 'seq_cst';
  const [acquire, release] = [ordersAcquire(a) || ordersAcquire(b), ordersRelease(a) || ordersRelease(b)];
  if (acquire) return release ? 'acq_rel' : 'acquire';
  return release ? 'release' : a;
}

/** Fences with no event between them are one fence, and compilers merge them. */
export function mergeAdjacentFences(program: Program): Program {
  const merge = (block: Block): Block => {
    const statements: Statement[] = [];
    let open = -1;
    for (const statement of block.statements) {
      const first = statements[open];
      if (statement.op === 'fence' && first?.op === 'fence') {
        statements[open] = { ...first, order: joinOrders(first.order, statement.order) };
        continue;
      }
      if (statement.op !== 'assign' && statement.op !== 'assume')
        open = statement.op === 'fence' ? statements.length : -1;
      statements.push(statement);
    }
    return { ...block, statements };
  };
  return { ...program, blocks: program.blocks.map(merge) };
}

const isWeakFence = (statement: Statement) => statement.op === 'fence' && statement.order !== 'seq_cst';

/** Whether, going from an access in one direction, a weak fence stands before every plain access that it would order. */
function shielded(program: Program, from: number, at: number, kind: 'acquire' | 'release'): boolean {
  const forwards = kind === 'acquire';
  const ordered = (statements: readonly Statement[]) => (forwards ? statements : statements.toReversed());
  const neighbours = (index: number) =>
    forwards
      ? successors(blockAt(program, index))
      : [...program.blocks.keys()].filter((other) => successors(blockAt(program, other)).includes(index));
  const { statements } = blockAt(program, from);
  const pending = [{ index: from, rest: ordered(forwards ? statements.slice(at + 1) : statements.slice(0, at)) }];
  const seen = new Set<number>();
  const matters = (event: MemoryEvent) => {
    const own = syncKind(event);
    return own === undefined ? event.op === (forwards ? 'load' : 'store') : own === kind || own === 'both';
  };
  let fenced = false;
  for (const { index, rest } of pending) {
    const first = rest.filter(isEvent).find(matters);
    if (first && syncKind(first) === undefined) return false;
    fenced ||= first !== undefined && isWeakFence(first);
    for (const next of first ? [] : neighbours(index)) {
      if (!seen.has(next)) pending.push({ index: next, rest: ordered(blockAt(program, next).statements) });
      seen.add(next);
    }
  }
  return fenced;
}

/**
 * The reference for a machine on which weak fences leave no instruction. Each such fence hands its order to the
 * atomic access that it works with, where no plain access stands between the two.
 */
export function withImplicitFences(program: Program): Program {
  if (!program.blocks.some((block) => block.statements.some(isWeakFence))) return program;
  const blocks = program.blocks.map((block, index) => {
    const statements = block.statements.flatMap((statement, at): Statement[] => {
      if (isWeakFence(statement)) return [];
      if (
        !('order' in statement) ||
        statement.op === 'fence' ||
        statement.order === 'plain' ||
        statement.order === 'volatile'
      )
        return [statement];
      let order: Order = statement.order;
      if (statement.op !== 'store' && shielded(program, index, at, 'acquire')) order = joinOrders(order, 'acquire');
      if (statement.op !== 'load' && shielded(program, index, at, 'release')) order = joinOrders(order, 'release');
      return [{ ...statement, order }];
    });
    return { ...block, statements };
  });
  return { ...program, blocks };
}
