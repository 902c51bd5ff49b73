// Judges machine code that a toolchain holds against its last IR.
import type { Program, Violation } from '../program/index.js';
import type { MachineCheck } from '../report/index.js';
import type { MachineCode } from '../toolchains/index.js';
import { checkPublication, type Outcome, runInLockstep } from '../verify/index.js';
import type { Decision } from './decide.js';

export interface MachineDecision {
  readonly decisions: readonly Decision[];
  readonly violations: readonly Violation[];
  readonly check: MachineCheck;
  readonly assumptions: readonly string[];
}

export type Compare = (reference: Program, subject: Program) => Promise<Outcome>;

const firstUnknown = (...programs: Program[]) =>
  programs
    .flatMap(({ blocks }) => blocks.flatMap(({ statements }) => statements))
    .find((each) => each.op === 'unknown');

/** The code against the IR in full: proved, wrong, or why neither. */
async function compareWhole(
  { whole, violations, inconclusive }: MachineCode,
  compare: Compare,
): Promise<'proved' | Violation[] | { why: string }> {
  if ('unread' in whole) return { why: whole.unread };
  const unknown = firstUnknown(whole.reference, whole.subject);
  if (unknown) return { why: unknown.reason };
  const isWellEncoded = violations.length === 0 && inconclusive === undefined;
  if (isWellEncoded && runInLockstep(whole.reference, whole.subject)) return 'proved';
  const outcome = await compare(whole.reference, whole.subject);
  if (outcome.verdict === 'violation') return outcome.findings.filter(({ level }) => level === 'error');
  if (outcome.verdict !== 'pass') return { why: outcome.reason };
  const isProved = outcome.assurance.level === 'proved' && outcome.findings.length === 0;
  return isProved ? 'proved' : { why: 'it could not be proved to do just what the IR does' };
}

export const publicationOf = ({ construction }: MachineCode): Outcome | undefined =>
  construction && checkPublication(construction.compiled, construction.promised);

/** Where the whole comparison proves nothing, the check of encodings decides. Its findings are the plainer ones. */
export async function decideMachineCode(code: MachineCode, compare: Compare | undefined): Promise<MachineDecision> {
  const whole = compare ? await compareWhole(code, compare) : { why: 'its IR did not pass' };
  const publication = publicationOf(code);
  const wrong = whole === 'proved' ? [] : code.violations.length > 0 || 'why' in whole ? code.violations : whole;
  const violations = [...wrong, ...(publication?.findings ?? [])];
  const why = typeof whole === 'object' && 'why' in whole ? whole.why : undefined;
  const doubts = [why && code.inconclusive, publication?.verdict === 'inconclusive' && publication.reason];
  const decisions = [
    ...(violations.length > 0 ? [{ verdict: 'violation', checker: 'machine' } as const] : []),
    ...doubts.flatMap((reason) => (reason ? [{ verdict: 'inconclusive', checker: 'machine', reason } as const] : [])),
  ];
  const check = why === undefined ? ({ extent: 'whole' } as const) : ({ extent: 'encodings', reason: why } as const);
  return {
    decisions,
    violations,
    check,
    assumptions: whole === 'proved' && 'assumptions' in code.whole ? code.whole.assumptions : [],
  };
}

/** The least that was done for any of several functions. */
export const leastOf = (checks: readonly (MachineCheck | undefined)[]): MachineCheck | undefined =>
  checks.find((check) => check?.extent === 'encodings') ?? checks.find((check) => check !== undefined);
