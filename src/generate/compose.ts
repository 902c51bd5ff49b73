// Puts a situation and its actions together into one tree without holes.
import { accessesOf, type Body, type Hole, holesOf, mapBodies, rewrite, type Statement } from './statements.js';
import { isRole, parsePlace } from './syntax.js';
import type { Contents } from './templates.js';

export interface Actions {
  readonly sync: Contents['syncs'];
  readonly access: Contents['accesses'];
  readonly triple: Contents['triples'];
}

/** The situation of a triple that stands by itself. */
export const ALONE: Body = [{ op: 'do', holes: ['pre', 'target', 'post'] }];

const SYNC_HOLE: Statement = { op: 'do', holes: ['sync'] };

/** A sync such as a lock takes in the statement before or after it, if that is an access. */
function placeSyncs(list: Body, sync: Body): Body {
  const wanted = holesOf(sync);
  const waiting = [...list];
  const done: Statement[] = [];
  const isAccess = (statement: Statement | undefined) => statement !== undefined && 'place' in statement;
  for (let next = waiting.shift(); next !== undefined; next = waiting.shift()) {
    if (next.op !== 'do') {
      done.push(next);
      continue;
    }
    const neighbours: Partial<Record<Hole, Body>> = {
      before: wanted.includes('before') && isAccess(done.at(-1)) ? done.splice(-1) : [],
      after: wanted.includes('after') && isAccess(waiting[0]) ? waiting.splice(0, 1) : [],
    };
    done.push(...fillHoles(sync, (holes) => holes.flatMap((hole) => neighbours[hole] ?? [])));
  }
  return done;
}

const fillHoles = (body: Body, fill: (holes: readonly Hole[]) => Body): Body =>
  rewrite(body, (statement) => (statement.op === 'do' ? fill(statement.holes) : statement));

export function compose(situation: Body, { sync, access, triple }: Actions): Body {
  const partFor = (hole: Hole) => (hole === 'pre' || hole === 'target' || hole === 'post' ? triple[hole] : [SYNC_HOLE]);
  const filled = fillHoles(situation, (holes) =>
    mapBodies(holes.flatMap(partFor), (list) => placeSyncs(list, sync.body)),
  );
  return rewrite(filled, (statement) =>
    'place' in statement && isRole(statement.place) ? { ...statement, place: access[statement.place] } : statement,
  );
}

/**
 * Touches every object, class and array first. A null check, bounds check or class initialisation in the middle of a
 * triple is a barrier of its own, and would hide a sync that has stopped being one.
 */
export function withChecksFirst(body: Body): Body {
  const touches = accessesOf(body).flatMap((access) => {
    const place = parsePlace(access.place);
    if (place.holder === 'array') return `${place.type} ${place.array}[3]`;
    // What another file defines is looked up at each use.
    return ['fresh', 'foreign', 'remote'].includes(place.holder) ? [] : `i32 ${place.holder}.id`;
  });
  return [...[...new Set(touches)].map((place): Statement => ({ op: 'read', place, into: 'nothing' })), ...body];
}
