import type { Arch, Order } from '../program/index.js';
import { arm64Effect } from './arm64/disassembly.js';
import { ARM64_ENCODINGS } from './arm64/encodings.js';
import { type AccessOp, type Barrier, type Effect, type EncodingTable, isAtLeast, orderOf } from './encodings.js';
import { x86Effect } from './x86_64/disassembly.js';
import { X86_64_ENCODINGS } from './x86_64/encodings.js';

export interface EncodedEvent {
  readonly op: AccessOp | 'fence';
  readonly order: Order;
  /** In bits. A fence has none. */
  readonly width?: number | undefined;
}

export type EncodingVerdict =
  | { readonly ok: true }
  /** `reason` continues a sentence that starts with the event: "is encoded as ...". */
  | { readonly rule: 'sync-removed' | 'sync-weakened' | 'sync-split'; readonly reason: string }
  | { readonly unknown: string };

interface Dialect {
  readonly table: EncodingTable;
  readonly effectOf: (text: string) => Effect;
  /** In managed code these point at the stack frame and at the runtime's record of the thread. */
  readonly privateBases: readonly string[];
}

const DIALECTS: Readonly<Record<Arch, Dialect>> = {
  arm64: { table: ARM64_ENCODINGS, effectOf: arm64Effect, privateBases: ['sp', 'x29', 'x28'] },
  x86_64: { table: X86_64_ENCODINGS, effectOf: x86Effect, privateBases: ['rsp', 'rbp', 'r15'] },
};

interface Line {
  readonly text: string;
  readonly indent: number;
  readonly effect: Effect;
}

function readLines(lines: readonly string[], { effectOf, privateBases }: Dialect): Line[] {
  return lines.flatMap((line) => {
    const text = line.trim().replace(/^[0-9a-f]{4,16}: /, '');
    if (!/^[a-z]/.test(text)) return [];
    const effect = effectOf(text);
    const isPrivate = 'base' in effect && privateBases.includes(effect.base ?? '');
    return [{ text, indent: line.search(/\S/), effect: isPrivate ? { kind: 'none' } : effect }];
  });
}

/** The strongest barrier that is sure to run before any other access does. */
function barrierIn(lines: readonly Line[]): Barrier | undefined {
  let found: Barrier | undefined;
  for (const { effect } of lines) {
    if (effect.kind === 'access' && effect.form === 'locked') return 'full';
    if (effect.kind === 'barrier') found = effect.barrier === 'full' || found === undefined ? effect.barrier : found;
    else if (effect.kind !== 'none') break;
  }
  return found;
}

/** Whether the instruction is a barrier that keeps earlier stores before later ones. */
export function ordersStores(arch: Arch, text: string): boolean {
  const effect = DIALECTS[arch].effectOf(text);
  return effect.kind === 'barrier' && effect.barrier !== 'loads';
}

const quote = (lines: readonly Line[]) => lines.map(({ text }) => `\`${text}\``).join(' and ');

function checkFence(table: EncodingTable, order: Order, lines: readonly Line[]): EncodingVerdict {
  if (table.implicitFences && order !== 'seq_cst') return { ok: true };
  const barrier = barrierIn(lines);
  if (barrier === undefined) return { rule: 'sync-removed', reason: 'has no barrier instruction' };
  if (isAtLeast(table.fences[barrier] ?? 'plain', order)) return { ok: true };
  const barriers = lines.filter(({ effect }) => effect.kind === 'barrier');
  return { rule: 'sync-weakened', reason: `is encoded as ${quote(barriers)}, which is too weak for ${order}` };
}

/**
 * Whether the instructions of one event give it its order. They are lines of a disassembly, with or without their
 * offsets; comments are skipped. `following` is the code that comes next, which may hold a trailing barrier.
 * Lines that are indented further than the rest, such as a garbage collector's barrier, are not the event's own.
 */
export function checkEncoding(
  arch: Arch,
  event: EncodedEvent,
  instructions: readonly string[],
  following: readonly string[] = [],
): EncodingVerdict {
  const dialect = DIALECTS[arch];
  const { table } = dialect;
  const [lines, next] = [readLines(instructions, dialect), readLines(following, dialect)];
  if (event.op === 'fence') return checkFence(table, event.order, [...lines, ...next]);
  const outermost = lines.reduce((least, { indent }) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  const own = lines.filter(({ indent }) => indent === outermost);
  const strange = own.filter(({ effect }) => effect.kind === 'unknown');
  if (strange.length > 0) return { unknown: `${quote(strange)} is not understood` };
  const accesses = own.flatMap((line) => {
    const { effect } = line;
    const fits = effect.kind === 'access' && (effect.op === event.op || effect.op === 'update');
    return fits ? [{ ...effect, line }] : [];
  });
  if (accesses.length === 0) {
    const other = own.filter(({ effect }) => effect.kind === 'access' || effect.kind === 'leaves');
    if (other.length > 0) return { unknown: `no ${event.op} was found among ${quote(other)}` };
    return { rule: 'sync-removed', reason: `has no instruction that does the ${event.op}` };
  }
  const whole = accesses.filter(({ width }) => width === event.width);
  if (whole.length === 0) {
    const pieces = quote(accesses.map(({ line }) => line));
    return { rule: 'sync-split', reason: `has ${event.width} bits, but is encoded as ${pieces}` };
  }
  const weak = whole.filter(({ op, form, line }) => {
    const at = lines.indexOf(line);
    const [before, after] = [barrierIn(lines.slice(0, at).reverse()), barrierIn([...lines.slice(at + 1), ...next])];
    return !isAtLeast(orderOf(table, { op, form, before, after }), event.order);
  });
  if (weak.length === 0) return { ok: true };
  if (weak.length < whole.length)
    return { unknown: `either of ${quote(whole.map(({ line }) => line))} could be the ${event.op}` };
  const accepted = table.accesses.filter(({ op, order }) => op === event.op && isAtLeast(order, event.order));
  const needs = `${event.order} needs ${(accepted.find(({ order }) => order === event.order) ?? accepted[0])?.spelling}`;
  return { rule: 'sync-weakened', reason: `is encoded as ${quote(weak.map(({ line }) => line))}, but ${needs}` };
}
