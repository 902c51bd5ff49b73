import {
  type Block,
  blockAt,
  type Edge,
  type Parameter,
  type Program,
  rewriteTerminator,
  type Statement,
  successors,
  type Terminator,
} from '../../program/index.js';
import type { Trace } from '../../spec/index.js';
import { derive, mayEnd, type Reading, type Residual, residualOf } from './derivatives.js';
import { type Decision, Monitor, regrouped, stateKey } from './monitor.js';

/** Blocks in the product of one function and one constraint. */
export const MAX_PRODUCT_BLOCKS = 4_000;

/** The label of the block that a run enters when it breaks the constraint. */
export const BROKEN = 'constraint broken';

/** Registers in use at once: the most that fit. An ambiguous expression, such as `_* . A^n`, wants one per event. */
const REGISTERS = [6, 4, 2];

const TO_BROKEN: Edge = { to: 1 };

/** How each event of a program may be read. An event that is absent has no name. */
export type Naming = ReadonlyMap<Statement, readonly Reading[]>;

/** A place in the program, with what is left of the constraint there. */
interface Node {
  readonly index: number;
  readonly block: number;
  readonly from: number;
  readonly residuals: readonly Residual[];
}

class ProductBuilder {
  readonly blocks: Block[] = [];
  private readonly nodes = new Map<string, Node>();
  private size = 2;

  constructor(
    private readonly program: Program,
    private readonly naming: Naming,
    private readonly monitor: Monitor,
  ) {}

  build(trace: Trace): boolean {
    const edge = { to: this.nodeAt(0, 0, [residualOf(trace)]) };
    for (const node of this.nodes.values()) {
      if (this.size > MAX_PRODUCT_BLOCKS) return false;
      this.blocks[node.index] = this.blockFor(node);
    }
    this.blocks[0] = { label: 'entry', statements: this.monitor.prologue(), end: { op: 'jump', edge } };
    this.blocks[TO_BROKEN.to] = { label: BROKEN, statements: [], end: { op: 'unreachable' } };
    return this.size <= MAX_PRODUCT_BLOCKS;
  }

  private nodeAt(block: number, from: number, residuals: readonly Residual[]): number {
    const key = `${block} ${from} ${stateKey(residuals)}`;
    const node = this.nodes.get(key) ?? { index: this.size++, block, from, residuals };
    this.nodes.set(key, node);
    return node.index;
  }

  /** The statements up to the next named event, and then the automaton's step. */
  private blockFor({ block, from, residuals }: Node): Block {
    const { label, statements, end } = blockAt(this.program, block);
    const rest = statements.slice(from);
    const count = rest.findIndex((statement) => this.naming.has(statement)) + 1;
    const event = rest[count - 1];
    if (event) {
      const readings = this.naming.get(event) ?? [];
      const decision = this.monitor.decide((hasMore) => derive(residuals, readings, hasMore));
      const step = this.branches(label, decision, (left) => {
        const next = this.monitor.store(left);
        return next.residuals.length > 0
          ? { to: this.nodeAt(block, from + count, next.residuals), moves: next.moves }
          : TO_BROKEN;
      });
      return { label, statements: rest.slice(0, count), end: step };
    }
    if (end.op === 'return') {
      const decision = this.monitor.decide((hasMore) => mayEnd(residuals, hasMore));
      const exit = (allowed: boolean) => (allowed ? this.add(label, end) : TO_BROKEN);
      return { label, statements: rest, end: this.branches(label, decision, exit) };
    }
    const same = <T>(value: T) => value;
    const retarget = { read: same, write: same, block: (to: number) => this.nodeAt(to, 0, residuals) };
    return { label, statements: rest, end: rewriteTerminator(end, retarget) };
  }

  private branches<T>(label: string, decision: Decision<T>, edgeFor: (answer: T) => Edge): Terminator {
    if ('answer' in decision) return { op: 'jump', edge: edgeFor(decision.answer) };
    const side = (part: Decision<T>) =>
      'answer' in part ? edgeFor(part.answer) : this.add(label, this.branches(label, part, edgeFor));
    return { op: 'branch', condition: decision.condition, taken: side(decision.yes), otherwise: side(decision.no) };
  }

  private add(label: string, end: Terminator): Edge {
    this.blocks[this.size] = { label, statements: [], end };
    return { to: this.size++ };
  }
}

/** The blocks from which the constraint can still be broken, or from which that is not known. */
function atRisk(blocks: readonly Block[]): Set<number> {
  const predecessors = blocks.map((): number[] => []);
  const found = new Set([TO_BROKEN.to]);
  for (const [index, block] of blocks.entries()) {
    for (const next of successors(block)) predecessors[next]?.push(index);
    if (block.statements.some(({ op }) => op === 'unknown')) found.add(index);
  }
  for (const index of found) for (const before of predecessors[index] ?? []) found.add(before);
  return found;
}

/**
 * The product of a control-flow graph and the derivatives of a trace: a program that runs as the given one does, and
 * enters the block `BROKEN` when its named events leave the language. `included` if no path of the graph leads there.
 */
export function productOf(
  program: Program,
  naming: Naming,
  trace: Trace,
  parameters: readonly Parameter[],
): Program | 'included' | 'too-large' {
  const builder = REGISTERS.map(
    (registers) => new ProductBuilder(program, naming, new Monitor(parameters, program.parameters, registers)),
  ).find((candidate) => candidate.build(regrouped(trace)));
  if (builder === undefined) return 'too-large';
  const risky = atRisk(builder.blocks);
  if (!risky.has(0)) return 'included';
  // The prover asks nothing of a run that deoptimises, so that is how a safe run is cut short.
  const blocks = builder.blocks.map(
    (block, index): Block =>
      risky.has(index) ? block : { label: block.label, statements: [], end: { op: 'deoptimize' } },
  );
  return { ...program, blocks };
}
