// Compilers take words apart and put them together in ways that no normal form of words foresees. Bit by bit, they agree.
import { type Bit, flip, Gates, ONE, positive, ZERO } from './gates.js';
import type { Term } from './term.js';

/** A constant plus multiples of bits, which are not negated. `ONE` has the constant. Nothing is mapped to zero. */
type Form = ReadonlyMap<Bit, bigint>;

/** A sum with carries, whose bits are unknowns of their own. */
interface Carried {
  readonly bits: readonly Bit[];
  readonly form: Form;
  /** It never wraps round, so it is the same at any greater width. */
  readonly fits: boolean;
}

const spread = (width: number, bitAt: (index: number) => Bit): Bit[] => {
  const bits: Bit[] = [];
  for (let index = 0; index < width; index++) bits.push(bitAt(index));
  return bits;
};

function add(form: Map<Bit, bigint>, bit: Bit, factor: bigint, width: number): void {
  const total = BigInt.asUintN(width, (form.get(bit) ?? 0n) + factor);
  if (total === 0n) form.delete(bit);
  else form.set(bit, total);
}

/** Of neighbouring bits whose factors double, only the first and their number are spelt out. */
function keyOf(form: Form): string {
  let [key, next, doubled] = ['', -1, 0n];
  for (const bit of Int32Array.from(form.keys()).sort()) {
    const factor = form.get(bit) ?? 0n;
    if (bit !== next || factor !== doubled) key += `${next};${bit},${factor},`;
    [next, doubled] = [bit + 2, 2n * factor];
  }
  return key + next;
}

const constantOf = (form: Form) => ([...form.keys()].every((bit) => bit === ONE) ? (form.get(ONE) ?? 0n) : undefined);

/** The bits of a form in which nothing carries. A bit with a negative factor stands for its negation. */
function withoutCarries(form: Form, width: number): Bit[] | undefined {
  const bits = spread(width, () => ZERO);
  let [used, constant] = [0n, form.get(ONE) ?? 0n];
  const place = (bit: Bit, mask: bigint) => {
    if (used & mask) return false;
    used |= mask;
    const digits = mask.toString(2);
    for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1)) bits[digits.length - 1 - at] = bit;
    return true;
  };
  for (const [bit, factor] of form) {
    if (bit === ONE) continue;
    const opposite = BigInt.asUintN(width, -factor);
    const isNegated = opposite < factor && (opposite & (opposite - 1n)) === 0n && constant !== 0n;
    if (isNegated) constant = BigInt.asUintN(width, constant + factor);
    if (!place(isNegated ? flip(bit) : bit, isNegated ? opposite : factor)) return undefined;
  }
  return place(ONE, constant) ? bits : undefined;
}

/** Terms as bits, given some bits that are known. Equal answers mean equal values; others say nothing. */
export class BitView {
  private readonly words = new Map<Term, readonly Bit[]>();
  private readonly forms = new Map<Term, Form>();
  private readonly keys = new Map<Term, string>();

  constructor(
    private readonly gates = new Gates(),
    /** By the lowest bit. */
    private readonly sums = new Map<Bit, Carried>(),
    private readonly known: ReadonlySet<Bit> = new Set(),
    /** By this view and all that stem from it. */
    readonly remembered = { bits: 0 },
  ) {}

  /** The view in which these conditions hold. */
  given(conditions: readonly Term[]): BitView {
    const known = conditions.flatMap((condition) => {
      const [bit = ONE] = this.bitsOf(condition);
      return [bit, ...this.gates.conjuncts(bit)].filter((each) => positive(each) !== ZERO);
    });
    return known.length > 0
      ? new BitView(this.gates, this.sums, new Set([...this.known, ...known]), this.remembered)
      : this;
  }

  settle(condition: Term): boolean | undefined {
    const [bit] = this.bitsOf(condition);
    return bit === ONE || bit === ZERO ? bit === ONE : undefined;
  }

  /** The same for two terms only if they are equal. */
  keyOf(term: Term): string {
    const key = this.keys.get(term) ?? `${term.width}:${keyOf(this.formOf(term))}`;
    this.keys.set(term, key);
    return key;
  }

  private bitsOf(term: Term): readonly Bit[] {
    const { known } = this;
    const settled = (bit: Bit) => (known.has(bit) ? ONE : known.has(flip(bit)) ? ZERO : bit);
    const bits = this.words.get(term) ?? this.build(term).map(settled);
    this.words.set(term, bits);
    return bits;
  }

  private formOf(term: Term): Form {
    let form = this.forms.get(term);
    if (form) return form;
    form = this.asSum(term) ?? this.fromBits(this.bitsOf(term));
    this.forms.set(term, form);
    this.remembered.bits += form.size;
    return form;
  }

  private asSum({ op, width, value, args, factors }: Term): Form | undefined {
    if (op !== 'sum') return undefined;
    const form = new Map<Bit, bigint>();
    add(form, ONE, value, width);
    for (const [index, arg] of args.entries())
      for (const [bit, factor] of this.formOf(arg)) add(form, bit, factor * (factors[index] ?? 0n), width);
    return form;
  }

  private fromBits(bits: readonly Bit[]): Form {
    const sum = this.sums.get(bits[0] ?? ZERO);
    const isWhole = sum && (sum.fits ? sum.bits.length <= bits.length : sum.bits.length === bits.length);
    if (isWhole && bits.every((bit, index) => bit === (sum.bits[index] ?? ZERO))) return sum.form;
    const form = new Map<Bit, bigint>();
    for (const [index, bit] of bits.entries()) {
      const weight = 1n << BigInt(index);
      if (bit & 1) add(form, ONE, weight, bits.length);
      if (positive(bit) !== ZERO) add(form, positive(bit), bit & 1 ? -weight : weight, bits.length);
    }
    return form;
  }

  private fromForm(form: Form, width: number): readonly Bit[] {
    const plain = withoutCarries(form, width);
    if (plain) return plain;
    const most = [...form.values()].reduce((total, factor) => total + factor, 0n).toString(2).length;
    const fits = most <= width;
    const bits = this.gates.word(`sum ${fits ? '' : width} ${keyOf(form)}`, fits ? most : width);
    this.sums.set(bits[0] ?? ZERO, { bits, form, fits });
    return spread(width, (index) => bits[index] ?? ZERO);
  }

  private unknown({ op, width, name, args }: Term): Bit[] {
    const operands = args.map((arg) => this.keyOf(arg));
    return this.gates.word(JSON.stringify([op, width, name, op === 'mul' ? operands.sort() : operands]), width);
  }

  /** Byte by byte, so that reads of different widths agree. */
  private read({ name, width, args: [version, object, address] }: Term): Bit[] {
    if (!version || !object || !address) throw new RangeError('a read lacks an argument');
    const base = new Map(this.formOf(address));
    const offset = base.get(ONE) ?? 0n;
    base.delete(ONE);
    const [place] = this.gates.word(JSON.stringify([name, version.id, this.keyOf(object), keyOf(base)]), 1);
    const byteAt = (byte: number) => this.gates.word(`byte ${place} ${BigInt.asUintN(64, offset + BigInt(byte))}`, 8);
    return Array.from({ length: width / 8 }, (_, byte) => byteAt(byte)).flat();
  }

  private build(term: Term): readonly Bit[] {
    const { gates } = this;
    const { op, width, args } = term;
    if (op === 'const') return spread(width, (index) => Number((term.value >> BigInt(index)) & 1n));
    if (op === 'sum') return this.fromForm(this.formOf(term), width);
    if (op === 'read') return this.read(term);
    const [left, right] = args;
    if (!left || op === 'opaque') return this.unknown(term);
    const a = this.bitsOf(left);
    const sign = a.at(-1) ?? ZERO;
    const column = (index: number) => args.map((arg) => this.bitsOf(arg)[index] ?? ZERO);
    const amount = right && constantOf(this.formOf(right));
    switch (op) {
      case 'zext':
      case 'trunc':
        return spread(width, (index) => a[index] ?? ZERO);
      case 'sext':
        return spread(width, (index) => a[index] ?? sign);
      case 'and':
      case 'or':
      case 'xor':
        return spread(width, (index) => gates[op](column(index)));
      case 'lshr':
      case 'ashr':
        if (amount === undefined) break;
        return spread(width, (index) => a[index + Number(amount)] ?? (op === 'ashr' ? sign : ZERO));
      case 'eq':
        if (right && this.keyOf(left) === this.keyOf(right)) return [ONE];
        return [gates.and(spread(a.length, (index) => flip(gates.xor(column(index)))))];
      case 'slt':
        if (amount === 0n) return [sign];
        break;
      default:
    }
    return this.unknown(term);
  }
}
