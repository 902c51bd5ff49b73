import {
  type Block,
  blockAt,
  edgesOf,
  findLoops,
  type Program,
  reversePostorder,
  type Statement,
  type Terminator,
} from '../../program/index.js';
import { withoutConstantBranches } from './constants.js';
import { propagateCopies } from './copies.js';
import { definitionsOf, varyingVariables } from './invariance.js';
import { type Live, liveAtEnd, liveness, stepBack, withoutDeadCode } from './liveness.js';

export type Step = Statement | Terminator;

export interface Loop {
  /** The position of its first step, and the first position after its last. */
  readonly start: number;
  readonly end: number;
  /** The variables that change from turn to turn. */
  readonly carried: ReadonlySet<string>;
}

/** Orders blocks so that each loop is contiguous, and forward edges go forward. */
function layOut(order: readonly number[], loops: ReadonlyMap<number, ReadonlySet<number>>): number[] {
  const placed = new Set<number>();
  const place = (blocks: readonly number[]) => {
    for (const block of blocks) {
      if (placed.has(block)) continue;
      placed.add(block);
      const body = loops.get(block);
      if (body) place(blocks.filter((other) => body.has(other)));
    }
  };
  place(order);
  return [...placed];
}

/** A program made ready to run: its reachable, useful steps in one row, where a position is an index. */
export class Code {
  readonly program: Program;
  readonly steps: Step[] = [];
  /** By the position of the head. */
  readonly loops = new Map<number, Loop>();
  /** The positions of blocks that several edges lead to. */
  readonly joins = new Set<number>();
  readonly varying: ReadonlySet<string>;
  private readonly blocks: readonly Block[];
  private readonly starts: number[] = [];
  private readonly owners: number[] = [];
  private readonly innermost: Loop[] = [];
  private readonly entries: readonly Live[];
  private readonly live = new Map<number, Live>();

  constructor(original: Program) {
    const program = withoutConstantBranches(
      propagateCopies(original, reversePostorder(original), liveness(original)[0] ?? new Map()),
    );
    const reachable = reversePostorder(program);
    this.program = program;
    this.entries = liveness(program);
    this.blocks = program.blocks.map((block) => withoutDeadCode(block, this.entries));
    const bodies = findLoops(program);
    const order = layOut(reachable, bodies);
    for (const index of order) {
      const block = this.block(index);
      this.starts[index] = this.steps.length;
      for (const step of [...block.statements, block.end]) {
        this.steps.push(step);
        this.owners.push(index);
      }
    }
    const targets = new Set<number>();
    for (const { to } of order.flatMap((index) => edgesOf(this.block(index).end))) {
      if (targets.has(to)) this.joins.add(this.start(to));
      targets.add(to);
    }
    const looping = new Set([...bodies.values()].flatMap((body) => [...body]));
    this.varying = varyingVariables(
      { ...program, blocks: this.blocks },
      order,
      this.entries[0]?.keys() ?? [],
      (index) => looping.has(index),
    );
    for (const [head, body] of bodies) {
      const start = this.start(head);
      const end = [...body].reduce(
        (last, index) => Math.max(last, this.start(index) + this.block(index).statements.length + 1),
        0,
      );
      const assigned = [...body].flatMap((index) => definitionsOf(this.block(index)).map(({ name }) => name));
      const loop = { start, end, carried: new Set(assigned.filter((name) => this.varying.has(name))) };
      this.loops.set(start, loop);
      for (let position = start; position < end; position++) this.innermost[position] = loop;
    }
  }

  step(position: number): Step {
    const step = this.steps[position];
    if (step === undefined) throw new RangeError(`${this.program.name} has no step ${position}`);
    return step;
  }

  /** The position of a block's first step. */
  start(block: number): number {
    return this.starts[block] ?? -1;
  }

  blockStarts(): number[] {
    return Object.values(this.starts).sort((a, b) => a - b);
  }

  /** The statements from a position to the end of its block. */
  blockFrom(position: number): readonly Statement[] {
    const index = this.owners[position] ?? 0;
    return this.block(index).statements.slice(position - this.start(index));
  }

  labelAt(position: number): string {
    return this.block(this.owners[position] ?? 0).label;
  }

  /** The innermost loop around a position. */
  loopAt(position: number): Loop | undefined {
    return this.innermost[position];
  }

  /** Whether the step is a branch with a way out of its innermost loop. */
  leavesLoop(position: number): boolean {
    const step = this.step(position);
    const loop = step.op === 'branch' ? this.loopAt(position) : undefined;
    if (step.op !== 'branch' || loop === undefined) return false;
    return edgesOf(step).some(({ to }) => this.start(to) < loop.start || this.start(to) >= loop.end);
  }

  /** The variables whose value matters just before the step at `position`. */
  liveAt(position: number): Live {
    const known = this.live.get(position);
    if (known) return known;
    const index = this.owners[position] ?? 0;
    const block = this.block(index);
    const live = liveAtEnd(block, this.entries);
    const first = this.start(index);
    // Keeping the set after every event spares a long block from being walked once for each.
    for (let at = first + block.statements.length; at >= first; at--) {
      const statement = block.statements[at - first];
      if (statement) stepBack(live, statement);
      if (at === position || at === first || block.statements[at - first - 1]?.op !== 'assign')
        this.live.set(at, new Map(live));
    }
    return this.live.get(position) ?? live;
  }

  private block(index: number): Block {
    return blockAt({ ...this.program, blocks: this.blocks }, index);
  }
}
