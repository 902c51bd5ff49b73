import type { Architecture } from '../architecture.js';
import { MAX_INSTRUCTION_STEPS, Unreadable } from '../limits.js';
import type { Prototype, Signature } from '../signature.js';
import { isLiteral, literal, type Value } from '../values/index.js';
import { callOutside, passParameters, resultOf } from './calls.js';
import { type Exit, type Stretch, successorsOf } from './control-flow.js';
import { Frame } from './frame.js';
import { describe, type Ending, type Graph, type Link, type Node, straighten } from './graph.js';
import { callInside, checkReturn, enterFunction, halfSaved, resume } from './linkage.js';
import type { Objects } from './objects.js';
import { type Arrival, Phis } from './phis.js';
import { SymbolicProcessor } from './processor.js';
import type { Registers } from './registers.js';

export interface Task {
  readonly architecture: Architecture;
  readonly signature: Signature;
  readonly stretches: readonly Stretch[];
  readonly objects: Objects;
  /** Every access to the stack is to be a step. */
  readonly showsStack: boolean;
  /** Each eight bytes of the frame hold one value. */
  readonly frameInWords?: boolean;
  readonly prototypeOf: (callee: string) => Prototype | undefined;
  /** Whether the file defines this function. */
  readonly defines: (callee: string) => boolean;
}

interface Visit extends Node {
  readonly arrival: Arrival;
  readonly registers: Registers;
}

const ALWAYS = literal(1, 1);

/** Each stretch comes before its successors, except along back edges, and a loop comes before what follows it. */
function orderStretches(stretches: readonly Stretch[]): number[] {
  const next = (index: number) => successorsOf(stretches[index]?.exit ?? { kind: 'return' }).sort((a, b) => a - b);
  const [order, seen] = [[] as number[], new Set([0])];
  const stack = [{ index: 0, rest: next(0) }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const index = top.rest.pop();
    if (index === undefined) order.push(stack.pop()?.index ?? 0);
    else if (!seen.has(index)) stack.push({ index, rest: next(index) });
    seen.add(index ?? 0);
  }
  return order.reverse();
}

/**
 * A loop with two entries may be reached by the second alone, after its head was skipped as dead. This moves the
 * skipped stretches behind the one at `rank`, and gives that one's new rank.
 */
function postponeSkipped(order: number[], rank: number, visited: ReadonlyMap<number, unknown>): number {
  const earlier = order.slice(0, rank + 1);
  const kept = earlier.filter((index) => visited.has(index));
  order.splice(0, rank + 1, ...kept, ...earlier.filter((index) => !visited.has(index)));
  return kept.length - 1;
}

/** Reads one function by running it on terms, again and again until its loops and its stack frame are understood. */
export class Executor {
  private readonly frame: Frame;
  private readonly halved: ReadonlySet<string>;
  private readonly order: readonly number[];
  private readonly predecessors = new Map<number, Set<number>>();
  private work = 0;

  constructor(private readonly task: Task) {
    this.frame = new Frame(task.showsStack, task.frameInWords);
    this.halved = new Set(halfSaved(task.architecture.convention));
    this.order = orderStretches(task.stretches);
    for (const [from, { exit }] of task.stretches.entries()) {
      for (const to of successorsOf(exit))
        this.predecessors.set(to, (this.predecessors.get(to) ?? new Set()).add(from));
    }
  }

  run(): Graph {
    for (;;) {
      this.frame.stale = false;
      const graph = this.settle();
      if (!this.frame.stale) return straighten(graph);
    }
  }

  private settle(): Graph {
    const phis = new Phis(this.task.objects);
    const visits = new Map<number, Visit>();
    const order = [...this.order];
    for (let rank = 0; rank < order.length; rank++) {
      const index = order[rank] ?? 0;
      const incoming = [...(this.predecessors.get(index) ?? [])].flatMap((from) => {
        const visit = visits.get(from);
        return visit?.ending.links.some(({ to }) => to === index) ? [visit.registers] : [];
      });
      if (index !== 0 && incoming.length === 0) continue;
      const arrival = phis.arrive(index, index === 0 ? [new Map()] : incoming);
      const cpu = new SymbolicProcessor(new Map(arrival.registers), index, this.task.objects, this.frame, this.halved);
      const visit = { ...this.visit(cpu, index), arrival, registers: cpu.finish() };
      visits.set(index, visit);
      const changed = visit.ending.links.filter(({ to }) => {
        const head = visits.get(to);
        return head && !phis.allows(to, head.arrival, visit.registers);
      });
      if (changed.length === 0) {
        if (visit.ending.links.some(({ to }) => !visits.has(to) && order.lastIndexOf(to, rank) >= 0))
          rank = postponeSkipped(order, rank, visits);
        continue;
      }
      const head = Math.min(...changed.map(({ to }) => order.indexOf(to)));
      for (const later of order.slice(head, rank + 1)) visits.delete(later);
      rank = head - 1;
    }
    for (const { ending, registers } of visits.values()) {
      for (const { to, moves } of ending.links) {
        const target = visits.get(to);
        for (const [name, value] of target ? phis.movesInto(to, target.arrival, registers) : []) moves.set(name, value);
      }
    }
    return visits;
  }

  private visit(cpu: SymbolicProcessor, index: number): Node {
    const { architecture, signature, stretches } = this.task;
    const { label = '', instructions = [], tailCall, exit } = stretches[index] ?? { exit: { kind: 'return' } };
    this.work += instructions.length + 8;
    if (this.work > MAX_INSTRUCTION_STEPS)
      throw new Unreadable(`reading the machine code takes more than the limit of ${MAX_INSTRUCTION_STEPS} steps`);
    try {
      if (index === 0) {
        enterFunction(cpu, architecture.convention);
        passParameters(cpu, architecture.convention, signature);
      }
      let outcome: Value | undefined;
      for (const { instruction, flow } of instructions) {
        cpu.instruction = instruction;
        outcome = architecture.execute(cpu, instruction);
        if (flow.kind === 'call') this.call(cpu, flow.target ?? this.calleeAt(outcome), false);
      }
      cpu.instruction = tailCall?.instruction ?? cpu.instruction;
      if (tailCall) this.call(cpu, tailCall.callee, true);
      return { label, steps: cpu.steps, ending: this.end(cpu, exit, outcome) };
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      cpu.take({ kind: 'unknown', reason: `${describe(cpu.instruction)} ${error.message}` });
      return { label, steps: cpu.steps, ending: { links: [], stop: 'unreachable', instruction: cpu.instruction } };
    }
  }

  private calleeAt(address: Value | undefined): string {
    if (address?.op === 'start' && address.region?.kind === 'symbol' && !this.task.defines(address.name))
      return address.name;
    throw new Unreadable('goes through a pointer to code');
  }

  private call(cpu: SymbolicProcessor, callee: string, tail: boolean): void {
    callOutside(cpu, this.task.architecture, callee, this.task.prototypeOf(callee), tail);
  }

  private end(cpu: SymbolicProcessor, exit: Exit, outcome: Value | undefined): Ending {
    const { architecture, signature } = this.task;
    const { convention } = architecture;
    const result = exit.kind === 'return' ? resultOf(cpu, convention, signature) : undefined;
    if (exit.kind === 'return') checkReturn(cpu, convention);
    else if (exit.kind === 'call') callInside(cpu, convention, exit.site);
    else if (exit.kind === 'resume') resume(cpu, convention, exit.site);
    else if (exit.kind === 'branch' || exit.kind === 'dispatch') cpu.mayDependOnLoads();
    const possible = this.choices(cpu, exit, outcome).filter(([, condition]) => !isLiteral(condition, 0));
    const certain = possible.findIndex(([, condition]) => isLiteral(condition, 1));
    const links = possible
      .slice(0, certain < 0 ? undefined : certain + 1)
      .map(([to, condition]): Link & { condition: Value } => ({ to, condition, moves: new Map() }));
    const stop = exit.kind === 'return' || exit.kind === 'trap' || exit.kind === 'throw' ? exit.kind : 'unreachable';
    return { links, stop, result, instruction: cpu.instruction };
  }

  private choices(cpu: SymbolicProcessor, exit: Exit, outcome: Value | undefined): [number, Value][] {
    if ('to' in exit) return [[exit.to, ALWAYS]];
    if (exit.kind === 'branch' && outcome)
      return [
        [exit.taken, outcome],
        [exit.otherwise, ALWAYS],
      ];
    if (exit.kind !== 'dispatch') return [];
    const cases = outcome && this.task.objects.casesOf(outcome);
    if (!cases) this.call(cpu, this.calleeAt(outcome), true);
    return (cases ?? [{ label: undefined, condition: ALWAYS }]).map(({ label, condition }) => {
      const to = label === undefined ? exit.leave : exit.targets.get(label);
      if (to === undefined) throw new Unreadable('jumps into another function');
      return [to, condition];
    });
  }
}
