import { type Assurance, assuming, type Checker, type Program, type Violation } from '../program/index.js';
import type { Verdict } from '../report/index.js';
import type { Model, Spec } from '../spec/index.js';
import type { Stage, Unit } from '../toolchains/index.js';
import { type Outcome, verify } from '../verify/index.js';
import { readEntry, writeEntry } from './cache.js';
import { hash, placeKey } from './digest.js';
import { type Compare, decideMachineCode, type MachineDecision } from './machine.js';
import type { CachePlace } from './tasks.js';

export interface Question {
  readonly spec: Spec;
  readonly model: Model;
  readonly cache?: CachePlace | undefined;
}

/** The answer of one check, or of several taken together. */
export interface Decision {
  readonly verdict: Verdict;
  readonly checker?: Checker | undefined;
  readonly assurance?: Assurance | undefined;
  /** Why a part was inconclusive or in error, even if another part has a violation. */
  readonly reason?: string | undefined;
  readonly line?: number | undefined;
}

export interface Seen {
  readonly violation: Violation;
  readonly subject: Stage;
  /** The last subject that was shown to be right before this one. */
  readonly cleared: Stage | undefined;
}

export interface UnitDecision extends Decision {
  readonly seen: readonly Seen[];
  /** Every outcome came from an earlier run. */
  readonly cached: boolean;
  readonly machine?: MachineDecision | undefined;
}

const NO_SPEC: Spec = { markers: [], constraints: [] };

const WORST_FIRST: readonly Verdict[] = ['violation', 'error', 'inconclusive', 'pass'];
const COSTLIEST_FIRST: readonly (Checker | undefined)[] = [
  'z3',
  'cpa',
  'concrete',
  'equal-graphs',
  'machine',
  undefined,
];

const reach = ({ level, bound = 0 }: Assurance) => (level === 'proved' ? Number.MAX_SAFE_INTEGER : bound);

/** The worst verdict and the weakest assurance. */
export function combine(parts: readonly Decision[]): Decision {
  const ranked = parts.toSorted(
    (a, b) =>
      WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict) ||
      COSTLIEST_FIRST.indexOf(a.checker) - COSTLIEST_FIRST.indexOf(b.checker),
  );
  const [worst] = ranked;
  if (!worst) return { verdict: 'error', reason: 'the compiler gave no function to check' };
  const [weakest] = ranked.flatMap((part) => part.assurance ?? []).sort((a, b) => reach(a) - reach(b));
  const assumptions = ranked.flatMap((part) => part.assurance?.assumptions ?? []);
  const doubt = ranked.find((part) => part.reason !== undefined);
  const assurance = worst.verdict === 'pass' && weakest ? assuming(weakest, assumptions) : undefined;
  return { verdict: worst.verdict, checker: worst.checker, assurance, reason: doubt?.reason, line: doubt?.line };
}

async function outcomeOf(reference: Program, subject: Program, key: string, { spec, model, cache }: Question) {
  // An outcome that names lines serves only a test with the same lines; a clean pass serves any with the same meaning.
  const placed = () => hash([key, placeKey([reference, subject], spec)]);
  const entry = cache && (readEntry(cache, key) ?? readEntry(cache, placed()));
  if (entry) return { outcome: entry.outcome, cached: entry.run !== cache.run };
  const outcome: Outcome = await verify(reference, subject, spec, model);
  // An inconclusive outcome may come from a time-out, so it is always tried again.
  if (cache && (outcome.verdict === 'pass' || outcome.verdict === 'violation')) {
    writeEntry(cache, outcome.findings.length > 0 || spec.constraints.length > 0 ? placed() : key, outcome);
  }
  return { outcome, cached: false };
}

/** Verifies a function's subjects in order. Those after a wrong one would only show the same fault again. */
export async function decideUnit(unit: Unit, keys: readonly string[], question: Question): Promise<UnitDecision> {
  const parts: Decision[] = [];
  const seen: Seen[] = [];
  let cached = true;
  let cleared: Stage | undefined;
  for (const [index, subject] of unit.subjects.entries()) {
    const answer = await outcomeOf(unit.reference.program, subject.program, keys[index] ?? '', question);
    const { outcome } = answer;
    cached &&= answer.cached;
    parts.push(outcome);
    const unseen = outcome.findings.filter(
      ({ rule, line }) => !seen.some(({ violation }) => violation.rule === rule && violation.line === line),
    );
    seen.push(...unseen.map((violation) => ({ violation, subject, cleared })));
    if (outcome.verdict === 'violation' || outcome.verdict === 'error') break;
    if (outcome.verdict === 'pass') cleared = subject;
  }
  const compare: Compare = async (reference, subject) => {
    // Markers speak of the source, and the IR has been held against them.
    const answer = await outcomeOf(reference, subject, keys[unit.subjects.length] ?? '', {
      ...question,
      spec: NO_SPEC,
    });
    cached &&= answer.cached;
    return answer.outcome;
  };
  const machine = unit.encoding && (await decideMachineCode(unit.encoding, cleared && compare));
  const { assurance, ...decision } = combine([...parts, ...(machine?.decisions ?? [])]);
  return {
    ...decision,
    assurance: assurance && assuming(assurance, machine?.assumptions ?? []),
    seen,
    cached,
    machine,
  };
}
