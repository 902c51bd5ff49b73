// What the labels of a pair say about it.
import {
  acquires,
  flatten,
  isSyncRead,
  locationOf,
  orderOf,
  type Pair,
  reads,
  releases,
  writes,
} from '../language/syntax.js';
import { MAX_PINS } from '../models/machine.js';

/**
 * The lines that are one atomic read of the same location in both programs. A context may pin what such a read sees.
 * For a lock, that is which thread had it last. For a spin, it is the value that ends it or keeps it going.
 */
export function pinnableLines({ source, target }: Pair): number[] {
  const compiled = flatten(target);
  return flatten(source)
    .filter((it) => {
      const copies = compiled.filter(({ line }) => line === it.line).filter(isSyncRead);
      return isSyncRead(it) && copies.length === 1 && locationOf(copies[0]) === locationOf(it);
    })
    .map(({ line }) => line)
    .slice(0, MAX_PINS);
}

/** The atomic reads and later atomic writes of the source that RC11 keeps in order and ISO C does not. */
export function unorderedReadsAndWrites({ source }: Pair): [read: number, write: number][] {
  const syncs = flatten(source).filter((it) => orderOf(it) !== 'plain');
  return syncs.flatMap((read, at) => {
    if (!reads(read) || read.op === 'await' || acquires(orderOf(read))) return [];
    const later = syncs.slice(at + 1);
    const fence = later.findIndex(({ op }) => op === 'fence');
    return (fence < 0 ? later : later.slice(0, fence))
      .filter((it) => writes(it) && !releases(orderOf(it)) && locationOf(it) !== locationOf(read))
      .map((write): [number, number] => [read.line, write.line]);
  });
}
