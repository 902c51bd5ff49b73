import { type Finding, fingerprint } from '../report/index.js';
import { collectBy, UserError } from '../support/index.js';
import { assembleReports } from './assemble.js';
import { type Cause, causeOf } from './cause.js';
import { createLocator } from './source-tree.js';

export const MAX_LOG_LENGTH = 256 * 1024 * 1024;

export interface SanitizerLogOptions {
  /** The log's name. A finding with no frame in the user's source is put on it. */
  readonly file: string;
  /** Without one, every frame outside the system's libraries is the user's, with its path as printed. */
  readonly sourceRoot?: string | undefined;
}

/** Gzip, zip, zstd and xz as they look after decoding. Reading one as text would find nothing, and pass. */
const ARCHIVE_STARTS = ['\u001f\ufffd', 'PK\u0003\u0004', '(\ufffd/\ufffd', '\ufffd7zXZ'];
const MAX_CUT_OFF_MERGES = 1000;

const identityOf = (cause: Cause) => cause.identity.join('\0');

function byLines(a: Cause, b: Cause): number {
  const at = a.lines.findIndex((line, index) => line !== b.lines[index]);
  return (a.lines[at] ?? 0) - (b.lines[at] ?? 0);
}

/** A report that was cut off within its stack belongs to a whole one that starts the same. */
function completed(causes: readonly Cause[]): Cause[] {
  const kinds = collectBy(causes, identityOf)
    .slice(0, MAX_CUT_OFF_MERGES)
    .map(([first]) => first);
  const keys = kinds.map(identityOf);
  return causes.map((cause) => {
    if (!cause.cutOff || cause.place === undefined) return cause;
    const own = identityOf(cause);
    const whole = kinds.find(
      (other, index) => !other.cutOff && keys[index]?.startsWith(own) && other.place?.line === cause.place?.line,
    );
    return whole ?? cause;
  });
}

function findingOf(same: readonly [Cause, ...Cause[]], ordinal: number, file: string): Finding {
  const { identity, place, message, stacks } = same.find((cause) => !cause.cutOff) ?? same[0];
  return {
    rule: 'sanitizer',
    level: 'error',
    file: place?.file ?? file,
    ...(place?.line === undefined ? {} : { line: place.line }),
    ...(place?.function === undefined ? {} : { function: place.function }),
    message,
    fingerprint: fingerprint(['sanitizer', ...identity, String(ordinal)]),
    witness: {},
    stacks,
    ...(same.length > 1 ? { repeats: same.length } : {}),
  };
}

/** One finding per cause. Faults that differ only in their lines are numbered from the top of the file. */
export function readSanitizerLog(text: string, { file, sourceRoot }: SanitizerLogOptions): Finding[] {
  if (text.length > MAX_LOG_LENGTH) {
    throw new UserError(`the log is longer than the limit of ${MAX_LOG_LENGTH} characters`, file);
  }
  if (ARCHIVE_STARTS.some((start) => text.startsWith(start))) {
    throw new UserError('the log is compressed; unpack it first', file);
  }
  const locate = sourceRoot === undefined ? undefined : createLocator(sourceRoot);
  const causes = completed(assembleReports(text, file).map((report) => causeOf(report, locate)));
  return collectBy(causes, identityOf).flatMap((alike) =>
    collectBy(alike, (cause) => cause.lines.join())
      .sort(([a], [b]) => byLines(a, b))
      .map((same, ordinal) => findingOf(same, ordinal, file)),
  );
}
