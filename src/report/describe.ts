// What every rendering says about a finding or a run, as plain text that is not yet escaped.
import type { Witness } from '../program/index.js';
import type { FindingGroup, Occurrence } from './groups.js';
import type { Finding, Frame, Report } from './report.js';
import { counted, placeOf } from './words.js';

export interface Fact {
  readonly label: string;
  readonly value: string;
}

export const THREAD_TITLES = { this: 'This thread', other: 'Another thread' } as const;

const CONFIRMATIONS = { confirmed: 'confirmed', unconfirmed: 'not confirmed', 'not-run': 'not run' } as const;
const MAX_OTHER_PLACES = 3;

const present = (facts: readonly (readonly [string, string | false | undefined])[]): Fact[] =>
  facts.flatMap(([label, value]) => (value ? [{ label, value }] : []));

const listed = (parts: readonly (string | false | undefined)[]) => parts.filter(Boolean).join(', ');

const inputsOf = ({ inputs = {} }: Witness) =>
  listed(Object.entries(inputs).map(([name, value]) => `${name} = ${value}`));

/** Such as `first wrong after LSE (pass 44), with a1 = 1`. Empty if neither is known. */
export function causeOf({ pass, passIndex, rule, witness, mode }: Finding): string {
  const inputs = inputsOf(witness);
  const how = rule === 'compiler-crash' || rule === 'sanitizer' ? 'in' : 'first wrong after';
  const number = passIndex === undefined ? '' : ` (pass ${passIndex})`;
  return listed([pass && `${how} ${pass}${number}`, mode && `in mode ${mode}`, inputs && `with ${inputs}`]);
}

function elsewhere({ count, finding, occurrences }: FindingGroup): string | undefined {
  const where = ({ test, finding: other }: Occurrence) => {
    if (other.file === test.file) return placeOf(other);
    return placeOf(other) === placeOf(finding) ? test.file : `${placeOf(other)} (${test.file})`;
  };
  const others = [...new Set(occurrences.map(where))].slice(1);
  if (others.length === 0) return undefined;
  const rest = others.length - MAX_OTHER_PLACES;
  const places = `${others.slice(0, MAX_OTHER_PLACES).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
  if (count === 1) return `also at ${places}`;
  return finding.rule === 'sanitizer'
    ? `in ${count} runs; also ${places}`
    : `in ${count} tests, of which this is the smallest; also ${places}`;
}

export function factsOf(group: FindingGroup): Fact[] {
  const { witness, confirmation, suspects, status, suppressionReason, repeats = 1 } = group.finding;
  return present([
    ['expected', witness.expected],
    ['actual', witness.actual],
    ['likely cause, not proven', suspects?.slice(0, 2).join(', ')],
    ['ThreadSanitizer', confirmation && `${CONFIRMATIONS[confirmation.status]}: ${confirmation.detail}`],
    ['added flags', group.test.flags?.join(' ')],
    ['from', group.test.file !== group.finding.file && group.test.file],
    ['reported', repeats > 1 && `${repeats} times`],
    ['seen', elsewhere(group)],
    ['known', status === 'known' && 'the baseline has it too'],
    ['suppressed', status === 'suppressed' && (suppressionReason ?? 'no reason was given')],
  ]);
}

export function describeFrame({ function: name, file, line, module }: Frame): string {
  const place = file === undefined ? module && `(${module})` : placeOf({ file, line });
  return [name, place].filter(Boolean).join(' ') || '(unknown)';
}

export function describeSettings({ settings }: Report): string {
  const { compiler, compilerVersion, arch, modes, model, flags, seed, shard } = settings;
  const named = compilerVersion?.toLowerCase().includes(compiler?.toLowerCase() ?? '');
  return listed([
    named ? compilerVersion : [compiler, compilerVersion].filter(Boolean).join(' '),
    flags?.join(' '),
    arch,
    modes && `mode ${modes.join('+')}`,
    model && `model ${model}`,
    seed !== undefined && `seed ${seed}`,
    shard && `shard ${shard.index}/${shard.total}`,
  ]);
}

/** Rounded down, so that 100% means all. */
const share = (part: number, whole: number) =>
  `${part}/${whole}${whole > 0 ? ` (${Math.floor((100 * part) / whole)}%)` : ''}`;

const tally = (counts: Readonly<Record<string, number>>) =>
  listed(Object.entries(counts).map(([name, count]) => count > 0 && `${count} ${name}`));

function assumptionsIn({ tests }: Report): string {
  const all = tests.flatMap(({ verdict, assurance }) => (verdict === 'pass' && assurance?.assumptions) || []);
  const users = (assumption: string) => counted(all.filter((one) => one === assumption).length, 'test');
  return [...new Set(all)].map((assumption) => `${assumption} (${users(assumption)})`).join(' ');
}

function machineCodeIn({ tests }: Report): string {
  const checks = tests.flatMap(({ verdict, machineCode }) => (verdict === 'pass' && machineCode) || []);
  const reasons = checks.flatMap((check) => (check.extent === 'encodings' ? [check.reason] : []));
  const such = reasons.length > 1 ? 'such as: ' : '';
  return listed([
    checks.length > 0 && `${checks.length - reasons.length} with machine code verified in full`,
    reasons.length > 0 && `${reasons.length} for encodings and their order only (${such}${reasons[0]})`,
  ]);
}

export function statisticsOf(report: Report): Fact[] {
  const { summary, coverage, tests, settings } = report;
  const { warnings, ...errors } = summary.findings;
  const { pass, violation, inconclusive, error } = summary.verdicts;
  const bounds = tests.flatMap(({ verdict, assurance }) =>
    verdict === 'pass' && assurance?.level === 'bounded' ? (assurance.bound ?? []) : [],
  );
  const least = bounds.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const atLeast = bounds.some((bound) => bound > least) ? 'at least ' : '';
  const bound = bounds.length > 0 ? ` (${atLeast}${counted(least, 'turn')} of each loop)` : '';
  return present([
    ['Compiler', describeSettings(report)],
    [
      settings.command === 'sanitizers' ? 'Logs' : 'Tests',
      tally({ passed: pass, 'with a violation': violation, inconclusive, 'with an error': error }),
    ],
    ['Findings', listed([tally(errors), warnings > 0 && counted(warnings, 'warning')])],
    [
      'Assurance',
      summary.proved + summary.bounded > 0 &&
        `${summary.proved} proved for any trip count, ${summary.bounded} bounded${bound}`,
    ],
    ['Code', machineCodeIn(report)],
    ['Assumed', assumptionsIn(report)],
    ['Decided by', tally(summary.checkers)],
    ['Reused', summary.reused > 0 && `${counted(summary.reused, 'verdict')} from the cache or the baseline`],
    ['Coverage', coverage && listed(coverage.model.map((row) => `${row.name} ${share(row.covered, row.total)}`))],
    ['Provoked', coverage && listed(coverage.targets.map((row) => `${row.target} ${share(row.provoked, row.tests)}`))],
  ]);
}
