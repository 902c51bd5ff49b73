import { type Expr, eventsOf, type Location, type Program } from '../../program/index.js';
import { splitOffset } from '../values/index.js';
import type { Access } from './graph.js';
import type { SourceUses } from './retry-loops.js';

/** The object that an address is certainly in, and the offset if that is constant. */
function placeOf(address: Expr): { readonly name: string; readonly offset?: bigint } | undefined {
  if (address.op === 'symbol') return { name: address.name, offset: 0n };
  const [base, step] = address.op === 'add' ? address.args : [];
  const place = base && placeOf(base);
  if (!place || place.offset === undefined || step?.op !== 'const') return place && { name: place.name };
  return { name: place.name, offset: place.offset + BigInt.asIntN(64, step.value) };
}

function mayBe(location: Location, { address, width }: Access): boolean {
  const place = placeOf(location.address);
  if (location.width !== width) return false;
  if (!place || address.region?.kind !== 'symbol') return true;
  const { rest, offset } = splitOffset(address);
  return place.name === address.region.name && (rest.op !== 'start' || (place.offset ?? offset) === offset);
}

/** Goes by widths and addresses, as lines may be wrong. With no reference, the source may do anything. */
export function usesIn(reference: Program | undefined): SourceUses {
  const events = reference ? eventsOf(reference) : [];
  const among = (locations: readonly Location[]) => (access: Access) =>
    !reference || locations.some((location) => mayBe(location, access));
  return {
    compares: among(events.flatMap((event) => (event.op === 'update' && event.when ? [event.location] : []))),
    loads: among(events.flatMap((event) => (event.op === 'load' ? [event.location] : []))),
  };
}
