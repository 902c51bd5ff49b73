// Runs the two programs of a pair in a context, and compares their outcomes.
import { parse } from '../language/parse.js';
import { flatten, isLockStep, LOCATIONS, locationOf, type Model, type Pair } from '../language/syntax.js';
import { compile, type Instruction } from '../models/compile.js';
import { createMachine, describeRun } from '../models/index.js';
import { heldBy, type Machine, type Observer, pinsAgree } from '../models/machine.js';
import { Rc11 } from '../models/rc11.js';
import type { Context } from './context.js';
import { unorderedReadsAndWrites } from './labels.js';
import { type Pinning, pinningOf } from './pins.js';

/**
 * From the strongest evidence to the weakest:
 * - `wrong`: the source has no race in this context, and lacks an outcome of the target.
 * - `pinned`: the same, once the context pins what some of the function's atomic reads see. Both programs have the
 *   same atomic accesses of those locations.
 * - `load-buffering`: only RC11's ban on cycles of program order and reads-from denies the source that outcome.
 * - `plain-sc-edge`: only an edge of RC11's SC order that runs through a plain access denies the source that outcome.
 * - `loosely-pinned`: it takes a pin on a location whose accesses have changed, on a spin of the context, or one
 *   that no run of the source meets, so the pin may be all that differs.
 * - `lock-wait`: the function waits for ever for a lock whose holder spins.
 */
export const DIFFERENCES = [
  'wrong',
  'pinned',
  'load-buffering',
  'plain-sc-edge',
  'loosely-pinned',
  'lock-wait',
] as const;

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
/** A branch in a context holds one statement, so their statements can be compiled one by one. */
const piece = memoize((text) => text.split('; ').flatMap(statement));
const initialState = memoize((text) => {
  const memory = new Int32Array(LOCATIONS.length);
  for (const { op, location, constant } of piece(text)) if (op === 'store') memory[location] = constant;
  return { memory, parameters: piece(text).filter(({ op }) => op === 'set') };
});

/** The caller holds a lock that the source begins by releasing, and releases one that the source keeps. */
function lockDuties({ source }: Pair): { held: number[]; leave: Instruction[] } {
  const uses = flatten(source).filter(isLockStep);
  const locks = [...new Set(uses.map(locationOf))];
  const held = locks.filter((name) => uses.find((it) => locationOf(it) === name)?.op === 'unlock');
  const kept = locks.filter((name) => uses.findLast((it) => locationOf(it) === name)?.op === 'lock');
  return {
    held: held.map((name) => LOCATIONS.indexOf(name)),
    leave: kept.flatMap((name) => piece(`unlock(${name})`)),
  };
}

class SourceRuns implements Observer {
  private readonly outcomes: number[] = [];
  private readonly pins: number[] = [];
  private readonly racyPins: number[] = [];

  run(machine: Machine): void {
    if (machine.broken) return;
    this.outcomes.push(machine.outcome());
    this.pins.push(machine.pins);
  }

  undefinedRun(pins: number): boolean {
    if (!this.racyPins.includes(pins)) this.racyPins.push(pins);
    return pins === 0;
  }

  /** Pins that no run of the source meets would make it wait for ever, which no caller can. */
  meets(pins: number): boolean {
    return [...this.pins, ...this.racyPins].some((own) => pinsAgree(own, pins) && (own & pins) === pins);
  }

  /** Whether the source, with its reads pinned so, has a race or the outcome of the target's run. */
  explains({ broken }: Machine, outcome: number, pins: number): boolean {
    for (const racy of this.racyPins) if (pinsAgree(racy, pins)) return true;
    for (let at = 0; at < this.outcomes.length && !broken; at++) {
      if (this.outcomes[at] === outcome && pinsAgree(this.pins[at], pins)) return true;
    }
    return false;
  }
}

class TargetRuns implements Observer {
  difference: Difference | undefined;

  constructor(
    private readonly source: SourceRuns,
    private readonly pinning: Pinning,
    private readonly unordered: readonly [number, number][],
  ) {}

  run(machine: Machine): void {
    const { firm, loose } = this.pinning;
    const outcome = machine.outcome();
    const isNew = (slots: number) => !this.source.explains(machine, outcome, machine.pins & slots);
    if (!loose.some(isNew)) return;
    const isPinned = () => isNew(firm) && this.source.meets(machine.pins & firm);
    let kind: Difference['kind'] = isNew(0) ? 'wrong' : isPinned() ? 'pinned' : 'loosely-pinned';
    if (waitsForSpinner(machine)) kind = 'lock-wait';
    else if (kind !== 'loosely-pinned' && this.unordered.some(([read, write]) => machine.feedsBack(read, write))) {
      kind = 'load-buffering';
    }
    if (isStronger(kind, this.difference)) this.difference = { kind, outcome: describeRun(machine) };
    machine.stopped = kind === 'wrong';
  }
}

function waitsForSpinner(machine: Machine): boolean {
  const waiting = machine.next(0);
  if (machine.broken || waiting?.op !== 'lock') return false;
  const holder = machine.memory[waiting.location] >> 1;
  return holder > 0 && machine.next(holder)?.op === 'await';
}

export class Trial {
  private readonly machine: Machine;
  private readonly withoutPlainEdges: Machine | undefined;
  private readonly source: Instruction[];
  private readonly target: Instruction[];
  private readonly pinning: Pinning;
  private readonly plain: readonly number[];
  private readonly duties;
  private readonly unordered;

  constructor(pair: Pair, model: Model) {
    this.pinning = pinningOf(pair);
    this.machine = createMachine(model);
    this.source = compile(pair.source, this.pinning.source);
    this.target = compile(pair.target, this.pinning.target);
    this.withoutPlainEdges = model === 'c11' ? new Rc11(false) : undefined;
    this.plain = this.source.filter((it) => !it.atomic && it.location >= 0).map(({ location }) => location);
    this.duties = lockDuties(pair);
    this.unordered = unorderedReadsAndWrites(pair);
  }

  /** The turns of a spin that fail are no events. Where they could race, a read before the spin races for them. */
  private surrounding(text: string): Instruction[] {
    const mayRace = (it: Instruction) => it.op === 'await' && this.plain.includes(it.location);
    const code = piece(text);
    if (!code.some(mayRace)) return code;
    return code.flatMap((it) => (mayRace(it) ? [{ ...it, op: 'load', acquire: false, sc: false }, it] : it));
  }

  private explore(code: Instruction[], context: Context, observer: Observer, machine = this.machine): void {
    const { memory, parameters } = initialState(context.initial);
    const { held, leave } = this.duties;
    const initial = held.reduce((state, lock) => state.with(lock, heldBy(0)), memory);
    const threads = [parameters.concat(this.surrounding(context.before), code, this.surrounding(context.after), leave)];
    for (const text of context.threads) {
      const other = this.surrounding(text);
      threads.push(context.pinnedSpins ? other.map((it) => ({ ...it, needsWrite: true })) : other);
    }
    machine.explore(threads, initial, observer);
  }

  private compareOn(machine: Machine, context: Context): Difference | undefined {
    const source = new SourceRuns();
    this.explore(this.source, context, source, machine);
    if (machine.stopped) return undefined;
    const target = new TargetRuns(source, this.pinning, this.unordered);
    this.explore(this.target, context, target, machine);
    return target.difference;
  }

  compare(context: Context): Difference | undefined {
    const found = this.compareOn(this.machine, context);
    if (found && context.pinnedSpins)
      return isStronger('loosely-pinned', found) ? found : { ...found, kind: 'loosely-pinned' };
    if (!found || !this.withoutPlainEdges || isStronger('plain-sc-edge', found)) return found;
    return this.compareOn(this.withoutPlainEdges, context) ? found : { ...found, kind: 'plain-sc-edge' };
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
