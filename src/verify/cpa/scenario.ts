import type { Scenario } from '../../program/index.js';
import { byteKey, objectAddress, sampleScenario, siteKey, symbolAddress, syncKey } from '../concrete/index.js';
import type { Pair } from '../model/index.js';
import { substitution, type Term } from '../terms/index.js';
import type { Unknowns } from './path.js';

/** Turns the solver's values into a run. What the solver had no reason to choose stays seeded. */
export function scenarioFrom(
  pair: Pair,
  { table, inputs, sources, versions }: Unknowns,
  values: ReadonlyMap<Term, bigint>,
  seed: number,
): Scenario {
  // Only which pointers are equal matters, and the solver's own addresses would put objects on top of each other.
  const objects: bigint[] = [];
  const concrete = (term: Term, value: bigint) => {
    if (!table.pointers.has(term) || value === 0n) return value;
    if (!objects.includes(value)) objects.push(value);
    return objectAddress(8 + objects.indexOf(value));
  };
  const known = new Map(
    [...values]
      .filter(([term]) => term.op === 'var' || term.op === 'read')
      .map(([term, value]) => [term, concrete(term, value)]),
  );
  const sample = sampleScenario(pair.reference, seed);
  const given = inputs.map((input, index) => known.get(input) ?? BigInt(sample.inputs[index] ?? 0));
  const symbols = [...values.keys()]
    .filter(({ op }) => op === 'symbol')
    .map((term) => [term, symbolAddress(term.name)] as const);
  const evaluate = substitution(
    table,
    [...known, ...symbols].map(([term, value]) => [term, table.constant(value, term.width)]),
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
