// Small random changes to a plan, for fuzzing.
import { createHash } from 'node:crypto';
import type { Mode } from '../program/index.js';
import { ALONE, compose } from './compose.js';
import { featuresOf } from './coverage.js';
import { loadLibrary } from './library.js';
import { modesTaking } from './modes.js';
import { type GeneratedTest, type Plan, testFromPlan, tryPlan } from './plan.js';
import { createRandom, type Random } from './random.js';
import { contentsOf, createSelector } from './selection.js';
import {
  accessesOf,
  type Body,
  flatten,
  LOOP_FORMS,
  mapBodies,
  ORDERS,
  rewrite,
  type Statement,
} from './statements.js';
import { COMMON_TYPES, TYPES, type Type } from './syntax.js';

/** A mutant grows no further, so that it stays quick to prove. */
export const MAX_MUTANT_STATEMENTS = 24;
const MAX_MUTANT_LOOPS = 3;
const MAX_FEATURES = 24;
const ATTEMPTS = 200;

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

const MUTATIONS: readonly Mutation[] = [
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
    return rewrite(body, (old) => ('place' in old ? { ...old, place: old.place.replace(from, to) } : old));
  },
];

function hasSync(statement: Statement): boolean {
  return (
    statement.op === 'call' || statement.op === 'locked' || ('order' in statement && statement.order !== undefined)
  );
}

/** A plan that is over a limit already may still change, but not grow. */
function isWorthTrying(mutant: Body, parent: Body): boolean {
  const [now, before] = [flatten(mutant), flatten(parent)];
  const loops = (statements: Body) => statements.filter(({ op }) => op === 'loop' || op === 'repeat').length;
  return (
    now.some(hasSync) &&
    now.length <= Math.max(MAX_MUTANT_STATEMENTS, before.length) &&
    loops(now) <= Math.max(MAX_MUTANT_LOOPS, loops(before))
  );
}

export interface MutateOptions {
  readonly seed: number;
  readonly templateFolders?: readonly string[] | undefined;
  readonly modes?: readonly Mode[] | undefined;
}

/** A valid test near the plan's, named after its content. The same plan and seed give the same test. */
export function mutate(plan: Plan, { seed, templateFolders, modes }: MutateOptions): GeneratedTest {
  const library = loadLibrary(plan.language, templateFolders);
  const random = createRandom(seed);
  const selector = createSelector(library, random);
  const stemOf = (body: Body) =>
    `${plan.target}-${createHash('sha256').update(JSON.stringify(body)).digest('hex').slice(0, 10)}`;
  const types = plan.language === 'panda' ? TYPES : COMMON_TYPES;
  const parent = testFromPlan(plan, stemOf(plan.body));

  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const added: string[] = [];
    const borrow = (withSituation: boolean) => {
      const situation = withSituation ? selector.situation(random.pick(library.targets)) : undefined;
      const actions = selector.actions(undefined, situation?.template);
      added.push(...featuresOf(situation ? { ...actions, situation } : actions));
      return compose(situation?.content.body ?? ALONE, contentsOf(actions));
    };
    let { body } = plan;
    do body = random.pick(MUTATIONS)(body, { random, borrow, types });
    while (random.chance(40));
    if (!isWorthTrying(body, plan.body) || stemOf(body) === stemOf(plan.body)) continue;
    const features = [...new Set([...plan.features, ...added])].slice(-MAX_FEATURES);
    const test = tryPlan({ ...plan, features, body }, stemOf(body));
    if (typeof test !== 'string' && test.text !== parent.text && modesTaking(test.text, modes).length > 0) return test;
  }
  return parent;
}
