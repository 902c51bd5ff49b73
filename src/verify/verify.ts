import { assuming, type Checker, isUnderstood, normalise, type Program, type Violation } from '../program/index.js';
import { applyMarkers, type Model, type Spec } from '../spec/index.js';
import { REPLAY_BUDGET, SAMPLE_BUDGET } from './concrete/index.js';
import { checkConstraints, showsConstraintViolation } from './constraints/index.js';
import { makePair } from './model/index.js';
import type { Outcome } from './outcome.js';
import { prove, Trials } from './prove/index.js';

/** Part of every cache key. Raise it with any change that can alter a verdict. */
export const CHECKER_VERSION = '6';

const FIRST_SAMPLES = 6;

async function compare(reference: Program, subject: Program, model: Model): Promise<Outcome> {
  if (isUnderstood(reference) && normalise(reference) === normalise(subject)) {
    const assurance = { level: 'proved', detail: 'The compiled function is the same as its source.' } as const;
    return { verdict: 'pass', checker: 'equal-graphs', assurance, findings: [] };
  }
  const trials = new Trials(makePair(reference, subject, model));
  trials.sample(FIRST_SAMPLES);
  const proof = trials.isSettled ? undefined : await prove(trials);
  if (trials.doubt) trials.sample(FIRST_SAMPLES * 8);
  const { violation } = trials;
  const changes = trials.changes();
  // A load that turns out to be needed is an error, not a warning as well.
  // Changes that go with a doubtful one may be no more than a part of that excuse.
  const findings = changes.warnings.filter(({ rule, line }) =>
    rule === 'sync-changed'
      ? !violation && !changes.doubt
      : violation?.rule !== 'sync-removed' || violation.line !== line,
  );
  if (violation) {
    const checker: Checker = violation.witness.scenario?.chosen ? 'z3' : 'concrete';
    return { verdict: 'violation', checker, findings: [violation, ...findings] };
  }
  if (proof && 'assurance' in proof && !changes.doubt)
    return { verdict: 'pass', checker: proof.checker, assurance: proof.assurance, findings };
  const { reason = '', line } = (proof && 'doubt' in proof ? proof.doubt : trials.doubt) ?? changes.doubt ?? {};
  return { verdict: 'inconclusive', checker: proof?.checker ?? 'concrete', reason, line, findings };
}

const SEVERITY = ['pass', 'inconclusive', 'violation', 'error'];
const severity = (outcome: Outcome) => SEVERITY.indexOf(outcome.verdict);

/** The worse of two outcomes, with the findings of both. */
function combine(first: Outcome, second: Outcome | undefined): Outcome {
  if (second === undefined) return first;
  const added = second.findings.filter(
    ({ rule, line }) => !first.findings.some((other) => other.rule === rule && other.line === line),
  );
  const findings = [...first.findings, ...added];
  if (first.verdict !== 'pass' || second.verdict !== 'pass')
    return { ...(severity(second) > severity(first) ? second : first), findings };
  const bound = (outcome: typeof first) => outcome.assurance.bound ?? Number.POSITIVE_INFINITY;
  const weaker = bound(second) < bound(first) ? second : first;
  const detail = [...new Set([first.assurance.detail, second.assurance.detail])].join(' ');
  const assumptions = [first, second].flatMap(({ assurance }) => assurance.assumptions ?? []);
  return { ...weaker, assurance: assuming({ ...weaker.assurance, detail }, assumptions), findings };
}

/** Under `strict`, a legal change to a sync is an error too. */
function withoutChanges(outcome: Outcome): Outcome {
  const findings = outcome.findings.map((found) =>
    found.rule === 'sync-changed' ? { ...found, level: 'error' as const } : found,
  );
  const changed = findings.some(({ rule }) => rule === 'sync-changed');
  return changed ? { verdict: 'violation', checker: 'concrete', findings } : outcome;
}

function marked(reference: Program, subject: Program, spec: Spec): [Program, Program] {
  return [applyMarkers(reference, spec), applyMarkers(subject, spec, reference)];
}

/** Decides whether the subject keeps the rules of the model, and the test's constraints, for its reference. */
export async function verify(reference: Program, subject: Program, spec: Spec, model: Model): Promise<Outcome> {
  const programs = marked(reference, subject, spec);
  let outcome = await compare(...programs, { ...model, strict: false });
  if (model.strict && outcome.verdict === 'pass') outcome = withoutChanges(outcome);
  if (model.strict && outcome.verdict === 'pass') outcome = combine(outcome, await compare(...programs, model));
  return combine(outcome, await checkConstraints(...programs, spec, model));
}

/** Whether another dump of the function already breaks the same rule. It replays the witness, and proves nothing. */
export function showsViolation(
  reference: Program,
  subject: Program,
  spec: Spec,
  model: Model,
  violation: Violation,
): boolean {
  if (violation.rule === 'constraint')
    return showsConstraintViolation(...marked(reference, subject, spec), spec, model, violation);
  const { scenario } = violation.witness;
  if (scenario === undefined) return false;
  const replay = (budget: number) => {
    const trials = new Trials(
      makePair(...marked(reference, subject, spec), { ...model, strict: violation.rule === 'crossed-sync' }),
    );
    const isCut = trials.play(scenario, budget).end === 'cut';
    return { trials, isOpen: isCut || trials.doubt !== undefined };
  };
  // Under a large budget, every attempt to explain a difference can spin in a polling loop for all of it.
  const brief = replay(SAMPLE_BUDGET);
  const { trials } = brief.isOpen ? replay(REPLAY_BUDGET) : brief;
  if (violation.level === 'warning' || violation.rule === 'sync-changed')
    return trials.changes().warnings.some(({ rule, line }) => rule === violation.rule && line === violation.line);
  // A later pass may turn one wrong sequence of syncs into another.
  const family = (rule: string | undefined) => rule?.replace(/^sync-(added|removed|reordered)$/, 'sequence');
  return family(trials.violation?.rule) === family(violation.rule);
}
