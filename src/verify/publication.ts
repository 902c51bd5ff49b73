import type { Program } from '../program/index.js';
import { describePublication } from './diagnose/index.js';
import { type EarlyPublication, findEarlyPublications } from './model/index.js';
import type { Outcome } from './outcome.js';

const fieldOf = ({ initialiser }: EarlyPublication) => (initialiser.op === 'store' ? initialiser.location.space : '');
const keyOf = (found: EarlyPublication) => `${fieldOf(found)} ${found.sharer.op === 'return' ? '' : found.sharer.line}`;

/**
 * Whether compiled code keeps what the source promises of new objects. Nothing is promised where the source itself
 * shares an object that is not complete, as a constructor may.
 */
export function checkPublication(compiled: Program, promised: () => Program): Outcome {
  const found = findEarlyPublications(compiled);
  const inSource = found?.some(fieldOf) ? findEarlyPublications(promised()) : [];
  if (!found || !inSource)
    return { verdict: 'inconclusive', checker: 'machine', reason: 'it handles too many new objects', findings: [] };
  const unpromised = new Set(inSource.map(keyOf));
  const broken = found.filter((each) => !unpromised.has(keyOf(each)));
  const violations = broken
    .filter(({ initialiser }, at) => at === broken.findIndex((other) => other.initialiser === initialiser))
    .map(describePublication);
  // An object is reported where it is first shared, and an unrolled loop repeats its lines.
  const findings = [...new Map(violations.map((each) => [`${each.shape} ${each.line}`, each])).values()];
  if (findings.length > 0) return { verdict: 'violation', checker: 'machine', findings };
  const assurance = { level: 'proved', detail: 'No new object is shared before it is initialised.' } as const;
  return { verdict: 'pass', checker: 'machine', assurance, findings };
}
