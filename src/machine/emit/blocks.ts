import {
  type Block,
  type Edge,
  FLAT_SPACE,
  type Location,
  type Origin,
  type Statement,
  type Terminator,
  variable,
} from '../../program/index.js';
import { type EncodingTable, type Form, orderOf } from '../encodings.js';
import {
  type Access,
  type Bulk,
  type Ending,
  findDemand,
  type Graph,
  type Link,
  type Node,
  type Objects,
  type Pointer,
  type Step,
} from '../run/index.js';
import type { Instruction } from '../source/index.js';
import { bits, type Value } from '../values/index.js';
import { fenceFinder } from './barriers.js';
import { bulkLoop } from './bulk.js';
import { Lowering, type Naming } from './expressions.js';

export interface EmitSettings {
  readonly encodings: EncodingTable;
  readonly objects: Objects;
  readonly originOf: (instruction: Instruction | undefined) => Origin;
}

/** An update that fails is a load of this form. */
const READ_FORMS: Readonly<Partial<Record<Form, Form>>> = {
  'acquire-release': 'acquire',
  release: 'single',
  locked: 'single',
};

class Emitter {
  readonly blocks: Block[] = [];
  private readonly indices: ReadonlyMap<number, number>;
  private readonly naming: Naming;
  private readonly fenceAt: ReturnType<typeof fenceFinder>;
  /** The index of the next block that stands for no node. */
  private spare: number;
  private statements: Statement[] = [];
  private lower: Lowering;

  constructor(
    graph: Graph,
    private readonly settings: EmitSettings,
  ) {
    let temporaries = 0;
    this.indices = new Map([...graph.keys()].map((node, index) => [node, index]));
    this.spare = graph.size;
    this.naming = { objects: settings.objects, demand: findDemand(graph), temporary: () => `e${temporaries++}` };
    this.fenceAt = fenceFinder(graph, settings.encodings);
    this.lower = new Lowering(this.naming, this.statements);
  }

  private indexOf(node: number): number {
    const index = this.indices.get(node);
    if (index === undefined) throw new RangeError(`the graph has no node ${node}`);
    return index;
  }

  private close(index: number, label: string, end: Terminator): void {
    this.blocks[index] = { label, statements: this.statements, end };
    this.statements = [];
    this.lower = new Lowering(this.naming, this.statements);
  }

  emit(node: number, { label, steps, ending }: Node): void {
    let index = this.indexOf(node);
    const partLabel = () => (index < this.indices.size ? label : `${label}.${index}`);
    for (const [at, step] of steps.entries()) {
      if (step.kind !== 'bulk') {
        const statement = this.statement(step, node, at);
        if (statement) this.statements.push({ ...statement, ...this.settings.originOf(step.instruction) });
        continue;
      }
      const { enter, blocks } = this.bulk(step);
      this.close(index, partLabel(), enter);
      for (const block of blocks) this.blocks[this.spare++] = block;
      index = this.spare++;
    }
    for (let first = 0; ; first++) {
      const more = ending.links.length - first > 2;
      this.close(index, partLabel(), {
        ...this.terminator(ending, first, more),
        ...this.settings.originOf(ending.instruction),
      });
      if (!more) return;
      index = this.spare++;
    }
  }

  private bulk({ to, source, width, count, instruction }: Step & Bulk) {
    const from = 'element' in source ? this.lower.visible(source.element) : this.location(source, width);
    const origin = this.settings.originOf(instruction);
    return bulkLoop(
      { to: this.location(to, width), source: from, count: this.lower.visible(count), origin },
      this.spare,
    );
  }

  /** The test of one link. With `more`, the other links are tested in a spare block. */
  private terminator({ links, stop, result }: Ending, first: number, more: boolean): Terminator {
    const [link, other] = links.slice(first, first + 2);
    if (!link) return result ? { op: 'return', value: this.lower.visible(result) } : { op: stop };
    if (!other) return { op: 'jump', edge: this.edge(link) };
    const otherwise = more ? { to: this.spare } : this.edge(other);
    return { op: 'branch', condition: this.lower.raw(link.condition), taken: this.edge(link), otherwise };
  }

  private assignment(name: string, value: Value) {
    const width = this.naming.demand.get(name);
    return width === undefined
      ? undefined
      : { target: variable(name, width), value: this.lower.raw(bits(value, 0, width)) };
  }

  private edge({ to, moves }: Link): Edge {
    const changed = [...moves].filter(([name, value]) => value.op !== 'atom' || value.name !== name);
    return {
      to: this.indexOf(to),
      moves: changed.flatMap(([name, value]) => this.assignment(name, value) ?? []),
    };
  }

  private location({ address, private: isPrivate }: Pointer, width: number): Location {
    const expr = this.lower.visible(address);
    return isPrivate
      ? { space: 'stack', address: expr, width, sharing: 'private' }
      : { space: FLAT_SPACE, address: expr, width };
  }

  private statement(step: Exclude<Step, Bulk>, node: number, at: number): Statement | undefined {
    switch (step.kind) {
      case 'assign': {
        const assignment = this.assignment(step.target.name, step.value);
        return assignment && { op: 'assign', ...assignment };
      }
      case 'barrier': {
        const order = this.fenceAt(step.barrier, node, at);
        return order && { op: 'fence', order };
      }
      case 'call': {
        const { callee, target } = step;
        const args = step.args.map((arg) => this.lower.visible(arg));
        return { op: 'call', callee, label: callee, kind: 'both', args, target: variable(target.name, target.width) };
      }
      case 'require':
        return { op: 'require', condition: this.lower.visible(step.condition), reason: step.reason };
      case 'unknown':
        return { op: 'unknown', reason: step.reason };
      case 'access':
        return this.access(step);
    }
  }

  private access(step: Access): Statement | undefined {
    const { op, form, width, address, when, spurious, unorderedRead } = step;
    const { encodings } = this.settings;
    const target = variable(step.target?.name ?? '', width);
    if (step.incidental && !this.naming.demand.has(target.name)) return undefined;
    const order = step.private ? 'plain' : orderOf(encodings, { op, form });
    const common = { location: this.location(step, width), order, label: address.region?.name || undefined };
    const piece = step.piece && { piece: true };
    if (op === 'load' || !step.value) return { op: 'load', target, ...common, ...piece };
    if (op === 'store') {
      const streaming = form === 'streaming' && !step.private && { streaming: true };
      return { op, value: this.lower.visible(step.value), ...common, ...piece, ...streaming };
    }
    const lower = this.lower.within(target.name);
    const failureOrder = orderOf(encodings, { op: 'load', form: READ_FORMS[form] ?? form });
    return {
      op,
      target,
      value: lower.visible(step.value),
      ...common,
      ...(when && { when: lower.visible(when), failureOrder }),
      ...(spurious && { spurious: variable(spurious.name, 1), failureOrder }),
      ...(unorderedRead && { unorderedRead }),
      ...(form === 'locked' && { barrier: true }),
    };
  }
}

export function emitBlocks(graph: Graph, settings: EmitSettings): Block[] {
  const emitter = new Emitter(graph, settings);
  for (const [index, node] of graph) emitter.emit(index, node);
  return emitter.blocks;
}
