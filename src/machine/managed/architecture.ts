import type { Architecture, Convention, Flow } from '../architecture.js';
import { Unreadable } from '../limits.js';
import { callByPrototype, type SymbolicProcessor } from '../run/index.js';
import type { Instruction } from '../source/index.js';
import { bits, extend, isZero, literal, unmodelled, type Value } from '../values/index.js';
import type { Held, Summary } from './summary.js';

/** The label of the instruction that a failed null check goes to. */
export const THROWN = '.Lthrown';

const sizeOf = ({ register }: Held) => (/^(?:v|xmm)/.test(register) ? 128 : 64);

const read = (cpu: SymbolicProcessor, held: Held): Value =>
  held.register === 'xzr' ? literal(0, held.width) : bits(cpu.get(held.register, sizeOf(held)), 0, held.width);

const behind = (convention: Convention, hidden: number): Convention => ({
  ...convention,
  integerArguments: convention.integerArguments.slice(hidden),
  extendsTo: 32,
});

function run(cpu: SymbolicProcessor, convention: Convention, summary: Summary): Value | undefined {
  if (summary.kind === 'null-check') return isZero(read(cpu, summary.reference));
  if (summary.kind === 'unknown') throw new Unreadable(summary.reason);
  if (summary.kind === 'call') {
    const { callee, prototype, hidden, signed, keepsRegisters } = summary;
    callByPrototype(cpu, behind(convention, hidden), callee, prototype, { signed, keepsRegisters, extendsTo: 32 });
  } else if ('into' in summary) {
    const { into } = summary;
    const args = summary.kind === 'function' ? summary.args.map((arg) => read(cpu, arg)) : [];
    const value =
      summary.kind === 'function' ? unmodelled(summary.name, into.width, args) : literal(summary.value, into.width);
    cpu.set(into.register, extend(value, sizeOf(into)));
  }
  return undefined;
}

function flowOf({ kind }: Summary): Flow {
  if (kind === 'null-check') return { kind: 'branch', target: THROWN };
  return { kind: kind === 'throw' ? 'throw' : 'next' };
}

/** The architecture, with these instructions standing for their summaries. */
export function withSummaries(base: Architecture, summaries: ReadonlyMap<Instruction, Summary>) {
  return {
    ...base,
    convention: behind(base.convention, 1),
    flow(instruction: Instruction): Flow {
      const summary = summaries.get(instruction);
      return summary ? flowOf(summary) : base.flow(instruction);
    },
    execute(cpu: SymbolicProcessor, instruction: Instruction): Value | undefined {
      const summary = summaries.get(instruction);
      return summary ? run(cpu, base.convention, summary) : base.execute(cpu, instruction);
    },
  };
}
