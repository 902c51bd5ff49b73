import type { Scenario } from '../../program/index.js';
import { byteKey, sampleScenario, siteKey, syncKey } from '../concrete/index.js';
import type { Pair } from '../model/index.js';
import { substitution, type Term } from '../terms/index.js';
import type { Unknowns } from './path.js';
import { placePointers } from './placement.js';

/** Turns the solver's values into a run. What the solver had no reason to choose stays seeded. */
export function scenarioFrom(
  pair: Pair,
  { table, inputs, sources, versions, objects }: Unknowns,
  values: ReadonlyMap<Term, bigint>,
  seed: number,
): Scenario {
  const unknowns = [...values.keys()].filter(({ op }) => op === 'var' || op === 'read');
  const pointers = unknowns.filter((term) => table.pointers.has(term));
  const addresses = placePointers(objects, pointers, values);
  const known = new Map(unknowns.map((term) => [term, addresses.get(term) ?? values.get(term) ?? 0n]));
  const sample = sampleScenario(pair.reference, seed);
  const given = inputs.map((input, index) => known.get(input) ?? BigInt(sample.inputs[index] ?? 0));
  const evaluate = substitution(
    table,
    [...known, ...addresses].map(([term, value]) => [term, table.constant(value, term.width)]),
  );
  const chosen: Record<string, string> = {};
  for (const [term, value] of known) {
    const source = sources.get(term);
    if (source) chosen[source.count === undefined ? siteKey(source.position) : syncKey(source.count)] = String(value);
    const [version, object, address] = term.op === 'read' ? term.args : [];
    if (!version || !object || !address) continue;
    const count = version.op === 'const' ? 0 : versions.get(version);
    for (let byte = 0n; byte < term.width / 8; byte++) {
      const key = byteKey(
        count === undefined ? 'any' : BigInt(count),
        term.name,
        evaluate(object).value,
        evaluate(address).value + byte,
      );
      chosen[key] = String((value >> (byte * 8n)) & 0xffn);
    }
  }
  return { seed, inputs: given.map(String), chosen };
}
