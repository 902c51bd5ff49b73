// The precisions at which a proof is tried, and in which order.
import { type Exploration, explore, type Precision, type Unknowns } from '../cpa/index.js';
import type { Pair } from '../model/index.js';

/** Each step gives a clean exploration, or else the one whose suspicions matter most. */
export interface Ladder {
  readonly first: () => Exploration;
  /** Further attempts that stop at their first suspicion. */
  readonly quick: (first: Exploration) => Exploration;
  /** For when those have failed, and more runs have taught nothing. Z3 gets the suspicions of this one. */
  readonly thorough: (quick: Exploration) => Exploration;
  /** What is too costly to try unless the bounded check has failed too. */
  readonly lastResort?: () => Exploration;
}

export const isClean = ({ reach, suspicions }: Exploration): boolean => reach === 'complete' && suspicions.length === 0;

const hasTooManyPaths = ({ reach, suspicions }: Exploration) => reach === 'abandoned' && suspicions.length === 0;

/** One of these proves nearly all code, and each fails early. */
const FIRST: Precision = { merge: 'joins', forgetful: true, effort: 4, hasty: true };
const QUICK: readonly Precision[] = [
  { merge: 'joins', separateEntries: true, forgetful: true, effort: 4, hasty: true },
  { merge: 'syncs', separateEntries: true, forgetful: true, effort: 3, hasty: true },
  { merge: 'never', separateEntries: true, effort: 1, hasty: true },
];
/** Loops with constant trip counts need no invariant. */
const UNROLLED: Precision = { merge: 'joins', bound: 0, effort: 4, hasty: true };
const COARSEST: Precision = { merge: 'joins', effort: 8, hasty: true };
const REFINED: Precision = { merge: 'joins', separateEntries: true, effort: 8 };
const FINEST: readonly Precision[] = [
  { merge: 'syncs', separateEntries: true, effort: 4, hasty: true },
  { merge: 'never', separateEntries: true, effort: 2, hasty: true },
];
/** For code that has too many paths because it computes with selects. */
const WITH_SELECTS: Precision = { merge: 'syncs', keepSelects: true, effort: 4 };
/** For code that has too many paths because they touch different places. */
const ANY_PLACES: Precision = { merge: 'joins', mergePlaces: true, effort: 4, hasty: true };

const COUNTED: Precision = {
  merge: 'joins',
  countsLaps: true,
  separateEntries: true,
  forgetful: true,
  effort: 2,
  hasty: true,
};
const FINER_BY_LAPS: readonly Precision[] = [
  { ...COUNTED, merge: 'syncs' },
  { ...COUNTED, merge: 'never', forgetful: false, effort: 1 },
];
/** For loops that are not counted to an end, or are entered in many ways. */
const BY_GUESSES: readonly Precision[] = [
  { ...COUNTED, separateEntries: false },
  { merge: 'syncs', separateEntries: true, forgetful: true, effort: 1, hasty: true },
];
const REFINED_BY_LAPS: Precision = { merge: 'joins', countsLaps: true, separateEntries: true, effort: 2 };

export const PRECISIONS = [
  ...[FIRST, ...QUICK, UNROLLED, COARSEST, REFINED, ...FINEST, ANY_PLACES, WITH_SELECTS],
  ...[COUNTED, ...FINER_BY_LAPS, ...BY_GUESSES, REFINED_BY_LAPS],
];

type Try = (precision: Precision) => Exploration;

/** The first clean exploration. Keeping more apart only makes more paths, so too many of them end the search. */
function firstClean(precisions: readonly Precision[], at: Try): Exploration | undefined {
  for (const precision of precisions) {
    const tried = at(precision);
    if (isClean(tried)) return tried;
    if (hasTooManyPaths(tried)) break;
  }
  return undefined;
}

const general = (at: Try): Ladder => ({
  first: () => at(FIRST),
  quick: (first) => firstClean(hasTooManyPaths(first) ? [] : QUICK, at) ?? firstClean([UNROLLED], at) ?? at(COARSEST),
  thorough(quick) {
    const refined = hasTooManyPaths(quick) ? quick : at(REFINED);
    if (isClean(refined)) return refined;
    if (!hasTooManyPaths(refined)) return firstClean(FINEST, at) ?? refined;
    return firstClean([ANY_PLACES], at) ?? at(WITH_SELECTS);
  },
});

/** Unrolling multiplies the paths of a loop, so a proof comes soon or not at all. */
const counting = (at: Try): Ladder => ({
  first: () => at(COUNTED),
  quick(first) {
    return (
      firstClean(hasTooManyPaths(first) ? [] : FINER_BY_LAPS, at) ??
      firstClean(BY_GUESSES, at) ??
      firstClean([UNROLLED], at) ??
      first
    );
  },
  thorough: (first) => (hasTooManyPaths(first) ? first : at(REFINED_BY_LAPS)),
  lastResort: () => firstClean([COARSEST, REFINED], at) ?? at(ANY_PLACES),
});

/** Whether the subject has loops from a compiler that rearranges them freely. */
export const hasFreeLoops = ({ subject }: Pair, { isFlat }: Unknowns): boolean => isFlat && subject.loops.size > 0;

export function ladderFor(pair: Pair, unknowns: Unknowns): Ladder {
  return (hasFreeLoops(pair, unknowns) ? counting : general)((precision) => explore(pair, unknowns, precision));
}
