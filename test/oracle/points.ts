// Which points of the model a pair turns on, going by its text. This only counts and selects pairs; it judges none.
import {
  acquires,
  type Code,
  flatten,
  isSync,
  locationOf,
  type Model,
  orderOf,
  type Pair,
  reads,
  releases,
  type Statement,
  writes,
} from './language/syntax.js';

/** A plain access, and how many of the source's syncs come before it. */
interface Access {
  readonly location: string;
  readonly writes: boolean;
  readonly gap: number;
}

const isAcquire = (it: Statement) => it.op === 'lock' || (it.op !== 'store' && acquires(orderOf(it)));
const isRelease = (it: Statement) => it.op === 'unlock' || ((it.op === 'fence' || writes(it)) && releases(orderOf(it)));

const targetOf = (it: Statement) => ('target' in it ? it.target : '');

function plainAccesses(code: Code): Access[] {
  let gap = 0;
  return flatten(code).flatMap((it) => {
    if (isSync(it)) gap++;
    return !isSync(it) && locationOf(it) ? { location: locationOf(it), writes: writes(it), gap } : [];
  });
}

const lacks = (accesses: Access[]) => (it: Access) =>
  !accesses.some(({ location, writes, gap }) => location === it.location && writes === it.writes && gap === it.gap);

/** Where the plain accesses of a pair have come and gone. Gaps compare only if the syncs are the same. */
function changesOf(pair: Pair) {
  const [syncs, kept] = [pair.source, pair.target].map((code) => flatten(code).filter(isSync));
  const [source, target] = [pair.source, pair.target].map(plainAccesses);
  const same = syncs.length === kept.length && syncs.every(({ line }, at) => line === kept[at].line);
  const between = (a: Access, b: Access) => syncs.slice(Math.min(a.gap, b.gap), Math.max(a.gap, b.gap));
  const closes = (own: Access, it: Access) =>
    own.location === it.location &&
    (own.writes || !it.writes) &&
    !between(own, it).some(own.gap <= it.gap ? isRelease : isAcquire);
  const isClosed = (it: Access, by = source) => by.some((own) => closes(own, it));
  const lost = same ? source.filter(lacks(target)) : [];
  const added = same ? target.filter(lacks(source)) : [];
  const later = (it: Access, test: (sync: Statement) => boolean) => syncs.slice(it.gap).some(test);
  /** The source has an access of the same location on the far side of such a sync. */
  const across = (it: Access, test: (sync: Statement) => boolean) =>
    source.some((own) => own.location === it.location && between(own, it).some(test));
  return {
    later,
    across,
    isClosed,
    lost,
    added,
    /** Sync reads whose value the target takes from elsewhere. */
    foldedSyncs: syncs.flatMap((it, gap) =>
      reads(it) && !kept.some((copy) => copy.line === it.line && targetOf(copy) === targetOf(it))
        ? { location: locationOf(it), writes: false, gap }
        : [],
    ),
    /** Reads that the target answers from the near side of an acquire. */
    carried: lost.filter((it) => {
      const earlier = source.filter((own) => own.gap < it.gap && between(own, it).some(isAcquire));
      return !it.writes && isClosed(it, earlier);
    }),
    invented: added.filter((it) => it.writes && !isClosed(it)),
    late: lost.filter((it) => it.writes && later(it, isRelease) && !isClosed(it, target)),
  };
}

type Changes = ReturnType<typeof changesOf>;

const POINTS: Record<Model, Record<string, (changes: Changes) => boolean>> = {
  c11: {
    '1: a sync read of a closed location': ({ foldedSyncs, isClosed }) => foldedSyncs.some((it) => isClosed(it)),
    '1: closed across an acquire': ({ carried }) => carried.length > 0,
    '2: a read of an open location': ({ added, isClosed }) => added.some((it) => !it.writes && !isClosed(it)),
    '3: an invented write': ({ invented }) => invented.length > 0,
    '3: a late write': ({ late }) => late.length > 0,
    '3: either, before a spin': ({ invented, late, later }) =>
      [...invented, ...late].some((it) => later(it, ({ op }) => op === 'await')),
    '4: across a sync that is both': ({ lost, across }) =>
      lost.some((it) => across(it, (sync) => isAcquire(sync) && isRelease(sync))),
  },
  jmm: {
    '5: a read that stays before an acquire': ({ carried }) => carried.length > 0,
    '5: a read that sinks below an acquire': ({ lost, added }) =>
      lost.some((it) => !it.writes && added.some((to) => !to.writes && to.location === it.location && to.gap > it.gap)),
    '6: a write that a release misses': ({ lost, later }) => lost.some((it) => it.writes && later(it, isRelease)),
    '6: a write that a release shows early': ({ added, later }) =>
      added.some((it) => it.writes && later(it, isRelease)),
  },
};

export const pointsOfModel = (model: Model) => Object.keys(POINTS[model]);

export function pointsOf(pair: Pair, model: Model): string[] {
  const changes = changesOf(pair);
  return pointsOfModel(model).filter((point) => POINTS[model][point](changes));
}
