import type { Violation } from '../program/index.js';
import { type Finding, fingerprintsFor, type MachineCheck, type TestResult } from '../report/index.js';
import { constraintsOn, type Spec, unmappedMarkers } from '../spec/index.js';
import { UserError } from '../support/index.js';
import type { Compilation, Stage, Toolchain, Unit } from '../toolchains/index.js';
import { showsViolation } from '../verify/index.js';
import { compilerFindings, refuseFullDisk } from './crash.js';
import { combine, type Decision, decideUnit, type Question, type Seen, type UnitDecision } from './decide.js';
import { meaningKeys, testDigest } from './digest.js';
import { locate, locateEncoding, type Place } from './locate.js';
import { leastOf, publicationOf } from './machine.js';
import { describeFailure, failure, type Judgement, resultFor } from './results.js';
import type { Depth, Setup, Test } from './tasks.js';

type Compiled = Extract<Compilation, { status: 'compiled' }>;

/** One test on its way through a worker. */
export interface Case {
  readonly test: Test;
  readonly spec: Spec;
  readonly setup: Setup;
  readonly depth: Depth;
  readonly toolchain: Toolchain;
  /** Every dump of the test. They are costly, so they are made once, on first use. */
  readonly stages: () => Promise<ReadonlyMap<string, readonly Stage[]>>;
  /** The same for the test compiled without some passes. */
  readonly without: (passes: readonly string[]) => Promise<readonly Unit[]>;
}

export function caseOf(given: Omit<Case, 'stages' | 'without'>): Case {
  const { test, toolchain } = given;
  let stages: ReturnType<Case['stages']> | undefined;
  const variants = new Map<string, ReturnType<Case['without']>>();
  const without: Case['without'] = (passes) => {
    const units = variants.get(passes.join()) ?? toolchain.without?.(test, passes) ?? Promise.resolve([]);
    variants.set(passes.join(), units);
    return units;
  };
  return { ...given, stages: () => (stages ??= toolchain.stages(test)), without };
}

async function findingFor({ test, depth, toolchain }: Case, unit: Unit, violation: Violation, place: Place) {
  const { rule, level, line, message, shape, notes, witness } = violation;
  const { doubt, stage, ...where } = place;
  const finding: Finding = {
    rule,
    level,
    file: test.path,
    line,
    function: unit.name,
    message: doubt ? `${message} (${doubt})` : message,
    ...fingerprintsFor(rule, place.pass ?? '', shape, stage),
    witness,
    notes,
    ...where,
  };
  const confirmation = depth.confirm && level === 'error' && (await toolchain.confirm?.(test, unit.name, violation));
  return confirmation ? { ...finding, confirmation } : finding;
}

/** Narrows a fault of the back end down to one of its passes, by replaying the witness on what fewer of them give. */
async function withinBackEnd(
  { test, toolchain }: Case,
  unit: Unit,
  { violation }: Seen,
  place: Place,
  question: Question,
) {
  const { backEnd } = toolchain;
  // The search takes several runs, which a legal change is not worth.
  if (!backEnd || place.pass !== backEnd.name || violation.level !== 'error') return place;
  const pass = await backEnd.blame(test, (units) => {
    const code = units.find(({ name }) => name === unit.name)?.subjects.at(-1)?.program;
    return code !== undefined && showsViolation(unit.reference.program, code, question.spec, question.model, violation);
  });
  return pass === undefined ? place : { ...place, pass, stage: backEnd.name };
}

async function placeOf(given: Case, unit: Unit, seen: Seen, question: Question): Promise<Place> {
  if (given.depth.skipPasses) return locate(unit, seen, [], question);
  try {
    const { backEnd } = given.toolchain;
    const stages = await (backEnd && seen.cleared ? backEnd.stages(given.test) : given.stages());
    const place = locate(unit, seen, stages.get(unit.name) ?? [], question);
    return place.pass
      ? await withinBackEnd(given, unit, seen, place, question)
      : { ...place, doubt: 'the first wrong pass is not known: no dump of a second run shows it' };
  } catch (error) {
    const doubt = `the first wrong pass is not known: ${describeFailure(error)}`;
    return { ...locate(unit, seen, [], question), doubt };
  }
}

/** No dump shows a barrier, so passes are switched off, one more at a time, until the test keeps it. */
async function placeInCode({ depth, toolchain, without }: Case, unit: Unit, violation: Violation): Promise<Place> {
  const place = locateEncoding(unit, violation);
  const { switches = [] } = toolchain;
  if (violation.rule !== 'early-publication' || switches.length === 0) return place;
  if (depth.skipPasses) return { ...place, pass: undefined };
  for (const [index, pass] of switches.entries()) {
    const units = await without(switches.slice(0, index + 1));
    const findings = units.flatMap(({ encoding }) => (encoding && publicationOf(encoding)?.findings) ?? []);
    if (units.length > 0 && !findings.some(({ shape }) => shape === violation.shape)) return { ...place, pass };
  }
  return place;
}

/** A finding's lines hold only for the text that it was made on. */
function fromBaseline({ test, setup, depth }: Case, digest: string): Judgement | undefined {
  const base = depth.afresh ? undefined : setup.reusable?.get(digest);
  if (!base || (base.findings.length > 0 && base.source !== test.text)) return undefined;
  const { verdict, checker, assurance, functions, machineCode } = base;
  const findings = base.findings.map((finding) => ({ ...finding, file: test.path }));
  return { verdict, findings, checker, assurance, functions, machineCode, digest, reused: 'baseline' };
}

/** Markers and constraints that map to nothing, and functions that were not compiled. */
function gapsIn({ units, skipped = [] }: Compiled, spec: Spec): (Decision & { name?: string })[] {
  if (skipped.length > 0) {
    return skipped.map(({ name, line, reason }) => ({
      name,
      verdict: 'error',
      reason: `the compiler skipped ${name}, so it was not checked: ${reason}`,
      line,
    }));
  }
  const references = units.map((unit) => unit.reference.program);
  const applied = new Set(references.flatMap((reference) => constraintsOn(reference, spec)));
  const markers = unmappedMarkers(spec, references).map(({ at, line, role }) => ({
    reason: `this ${role} marker maps to no instruction: the compiler's first dump has no access or call for line ${line}`,
    line: at,
  }));
  const constraints = spec.constraints
    .filter((constraint) => !applied.has(constraint))
    .map(({ at, text, scope }) => ({
      reason: `the constraint "${text}" is not checked, because ${scope.name} has no compiled code of its own`,
      line: at,
    }));
  return [...markers, ...constraints].map((gap) => ({ ...gap, verdict: 'error' }));
}

async function judge(given: Case, compiled: Compiled): Promise<Judgement> {
  const { spec, setup, depth } = given;
  const question: Question = { spec, model: setup.model, cache: depth.afresh ? undefined : setup.cache };
  const gaps = gapsIn(compiled, spec);
  const keys = compiled.units.map((unit) => meaningKeys(unit, spec, setup.model));
  const digest = gaps.length === 0 ? testDigest(compiled.units, keys) : undefined;
  const reused = digest && fromBaseline(given, digest);
  if (reused) return reused;

  const parts = [...gaps];
  const findings: Finding[] = [];
  const checks: (MachineCheck | undefined)[] = [];
  let cached = compiled.units.length > 0;
  for (const [index, unit] of compiled.units.entries()) {
    const decision = await decideUnit(unit, keys[index] ?? [], question).catch(
      (error: unknown): UnitDecision => ({
        verdict: 'error',
        reason: describeFailure(error),
        seen: [],
        cached: false,
      }),
    );
    parts.push({ ...decision, name: unit.name });
    cached &&= decision.cached;
    for (const seen of decision.seen) {
      findings.push(await findingFor(given, unit, seen.violation, await placeOf(given, unit, seen, question)));
    }
    for (const violation of decision.machine?.violations ?? []) {
      findings.push(await findingFor(given, unit, violation, await placeInCode(given, unit, violation)));
    }
    checks.push(decision.machine?.check);
  }
  const { line, ...decision } = combine(parts);
  const functions = parts.flatMap(({ name, verdict, reason }) =>
    name === undefined ? [] : [{ name, verdict, ...(reason !== undefined && { reason }) }],
  );
  return {
    ...decision,
    findings,
    reasonLine: line,
    functions,
    machineCode: leastOf(checks),
    digest,
    reused: cached ? 'cache' : undefined,
  };
}

function isProvoked({ generated }: Test, { units }: Compiled): boolean | undefined {
  const passes = generated?.passes;
  if (!passes || units.every((unit) => !unit.changedBy)) return undefined;
  return units.some((unit) => unit.changedBy?.some((pass) => passes.includes(pass)));
}

/** Turns one test's compilation into its result. */
export async function examine(given: Case, compilation: Compilation): Promise<TestResult> {
  const { test } = given;
  refuseFullDisk(compilation);
  const own = compilerFindings(test, compilation, given.setup.sourceRoot);
  if (compilation.status !== 'compiled') {
    if (own.length > 0) return resultFor(test, { verdict: 'violation', findings: own });
    const { file, line } = compilation.status === 'rejected' ? compilation : { file: undefined, line: undefined };
    return failure(test, new UserError(compilation.message, file, line));
  }
  const judged = { ...(await judge(given, compilation)), provoked: isProvoked(test, compilation) };
  if (own.length === 0) return resultFor(test, judged);
  // The digest covers the compiler's output and not its log, so this result must not be reused by it.
  const findings = [...judged.findings, ...own];
  return resultFor(test, { ...judged, verdict: 'violation', findings, assurance: undefined, digest: undefined });
}
