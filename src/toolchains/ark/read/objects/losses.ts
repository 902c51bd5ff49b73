import { eventsOf, type Program, type Store } from '../../../../program/index.js';
import { analyseEscapes, localsOf } from './escape.js';

/** Where the source shares a new object and the optimised code does not. */
export interface Losses {
  /**
   * Stores of a new object that are gone. They publish nothing: if they were dead that is right, and if they were
   * not, their own absence is the finding.
   */
  readonly stores: ReadonlySet<Store>;
  /** The lines of allocations that cannot be followed. Sharing one of their objects is `unknown`. */
  readonly allocations: ReadonlySet<number | undefined>;
}

export const NO_LOSSES: Losses = { stores: new Set(), allocations: new Set() };

const referenceStores = (program: Program) =>
  eventsOf(program).filter((event): event is Store => event.op === 'store' && event.location.pointer === true);

export function findLosses(reference: Program, optimised: Program): Losses {
  const { provenance } = analyseEscapes(reference);
  const kept = referenceStores(optimised);
  const gone = referenceStores(reference).filter(({ line, value, location: { object } }) => {
    const intoShared = object === undefined || localsOf(provenance(object)).length === 0;
    return intoShared && localsOf(provenance(value)).length > 0 && !kept.some((store) => store.line === line);
  });
  // The line of a paired store is a guess, so it does not tell which store of its field is gone.
  const paired = new Set(kept.filter(({ text }) => text?.includes('Pair')).map(({ location }) => location.space));
  const unsure = referenceStores(reference).filter(
    ({ location: { space } }) => paired.has(space) && gone.some(({ location }) => location.space === space),
  );
  const stores = new Set(gone.filter((store) => !unsure.includes(store)));
  // Escape analysis makes one allocation of two that meet in a phi.
  const shared = new Set(localsOf(analyseEscapes(optimised).escaping).map(({ line }) => line));
  const merged = localsOf(analyseEscapes(reference, stores).escaping).filter(({ line }) => !shared.has(line));
  const doubted = [...merged, ...unsure.flatMap(({ value }) => localsOf(provenance(value)))];
  return { stores, allocations: new Set(doubted.map(({ line }) => line)) };
}
