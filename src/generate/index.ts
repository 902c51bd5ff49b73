// Makes tests: situations and actions from templates/ become plans, and an emitter per language writes them out.
// It also mutates plans for fuzzing, and shrinks the text of a failing test.
export type { ModelCoverage } from './coverage.js';
export {
  DEFAULT_COUNT,
  type GenerateOptions,
  generateTests,
  listTargets,
  type TargetInfo,
  targetsByShare,
} from './generate.js';
export { modesTaking } from './modes.js';
export { type MutateOptions, mutate } from './mutate.js';
export { type GeneratedTest, PLAN_VERSION, type Plan, parsePlan, testFromPlan } from './plan.js';
export { countInstructions, reduceTest } from './reduce/reduce.js';
