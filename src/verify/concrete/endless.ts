// Evidence that a run need never end. What it owes at the next acquire or the end is then owed at once.
import { isEvent } from '../../program/index.js';
import { isExit, mentionsAny, reachableFrom } from '../code/index.js';
import {
  acquires,
  advance,
  copyState,
  kindAt,
  locate,
  neverReturn,
  outOfStep,
  type Place,
  type Run,
} from '../model/index.js';
import type { World } from './world.js';

const owesAnything = ({ state }: Run<bigint>) =>
  state.early.length > 0 ||
  state.cells.some((cell) => cell.unexcused !== undefined) ||
  state.reads.some((read) => read.status === 'offered' && read.value === read.view);

const overlaps = ({ domain }: Run<bigint>, a: Place<bigint>, b: Place<bigint>) =>
  a.space === b.space && domain.overlap(a, b) !== undefined;

/** Notices when the reference is back where it was, so that other threads could give the same answers for ever. */
export class CycleWatch {
  /** The length of the log on first coming to each state. */
  private readonly seen = new Map<string, number>();
  /** Otherwise the reference only stood still while the subject went on, which a change to a sync may explain. */
  hasGoneRound = false;

  constructor(
    private readonly run: Run<bigint>,
    private readonly world: World,
  ) {}

  look(): void {
    const { run, world, seen } = this;
    const { pair, state } = run;
    const { position, variables } = state.reference;
    if (!owesAnything(run) || !pair.reference.loopAt(position)) return;
    const values = [...pair.reference.liveAt(position).keys()].map((name) => variables.get(name));
    const key = `${state.version} ${position} ${values} ${state.cells.map((cell) => cell.reference)}`;
    const start = seen.get(key);
    seen.set(key, world.log.length);
    if (start === undefined) return;
    const done = world.log.slice(start).filter(({ role }) => role === 'reference');
    this.hasGoneRound = done.length > 0;
    const turn = done.filter(({ sync }) => !sync);
    neverReturn(run, (place, writes) =>
      turn.some(
        (action) =>
          action.place &&
          overlaps(run, action.place, place) &&
          (!writes || pair.reference.step(action.position).op !== 'load'),
      ),
    );
  }
}

/** Whether the subject, paused in a loop, comes back to the same values with no access on the way. */
export function goesInCircles(run: Run<bigint>): boolean {
  const { subject } = run.pair;
  const { position, variables } = run.state.subject;
  const loop = subject.loopAt(position);
  if (loop === undefined || subject.steps.slice(loop.start, loop.end).some(isEvent)) return false;
  const state = copyState(run.state);
  let blocks = loop.end - loop.start;
  advance({ ...run, state }, 'subject', () => {
    const at = state.subject.position;
    return at === position || at < loop.start || at >= loop.end || blocks-- === 0;
  });
  const isKept = (name: string) => variables.get(name) === state.subject.variables.get(name);
  return state.subject.position === position && [...subject.liveAt(position).keys()].every(isKept);
}

/** In machine code, any access may yet turn out to be one. */
const hasSyncAhead = ({ pair, state }: Run<bigint>) =>
  reachableFrom(pair.subject, state.subject.position).some(
    (at) => kindAt(pair, 'subject', at) || (pair.subject.program.machine && isEvent(pair.subject.step(at))),
  );

/** Settles a run that was cut short, if no way leads the reference to an acquire or the end. */
export function settleIfEndless(run: Run<bigint>): void {
  const { pair, state } = run;
  const { reference } = pair;
  const ahead = reachableFrom(reference, state.reference.position);
  if (ahead.some((at) => isExit(reference.step(at)) || acquires(kindAt(pair, 'reference', at)))) return;
  if (state.postponed.length > 0 && !hasSyncAhead(run)) throw outOfStep<bigint>();
  const steps = ahead.map((at) => reference.step(at));
  const assigned = new Set([
    ...reference.varying,
    ...steps.flatMap((step) => ('target' in step && step.target?.name) || []),
  ]);
  const plain = ahead.flatMap((at) => {
    const step = reference.step(at);
    return 'location' in step && !kindAt(pair, 'reference', at) ? [step] : [];
  });
  neverReturn(run, (place, writes) =>
    plain.some(({ op, location }) => {
      if (location.space !== place.space || (writes && op === 'load')) return false;
      if (mentionsAny(location.address, assigned) || mentionsAny(location.object, assigned)) return true;
      return overlaps(run, locate(run, 'reference', location), place);
    }),
  );
}
