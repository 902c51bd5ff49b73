import { MAX_TABLE_ENTRIES, Unreadable } from '../limits.js';
import { type DataObject, type Listing, parseSum, type Sum } from '../source/index.js';
import {
  bits,
  fromLanes,
  literal,
  operate,
  plus,
  relate,
  same,
  select,
  splitOffset,
  startOf,
  termsIn,
  unmodelled,
  upperBound,
  type Value,
} from '../values/index.js';
import { tableTarget } from './control-flow.js';

/** Constant pools, strings and the tables that stand for a `switch`. The source has no such objects. */
const COMPILERS_OWN = /^(\.L|CSWTCH\.)/;
const JUMP_TABLE = 'jump table ';

/** `value` with another term in place of the start of its region, if it is a sum that holds that start. */
function rebase(value: Value, start: Value): Value | undefined {
  if (value.op === 'start') return start;
  const [a, b] = value.args;
  if (!a || !b || (value.op !== 'add' && value.op !== 'sub')) return undefined;
  const moved = rebase(a.region ? a : b, start);
  return moved && (a.region ? operate(value.op, moved, b) : operate(value.op, a, moved));
}

/** How far the address is from the start of its region. */
function offsetOf(address: Value): Value {
  const { kind = 'symbol', name = '' } = address.region ?? {};
  return rebase(address, literal(0, 64)) ?? operate('sub', address, startOf(kind, name));
}

/** The choice whose range holds `offset`, as a balanced tree. The choices are in the order of their starts. */
function choose(offset: Value, choices: readonly { readonly from: number; readonly value: Value }[]): Value {
  const half = choices.length >> 1;
  const middle = choices[half];
  if (!middle) throw new Unreadable('points at no object');
  if (half === 0) return middle.value;
  const below = relate('slt', offset, literal(middle.from, 64));
  return select(below, choose(offset, choices.slice(0, half)), choose(offset, choices.slice(half)));
}

/** The file's data as addresses and loads see it. */
export class Objects {
  /** The phis that only pick among constants. */
  readonly choices = new Set<string>();
  /** The object that each phi of anchored addresses starts out in, if there is just one. */
  readonly homes = new Map<string, DataObject | undefined>();

  /** `mentioned` holds the symbols that the source of the function names, if that is known. */
  constructor(
    private readonly listing: Listing,
    private readonly mentioned: ReadonlySet<string> | undefined,
  ) {}

  resolve({ symbol, offset, minus }: Sum): Value {
    const { anchors, aliases } = this.listing.data;
    const addressOf = (name: string) => {
      const anchor = anchors.get(name);
      if (anchor) return plus(startOf('anchor', anchor.section.name), anchor.offset);
      return startOf('symbol', aliases.get(name) ?? name);
    };
    const value = symbol === undefined ? literal(offset, 64) : plus(addressOf(symbol), offset);
    return minus === undefined ? value : operate('sub', value, addressOf(minus));
  }

  membersOf(section: string): readonly DataObject[] {
    return this.listing.data.members.get(section) ?? [];
  }

  /** The object that an anchor with a constant offset points into. */
  memberAt(address: Value): DataObject | undefined {
    const { rest, offset } = splitOffset(address);
    if (rest.op !== 'start' || rest.region?.kind !== 'anchor') return undefined;
    const members = this.membersOf(rest.name);
    return members.findLast((member) => member.offset <= offset) ?? members[0];
  }

  /** How many bytes lie between an anchor with a constant offset and the next start or end of an object. */
  roomAt(address: Value): number | undefined {
    const member = this.memberAt(address);
    const at = Number(splitOffset(address).offset);
    const edges = member && this.membersOf(member.section.name).flatMap(({ offset, size }) => [offset, offset + size]);
    const next = edges?.find((edge) => edge > at);
    return next === undefined ? undefined : next - at;
  }

  /** The section's objects that lie at some value of this offset. */
  private membersReached(section: string, distance: Value): readonly DataObject[] {
    const { rest, offset: least } = splitOffset(distance);
    const span = upperBound(rest);
    const all = this.membersOf(section);
    const reached = all.filter(({ offset, size }) => offset + size > least && offset <= least + span);
    return span >> 62n === 0n && reached.length > 0 ? reached : all;
  }

  /** Whether an offset is one of a few constants, which may lie in different objects, and not an index. */
  private isChoice(offset: Value): boolean {
    if (offset.op === 'const' || offset.width === 1) return true;
    if (offset.op === 'atom') return this.choices.has(offset.name);
    return offset.op !== 'start' && offset.depth < 8 && offset.args.every((arg) => this.isChoice(arg));
  }

  /** The one object that these anchored addresses were made from, whatever was added to them since. */
  homeOf(...addresses: readonly Value[]): DataObject | undefined {
    const homes = addresses.map((address) => {
      const { rest, offset } = splitOffset(address);
      if (address.region?.kind !== 'anchor' || rest.depth > 8) return undefined;
      if (rest.op === 'start') return this.memberAt(address);
      if (rest.op === 'atom') return this.homes.get(rest.name);
      return this.homeOf(...rest.args.filter(({ region }) => region).map((arg) => plus(arg, offset)));
    });
    return homes.every((home) => home === homes[0]) ? homes[0] : undefined;
  }

  /**
   * The same address, counted from the object that it points into and not from an anchor. One that is not accessed
   * may be a mere number by now, far outside the section, so it stays with the object that it was made from.
   */
  withoutAnchor(address: Value, accessBytes?: number): Value {
    if (address.region?.kind !== 'anchor') return address;
    const { rest, offset } = splitOffset(address);
    const [condition, then, otherwise] = rest.args;
    if (rest.op === 'ite' && condition && then && otherwise && rest.depth < 8) {
      const arm = (value: Value) => this.withoutAnchor(plus(value, offset), accessBytes);
      return select(condition, arm(then), arm(otherwise));
    }
    const distance = offsetOf(address);
    const within = (member: DataObject) =>
      operate('add', startOf('symbol', member.name), plus(distance, -member.offset));
    const exact = accessBytes === undefined && !this.isChoice(distance) ? this.homeOf(address) : this.memberAt(address);
    if (exact) return within(exact);
    const all = this.membersReached(address.region.name, distance);
    const arrays = this.isChoice(distance) ? [] : all.filter(({ size }) => size > (accessBytes ?? 1));
    const indexed = rebase(address, address) && arrays.find((member) => member.offset === Number(offset));
    if (indexed) return within(indexed);
    const isUsed = ({ name }: DataObject) => COMPILERS_OWN.test(name) || (this.mentioned?.has(name) ?? true);
    const candidates = [arrays.filter(isUsed), all.filter(isUsed), all].find((list) => list.length > 0) ?? [];
    return choose(
      distance,
      candidates.map((member) => ({ from: member.offset, value: within(member) })),
    );
  }

  private contentAt({ section, offset }: DataObject, at: number, width: number): Value {
    const pieces: Value[] = [];
    for (let byte = 0; byte < width / 8; ) {
      const reference = section.references.get(offset + at + byte);
      const sum = reference && parseSum(reference.text);
      if (reference && (!sum || byte + reference.size > width / 8)) throw new Unreadable('reads a part of an address');
      const plain = () => literal(section.bytes.get(offset + at + byte) ?? 0, 8);
      pieces.push(reference && sum ? bits(this.resolve(sum), 0, 8 * reference.size) : plain());
      byte += reference?.size ?? 1;
    }
    return fromLanes(pieces);
  }

  /** What a load gives from one of the compiler's own tables. Undefined for any other address. */
  constantAt(address: Value, width: number): Value | undefined {
    const name = address.region?.kind === 'symbol' ? address.region.name : '';
    if (name === '__stack_chk_guard') return literal(0, width);
    const table = this.listing.data.objects.get(name);
    if (!table?.section.readOnly || !COMPILERS_OWN.test(name)) return undefined;
    const offset = offsetOf(address);
    const first = table.section.references.get(table.offset);
    if (first && tableTarget(this.listing, first.text)) return unmodelled(JUMP_TABLE + name, width, [offset]);
    if (offset.op === 'const') return this.contentAt(table, Number(BigInt.asIntN(64, offset.number)), width);
    const stride = table.section.references.has(table.offset) || isAligned(offset, width / 8) ? width / 8 : 1;
    if (table.size / stride > MAX_TABLE_ENTRIES) return undefined;
    const choices: { from: number; value: Value }[] = [];
    for (let from = 0; from + width / 8 <= table.size; from += stride) {
      const [value, last] = [this.contentAt(table, from, width), choices.at(-1)];
      if (!last || !same(last.value, value)) choices.push({ from, value });
    }
    return choose(offset, choices);
  }

  /** The labels that an indirect jump goes to, each with its condition, if its target was read from a jump table. */
  casesOf(target: Value): { label: string; condition: Value }[] | undefined {
    const [lookup, ...others] = [...termsIn(target)].filter(({ name }) => name.startsWith(JUMP_TABLE));
    const table = this.listing.data.objects.get(lookup?.name.slice(JUMP_TABLE.length) ?? '');
    const offset = lookup?.args[0];
    if (!table || !offset || others.length > 0 || table.size / (lookup.width / 8) > MAX_TABLE_ENTRIES) return undefined;
    const cases = [];
    for (let at = 0; at < table.size; at += lookup.width / 8) {
      const label = tableTarget(this.listing, table.section.references.get(table.offset + at)?.text ?? '');
      if (label !== undefined) cases.push({ label, condition: relate('eq', offset, literal(at, 64)) });
    }
    return cases;
  }
}

/** Whether the offset is certainly a multiple of `size`, a power of two. */
function isAligned(offset: Value, size: number): boolean {
  const { rest, offset: constant } = splitOffset(offset);
  const shift = rest.op === 'shl' && rest.args[1]?.op === 'const' ? rest.args[1].number : 0n;
  return constant % BigInt(size) === 0n && 2 ** Number(shift) >= size;
}
