// A plan is a whole test as language-neutral JSON. It needs no template, so a stored one outlives changes to them.
import { z } from 'zod';
import type { Language } from '../spec/spec.js';
import { describeError, UserError } from '../support/index.js';
import { emitC } from './emit/c.js';
import { emitPanda } from './emit/panda.js';
import { bodySchema, excessOf } from './schema.js';
import { accessesOf, type Body, flatten, holesOf } from './statements.js';
import { isRole } from './syntax.js';
import { LANGUAGES, nameSchema } from './templates.js';
import { problemWith } from './validity.js';

export const PLAN_VERSION = 1;
export const MAX_PLAN_STATEMENTS = 2000;

export interface Plan {
  readonly version: typeof PLAN_VERSION;
  readonly language: Language;
  readonly target: string;
  readonly passes: readonly string[];
  readonly features: readonly string[];
  readonly body: Body;
}

export interface GeneratedTest {
  /** A file name. */
  readonly name: string;
  readonly text: string;
  readonly target: string;
  /** The test has provoked its target if one of these passes changed the IR. */
  readonly passes: readonly string[];
  readonly features: readonly string[];
  readonly plan: Plan;
}

const EMITTERS = {
  panda: { extension: 'pa', comment: '#', emit: emitPanda },
  c: { extension: 'c', comment: '//', emit: emitC },
} as const;

const planSchema = z.strictObject({
  version: z.literal(PLAN_VERSION),
  language: z.enum(LANGUAGES),
  target: nameSchema,
  passes: z.array(z.string()),
  features: z.array(z.string().regex(/^[\w:+-]+$/)),
  body: bodySchema,
});

/** The test of a plan, named `stem` plus the language's extension, or the reason why there is none. */
export function tryPlan(plan: Plan, stem: string): GeneratedTest | string {
  const { language, target, passes, features, body } = plan;
  if (flatten(body).length > MAX_PLAN_STATEMENTS) return `it has more than ${MAX_PLAN_STATEMENTS} statements`;
  if (holesOf(body).length > 0 || accessesOf(body).some(({ place }) => isRole(place))) return 'it has unfilled parts';
  const { extension, comment, emit } = EMITTERS[language];
  const problem = problemWith(body, language);
  const lines = problem ?? emit(body);
  if (typeof lines === 'string') return lines;
  const madeOf = features.filter((feature) => /^(situation|sync):/.test(feature)).map((f) => f.replace(':', ' '));
  const text = `${[`${comment} ${[`Target ${target}`, ...madeOf].join(', ')}`, ...lines].join('\n')}\n`;
  return { name: `${stem}.${extension}`, text, target, passes, features, plan };
}

/** The test of a plan that `parsePlan` or the generator gave. */
export function testFromPlan(plan: Plan, stem: string): GeneratedTest {
  const test = tryPlan(plan, stem);
  if (typeof test === 'string') throw new UserError(`the plan of ${stem} gives no test: ${test}`);
  return test;
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UserError(`it is not valid JSON: ${describeError(error)}`, file);
  }
}

/** Checks a stored plan, given as JSON text or as parsed JSON. Throws a `UserError` that names `file`. */
export function parsePlan(stored: unknown, file: string): Plan {
  const data = typeof stored === 'string' ? parseJson(stored, file) : stored;
  const refuse = (reason: string) => new UserError(`it is not a usable plan: ${reason}`, file);
  const excess = excessOf(data);
  if (excess !== undefined) throw refuse(excess);
  const result = planSchema.safeParse(data);
  if (!result.success) {
    const [issue] = result.error.issues;
    if (issue?.path[0] === 'version') throw refuse(`only version ${PLAN_VERSION} is understood`);
    throw refuse([issue?.path.join('.'), issue?.message].filter(Boolean).join(': '));
  }
  const test = tryPlan(result.data, 'plan');
  if (typeof test === 'string') throw refuse(test);
  return result.data;
}
