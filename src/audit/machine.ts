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

type Comparison =
  | { readonly result: 'proved'; readonly assumptions: readonly string[] }
  | { readonly result: 'wrong'; readonly violations: readonly Violation[] }
  | { readonly result: 'open'; readonly why: string };

const open = (why: string): Comparison => ({ result: 'open', why });

/** The code against the IR in full. */
async function compareWhole({ whole, violations, inconclusive }: MachineCode, compare: Compare): Promise<Comparison> {
  if ('unread' in whole) return open(whole.unread);
  const unknown = firstUnknown(whole.reference, whole.subject);
  if (unknown) return open(unknown.reason);
  const proved = { result: 'proved', assumptions: whole.assumptions } as const;
  const isWellEncoded = violations.length === 0 && inconclusive === undefined;
  if (isWellEncoded && runInLockstep(whole.reference, whole.subject)) return proved;
  const outcome = await compare(whole.reference, whole.subject);
  if (outcome.verdict === 'violation')
    return { result: 'wrong', violations: outcome.findings.filter(({ level }) => level === 'error') };
  if (outcome.verdict !== 'pass') return open(outcome.reason);
  const isProved = outcome.assurance.level === 'proved' && outcome.findings.length === 0;
  return isProved ? proved : open('it could not be proved to do just what the IR does');
}

const publications = new WeakMap<MachineCode, Outcome>();

/** Both the digest and the verdict rest on it, so it is worked out once. */
export function publicationOf(code: MachineCode): Outcome | undefined {
  const { construction } = code;
  if (construction && !publications.has(code))
    publications.set(code, checkPublication(construction.compiled, construction.promised));
  return publications.get(code);
}

/** The findings of the check of encodings are the plainer ones. */
function wrongIn(code: MachineCode, whole: Comparison): readonly Violation[] {
  if (whole.result === 'proved') return [];
  return whole.result === 'wrong' && code.violations.length === 0 ? whole.violations : code.violations;
}

/** Where the whole comparison proves nothing, the check of encodings decides. */
export async function decideMachineCode(code: MachineCode, compare: Compare | undefined): Promise<MachineDecision> {
  const whole = compare ? await compareWhole(code, compare) : open('its IR did not pass');
  const publication = publicationOf(code);
  const violations = [...wrongIn(code, whole), ...(publication?.findings ?? [])];
  const doubts = [
    whole.result === 'open' && code.inconclusive,
    publication?.verdict === 'inconclusive' && publication.reason,
  ];
  return {
    decisions: [
      ...(violations.length > 0 ? [{ verdict: 'violation', checker: 'machine' } as const] : []),
      ...doubts.flatMap((reason) => (reason ? [{ verdict: 'inconclusive', checker: 'machine', reason } as const] : [])),
    ],
    violations,
    check: whole.result === 'open' ? { extent: 'encodings', reason: whole.why } : { extent: 'whole' },
    assumptions: whole.result === 'proved' ? whole.assumptions : [],
  };
}

/** The least that was done for any of several functions. */
export const leastOf = (checks: readonly (MachineCheck | undefined)[]): MachineCheck | undefined =>
  checks.find((check) => check?.extent === 'encodings') ?? checks.find((check) => check !== undefined);
