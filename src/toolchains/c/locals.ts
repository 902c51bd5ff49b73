import {
  constant,
  type Expr,
  edgesOf,
  forEachVariable,
  ite,
  type Location,
  opaque,
  type Program,
  rewriteStatement,
  rewriteTerminator,
  type Statement,
  type Variable,
  variable,
} from '../../program/index.js';
import { type FactOf, transform } from './addresses.js';
import { joinBits, repack } from './arithmetic.js';
import type { Builder } from './builder.js';
import { isLocalSymbol } from './dump.js';
import { Unsupported } from './limits.js';

/** Each round frees the locals whose address was held in a local of the round before. */
const MAX_ROUNDS = 6;

export type Access = Extract<Statement, { readonly location: Location }>;

/** Calls `visit` on every expression that the program reads. */
export function forEachRead(program: Program, visit: (expr: Expr, within?: Statement) => void): void {
  let within: Statement | undefined;
  const rewrite = {
    read: (expr: Expr) => {
      visit(expr, within);
      return expr;
    },
    write: (target: Variable) => target,
  };
  for (const block of program.blocks) {
    for (within of block.statements) rewriteStatement(within, rewrite);
    within = undefined;
    rewriteTerminator(block.end, rewrite);
  }
}

export function forEachSymbol(expr: Expr, visit: (name: string) => void): void {
  if (expr.op === 'symbol') visit(expr.name);
  else if ('args' in expr) for (const arg of expr.args) forEachSymbol(arg, visit);
}

/** Drops assignments to variables that nothing but such assignments reads. */
export function withoutUnusedValues(program: Program): Program {
  const sources = new Map<string, Expr[]>();
  const used = new Set<string>();
  const use = (expr: Expr) => forEachVariable(expr, ({ name }) => used.add(name));
  const define = ({ target, value }: { readonly target: Variable; readonly value: Expr }) => {
    const values = sources.get(target.name) ?? [];
    values.push(value);
    sources.set(target.name, values);
  };
  forEachRead(program, (expr, within) => {
    if (within?.op === 'assign') define(within);
    else if (within) use(expr);
  });
  for (const { end } of program.blocks) {
    if (end.op === 'branch') use(end.condition);
    if (end.op === 'return' && end.value) use(end.value);
    for (const edge of edgesOf(end)) edge.moves?.forEach(define);
  }
  for (const name of used) sources.get(name)?.forEach(use);
  const blocks = program.blocks.map(({ label, statements, end }) => {
    const [first, second] = edgesOf(end).map(({ to, moves = [] }) => ({
      to,
      moves: moves.filter((move) => used.has(move.target.name)),
    }));
    const edges = end.op === 'jump' ? first && { edge: first } : first && second && { taken: first, otherwise: second };
    return {
      label,
      statements: statements.filter((statement) => statement.op !== 'assign' || used.has(statement.target.name)),
      end: { ...end, ...edges },
    };
  });
  return { ...program, blocks };
}

/** The local and the byte within it that a simplified address names. */
function fixedPlace(address: Expr): { readonly name: string; readonly offset: number } | undefined {
  const [base, offset] = address.op === 'add' ? address.args : [address, constant(0, 64)];
  if (base?.op !== 'symbol' || !isLocalSymbol(base.name) || offset?.op !== 'const') return undefined;
  return { name: base.name, offset: Number(BigInt.asIntN(64, offset.value)) };
}

/** For each local that is only accessed at fixed offsets, and never as volatile, the offsets at which some access starts or ends. */
function findCuts(program: Program): Map<string, number[]> {
  const cuts = new Map<string, Set<number>>();
  const escaping = new Set<string>();
  forEachRead(program, (expr, within) => {
    const location = within && 'location' in within && within.location.address === expr ? within.location : undefined;
    const place = location && fixedPlace(expr);
    const isVolatile = within && 'order' in within && within.order === 'volatile';
    if (!location || !place || isVolatile) return forEachSymbol(expr, (name) => escaping.add(name));
    cuts.set(
      place.name,
      (cuts.get(place.name) ?? new Set<number>()).add(place.offset).add(place.offset + location.width / 8),
    );
  });
  const free = [...cuts].filter(([name]) => !escaping.has(name));
  return new Map(free.map(([name, offsets]) => [name, [...offsets].sort((a, b) => a - b)]));
}

const slicesOf = (name: string, cuts: readonly number[], from: number, to: number): Variable[] =>
  cuts.flatMap((start, index) => {
    const end = cuts[index + 1] ?? Number.POSITIVE_INFINITY;
    return start >= from && end <= to ? [variable(`${name}+${start}`, 8 * (end - start))] : [];
  });

function accessSlices(access: Access, slices: readonly Variable[], builder: Builder): void {
  if (access.op !== 'store') builder.assign(access.target, joinBits(slices));
  if (access.op === 'load') return;
  if (access.op === 'update' && access.spurious) builder.assign(access.spurious, constant(0, 1));
  const value = access.op === 'update' && access.when ? ite(access.when, access.value, access.target) : access.value;
  const widths = slices.map((slice) => slice.width);
  const parts = repack([slices.length > 1 ? builder.hold(value) : value], widths);
  for (const [index, slice] of slices.entries()) builder.assign(slice, parts[index] ?? slice);
}

function promote(program: Program, cuts: ReadonlyMap<string, number[]>, round: number, isReference: boolean): Program {
  const made = new Map<string, Variable>();
  const promoted = transform(program, {
    name: `promote${round}`,
    isReference,
    statement(statement, builder) {
      const place = 'location' in statement ? fixedPlace(statement.location.address) : undefined;
      const offsets = place && cuts.get(place.name);
      if (!place || !offsets || !('location' in statement)) return builder.emit(statement);
      const slices = slicesOf(place.name, offsets, place.offset, place.offset + statement.location.width / 8);
      for (const slice of slices) made.set(slice.name, slice);
      accessSlices(statement, slices, builder);
    },
  });
  const [entry, ...rest] = promoted.blocks;
  if (!isReference || !entry) return promoted;
  const initial = [...made.values()].map(
    (target): Statement => ({ op: 'assign', target, value: indeterminate(target.width) }),
  );
  return { ...promoted, blocks: [{ ...entry, statements: [...initial, ...entry.statements] }, ...rest] };
}

/** A value that the source leaves open, so that no violation can rest on it. */
export const indeterminate = (width: number): Expr => opaque('an uninitialised value', width, []);

function refuseEscape(value: Expr, factOf: FactOf): void {
  if (factOf(value)?.bases.some(isLocalSymbol)) throw new Unsupported('the address of a local variable escapes');
}

/** What a value passes to `const` and `pure` functions. */
export function arbitraryArguments(value: Expr): readonly Expr[] {
  if (value.op === 'opaque' && value.arbitrary) return value.args;
  return 'args' in value ? value.args.flatMap(arbitraryArguments) : [];
}

/** The locals that are left are indexed or volatile. They get a private space, as long as no other thread can learn of them. */
function privatise(program: Program, isReference: boolean): Program {
  return transform(program, {
    name: 'private',
    isReference,
    statement(statement, builder, factOf) {
      if (statement.op === 'call') for (const arg of statement.args) refuseEscape(arg, factOf);
      if (statement.op === 'assign') for (const arg of arbitraryArguments(statement.value)) refuseEscape(arg, factOf);
      if (!('location' in statement)) return builder.emit(statement);
      if (statement.op !== 'load') refuseEscape(statement.value, factOf);
      const { address, width, pointer } = statement.location;
      const fact = factOf(address);
      if (!fact?.bases.some(isLocalSymbol)) return builder.emit(statement);
      if (fact.loose || !fact.bases.every(isLocalSymbol))
        throw new Unsupported('a pointer that may lead to a local variable or to shared memory');
      const location: Location = { space: 'locals', address, width, sharing: 'private', ...(pointer && { pointer }) };
      builder.emit({ ...statement, location, label: 'a local variable' });
    },
    returned: (value, builder, factOf) => builder.instruction(builder.origin, () => refuseEscape(value, factOf)),
  });
}

function mentionsLocal(expr: Expr): boolean {
  return expr.op === 'symbol' ? isLocalSymbol(expr.name) : 'args' in expr && expr.args.some(mentionsLocal);
}

/** An assumption about where a local lies would keep it in memory. */
function keepUnlessAboutLocal(statement: Statement, builder: Builder): void {
  if (statement.op !== 'assume' || !mentionsLocal(statement.condition)) builder.emit(statement);
}

/** Turns locals into variables where it can, and the others into private memory. */
export function resolveLocals(source: Program, isReference: boolean): Program {
  let program = source;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let remain = false;
    forEachRead(program, (expr) => {
      remain ||= mentionsLocal(expr);
    });
    if (!remain) return program;
    // Each transformation also writes out the addresses that the one before has made known.
    program = withoutUnusedValues(transform(program, { name: 'fold', isReference, statement: keepUnlessAboutLocal }));
    const cuts = findCuts(program);
    if (cuts.size === 0) break;
    program = promote(program, cuts, round, isReference);
  }
  return privatise(program, isReference);
}
