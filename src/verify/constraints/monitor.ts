import {
  binary,
  compare,
  constant,
  type Edge,
  type Expr,
  type Parameter,
  type Statement,
  variable,
} from '../../program/index.js';
import type { Trace } from '../../spec/index.js';
import { type Register, rangeOf, registerFor } from './counts.js';
import { type Counter, type HasMore, identityOf, outlineOf, type Repeat, type Residual } from './derivatives.js';

/** A constant repetition up to this is counted in the automaton's state, and needs no register. */
const MAX_UNFOLDED = 16n;

/** The answer to a question about residuals, as it depends on the registers. */
export type Decision<T> =
  { readonly answer: T } | { readonly condition: Expr; readonly yes: Decision<T>; readonly no: Decision<T> };

export interface Transition {
  readonly residuals: readonly Residual[];
  readonly moves: NonNullable<Edge['moves']>;
}

export const stateKey = (residuals: readonly Residual[]): string =>
  residuals
    .map((residual) => outlineOf(residual) + JSON.stringify(residual.flatMap(({ done }) => done ?? [])))
    .join('|');

/** `A^(2 * n)` is `(A^2)^n`, whose register moves in step with a loop that has two events in each turn. */
export function regrouped(trace: Trace): Trace {
  if ('parts' in trace) return { ...trace, parts: trace.parts.map(regrouped) };
  if (!('body' in trace)) return trace;
  const body = regrouped(trace.body);
  if (trace.op === 'star' || trace.count.op !== '*') return { ...trace, body };
  const { left, right } = trace.count;
  const [factor, count] = left.op === 'number' ? [left, right] : [right, left];
  if (factor.op !== 'number' || factor.value > MAX_UNFOLDED) return { ...trace, body };
  return { op: 'repeat', body: { op: 'repeat', body, count: factor }, count };
}

/** Keeps the counters of derivatives in a program's variables, so that finitely many states serve every input. */
export class Monitor {
  private readonly registers = new Map<Repeat, Register & { readonly name: string }>();

  constructor(
    private readonly parameters: readonly Parameter[],
    private readonly inputs: readonly Expr[],
    private readonly maxRegisters: number,
  ) {}

  /** Works out the limits on entry, before the program changes its parameters. */
  prologue(): Statement[] {
    return [...this.registers.values()].map(({ name, limit }) => ({
      op: 'assign',
      target: variable(name, limit.width),
      value: limit,
    }));
  }

  /** Asks `question` once for each way in which the repetitions that it looks at may stand. */
  decide<T>(question: (hasMore: HasMore) => T, known: ReadonlyMap<string, boolean> = new Map()): Decision<T> {
    let open: { key: string; condition: Expr } | undefined;
    const answer = question((repeat, done) => {
      const rounds = this.unfolded(repeat);
      if (rounds !== undefined) return done.offset < rounds;
      const key = `${identityOf(repeat)} ${done.slot} ${done.offset}`;
      if (!known.has(key)) open ??= { key, condition: this.isBelowLimit(repeat, done) };
      return known.get(key) ?? true;
    });
    if (open === undefined) return { answer };
    const { key, condition } = open;
    const given = (holds: boolean) => this.decide(question, new Map([...known, [key, holds]]));
    return { condition, yes: given(true), no: given(false) };
  }

  /** Moves every counter into a register of its own. Where those run out, the youngest residuals are dropped, which allows less. */
  store(residuals: readonly Residual[]): Transition {
    const slots = new Map<string, number>();
    const moves: Transition['moves'][number][] = [];
    const stored = residuals.map((residual) =>
      residual.map((item) => {
        const { trace, done } = item;
        if (trace.op !== 'repeat' || !done || this.unfolded(trace) !== undefined) return item;
        const key = `${identityOf(trace)} ${done.slot} ${done.offset}`;
        const slot = slots.get(key) ?? slots.size;
        if (!slots.has(key)) moves.push({ target: this.slotOf(trace, slot), value: this.valueOf(trace, done) });
        slots.set(key, slot);
        return { trace, done: { slot, offset: 0 } };
      }),
    );
    if (slots.size <= this.maxRegisters) return { residuals: stored, moves };
    const youngest = residuals.findLastIndex((residual) =>
      residual.some(({ done }) => done && done.slot === undefined),
    );
    return this.store(residuals.toSpliced(youngest, 1));
  }

  private unfolded({ count }: Repeat): bigint | undefined {
    const [low, high] = rangeOf(count, this.parameters);
    return low === high && high <= MAX_UNFOLDED ? high : undefined;
  }

  private registerOf(repeat: Repeat) {
    const register = this.registers.get(repeat) ?? {
      ...registerFor(repeat.count, this.parameters, this.inputs),
      name: `repetition ${this.registers.size}`,
    };
    this.registers.set(repeat, register);
    return register;
  }

  private slotOf(repeat: Repeat, slot: number) {
    const { name, limit } = this.registerOf(repeat);
    return variable(`${name} counter ${slot}`, limit.width);
  }

  private valueOf(repeat: Repeat, { slot, offset }: Counter): Expr {
    const { start, limit } = this.registerOf(repeat);
    if (slot === undefined) return constant(start + BigInt(offset), limit.width);
    return binary('add', this.slotOf(repeat, slot), constant(offset, limit.width));
  }

  private isBelowLimit(repeat: Repeat, done: Counter): Expr {
    const { name, limit, signed } = this.registerOf(repeat);
    return compare(signed ? 'slt' : 'ult', this.valueOf(repeat, done), variable(name, limit.width));
  }
}
