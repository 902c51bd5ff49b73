// Small random changes to a plan, for fuzzing.
import { createHash } from 'node:crypto';
import type { Mode } from '../program/index.js';
import { ALONE, compose } from './compose.js';
import { featuresOf } from './coverage.js';
import { loadLibrary } from './library.js';
import { modesTaking } from './modes.js';
import { C_MUTATIONS, MUTATIONS } from './mutations.js';
import { type GeneratedTest, type Plan, testFromPlan, tryPlan } from './plan.js';
import { createRandom } from './random.js';
import { contentsOf, createSelector } from './selection.js';
import { type Body, flatten, type Statement } from './statements.js';
import { C_TYPES, PANDA_TYPES } from './syntax.js';

/** A mutant grows no further, so that it stays quick to prove. */
export const MAX_MUTANT_STATEMENTS = 24;
const MAX_MUTANT_LOOPS = 3;
const MAX_FEATURES = 24;
const ATTEMPTS = 200;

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
  const types = plan.language === 'panda' ? PANDA_TYPES : C_TYPES;
  const mutations = plan.language === 'c' ? [...MUTATIONS, ...C_MUTATIONS] : MUTATIONS;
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
    do body = random.pick(mutations)(body, { random, borrow, types });
    while (random.chance(40));
    if (!isWorthTrying(body, plan.body) || stemOf(body) === stemOf(plan.body)) continue;
    const features = [...new Set([...plan.features, ...added])].slice(-MAX_FEATURES);
    const test = tryPlan({ ...plan, features, body }, stemOf(body));
    if (typeof test !== 'string' && test.text !== parent.text && modesTaking(test.text, modes).length > 0) return test;
  }
  return parent;
}
