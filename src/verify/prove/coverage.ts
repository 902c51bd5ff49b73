import { isEvent } from '../../program/index.js';
import { FIRST_SWEEP, SAMPLE_BUDGET } from '../concrete/index.js';
import { type Exploration, explore, type Precision, type Unknowns } from '../cpa/index.js';
import { mirror, type Role } from '../model/index.js';
import { findInputs } from './inputs.js';
import { type Judgement, replay } from './judge.js';
import type { Trials } from './trials.js';

const ALL_PATHS: Precision = { merge: 'joins', effort: 12, keepsPaths: true };
/** Runs are cheap, so the solver gets only the blocks that this many have missed. */
const MAX_SAMPLES = 640;
const SWEEP_BUDGET = 4 * SAMPLE_BUDGET;
const MAX_LEADS = 16;
const SPARE_LEADS = 6;
/** With more paths into a block than this, the solver is not asked to rule them all out. */
const MAX_WAYS = 40;

/** Gets a run into a block. `cleared` also if the solver shows that none can. */
async function visit(
  trials: Trials,
  unknowns: Unknowns,
  role: Role,
  position: number,
  { entered, reach }: Exploration,
) {
  const ways = [...(entered.get(position) ?? [])].map(({ conditions }) => conditions);
  const answer = ways.length === 0 ? { status: 'unsat' as const } : await findInputs(unknowns, ways.slice(-MAX_WAYS));
  if (answer.status === 'unsat') return reach === 'complete' && ways.length <= MAX_WAYS ? 'cleared' : 'missed';
  if (answer.status === 'sat' && replay(trials, unknowns, answer.values) === 'overtaken') return 'overtaken';
  return trials.entered[role].has(position) ? 'cleared' : 'missed';
}

/**
 * A bound says nothing of code that only a late turn reaches. So every event of both programs has to be reached by a
 * run, which the solver aims at it if need be, or be shown not to run at all.
 */
export async function reachEveryEvent(trials: Trials, unknowns: Unknowns): Promise<Judgement> {
  const { pair } = trials;
  const alone: Partial<Record<Role, Exploration>> = {};
  const blocks = (['reference', 'subject'] as const).flatMap((role) =>
    pair[role].blockStarts().map((position) => {
      const event = trials.mustReach.includes(role) ? pair[role].blockFrom(position).find(isEvent) : undefined;
      return { role, position, event };
    }),
  );
  const { hints } = trials;
  const isMissing = () => blocks.some(({ role, position, event }) => event && !trials.entered[role].has(position));
  for (let total = FIRST_SWEEP; total <= MAX_SAMPLES && isMissing() && !trials.isFutile; total += 16) {
    trials.sample(total, SWEEP_BUDGET);
    if (trials.isSettled || trials.hints !== hints) return { result: 'overtaken' };
  }
  let leads = 0;
  // Blocks with no event may still compute a wrong value, so what effort is left goes to them.
  for (const { role, position, event } of blocks.toSorted((a, b) => Number(!a.event) - Number(!b.event))) {
    if (trials.entered[role].has(position) || (!event && leads >= SPARE_LEADS)) continue;
    const exploration = alone[role] ?? explore(mirror(pair, role), unknowns, ALL_PATHS);
    alone[role] = exploration;
    leads += Number(exploration.entered.has(position));
    const visited = leads <= MAX_LEADS ? await visit(trials, unknowns, role, position, exploration) : 'missed';
    if (visited === 'overtaken') return { result: visited };
    if (visited === 'cleared' || !event) continue;
    const reason = `no loop invariant was found, and no run reached this event${role === 'subject' ? ' of the compiled code' : ''}`;
    return { result: 'spurious', doubt: { reason, line: event.line } };
  }
  return { result: 'cleared' };
}
