import { isEvent, type Statement } from '../../program/index.js';
import type { Scope } from '../../spec/index.js';
import type { Step } from '../code/index.js';
import { kindAt, type Pair } from '../model/index.js';
import type { Reading } from './derivatives.js';
import type { Naming } from './product.js';
import { type NamedRun, nameOf, operationOf } from './runs.js';

const isShared = (step: Step) => isEvent(step) && !('location' in step && step.location.sharing);

/** Which events of the source each instruction of the subject stands for, on all paths. Runs refine it. */
export class Names {
  /** Names whose accesses the compiler has removed, on some paths or on all. */
  readonly optional = new Set<string>();
  private readonly readings = new Map<Statement, Set<Reading>>();

  /** The runs say, and a line only narrows what they leave open. Where no run came, the line or any like event does. */
  constructor(
    private readonly pair: Pair,
    scope: Scope,
    runs: readonly NamedRun[],
  ) {
    const seen = new Map<number, Set<Reading>>();
    for (const { position, readings } of runs.flatMap(({ events }) => events)) {
      seen.set(position, new Set([...(seen.get(position) ?? []), ...readings]));
    }
    const sources = pair.reference.steps.map((step, at) => ({
      step,
      sync: kindAt(pair, 'reference', at) !== undefined,
    }));
    for (const [position, step] of pair.subject.steps.entries()) {
      if (!isEvent(step) || !isShared(step)) continue;
      const sync = kindAt(pair, 'subject', position) !== undefined;
      const alike = sources
        .filter((source) => isShared(source.step) && operationOf(source.step) === operationOf(step))
        .filter((source) => source.sync === sync || (!sync && !seen.has(position)))
        .map((source) => source.step);
      const onLine = alike.filter(({ line }) => line !== undefined && line === step.line);
      const named = (steps: readonly Step[]) => new Set(steps.map((source) => nameOf(source, scope)));
      const candidates = alike.includes(step) ? [step] : onLine;
      const guess = alike.length > 0 ? named(candidates.length > 0 ? candidates : alike) : new Set([undefined]);
      const shown = seen.get(position);
      const believed = candidates.length > 0 && guess.size === 1 && [...guess].every((name) => shown?.has(name));
      this.readings.set(step, believed || !shown ? guess : shown);
    }
  }

  get naming(): Naming {
    const named = [...this.readings].filter(([, names]) => [...names].some((name) => name !== undefined));
    return new Map(named.map(([step, names]) => [step, [...names]]));
  }

  /** Takes in a run that keeps the constraint although these names say otherwise. False if it teaches nothing. */
  relax({ events, missing }: NamedRun): boolean {
    const size = () => [...this.readings.values()].reduce((sum, names) => sum + names.size, this.optional.size);
    const before = size();
    for (const name of missing) this.optional.add(name);
    for (const { position, readings } of events) {
      const step = this.pair.subject.step(position);
      if (isEvent(step)) for (const name of readings) this.readings.get(step)?.add(name);
    }
    return size() > before;
  }
}
