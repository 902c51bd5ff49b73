// Runs the two programs of a pair in a context, and compares their outcomes.
import { parse } from '../language/parse.js';
import { flatten, LOCATIONS, locationOf, type Model, type Pair } from '../language/syntax.js';
import { compile, type Instruction } from '../models/compile.js';
import { createMachine, describeRun } from '../models/index.js';
import { heldBy, type Machine, type Observer, pinsAgree } from '../models/machine.js';
import type { Context } from './context.js';
import { pinnableLines, unorderedReadsAndWrites } from './labels.js';

/**
 * From the strongest evidence to the weakest:
 * - `wrong`: the source has no race in this context, and lacks an outcome of the target.
 * - `pinned`: the same, once the context pins what some of the function's atomic reads see.
 * - `load-buffering`: only RC11's ban on cycles of program order and reads-from denies the source that outcome.
 * - `lock-wait`: the outcome is that the function waits for a lock whose holder waits for the function.
 */
export const DIFFERENCES = ['wrong', 'pinned', 'load-buffering', 'lock-wait'] as const;

export interface Difference {
  readonly kind: (typeof DIFFERENCES)[number];
  readonly outcome: string;
}

export const isStronger = (kind: Difference['kind'], than?: Difference) =>
  !than || DIFFERENCES.indexOf(kind) < DIFFERENCES.indexOf(than.kind);

/** Contexts are made of the same few pieces again and again. */
function memoize<T>(make: (text: string) => T): (text: string) => T {
  const made = new Map<string, T>();
  return (text) => {
    if (made.size > 50_000) made.clear();
    return made.get(text) ?? (made.set(text, make(text)).get(text) as T);
  };
}

const statement = memoize((text) => compile(parse(text)));
/** Contexts have no branches, so their statements can be compiled one by one. */
const piece = memoize((text) => text.split('; ').flatMap(statement));
const initialState = memoize((text) => {
  const memory = new Int32Array(LOCATIONS.length);
  for (const { op, location, constant } of piece(text)) if (op === 'store') memory[location] = constant;
  return { memory, parameters: piece(text).filter(({ op }) => op === 'set') };
});

/** The caller holds a lock that the source begins by releasing, and releases one that the source keeps. */
function lockDuties({ source }: Pair): { held: number[]; leave: Instruction[] } {
  const uses = flatten(source).filter(({ op }) => op === 'lock' || op === 'unlock');
  const locks = [...new Set(uses.map(locationOf))];
  const held = locks.filter((name) => uses.find((it) => locationOf(it) === name)?.op === 'unlock');
  const kept = locks.filter((name) => uses.findLast((it) => locationOf(it) === name)?.op === 'lock');
  return {
    held: held.map((name) => LOCATIONS.indexOf(name)),
    leave: kept.flatMap((name) => piece(`unlock(${name})`)),
  };
}

class SourceRuns implements Observer {
  readonly outcomes: number[] = [];
  readonly pins: number[] = [];
  readonly racyPins: number[] = [];

  run(machine: Machine): void {
    if (machine.broken) return;
    this.outcomes.push(machine.outcome());
    this.pins.push(machine.pins);
  }

  undefinedRun(pins: number): boolean {
    if (!this.racyPins.includes(pins)) this.racyPins.push(pins);
    return pins === 0;
  }
}

class TargetRuns implements Observer {
  difference: Difference | undefined;

  constructor(
    private readonly source: SourceRuns,
    private readonly unordered: readonly [number, number][],
  ) {}

  run(machine: Machine): void {
    const { outcomes, pins, racyPins } = this.source;
    for (const racy of racyPins) if (pinsAgree(racy, machine.pins)) return;
    let needsPins = racyPins.length > 0;
    const outcome = machine.outcome();
    for (let at = 0; at < outcomes.length && !machine.broken; at++) {
      if (outcomes[at] !== outcome) continue;
      if (pinsAgree(pins[at], machine.pins)) return;
      needsPins = true;
    }
    const kind = this.specialKind(machine) ?? (needsPins ? 'pinned' : 'wrong');
    if (isStronger(kind, this.difference)) this.difference = { kind, outcome: describeRun(machine) };
    machine.stopped = kind === 'wrong';
  }

  private specialKind(machine: Machine): Difference['kind'] | undefined {
    if (this.unordered.some(([read, write]) => machine.feedsBack(read, write))) return 'load-buffering';
    const waiting = machine.next(0);
    if (machine.broken || waiting?.op !== 'lock') return undefined;
    const holder = machine.memory[waiting.location] >> 1;
    return holder > 0 && machine.next(holder)?.op === 'await' ? 'lock-wait' : undefined;
  }
}

export class Trial {
  private readonly machine: Machine;
  private readonly source: Instruction[];
  private readonly target: Instruction[];
  private readonly duties;
  private readonly unordered;

  constructor(pair: Pair, model: Model) {
    const pinned = pinnableLines(pair);
    this.machine = createMachine(model);
    this.source = compile(pair.source, pinned);
    this.target = compile(pair.target, pinned);
    this.duties = lockDuties(pair);
    this.unordered = unorderedReadsAndWrites(pair);
  }

  private explore(code: Instruction[], context: Context, observer: Observer): void {
    const { memory, parameters } = initialState(context.initial);
    const { held, leave } = this.duties;
    const initial = held.reduce((state, lock) => state.with(lock, heldBy(0)), memory);
    const threads = [parameters.concat(piece(context.before), code, piece(context.after), leave)];
    for (const text of context.threads) threads.push(piece(text));
    this.machine.explore(threads, initial, observer);
  }

  compare(context: Context): Difference | undefined {
    const source = new SourceRuns();
    this.explore(this.source, context, source);
    if (this.machine.stopped) return undefined;
    const target = new TargetRuns(source, this.unordered);
    this.explore(this.target, context, target);
    return target.difference;
  }

  /** The values that an atomic location can be given in this context, so that another thread can wait for each. */
  written(location: string, context: Context): number[] {
    const values = new Set<number>();
    const observer = {
      run(machine: Machine) {
        for (const value of machine.written(LOCATIONS.indexOf(location))) values.add(value);
      },
    };
    this.explore(this.source, context, observer);
    this.explore(this.target, context, observer);
    return [...values];
  }
}
