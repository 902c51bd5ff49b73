// What the labels of a pair say about it.
import {
  acquires,
  flatten,
  isSync,
  locationOf,
  orderOf,
  type Pair,
  reads,
  releases,
  writes,
} from '../language/syntax.js';

/** The atomic reads and later atomic writes of the source that RC11 keeps in order and ISO C does not. */
export function unorderedReadsAndWrites({ source }: Pair): [read: number, write: number][] {
  const syncs = flatten(source).filter(isSync);
  return syncs.flatMap((read, at) => {
    if (!reads(read) || read.op === 'await' || acquires(orderOf(read))) return [];
    const later = syncs.slice(at + 1);
    const fence = later.findIndex(({ op }) => op === 'fence');
    return (fence < 0 ? later : later.slice(0, fence))
      .filter((it) => (writes(it) || it.op === 'lock') && !releases(orderOf(it)) && locationOf(it) !== locationOf(read))
      .map((write): [number, number] => [read.line, write.line]);
  });
}
