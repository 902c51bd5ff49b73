/** A Boolean function of unknown bits. Its negation is the same number with the lowest bit flipped. */
export type Bit = number;

export const [ZERO, ONE] = [0, 1];
export const flip = (bit: Bit): Bit => bit ^ 1;
export const positive = (bit: Bit): Bit => bit & ~1;

const ascending = (a: number, b: number) => a - b;

/** Gives each function one number, as far as flattening and sorting can tell. */
export class Gates {
  private readonly named = new Map<string, Bit>();
  private readonly inputs = { and: new Map<Bit, readonly Bit[]>(), xor: new Map<Bit, readonly Bit[]>() };
  private next = 2;

  /** The bits of an unknown. The name has to fix the width. */
  word(name: string, width: number): Bit[] {
    const first = this.named.get(name) ?? this.next;
    if (first === this.next) {
      this.named.set(name, first);
      this.next += 2 * width;
    }
    const bits: Bit[] = [];
    for (let index = 0; index < width; index++) bits.push(first + 2 * index);
    return bits;
  }

  private gate(op: 'and' | 'xor', inputs: readonly Bit[]): Bit {
    const [bit = ZERO] = this.word(`${op} ${inputs}`, 1);
    this.inputs[op].set(bit, inputs);
    return bit;
  }

  /** The bits that are all one if this one is. */
  conjuncts = (bit: Bit): readonly Bit[] => this.inputs.and.get(bit) ?? [bit];

  and(bits: readonly Bit[]): Bit {
    if (bits.includes(ZERO)) return ZERO;
    const open = bits.filter((bit) => bit !== ONE);
    if (open.length < 2) return open[0] ?? ONE;
    const all = new Set(open.flatMap(this.conjuncts));
    if ([...all].some((bit) => all.has(flip(bit)))) return ZERO;
    return all.size > 1 ? this.gate('and', [...all].sort(ascending)) : (open[0] ?? ONE);
  }

  or = (bits: readonly Bit[]): Bit => flip(this.and(bits.map(flip)));

  xor(bits: readonly Bit[]): Bit {
    const parity = bits.reduce((sum, bit) => sum ^ (bit & 1), 0);
    const odd = new Set<Bit>();
    for (const bit of bits.map(positive))
      for (const input of this.inputs.xor.get(bit) ?? [bit]) if (input !== ZERO && !odd.delete(input)) odd.add(input);
    const [only = ZERO] = odd;
    return (odd.size > 1 ? this.gate('xor', [...odd].sort(ascending)) : only) ^ parity;
  }
}
