import {
  blockAt,
  type Edge,
  type Expr,
  edgesOf,
  type Program,
  type Statement,
  type Terminator,
} from '../../program/index.js';
import type { Term, TermTable } from '../terms/index.js';
import { resized } from '../terms/index.js';
import { respelt } from './spelling.js';
import { areEqual, type Values } from './values.js';

/** A block and an index among its statements. `THROWN` is where a failed check leads. */
export type Position = readonly [block: number, index: number];
export type Positions = readonly [reference: Position, subject: Position];

export interface Arrival {
  readonly at: Positions;
  readonly values: Values;
  /** Both have come to a join, so neither has stood still. */
  readonly together: boolean;
}

/** The programs do not go in step, or not so that it shows. */
export class Apart extends Error {}

const THROWN: Position = [-1, 0];
const THROW: Terminator = { op: 'throw' };
const MAX_STEPS = 200_000;

type Step = Statement | Terminator;
type Variables = Map<string, Term>;

/** The ways on from a branch or a check: where its condition holds, and where it does not. */
interface Fork {
  readonly condition: Term;
  readonly ways: readonly [Edge | Position, Edge | Position];
}

class Side {
  private readonly joins = new Set<number>();

  constructor(
    private readonly program: Program,
    private readonly prefix: string,
    private readonly walker: Walker,
  ) {
    const reached = new Set([0]);
    for (const { to } of program.blocks.flatMap(({ end }) => edgesOf(end))) {
      const { statements, end } = blockAt(program, to);
      if (reached.has(to) && (statements.length > 0 || end.op !== 'throw')) this.joins.add(to);
      reached.add(to);
    }
  }

  stepAt([block, index]: Position): Step {
    if (block < 0) return THROW;
    const { statements, end } = blockAt(this.program, block);
    return statements[index] ?? end;
  }

  set(values: Variables, target: { name: string; width: number }, value: Term): void {
    values.set(this.prefix + target.name, resized(this.walker.table, value, target.width));
  }

  value(values: Values, expr: Expr): Term {
    const { table, fresh } = this.walker;
    if (expr.op === 'var') return values.get(this.prefix + expr.name) ?? fresh(expr.width);
    if (expr.op === 'const') return table.constant(expr.value, expr.width);
    if (expr.op === 'symbol') return table.node('symbol', expr.width, [], expr.name);
    const args = expr.args.map((arg) => this.value(values, arg));
    if (expr.op === 'opaque') return table.node('opaque', expr.width, args, expr.name);
    return respelt(table, expr.op, expr.width, args);
  }

  forkAt(values: Values, at: Position): Fork | undefined {
    const step = this.stepAt(at);
    if (step.op === 'check' && step.otherwise === 'throw')
      return { condition: this.value(values, step.condition), ways: [[at[0], at[1] + 1], THROWN] };
    return step.op === 'branch'
      ? { condition: this.value(values, step.condition), ways: [step.taken, step.otherwise] }
      : undefined;
  }

  follow(values: Variables, way: Edge | Position): { at: Position; joined: boolean } {
    if (!('to' in way)) return { at: way, joined: false };
    const moved = (way.moves ?? []).map(({ target, value }) => [target, this.value(values, value)] as const);
    for (const [target, value] of moved) this.set(values, target, value);
    return { at: [way.to, 0], joined: this.joins.has(way.to) };
  }

  /** Runs up to the next step that the other program has to match, or the next join. */
  advance(values: Variables, start: { at: Position; joined: boolean }): { at: Position; joined: boolean } {
    let now = start;
    while (!now.joined) {
      if (++this.walker.steps > MAX_STEPS) throw new Apart();
      const step = this.stepAt(now.at);
      const fork = this.forkAt(values, now.at);
      const holds = step.op === 'require' && this.value(values, step.condition);
      if (step.op === 'assign') this.set(values, step.target, this.value(values, step.value));
      if (step.op === 'jump') now = this.follow(values, step.edge);
      else if (fork?.condition.op === 'const')
        now = this.follow(values, fork.ways[fork.condition.value === 1n ? 0 : 1]);
      else if (step.op === 'assign' || step.op === 'fence' || (holds && holds.op === 'const' && holds.value === 1n))
        now = { at: [now.at[0], now.at[1] + 1], joined: false };
      else break;
    }
    return now;
  }
}

/** What has to be equal in two events, and their operands. */
function partsOf(event: Step): { name: string; operands: readonly Expr[] } | undefined {
  if (event.op === 'call') return { name: `call ${event.callee}`, operands: event.args };
  if (event.op === 'return') return { name: event.op, operands: event.value ? [event.value] : [] };
  if (event.op === 'throw') return { name: event.op, operands: [] };
  if (event.op !== 'load' && event.op !== 'store') return undefined;
  const { space, width, object, address } = event.location;
  const operands = [...(object ? [object] : []), address, ...(event.op === 'store' ? [event.value] : [])];
  return { name: `${event.op} ${space} ${width}`, operands };
}

const targetOf = (step: Step) => ('target' in step ? step.target : undefined);

/** Walks both programs together from one pair of joins to the next ones. */
export class Walker {
  steps = 0;
  private unknowns = 0;
  private readonly sides: readonly [Side, Side];

  constructor(
    readonly table: TermTable,
    private readonly programs: readonly [Program, Program],
  ) {
    this.sides = [new Side(programs[0], 'reference ', this), new Side(programs[1], 'subject ', this)];
  }

  fresh = (width: number): Term => this.table.variable(`${this.unknowns++}`, width);

  start(): Values {
    const values: Variables = new Map();
    const [wanted, given] = this.programs;
    for (const [index, parameter] of wanted.parameters.entries()) {
      const [input, twin] = [this.fresh(parameter.width), given.parameters[index]];
      if (twin?.width !== parameter.width) throw new Apart();
      this.sides[0].set(values, parameter, input);
      this.sides[1].set(values, twin, input);
    }
    return values;
  }

  /** Both do the same thing, and get the same unknown result. */
  private match(values: Variables, wanted: Step, given: Step): void {
    const [reference, subject] = this.sides;
    const [a, b] = [partsOf(wanted), partsOf(given)];
    if (!a || a.name !== b?.name || a.operands.length !== b.operands.length) throw new Apart();
    for (const [index, operand] of a.operands.entries()) {
      const other = subject.value(values, b.operands[index] as Expr);
      if (!areEqual(this.table, reference.value(values, operand), other)) throw new Apart();
    }
    const [own, other] = [targetOf(wanted), targetOf(given)];
    const result = this.fresh(Math.max(own?.width ?? 1, other?.width ?? 1));
    if (own) reference.set(values, own, result);
    if (other) subject.set(values, other, result);
  }

  /** Throws `Apart` unless every way from here goes in step. */
  walk(from: Omit<Arrival, 'together'>): Arrival[] {
    const [reference, subject] = this.sides;
    const arrivals: Arrival[] = [];
    const begin = (at: Position) => ({ at, joined: false });
    const pending = [{ values: new Map(from.values), a: begin(from.at[0]), b: begin(from.at[1]) }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { values } = next;
      const [a, b] = [reference.advance(values, next.a), subject.advance(values, next.b)];
      if (a.joined || b.joined) {
        arrivals.push({ at: [a.at, b.at], values, together: a.joined && b.joined });
        continue;
      }
      const [own, other] = [reference.forkAt(values, a.at), subject.forkAt(values, b.at)];
      if (own && other) {
        const opposite = this.table.not(other.condition);
        const flipped = own.condition === opposite || !areEqual(this.table, own.condition, other.condition);
        if (flipped && !areEqual(this.table, own.condition, opposite)) throw new Apart();
        for (const way of [0, 1] as const) {
          const copy = way === 0 ? new Map(values) : values;
          const [x, y] = [own.ways[way], other.ways[flipped === (way === 0) ? 1 : 0]];
          pending.push({ values: copy, a: reference.follow(copy, x), b: subject.follow(copy, y) });
        }
        continue;
      }
      const step = reference.stepAt(a.at);
      this.match(values, step, subject.stepAt(b.at));
      if (step.op !== 'return' && step.op !== 'throw')
        pending.push({ values, a: begin([a.at[0], a.at[1] + 1]), b: begin([b.at[0], b.at[1] + 1]) });
    }
    return arrivals;
  }
}
