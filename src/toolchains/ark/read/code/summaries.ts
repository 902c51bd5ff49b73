// Turns a method's disassembly into instructions to read, with summaries in place of the runtime's part.
import type { Held, ManagedInstruction, Summary } from '../../../../machine/index.js';
import type { Arch } from '../../../../program/index.js';
import type { Graph, Instruction } from '../ir/dump.js';
import { bitsInHeap } from '../ir/values.js';
import { type CodeLine, isCall, isCollectors, type Piece } from './disassembly.js';
import { hasResult } from './heap-view.js';
import { passedAs, type Treatment } from './treatments.js';

const LEAVES = /^(?:Deoptimize|Throw\w*|\w+Exception)$/;
/** What each of the runtime's entries stands for, where another of them would be a different sync. */
const ENTRY_CALLEES: readonly (readonly [RegExp, string])[] = [
  [/^MonitorEnter/, 'monitorEnter'],
  [/^MonitorExit/, 'monitorExit'],
];
/** After a call, the runtime's record of the thread is told which frame is running. */
const SETS_FRAME = /^str x29, \[x28, |^mov %rbp, \w+\(%r15\)$/;
const ALIGNMENT_TRAP = [/^tst /, /^b\.eq #\+0x8 /, /^brk /];

const entryOf = ({ scopes }: CodeLine) => scopes.find((scope) => scope.startsWith('CallEntrypoint: '))?.split(' ')[1];

const unknown = (reason: string): Summary => ({ kind: 'unknown', reason });

function held(arch: Arch, name: string | undefined, width: number): Held | undefined {
  if (arch === 'x86_64') return name && /^(?:r|xmm)/.test(name) ? { register: name, width } : undefined;
  const [, bank, number] = /^([rd])(\d+)$/.exec(name ?? '') ?? [];
  if (bank === undefined) return undefined;
  return { register: bank === 'd' ? `v${number}` : number === '31' ? 'xzr' : `x${number}`, width };
}

const inputRegister = ({ operands }: Instruction, index: number) =>
  [...operands.matchAll(/\bv\d+p?(?:\((\w+)\))?/g)][index]?.[1];

/** A debug build tests the alignment of a volatile access first. */
function withoutAlignmentTraps(lines: readonly CodeLine[]): CodeLine[] {
  const startsTrap = (at: number) =>
    ALIGNMENT_TRAP.every((pattern, step) => pattern.test(lines[at + step]?.text ?? ''));
  return lines.filter((_, at) => !ALIGNMENT_TRAP.some((_, back) => startsTrap(at - back)));
}

class Summariser {
  readonly code: ManagedInstruction[] = [];
  /** The null checks that have no code, and whose reference nothing has used yet. */
  private readonly implicit = new Set<number>();

  constructor(
    private readonly arch: Arch,
    private readonly graph: Graph,
    private readonly treatmentOf: (instruction: Instruction) => Treatment,
  ) {}

  private add({ address, text, dumpLine }: CodeLine, more: Partial<ManagedInstruction> = {}): void {
    this.code.push({ address, text, origin: { dumpLine, text }, ...more });
  }

  /** What is left out leaves its first address behind, for jumps. */
  private addSome(lines: readonly CodeLine[], kept: readonly CodeLine[]): void {
    const wanted = new Set(kept);
    for (const [at, line] of lines.entries()) {
      if (wanted.has(line)) this.add(line);
      else if (at === 0 || wanted.has(lines[at - 1] as CodeLine)) this.add(line, { summary: { kind: 'nothing' } });
    }
  }

  private valueOf(instruction: Instruction, treatment: Treatment, { result }: Piece): Summary {
    const into = held(this.arch, result, Math.max(32, bitsInHeap(instruction.type)));
    if (!into || (treatment.kind !== 'constant' && treatment.kind !== 'function')) return { kind: 'nothing' };
    if (treatment.kind === 'constant') return { ...treatment, into };
    const args = treatment.args.flatMap(
      ({ index, width }) => held(this.arch, inputRegister(instruction, index), width) ?? [],
    );
    return args.length < treatment.args.length
      ? unknown('has an operand in no register')
      : { ...treatment, into, args };
  }

  private call(
    instruction: Instruction,
    { callee, args, hidden }: Treatment & { kind: 'call' },
    line: CodeLine,
  ): Summary {
    const entry = entryOf(line);
    const gives = hasResult(instruction) && instruction.opcode !== 'UnresolvedStoreStatic';
    const { width, float, signed = false } = passedAs(instruction.type);
    const named = ENTRY_CALLEES.find(([pattern]) => pattern.test(entry ?? ''))?.[1];
    if (!named && callee.startsWith('monitor')) return unknown(`goes to the unknown entry ${entry}`);
    return {
      kind: 'call',
      callee: named ?? callee,
      prototype: { parameters: args, returnWidth: gives ? width : undefined, returnsFloat: float },
      signed,
      hidden,
      keepsRegisters: entry !== undefined,
    };
  }

  private checkImplicitly(instruction: Instruction, first: CodeLine): void {
    if (!this.implicit.delete(instruction.inputs[0] ?? -1)) return;
    const reference = held(this.arch, inputRegister(instruction, 0), 32);
    this.add(first, { summary: reference ? { kind: 'null-check', reference } : unknown('checks no register') });
  }

  private instruction(instruction: Instruction, piece: Piece): void {
    const { lines } = piece;
    const [first] = lines;
    if (first === undefined) {
      if (instruction.opcode === 'NullCheck') this.implicit.add(instruction.id);
      return;
    }
    this.checkImplicitly(instruction, first);
    const treatment = this.treatmentOf(instruction);
    if (treatment.kind === 'exact' || treatment.kind === 'access')
      this.addSome(lines, withoutAlignmentTraps(lines.filter((line) => !isCollectors(line))));
    else if (treatment.kind === 'exit') this.leave(lines);
    else if (treatment.kind !== 'call') this.add(first, { summary: this.valueOf(instruction, treatment, piece) });
    else if (lines.filter(isCall).length !== 1) this.add(first, { summary: unknown('is not one call') });
    else
      for (const line of lines.filter(({ text }) => !SETS_FRAME.test(text)))
        this.add(line, {
          inRuntime: true,
          summary: isCall(line) ? this.call(instruction, treatment, line) : undefined,
        });
  }

  /** Jumps lead to the slow path of a check, and to no other that is read. */
  private leave(lines: readonly CodeLine[]): void {
    const [first] = lines;
    const leaves = lines.some((line) => isCall(line) && LEAVES.test(entryOf(line) ?? ''));
    if (first) this.add(first, { summary: leaves ? { kind: 'throw' } : unknown('is a slow path that is not known') });
  }

  piece(piece: Piece): void {
    const instruction = this.graph.instructions.get(piece.id ?? -1);
    if (instruction) this.instruction(instruction, piece);
    else if (piece.heading.startsWith('SlowPath')) this.leave(piece.lines);
    else for (const line of piece.lines) this.add(line);
  }
}

export function summarise(
  arch: Arch,
  graph: Graph,
  pieces: readonly Piece[],
  treatmentOf: (instruction: Instruction) => Treatment,
): ManagedInstruction[] {
  const summariser = new Summariser(arch, graph, treatmentOf);
  for (const piece of pieces) summariser.piece(piece);
  return summariser.code;
}
