import type { Op } from '../../program/index.js';

/** Where an address points: into the stack frame, into one object, or into a section that an anchor stands for. */
export interface Region {
  readonly kind: 'frame' | 'symbol' | 'anchor';
  readonly name: string;
}

export interface Provenance {
  /** Set if the value is the start of this region plus some offset. */
  readonly region: Region | undefined;
  /** The value may hold the address of a local. */
  readonly local: boolean;
}

/**
 * An immutable bit-vector term. An `atom` is assigned in one place: a parameter, a phi or the result of an event.
 * A `start` is the first address of its region. Nobody can know an `arbitrary` value; an `opaque` one is just not
 * modelled.
 */
export interface Value extends Provenance {
  readonly op: Op | 'const' | 'atom' | 'start' | 'opaque' | 'arbitrary' | 'extract' | 'concat';
  readonly width: number;
  readonly args: readonly Value[];
  /** The value of a constant, or the lowest bit of an `extract`. */
  readonly number: bigint;
  readonly name: string;
  readonly depth: number;
}

const NOWHERE: Provenance = { region: undefined, local: false };
const NO_ARGS: readonly Value[] = [];

function leaf(op: Value['op'], width: number, number: bigint, name: string, { region, local }: Provenance): Value {
  return { op, width, args: NO_ARGS, number, name, depth: 0, region, local };
}

export const literal = (value: bigint | number, width: number): Value =>
  leaf('const', width, BigInt.asUintN(width, BigInt(value)), '', NOWHERE);

export const atom = (name: string, width: number, provenance = NOWHERE): Value =>
  leaf('atom', width, 0n, name, provenance);

export const startOf = (kind: Region['kind'], name: string): Value =>
  leaf('start', 64, 0n, name, { region: { kind, name }, local: kind === 'frame' });

/** The stack pointer before the call, which counts as aligned to any power of two. */
export const FRAME = startOf('frame', '');

export const sameRegion = (a: Region | undefined, b: Region | undefined): boolean =>
  a?.kind === b?.kind && a?.name === b?.name;

export const eitherProvenance = (a: Provenance, b: Provenance): Provenance => ({
  region: sameRegion(a.region, b.region) ? a.region : undefined,
  local: a.local || b.local,
});

/** Whether the operation compares or subtracts two addresses of one region, so that its start cancels out. */
export const cancelsRegion = (op: Value['op'], [a, b]: readonly Value[]): boolean =>
  (op === 'sub' || op === 'eq' || op === 'ult' || op === 'slt') &&
  a?.region !== undefined &&
  sameRegion(a.region, b?.region);

function provenanceOf(op: Value['op'], width: number, args: readonly Value[]): Provenance {
  const [a, b, c] = args;
  if (width === 1 || !args.some((arg) => arg.local || arg.region) || cancelsRegion(op, args)) return NOWHERE;
  if (op === 'ite' && b && c) return eitherProvenance(b, c);
  const local = args.some((arg) => arg.local);
  if (op === 'add' && !(a?.region && b?.region)) return { region: a?.region ?? b?.region, local };
  if (op === 'and' && b?.op === 'const' && a?.region) return b.number >> 63n ? a : NOWHERE;
  return { region: (op === 'sub' || op === 'or') && !b?.region ? a?.region : undefined, local };
}

/** A term as it is given, with no simplification. */
export function term(op: Value['op'], width: number, args: readonly Value[], number = 0n, name = ''): Value {
  const { region, local } = provenanceOf(op, width, args);
  let depth = 0;
  for (const arg of args) depth = Math.max(depth, arg.depth + 1);
  return { op, width, args, number, name, depth, region, local };
}

export const unmodelled = (name: string, width: number, args: readonly Value[]): Value =>
  term('opaque', width, args, 0n, name);

/** Values of one name are equal, so the name has to say where the value comes from. */
export const garbage = (name: string, width: number): Value => leaf('arbitrary', width, 0n, name, NOWHERE);

/** True only if the two are certainly equal. Large terms must be the same object. */
export function same(a: Value, b: Value, levels = 5): boolean {
  if (a === b) return true;
  if (a.op !== b.op || a.width !== b.width || a.number !== b.number || a.name !== b.name) return false;
  if (a.args.length !== b.args.length) return false;
  return a.args.every((arg, index) => {
    const other = b.args[index];
    return other !== undefined && (arg === other || (levels > 0 && same(arg, other, levels - 1)));
  });
}

export const isLiteral = (value: Value, number: bigint | number): boolean =>
  value.op === 'const' && value.number === BigInt.asUintN(value.width, BigInt(number));

/** The value as `rest + offset`, with a signed constant offset. */
export function splitOffset(value: Value): { readonly rest: Value; readonly offset: bigint } {
  const [rest, last] = value.args;
  if (value.op !== 'add' || !rest || last?.op !== 'const') return { rest: value, offset: 0n };
  return { rest, offset: BigInt.asIntN(value.width, last.number) };
}

/** The value and every term within it, each once. */
export function termsIn(...values: readonly Value[]): Set<Value> {
  const found = new Set(values);
  for (const value of found) for (const arg of value.args) found.add(arg);
  return found;
}

export const atomsIn = (...values: readonly Value[]): string[] =>
  [...termsIn(...values)].flatMap((value) => (value.op === 'atom' ? [value.name] : []));
