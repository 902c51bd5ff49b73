import type { Assurance, Checker } from '../program/index.js';
import { REPLAY_BUDGET } from './concrete/index.js';
import { type Exploration, explore, type Precision, type Suspicion, scenarioFrom, Unknowns } from './cpa/index.js';
import { type Answer, solve } from './solver/index.js';
import { apply, substitution, subterms, type Term } from './terms/index.js';
import type { Doubt, Trials } from './trials.js';

export type Proof = { readonly checker: Checker } & ({ readonly assurance: Assurance } | { readonly doubt: Doubt });

/** Each is tried when the one before leaves a suspicion. */
const PRECISIONS: readonly Precision[] = [
  { mergeAtSyncs: true, separateEntries: false, effort: 8 },
  { mergeAtSyncs: true, separateEntries: true, effort: 8 },
  { mergeAtSyncs: false, separateEntries: true, effort: 3 },
];
/** Turns of each compiled loop, for when no invariant is found. The largest that can be finished is used. */
const BOUNDS = [3, 1, 0];
const BOUNDED_EFFORT = 12;
/** More runs before the solver, which costs as much as hundreds of them. */
const SAMPLES_BEFORE_SOLVER = 64;
const REPLAY_SEEDS = 3;
const MAX_REPLAYS = 4;
const MAX_RESTARTS = 40;
/** Small arguments are asked for first, because they may be trip counts that the replay has to go through. */
const INPUT_LIMITS = [1n << 6n, 1n << 16n];

const PROVED =
  'Syncs, their number and order, and all reads, writes and results are proved on all paths, for any trip count.';

async function findInputs(unknowns: Unknowns, suspicions: readonly Suspicion[]): Promise<Answer> {
  const { table, inputs } = unknowns;
  const all = (conditions: readonly Term[]) => apply(table, 'and', 1, [table.constant(1n, 1), ...conditions]);
  const any = apply(table, 'or', 1, [table.constant(0n, 1), ...suspicions.map(({ conditions }) => all(conditions))]);
  const answer = await solve(table, [any]);
  if (answer.status !== 'sat') return answer;
  // Unknowns of other suspicions would only pin values that are better left seeded.
  const holds = substitutionOf(unknowns, answer.values);
  const { conditions } = suspicions.find((one) => one.conditions.every((condition) => holds(condition))) ?? {
    conditions: [any],
  };
  const mentioned = subterms(conditions);
  let values = new Map([...answer.values].filter(([term]) => mentioned.has(term)));
  const small = (input: Term, limit: bigint) =>
    apply(table, 'ult', 1, [table.offset(input, limit), table.constant(2n * limit, input.width)]);
  const kept: Term[] = [];
  for (const input of inputs.filter((one) => one.width >= 32 && !table.pointers.has(one) && mentioned.has(one))) {
    for (const limit of INPUT_LIMITS) {
      const fits = BigInt.asUintN(input.width, (values.get(input) ?? 0n) + limit) < 2n * limit;
      const smaller = fits ? undefined : await solve(table, [...conditions, ...kept, small(input, limit)]);
      if (smaller?.status === 'sat') values = new Map(smaller.values);
      else if (smaller) continue;
      kept.push(small(input, limit));
      break;
    }
  }
  return { status: 'sat', values };
}

type Judgement =
  | { readonly result: 'cleared' | 'learnt' | 'shown' }
  | { readonly result: 'spurious' | 'unfinished'; readonly doubt: Doubt };

/** Asks Z3 whether any suspicion can happen, and replays what it finds. */
async function judge(trials: Trials, unknowns: Unknowns, suspicions: readonly Suspicion[]): Promise<Judgement> {
  const hints = trials.hints;
  let rest = suspicions;
  let doubt: Doubt | undefined;
  for (let round = 0; round < MAX_REPLAYS && rest.length > 0; round++) {
    const answer = await findInputs(unknowns, rest);
    if (answer.status === 'unsat') break;
    if (answer.status === 'unknown') return { result: 'spurious', doubt: { reason: answer.reason } };
    const holds = substitutionOf(unknowns, answer.values);
    const replayed = rest.filter(({ conditions }) => conditions.every(holds));
    const mismatch = (replayed[0] ?? rest[0])?.mismatch;
    doubt ??=
      mismatch?.kind === 'unknown'
        ? mismatch
        : { reason: 'a possible difference could be neither ruled out nor replayed' };
    for (let seed = 0; seed < REPLAY_SEEDS; seed++) {
      const { end } = trials.play(scenarioFrom(trials.pair, unknowns, answer.values, seed), REPLAY_BUDGET);
      if (trials.violation || trials.doubt) return { result: 'shown' };
      if (trials.hints !== hints) return { result: 'learnt' };
      if (end === 'cut')
        return {
          result: 'unfinished',
          doubt: { reason: 'a possible difference needs a run that is too long to replay' },
        };
    }
    rest = replayed.length > 0 ? rest.filter((one) => !replayed.includes(one)) : [];
  }
  return doubt ? { result: 'spurious', doubt } : { result: 'cleared' };
}

/** One attempt with the hints as they stand. Undefined if a run has shown or taught something. */
async function attempt(trials: Trials): Promise<Proof | undefined> {
  const { pair, hints } = trials;
  const unknowns = new Unknowns(pair.reference.program);
  const proved = (checker: Checker): Proof => ({ checker, assurance: { level: 'proved', detail: PROVED } });
  const explorations: Exploration[] = [];
  for (const precision of PRECISIONS) {
    const exploration = explore(pair, unknowns, precision);
    if (exploration.reach === 'complete' && exploration.suspicions.length === 0) return proved('cpa');
    explorations.push(exploration);
    trials.sample(SAMPLES_BEFORE_SOLVER);
    if (trials.violation || trials.doubt || trials.hints !== hints) return undefined;
  }
  const best = explorations.findLast(({ reach }) => reach === 'complete') ?? explorations[0];
  const first = await judge(trials, unknowns, best?.suspicions ?? []);
  if (first.result === 'cleared' && best?.reach === 'complete') return proved('z3');
  if (first.result === 'learnt' || first.result === 'shown') return undefined;
  if (first.result === 'unfinished') return { checker: 'z3', doubt: first.doubt };

  let doubt: Doubt = { reason: 'the function has too many paths to check' };
  for (const bound of BOUNDS) {
    for (const mergeAtSyncs of [true, false]) {
      const { reach, suspicions, syncs } = explore(pair, unknowns, {
        mergeAtSyncs,
        separateEntries: false,
        bound,
        effort: BOUNDED_EFFORT,
      });
      if (reach === 'abandoned' && bound > 0) break;
      const judgement = await judge(trials, unknowns, suspicions);
      if (judgement.result === 'learnt' || judgement.result === 'shown') return undefined;
      if ('doubt' in judgement) {
        doubt = judgement.doubt;
        // A smaller bound would only hide the suspicion.
        if (!mergeAtSyncs) return { checker: 'z3', doubt };
      }
      if (judgement.result !== 'cleared' || reach === 'abandoned') continue;
      const checker = suspicions.length > 0 ? 'z3' : 'cpa';
      if (reach === 'complete') return proved(checker);
      const unknown = explorations
        .flatMap((one) => one.suspicions)
        .find(({ mismatch }) => mismatch.kind === 'unknown')?.mismatch;
      if (unknown?.kind === 'unknown') return { checker, doubt: unknown };
      const missed = [...(best?.syncs ?? [])].find(
        (position) => !syncs.has(position) && !trials.syncs.has(position) && pair.kinds.reference[position],
      );
      if (missed !== undefined) {
        return {
          checker,
          doubt: {
            reason: `no invariant was found, and no run within ${bound + 1} turns reaches this sync`,
            line: pair.reference.step(missed).line,
          },
        };
      }
      const detail = `No loop invariant was found. All paths are checked up to ${bound + 1} turns of each compiled loop, and longer runs are sampled.`;
      return { checker, assurance: { level: 'bounded', bound: bound + 1, detail } };
    }
  }
  return { checker: 'cpa', doubt };
}

/** Proves as much as it can. Undefined if a run on the way showed a violation or a doubt, which `trials` then holds. */
export async function prove(trials: Trials): Promise<Proof | undefined> {
  for (let restart = 0; restart < MAX_RESTARTS; restart++) {
    const proof = await attempt(trials);
    if (proof || trials.violation || trials.doubt) return proof;
  }
  return { checker: 'cpa', doubt: { reason: "the subject's accesses could not be matched with the source's syncs" } };
}

function substitutionOf({ table }: Unknowns, values: ReadonlyMap<Term, bigint>): (condition: Term) => boolean {
  const evaluate = substitution(
    table,
    [...values].map(([term, value]) => [term, table.constant(value, term.width)]),
  );
  return (condition) => evaluate(condition) === table.constant(1n, 1);
}
