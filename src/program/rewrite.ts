import type { Expr, Variable } from './expr.js';
import type { Edge, Location, Statement, Terminator } from './program.js';

/** How to change the parts of a statement: what it reads, what it assigns and where it goes. */
export interface Rewrite {
  readonly read: (expr: Expr) => Expr;
  readonly write: (target: Variable) => Variable;
  readonly block?: (index: number) => number;
}

function rewriteLocation(location: Location, { read }: Rewrite): Location {
  const address = read(location.address);
  return location.object ? { ...location, object: read(location.object), address } : { ...location, address };
}

export function rewriteStatement(statement: Statement, rewrite: Rewrite): Statement {
  const { read, write } = rewrite;
  switch (statement.op) {
    case 'assign':
      return { ...statement, value: read(statement.value), target: write(statement.target) };
    case 'assume':
    case 'check':
    case 'require':
      return { ...statement, condition: read(statement.condition) };
    case 'load':
      return { ...statement, location: rewriteLocation(statement.location, rewrite), target: write(statement.target) };
    case 'store':
      return { ...statement, location: rewriteLocation(statement.location, rewrite), value: read(statement.value) };
    case 'update':
      return {
        ...statement,
        location: rewriteLocation(statement.location, rewrite),
        target: write(statement.target),
        value: read(statement.value),
        ...(statement.when && { when: read(statement.when) }),
        ...(statement.spurious && { spurious: write(statement.spurious) }),
      };
    case 'call':
      return {
        ...statement,
        args: statement.args.map(read),
        ...(statement.target && { target: write(statement.target) }),
      };
    case 'fence':
    case 'unknown':
      return statement;
  }
}

function rewriteEdge(edge: Edge, { read, write, block }: Rewrite): Edge {
  const moves = (edge.moves ?? []).map((move) => ({ value: read(move.value), target: write(move.target) }));
  return { to: block ? block(edge.to) : edge.to, moves };
}

export function rewriteTerminator(end: Terminator, rewrite: Rewrite): Terminator {
  if (end.op === 'jump') return { ...end, edge: rewriteEdge(end.edge, rewrite) };
  if (end.op === 'return') return end.value ? { ...end, value: rewrite.read(end.value) } : end;
  if (end.op !== 'branch') return end;
  const condition = rewrite.read(end.condition);
  return { ...end, condition, taken: rewriteEdge(end.taken, rewrite), otherwise: rewriteEdge(end.otherwise, rewrite) };
}
