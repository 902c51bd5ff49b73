// One Panda function under construction: its registers, labels and lines, and the code for values and conditions.
import { type Comparison, type Operator, parseCondition, type Term, type Value } from '../syntax.js';
import type { PandaFile } from './pandaFile.js';

/** Calls, array stores and `inci` name a register in four bits, and parameters are numbered after the locals. */
export const MAX_REGISTERS = 16;
const MAX_SHORT_IMMEDIATE = 127;

const MNEMONICS: Readonly<Record<Operator, string>> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shl',
  '>>': 'shr',
};
const JUMPS: Readonly<Record<Comparison, readonly [holds: string, fails: string]>> = {
  '==': ['jeq', 'jne'],
  '!=': ['jne', 'jeq'],
  '<': ['jlt', 'jge'],
  '<=': ['jle', 'jgt'],
  '>': ['jgt', 'jle'],
  '>=': ['jge', 'jlt'],
};

/** The locals that may be read before they are written, and how each gets its first value. */
const INITIALISERS: Readonly<Record<string, (register: string) => string | string[]>> = {
  sum: (register) => `movi ${register}, 0`,
  t: (register) => `movi ${register}, 0`,
  u: (register) => `movi ${register}, 0`,
  held: (register) => `movi ${register}, 0`,
  'sum.64': (register) => `movi.64 ${register}, 0`,
  'held.64': (register) => `movi.64 ${register}, 0`,
  'held.f32': (register) => `fmovi ${register}, 0.0`,
  'held.f64': (register) => `fmovi.64 ${register}, 0.0`,
  first: (register) => `mov.obj ${register}, a0`,
  second: (register) => `mov.obj ${register}, a0`,
  'held.obj': (register) => `mov.obj ${register}, a0`,
  fresh: (register) => `newobj ${register}, Shared`,
  madeObj: (register) => [
    ...[`movi ${register}, 8`, `newarr ${register}, ${register}, panda.Object[]`],
    ...[`lda.obj ${register}`, 'ststatic.obj Statics.keptObj'],
  ],
};

export class Frame {
  /** The counters of the loops around the current statement, innermost last. */
  readonly counters: string[] = [];
  private readonly locals = new Map<string, string>();
  private readonly code: string[] = [];
  private labels = 0;

  constructor(
    readonly file: PandaFile,
    readonly nextConstant: () => number,
  ) {}

  get registerCount(): number {
    return this.locals.size + this.file.parameters.size;
  }

  uses(local: string): boolean {
    return this.locals.has(local);
  }

  register(name: string): string {
    if (this.file.parameters.has(name)) return `a${[...this.file.parameters.keys()].indexOf(name)}`;
    const register = this.locals.get(name) ?? `v${this.locals.size}`;
    this.locals.set(name, register);
    return register;
  }

  emit(...instructions: readonly string[]): void {
    for (const instruction of instructions) this.code.push(`    ${instruction}`);
  }

  newLabel(stem: string): string {
    return `${stem}_${++this.labels}`;
  }

  place(label: string): void {
    this.code.push(`${label}:`);
  }

  lines(): string[] {
    const prologue = [...this.locals].flatMap(([name, register]) => INITIALISERS[name]?.(register) ?? []);
    return [...prologue.map((instruction) => `    ${instruction}`), ...this.code];
  }

  /** A constant or a register. Outside their loops, `i` and `j` are the parameters `p` and `q`. */
  operand(term: Term): number | string {
    if (typeof term === 'number') return term;
    if (term === 'k') return this.nextConstant();
    if (term === 'i') return this.counters.at(-1) ?? this.register('p');
    if (term === 'j') return this.counters.at(-2) ?? this.register('q');
    return this.register(term);
  }

  private inRegister(operand: number | string): string {
    if (typeof operand === 'string') return operand;
    this.emit(`movi ${this.register('operand')}, ${operand}`);
    return this.register('operand');
  }

  /** Leaves the value in the accumulator. */
  load({ first, rest }: Value): void {
    const start = this.operand(first);
    this.emit(`${typeof start === 'number' ? 'ldai' : 'lda'} ${start}`);
    for (const { operator, term } of rest) {
      const operand = this.operand(term);
      const short = typeof operand === 'number' && operand <= MAX_SHORT_IMMEDIATE;
      this.emit(`${MNEMONICS[operator]}${short ? `i ${operand}` : `2 ${this.inRegister(operand)}`}`);
    }
  }

  /** Jumps if the condition is `wanted`, and else falls through. */
  jumpIf(condition: string, wanted: boolean, label: string): void {
    const { needs, tests } = parseCondition(condition);
    const oneDecides = (needs === 'any') === wanted;
    const past = oneDecides || tests.length === 1 ? undefined : this.newLabel('past');
    for (const [at, { left, comparison, right }] of tests.entries()) {
      const skips = past !== undefined && at < tests.length - 1;
      const jump = JUMPS[comparison][wanted === skips ? 1 : 0];
      const to = skips ? past : label;
      this.load(left);
      this.emit(right === 0 ? `${jump}z ${to}` : `${jump} ${this.inRegister(this.operand(right))}, ${to}`);
    }
    if (past !== undefined) this.place(past);
  }
}
