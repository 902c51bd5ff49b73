import { type Expr, eventsOf, type Program, rewriteStatement, rewriteTerminator } from '../program/index.js';
import type { Prototype } from './signature.js';

const NEVER_RETURN = ['abort', 'exit', '_exit', '_Exit', '__assert_fail', '__stack_chk_fail'];

/** What the source's form of a function says that its assembly does not. */
export interface SourceFacts {
  /** The arguments and results of its calls. */
  readonly prototypes: ReadonlyMap<string, Prototype>;
  readonly neverReturn: ReadonlySet<string>;
  readonly symbols: ReadonlySet<string> | undefined;
  readonly hasVolatileLocals: boolean;
}

function prototypesIn(reference: Program): Map<string, Prototype> {
  const prototypes = new Map<string, Prototype>();
  for (const event of eventsOf(reference)) {
    if (event.op !== 'call') continue;
    // Calls to a variadic function differ, so each argument is as wide as any call has it.
    const known = prototypes.get(event.callee);
    const parameters = Array.from(
      { length: Math.max(event.args.length, known?.parameters.length ?? 0) },
      (_, index) => ({
        width: Math.max(event.args[index]?.width ?? 0, known?.parameters[index]?.width ?? 0),
      }),
    );
    prototypes.set(event.callee, { parameters, returnWidth: event.target?.width ?? known?.returnWidth });
  }
  return prototypes;
}

function symbolsIn(reference: Program): Set<string> {
  const symbols = new Set<string>();
  const read = (expr: Expr): Expr => {
    if (expr.op === 'symbol') symbols.add(expr.name);
    else if ('args' in expr) expr.args.forEach(read);
    return expr;
  };
  for (const { statements, end } of reference.blocks) {
    for (const statement of statements) rewriteStatement(statement, { read, write: (target) => target });
    rewriteTerminator(end, { read, write: (target) => target });
  }
  return symbols;
}

/** The callees that nothing follows, wherever they are called. */
function lastCallsIn(reference: Program): string[] {
  const returns = new Map<string, boolean>();
  for (const { statements, end } of reference.blocks) {
    for (const statement of statements) {
      const last = end.op === 'unreachable' && statement === statements.at(-1);
      if (statement.op === 'call') returns.set(statement.callee, returns.get(statement.callee) || !last);
    }
  }
  return [...returns].flatMap(([callee, does]) => (does ? [] : [callee]));
}

export const factsOf = (reference: Program | undefined): SourceFacts => ({
  prototypes: reference ? prototypesIn(reference) : new Map(),
  neverReturn: new Set([...NEVER_RETURN, ...(reference ? lastCallsIn(reference) : [])]),
  symbols: reference && symbolsIn(reference),
  hasVolatileLocals: (reference ? eventsOf(reference) : []).some(
    (event) => 'location' in event && event.order === 'volatile' && event.location.sharing === 'private',
  ),
});
