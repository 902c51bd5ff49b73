// The small random changes that a fuzzer makes to a tree. What is not valid afterwards is thrown away.
import type { Random } from './random.js';
import {
  accessesOf,
  type Body,
  DESTINATIONS,
  flatten,
  LINKAGES,
  LOOP_FORMS,
  mapBodies,
  ORDERS,
  rewrite,
  type Statement,
  UPDATES,
} from './statements.js';
import { C_HOLDERS, type Type } from './syntax.js';

const TRIPS = ['n', 'n', 'n & 7', '1', '2', '3', '6', '7', '12', '13', '24'];
const CONDITIONS = ['p != 0', 'p > q', 'i & 1 == 0', 'i == q', 'p > 0 && q > 0', 'p == 1 || q == 2', 'n > 3'];

interface Tools {
  readonly random: Random;
  readonly types: readonly Type[];
  /** Statements from the templates: a triple by itself, or inside a situation. */
  borrow(withSituation: boolean): Body;
}

type Mutation = (body: Body, tools: Tools) => Body;

/** Changes one list of statements, given a position in it. */
function atSomePosition(body: Body, random: Random, change: (head: Body, tail: Body) => Body): Body {
  let positions = 0;
  mapBodies(body, (list) => {
    positions += list.length + 1;
    return list;
  });
  let left = random.below(positions);
  return mapBodies(body, (list) => {
    const at = left;
    left -= list.length + 1;
    return at >= 0 && at <= list.length ? change(list.slice(0, at), list.slice(at)) : list;
  });
}

/** Changes one of the statements for which `change` has something to offer. */
function someStatement(body: Body, random: Random, change: (old: Statement) => Statement | Body | undefined): Body {
  const candidates = flatten(body).filter((statement) => change(statement) !== undefined).length;
  let left = random.below(Math.max(candidates, 1));
  return rewrite(body, (statement) => {
    const changed = change(statement);
    return changed !== undefined && left-- === 0 ? changed : statement;
  });
}

const insert = (body: Body, random: Random, added: Body) =>
  atSomePosition(body, random, (head, tail) => [...head, ...added, ...tail]);

function wrapper(body: Body, random: Random): Statement {
  return random.pick<Statement>([
    { op: 'loop', trips: random.pick(TRIPS), form: random.pick(LOOP_FORMS), step: 1, body },
    { op: 'if', condition: random.pick(CONDITIONS), body, else: [] },
    { op: random.pick(['locked', 'inline', 'try'] as const), body },
  ]);
}

export const MUTATIONS: readonly Mutation[] = [
  (body, { random, borrow }) => insert(body, random, borrow(false)),
  (body, { random, borrow }) => insert(body, random, borrow(true)),
  (body, { random }) => insert(body, random, body.length > 0 ? [random.pick(flatten(body))] : []),
  (body, { random }) => {
    const what = random.pick(['loop', 'turn', 'function'] as const);
    return insert(body, random, [{ op: 'leave', what, when: random.pick(CONDITIONS) }]);
  },
  (body, { random }) => someStatement(body, random, () => []),
  (body, { random }) => someStatement(body, random, (old) => ('body' in old ? old.body : undefined)),
  (body, { random }) =>
    atSomePosition(body, random, (head, tail) => [...head, ...tail.slice(0, 2).reverse(), ...tail.slice(2)]),
  (body, { random }) =>
    atSomePosition(body, random, (head, tail) => {
      const length = 1 + random.below(3);
      return [...head, wrapper(tail.slice(0, length), random), ...tail.slice(length)];
    }),
  (body, { random }) =>
    someStatement(body, random, (old) =>
      old.op === 'loop'
        ? { ...old, trips: random.pick(TRIPS), form: random.pick(LOOP_FORMS), step: random.pick([1, 1, 2, 3]) }
        : undefined,
    ),
  (body, { random }) =>
    someStatement(body, random, (old) =>
      old.op === 'if' ? { ...old, condition: random.pick(CONDITIONS) } : undefined,
    ),
  (body, { random }) =>
    someStatement(body, random, (old) =>
      'order' in old && old.order ? { ...old, order: random.pick(ORDERS) } : undefined,
    ),
  (body, { random }) => {
    const places = accessesOf(body).map(({ place }) => place);
    return someStatement(body, random, (old) => ('place' in old ? { ...old, place: random.pick(places) } : undefined));
  },
  (body, { random, types }) => {
    const [from, to] = [random.pick(types), random.pick(types)];
    return rewrite(body, (old) => ('place' in old ? { ...old, place: old.place.replace(`${from} `, `${to} `) } : old));
  },
];

const VALUES = ['k', '0', '1', 'ones', 'p', 'r', 't', 'held', 'i', 't | 16', 't + 1', 'p & 1 << 7'];
const USES = ['t & 1', 't & 255', 't >> 31', 't * p', 't ^ u'];
const HOMES = [...['a', 'static', 'bits', ...C_HOLDERS].map((holder) => `${holder}.m`), 'word[0]', 'word[1]', 'row[i]'];

/** What only C has: how a function is called, where an object lives, and how much of it is used. */
export const C_MUTATIONS: readonly Mutation[] = [
  (body, { random }) =>
    atSomePosition(body, random, (head, tail) => {
      const length = 1 + random.below(3);
      const into = random.pick(['sum', 'sum', 't', 'nothing'] as const);
      return [
        ...head,
        { op: 'inline', how: random.pick(LINKAGES), into, body: tail.slice(0, length) },
        ...tail.slice(length),
      ];
    }),
  (body, { random }) => {
    const [from, home] = [random.pick(['', ...accessesOf(body).map(({ place }) => place)]), random.pick(HOMES)];
    const to = from.replace(/ .*/, ` ${home.replace(/m$/, /\.(\w+)/.exec(from)?.[1] ?? 'm')}`);
    return rewrite(body, (old) => ('place' in old && old.place === from ? { ...old, place: to } : old));
  },
  (body, { random }) =>
    someStatement(body, random, (old) =>
      old.op === 'write' || old.op === 'update'
        ? { ...old, value: random.pick(VALUES), high: random.pick([undefined, undefined, 'q', 'r', '0']) }
        : undefined,
    ),
  (body, { random }) =>
    someStatement(body, random, (old) =>
      old.op === 'read' || old.op === 'update'
        ? { ...old, into: random.pick(DESTINATIONS), shift: random.pick([undefined, undefined, 0, 8, 16, 32]) }
        : undefined,
    ),
  (body, { random }) => insert(body, random, [{ op: 'use', value: random.pick(USES) }]),
  (body, { random }) =>
    someStatement(body, random, (old) => (old.op === 'update' ? { ...old, how: random.pick(UPDATES) } : undefined)),
  // The same place once more, in another way.
  (body, { random, types }) =>
    someStatement(body, random, (old) => {
      if (!('place' in old)) return undefined;
      const place = old.place.includes('word[') ? old.place.replace(/\w+/, random.pick(types)) : old.place;
      const order = random.pick([undefined, 'volatile', 'relaxed', 'seq_cst'] as const);
      const again: Statement = random.chance(50)
        ? { op: 'read', place, order, into: random.pick(DESTINATIONS) }
        : { op: 'write', place, order, value: random.pick(VALUES) };
      return random.chance(50) ? [old, again] : [again, old];
    }),
  // Two arms that are nearly the same are what a compiler merges.
  (body, tools) =>
    atSomePosition(body, tools.random, (head, tail) => {
      const { random } = tools;
      const arm = tail.slice(0, 1 + random.below(3));
      const other = random.pick([...MUTATIONS, ...C_MUTATIONS.slice(0, -1)])(arm, tools);
      return [
        ...head,
        { op: 'if', condition: random.pick(CONDITIONS), body: arm, else: other },
        ...tail.slice(arm.length),
      ];
    }),
];
