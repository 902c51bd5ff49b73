// Decides what each test combines: always what has been combined least so far.
import { UserError } from '../support/index.js';
import type { Actions } from './compose.js';
import type { Library } from './library.js';
import type { Random } from './random.js';
import type { Contents, Section, Target, Template } from './templates.js';

/** One template with an option picked for each of its choices. */
export interface Picked<S extends Section = Section> {
  readonly template: Template<S>;
  readonly picks: readonly number[];
  readonly content: Contents[S];
}

export interface PickedActions {
  readonly sync: Picked<'syncs'>;
  readonly access: Picked<'accesses'>;
  readonly triple: Picked<'triples'>;
}

export interface Selector {
  situation(target: Target): Picked<'situations'>;
  /** Actions for a situation, or for a triple that stands by itself. */
  actions(target: Target | undefined, situation?: Template<'situations'>): PickedActions;
}

export const contentsOf = ({ sync, access, triple }: PickedActions): Actions => ({
  sync: sync.content,
  access: access.content,
  triple: triple.content,
});

export const allows = (situation: Template<'situations'> | undefined, action: Template): boolean =>
  situation?.except.includes(action.name) !== true;

export const suits = (triple: Template<'triples'>, sync: Template<'syncs'>): boolean =>
  triple.kinds.includes(sync.kind);

/** How often each candidate was picked in one context, such as "with this situation". */
type Tally = Map<unknown, number>;

export function createSelector(library: Library, random: Random): Selector {
  const tallies = new Map<string, Tally>();
  const tally = (context: string): Tally => {
    const found = tallies.get(context) ?? new Map();
    tallies.set(context, found);
    return found;
  };

  /** A pair that was never made costs nothing, whatever its weight, so every pair comes before any repeat. */
  function leastUsed<T>(candidates: readonly T[], contexts: readonly string[], weightOf: (item: T) => number): T {
    const counts = contexts.map(tally);
    const costs = candidates.map(
      (item) => counts.reduce((sum, count, at) => sum + (count.get(item) ?? 0) / 8 ** at, 0) / weightOf(item),
    );
    const least = Math.min(...costs);
    const choice = random.pick(candidates.filter((_, at) => costs[at] === least));
    for (const count of counts) count.set(choice, (count.get(choice) ?? 0) + 1);
    return choice;
  }

  function pickOptions<S extends Section>(template: Template<S>, context: string): Picked<S> {
    const picks = Object.entries(template.choose).map(([choice, options]) => {
      const own = `${template.section} ${template.name} $${choice}`;
      return leastUsed([...options.keys()], [`${own} ${context}`, own], () => 1);
    });
    return { template, picks, content: template.fill(picks) };
  }

  const triplesFor = (situation?: Template<'situations'>) => library.triples.filter((one) => allows(situation, one));
  function syncsFor(situation?: Template<'situations'>): Template<'syncs'>[] {
    const triples = triplesFor(situation);
    return library.syncs.filter((sync) => allows(situation, sync) && triples.some((triple) => suits(triple, sync)));
  }

  return {
    situation({ name }) {
      const own = library.situations.filter(({ target }) => target === name);
      const unfinished = own.filter((one) => syncsFor(one).some((sync) => !tally(`in ${one.name}`).has(sync)));
      const situation = leastUsed(unfinished.length > 0 ? unfinished : own, [`target ${name}`], ({ weight }) => weight);
      return pickOptions(situation, '');
    },
    actions(target, situation) {
      const weights = new Map(Object.entries(target?.weights ?? {}));
      const choose = <T extends Template>(candidates: readonly T[], contexts: readonly string[]) => {
        const allowed = candidates.filter((action) => allows(situation, action));
        if (allowed.length > 0) return leastUsed(allowed, contexts, ({ name, weight }) => weights.get(name) ?? weight);
        throw new UserError('"except" leaves no action to use', situation?.source.file, situation?.source.line);
      };
      const here = situation ? `in ${situation.name}` : `beside ${target?.name}`;
      const sync = choose(syncsFor(situation), [here]);
      const triples = triplesFor(situation).filter((candidate) => suits(candidate, sync));
      const triple = choose(triples, [`with ${sync.name}`, here]);
      const both = `with ${sync.name} ${triple.name}`;
      const access = choose(library.accesses, [here, both, `with ${sync.name}`]);
      return {
        sync: pickOptions(sync, triple.name),
        access: pickOptions(access, sync.name),
        triple: pickOptions(triple, sync.name),
      };
    },
  };
}
