import {
  blockAt,
  constant,
  type Edge,
  type Expr,
  edgesOf,
  evaluateOp,
  mapVariables,
  type Program,
  reversePostorder,
  rewriteStatement,
  rewriteTerminator,
  type Statement,
  symbol,
  targetsOf,
} from '../../program/index.js';
import { offsetBy } from './arithmetic.js';
import { Builder } from './builder.js';
import { assumedPointer } from './null.js';

/** What is known of a value. Nothing is known of a number that is neither constant nor made from an address. */
export interface Fact {
  /** The objects that it may point into: symbols and pointer parameters. None for a constant. */
  readonly bases: readonly string[];
  /** The constant, or the offset from the only base. */
  readonly offset?: bigint | undefined;
  /** It may also point elsewhere. */
  readonly loose?: boolean;
}

type State = Map<string, Fact>;
export type FactOf = (expr: Expr) => Fact | undefined;

const PARAMETER_PREFIX = 'parameter ';

export const parameterBase = (position: number): string => PARAMETER_PREFIX + position;

/** The position of the parameter that a base stands for, if it stands for one. */
export const parameterOf = (base: string): number | undefined =>
  base.startsWith(PARAMETER_PREFIX) ? Number(base.slice(PARAMETER_PREFIX.length)) : undefined;

export const onlyBase = (fact: Fact | undefined): string | undefined =>
  fact?.bases.length === 1 && !fact.loose ? fact.bases[0] : undefined;

const isConstant = (fact: Fact | undefined): fact is Fact & { offset: bigint } => fact?.bases.length === 0;
const isAddress = (fact: Fact | undefined): fact is Fact => fact !== undefined && fact.bases.length > 0;

function mixed(facts: readonly (Fact | undefined)[], loose: boolean): Fact | undefined {
  const bases = [...new Set(facts.flatMap((fact) => fact?.bases ?? []))].sort();
  return bases.length > 0 ? { bases, loose } : undefined;
}

const same = (a: Fact | undefined, b: Fact | undefined) =>
  a === b || (!!a && !!b && a.offset === b.offset && !a.loose === !b.loose && a.bases.join() === b.bases.join());

const join = (a: Fact | undefined, b: Fact | undefined) =>
  same(a, b) ? a : mixed([a, b], !isAddress(a) || !isAddress(b) || !!a.loose || !!b.loose);

function moved(address: Fact, by: Fact | undefined, sign: bigint): Fact {
  const exact = address.offset !== undefined && isConstant(by);
  return { ...address, offset: exact ? BigInt.asIntN(64, address.offset + sign * by.offset) : undefined };
}

function factOf(expr: Expr, state: State): Fact | undefined {
  if (expr.op === 'var') return state.get(expr.name);
  if (expr.op === 'const') return { bases: [], offset: expr.value };
  if (expr.op === 'symbol') return { bases: [expr.name], offset: 0n };
  const facts = expr.args.map((arg) => factOf(arg, state));
  const [a, b, c] = facts;
  if (expr.op === 'opaque') return mixed(facts, true);
  if (facts.every(isConstant)) {
    const values = facts.map((fact) => fact.offset);
    return { bases: [], offset: evaluateOp(expr.op, expr.width, values, expr.args[0]?.width ?? 0) };
  }
  if (expr.op === 'ite') return isConstant(a) ? (a.offset ? b : c) : join(b, c);
  if (expr.width === 1 || (expr.op === 'and' && isConstant(b) && b.offset < 4096n)) return undefined;
  if (expr.op === 'add' && isAddress(b) && !isAddress(a)) return moved(b, a, 1n);
  if ((expr.op === 'add' || expr.op === 'sub') && isAddress(a) && !isAddress(b))
    return moved(a, b, expr.op === 'add' ? 1n : -1n);
  if (expr.op === 'sub' && onlyBase(a) !== undefined && onlyBase(a) === onlyBase(b)) return undefined;
  return mixed(facts, true);
}

function record(state: State, name: string, fact: Fact | undefined): void {
  if (fact) state.set(name, fact);
  else state.delete(name);
}

function step(state: State, statement: Statement): void {
  if (statement.op === 'assign') record(state, statement.target.name, factOf(statement.value, state));
  else for (const { name } of targetsOf(statement)) state.delete(name);
}

function along(state: State, { moves = [] }: Edge): State {
  const after = new Map(state);
  for (const { target, value } of moves) record(after, target.name, factOf(value, state));
  return after;
}

/** Joins `incoming` into `state`, and says whether that changed it. */
function merge(state: State, incoming: State): boolean {
  let changed = false;
  for (const name of new Set([...state.keys(), ...incoming.keys()])) {
    const [old, joined] = [state.get(name), join(state.get(name), incoming.get(name))];
    if (same(old, joined)) continue;
    record(state, name, joined);
    changed = true;
  }
  return changed;
}

/** The variables that some block reads before it assigns them. Only their facts need to cross edges. */
function crossingVariables(program: Program): Set<string> {
  const crossing = new Set<string>();
  for (const block of program.blocks) {
    const assigned = new Set<string>();
    const rewrite = {
      read: (expr: Expr) =>
        mapVariables(expr, (found) => {
          if (!assigned.has(found.name)) crossing.add(found.name);
          return found;
        }),
      write: <T>(target: T) => target,
    };
    for (const statement of block.statements) {
      rewriteStatement(statement, rewrite);
      for (const { name } of targetsOf(statement)) assigned.add(name);
    }
    rewriteTerminator(block.end, rewrite);
  }
  return crossing;
}

/** The facts on entry to each reachable block. */
function analyse(program: Program): Map<number, State> {
  const entry: State = new Map();
  for (const [index, { name, pointer }] of program.parameters.entries())
    if (pointer) entry.set(name, { bases: [parameterBase(index)], offset: 0n });
  const crossing = crossingVariables(program);
  const states = new Map([[0, entry]]);
  const order = reversePostorder(program);
  for (const pending = new Set([0]); pending.size > 0; ) {
    for (const index of order) {
      if (!pending.delete(index)) continue;
      const block = blockAt(program, index);
      const state = new Map(states.get(index));
      for (const statement of block.statements) step(state, statement);
      for (const edge of edgesOf(block.end)) {
        const [known, incoming] = [states.get(edge.to), along(state, edge)];
        for (const name of incoming.keys()) if (!crossing.has(name)) incoming.delete(name);
        if (!known) states.set(edge.to, incoming);
        if (!known || merge(known, incoming)) pending.add(edge.to);
      }
    }
  }
  return states;
}

/** Writes constants and fixed addresses out in full. */
function simplify(expr: Expr, state: State): Expr {
  if (expr.op === 'const' || expr.op === 'symbol') return expr;
  const fact = factOf(expr, state);
  if (isConstant(fact)) return constant(fact.offset, expr.width);
  const base = onlyBase(fact);
  if (base !== undefined && fact?.offset !== undefined && parameterOf(base) === undefined)
    return offsetBy(symbol(base), fact.offset);
  return expr.op === 'var' ? expr : { ...expr, args: expr.args.map((arg) => simplify(arg, state)) };
}

/** That an object's address is not null goes without saying, and would only burden the provers. */
function isNeedless(statement: Statement, state: State): boolean {
  const pointer = statement.op === 'assume' ? assumedPointer(statement.condition) : undefined;
  const fact = pointer && factOf(pointer, state);
  return isAddress(fact) && !fact.loose && fact.bases.every((base) => parameterOf(base) === undefined);
}

export interface Pass {
  /** The prefix of the variables that it adds. */
  readonly name: string;
  readonly isReference: boolean;
  /** Writes what stands for a statement. */
  readonly statement: (statement: Statement, builder: Builder, factOf: FactOf) => void;
  readonly returned?: (value: Expr, builder: Builder, factOf: FactOf) => void;
}

/** Rewrites a program's reachable statements, knowing which values are constants and where addresses point. */
export function transform(program: Program, pass: Pass): Program {
  const states = analyse(program);
  const builder = new Builder(`${pass.name}.`, pass.isReference);
  for (const [index, { label, statements, end }] of program.blocks.entries()) {
    const state = states.get(index);
    if (!state) continue;
    const known: FactOf = (expr) => factOf(expr, state);
    const rewrite = {
      read: (expr: Expr) => simplify(expr, state),
      write: <T>(target: T) => target,
      block: (to: number) => builder.edge(String(to)).to,
    };
    builder.begin(String(index), label);
    for (const statement of statements) {
      if (isNeedless(statement, state)) continue;
      const { line, dumpLine, text } = statement;
      // An update's value speaks of its own target, whose earlier fact no longer holds.
      const simple =
        statement.op === 'update' ? updateSimplified(statement, state) : rewriteStatement(statement, rewrite);
      builder.instruction({ line, dumpLine, text }, () => pass.statement(simple, builder, known));
      step(state, statement);
    }
    builder.origin = { line: end.line };
    if (end.op === 'return' && end.value) pass.returned?.(end.value, builder, known);
    builder.end(rewriteTerminator(end, rewrite));
  }
  return { ...program, blocks: builder.finish(program.name, program.parameters).blocks };
}

function updateSimplified(update: Extract<Statement, { op: 'update' }>, state: State): Statement {
  const after = new Map(state);
  after.delete(update.target.name);
  return {
    ...update,
    location: { ...update.location, address: simplify(update.location.address, state) },
    value: simplify(update.value, after),
    ...(update.when && { when: simplify(update.when, after) }),
  };
}
