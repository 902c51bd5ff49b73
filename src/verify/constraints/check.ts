import { type Assurance, assuming, eventsOf, type Program, type Violation } from '../../program/index.js';
import { type Constraint, constraintsOn, type Model, type Scope, type Spec } from '../../spec/index.js';
import { REPLAY_BUDGET } from '../concrete/index.js';
import { makePair, type Pair } from '../model/index.js';
import type { Outcome } from '../outcome.js';
import { parametersIn } from './counts.js';
import { selfContradiction, vacuity, violationOf } from './findings.js';
import { decideInclusion, type Inclusion, type Question, replay } from './inclusion.js';
import { traceOf, triggersOf, withOptional, without } from './patterns.js';
import { nameOf } from './runs.js';

type Held = Extract<Inclusion, { holds: unknown }>;

const namesOf = (program: Program, scope: Scope) => eventsOf(program).flatMap((event) => nameOf(event, scope) ?? []);

/** A constraint is about order, so the model's own `strict` adds nothing to it. */
const pairOf = (reference: Program, subject: Program, model: Model) =>
  makePair(reference, subject, { ...model, strict: false });

/** A fence that merges with its neighbour, or that needs no instruction, is not in the pair to be seen. */
function questionOf(reference: Program, pair: Pair, { scope, property }: Constraint): Question {
  const [all, kept] = [namesOf(reference, scope), namesOf(pair.reference.program, scope)];
  const count = (names: readonly string[], name: string) => names.filter((other) => other === name).length;
  const unseen = all.filter((name) => count(kept, name) < count(all, name));
  return { pair, scope, trace: withOptional(traceOf(property), unseen) };
}

function undecided(constraint: Constraint, { checker, doubt }: Extract<Inclusion, { doubt: unknown }>): Outcome {
  const reason = `the constraint '${constraint.text}' could not be decided: ${doubt.reason}`;
  return { verdict: 'inconclusive', checker, reason, line: doubt.line ?? constraint.at, findings: [] };
}

/** Whether the source keeps the constraint. If it does not, the fault is the test's. */
async function checkSource(reference: Program, pair: Pair, constraint: Constraint): Promise<Outcome | Held> {
  const fault = (reason: string): Outcome => ({
    verdict: 'error',
    checker: 'concrete',
    reason,
    line: constraint.at,
    findings: [],
  });
  const question = questionOf(reference, pair, constraint);
  const numbers = reference.parameters.flatMap(({ label, pointer }) => (pointer ? [] : label));
  const unusable = parametersIn(question.trace).find((name) => !numbers.includes(name));
  if (unusable) return fault(`'${unusable}' in '${constraint.text}' is no integer parameter of ${reference.name}`);
  const inclusion = await decideInclusion(question);
  if ('holds' in inclusion) return inclusion;
  if ('doubt' in inclusion) return undecided(constraint, inclusion);
  const [guess] = inclusion.counterexample.run.played.world.opaques.reference;
  if (guess === undefined) return fault(selfContradiction(constraint, inclusion.counterexample));
  const reason = `the source seems to break it, on a run that uses ${guess.split('(')[0]}, which is not modelled`;
  return undecided(constraint, { checker: inclusion.checker, doubt: { reason } });
}

async function checkVacuity(pair: Pair, constraint: Constraint): Promise<Violation[]> {
  for (const names of triggersOf(constraint.property)) {
    const never = await decideInclusion({ pair, scope: constraint.scope, trace: without(...names) });
    if ('holds' in never && never.holds.level === 'proved') return [vacuity(constraint, names)];
  }
  return [];
}

function assuranceOf(held: readonly (readonly [Constraint, Held])[]): Assurance {
  const bounded = held.filter(([, { holds }]) => holds.level === 'bounded');
  const optional = [...new Set(held.flatMap(([, inclusion]) => inclusion.optional))];
  const removal = `The compiler removed accesses of ${optional.join(', ')}, which are taken to fit.`;
  const removed = optional.length > 0 ? ` ${removal}` : '';
  const assumptions = [...held.flatMap(([, { holds }]) => holds.assumptions ?? []), ...(removed ? [removal] : [])];
  if (bounded.length === 0) {
    const detail = `The written constraints are proved on all paths, for any trip count.${removed}`;
    return assuming({ level: 'proved', detail }, assumptions);
  }
  const bound = Math.min(...bounded.map(([, { holds }]) => holds.bound ?? 0));
  const texts = [...new Set(bounded.map(([{ text }]) => `'${text}'`))].join(', ');
  const detail = `No loop invariant was found for ${texts}: all paths are checked up to ${bound} turns of each loop, and longer runs are sampled.${removed}`;
  return assuming({ level: 'bounded', bound, detail }, assumptions);
}

/** Decides a function's written constraints, on programs with markers applied. Undefined if it has none. */
export async function checkConstraints(
  reference: Program,
  subject: Program,
  spec: Spec,
  model: Model,
): Promise<Outcome | undefined> {
  const constraints = constraintsOn(reference, spec);
  if (constraints.length === 0) return undefined;
  const [source, compiled] = [pairOf(reference, reference, model), pairOf(reference, subject, model)];
  const held: [Constraint, Held][] = [];
  const findings: Violation[] = [];
  let [violated, doubtful]: (Outcome | undefined)[] = [];
  for (const constraint of constraints) {
    const own = await checkSource(reference, source, constraint);
    if ('verdict' in own && own.verdict === 'error') return own;
    if ('verdict' in own) {
      doubtful ??= own;
      continue;
    }
    findings.push(...(await checkVacuity(source, constraint)));
    const inclusion = await decideInclusion(questionOf(reference, compiled, constraint));
    if ('holds' in inclusion) held.push([constraint, own], [constraint, inclusion]);
    else if ('doubt' in inclusion) doubtful ??= undecided(constraint, inclusion);
    else {
      findings.push(violationOf(constraint, inclusion.counterexample));
      violated ??= { verdict: 'violation', checker: inclusion.checker, findings };
    }
  }
  const checker = held.some(([, inclusion]) => inclusion.checker === 'z3') ? 'z3' : 'cpa';
  return { ...(violated ?? doubtful ?? { verdict: 'pass', checker, assurance: assuranceOf(held) }), findings };
}

/** Whether another dump of the function breaks the same constraint on the violation's run. It proves nothing. */
export function showsConstraintViolation(
  reference: Program,
  subject: Program,
  spec: Spec,
  model: Model,
  { witness: { scenario }, message }: Violation,
): boolean {
  if (scenario === undefined) return false;
  const pair = pairOf(reference, subject, model);
  return constraintsOn(reference, spec)
    .filter(({ text }) => message.includes(`'${text}'`))
    .some((constraint) => replay(questionOf(reference, pair, constraint), scenario, REPLAY_BUDGET).counterexample);
}
