import type { Library } from './library.js';
import { allows, type Picked, type PickedActions, suits } from './selection.js';
import type { Template } from './templates.js';

/** How much of the situation model a set of tests reaches, by dimension. */
export type ModelCoverage = readonly { readonly name: string; readonly covered: number; readonly total: number }[];

/** A triple, and the situation it was put in unless it stands by itself. */
export type Combination = PickedActions & { readonly situation?: Picked<'situations'> };

export interface CoverageCounter {
  add(combination: Combination): void;
  result(): ModelCoverage;
}

const pairsOf = <A, B>(left: readonly A[], right: readonly B[], fits: (a: A, b: B) => boolean) =>
  left.reduce((sum, a) => sum + right.filter((b) => fits(a, b)).length, 0);

const optionsOf = (template: Template) => Object.values(template.choose).reduce((sum, { length }) => sum + length, 0);

export function createCoverageCounter({ situations, syncs, accesses, triples }: Library): CoverageCounter {
  const totals = {
    situations: situations.length,
    syncs: syncs.length,
    accesses: accesses.length,
    triples: triples.length,
    options: [...situations, ...syncs, ...accesses, ...triples].reduce((sum, one) => sum + optionsOf(one), 0),
    'situation × sync': pairsOf(situations, syncs, allows),
    'situation × access': pairsOf(situations, accesses, allows),
    'sync × access': syncs.length * accesses.length,
    'sync × triple': pairsOf(triples, syncs, suits),
  };
  const seen = new Map<string, Set<string>>(Object.keys(totals).map((name) => [name, new Set()]));
  const note = (dimension: keyof typeof totals, ...parts: readonly Picked[]) =>
    seen.get(dimension)?.add(parts.map(({ template }) => template.name).join());
  return {
    add({ situation, sync, access, triple }) {
      for (const picked of [sync, access, triple, ...(situation ? [situation] : [])]) {
        const { section, name } = picked.template;
        note(section, picked);
        for (const [at, pick] of picked.picks.entries()) seen.get('options')?.add(`${section} ${name} ${at} ${pick}`);
      }
      note('sync × access', sync, access);
      note('sync × triple', sync, triple);
      if (situation === undefined) return;
      note('situation × sync', situation, sync);
      note('situation × access', situation, access);
    },
    result: () => Object.entries(totals).map(([name, total]) => ({ name, covered: seen.get(name)?.size ?? 0, total })),
  };
}

/** What a fuzzer counts as new about a combination. */
export function featuresOf({ situation, sync, access, triple }: Combination): string[] {
  const actions = Object.entries({ sync, access, triple }).map(([what, { template }]) => `${what}:${template.name}`);
  if (situation === undefined) return actions;
  const { name } = situation.template;
  return [`situation:${name}`, ...actions, `pair:${name}+${sync.template.name}`];
}
