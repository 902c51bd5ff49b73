import { z } from 'zod';
import { MODES, RULES, type Rule } from '../program/index.js';
import { describeError, UserError } from '../support/index.js';
import { buildReport, CHECKERS } from './build.js';
import { type Report, SCHEMA_VERSION } from './report.js';
import { clip, oneLine } from './words.js';

export const MAX_REPORT_LENGTH = 256 * 1024 * 1024;
/** Unknown fields are kept and written again, so their depth needs a limit too. */
export const MAX_REPORT_NESTING = 64;

const text = z.string();
const count = z.int().nonnegative();
const verdict = z.enum(['pass', 'violation', 'inconclusive', 'error']);
const mode = z.enum(MODES);
const listing = z.looseObject({ pass: text, text, highlight: z.array(count) });

const witness = z
  .looseObject({
    inputs: z.record(text, text),
    replayed: z.boolean(),
    steps: z.array(
      z.looseObject({
        thread: z.enum(['this', 'other']),
        text,
        line: count.optional(),
        wrong: z.boolean().optional(),
      }),
    ),
    expected: text,
    actual: text,
    path: z.array(text),
    instructions: z.array(text),
  })
  .partial();

const evidence = z.looseObject({ message: text, witness, after: listing.optional(), assembly: listing.optional() });

const frame = z.looseObject({ function: text, file: text, line: count, module: text }).partial();

const finding = z.looseObject({
  rule: z.enum(Object.keys(RULES) as Rule[]),
  level: z.enum(['error', 'warning']),
  file: text,
  message: text,
  fingerprint: text.min(1),
  witness: witness.default({}),
  ...z
    .object({
      line: count,
      function: text,
      formerFingerprint: text,
      mode,
      pass: text,
      passIndex: count,
      notes: z.array(z.looseObject({ line: count, text })),
      status: z.enum(['new', 'known', 'suppressed']),
      suppressionReason: text,
      suspects: z.array(text),
      reproduce: z.array(text),
      commands: z.array(z.array(text)),
      assembly: listing,
      before: listing,
      after: listing,
      flow: z.array(z.looseObject({ label: text, events: z.array(text), successors: z.array(text) })),
      reduced: z.looseObject({
        source: text,
        instructions: count,
        line: count.optional(),
        evidence: evidence.optional(),
      }),
      stacks: z.array(z.looseObject({ title: text, frames: z.array(frame) })),
      repeats: count,
      confirmation: z.looseObject({ status: z.enum(['confirmed', 'unconfirmed', 'not-run']), detail: text }),
    })
    .partial().shape,
});

const test = z.looseObject({
  file: text,
  verdict,
  findings: z.array(finding),
  ...z
    .object({
      target: text,
      generated: z.boolean(),
      flags: z.array(text),
      reason: text,
      reasonLine: count,
      checker: z.enum(CHECKERS),
      reused: z.enum(['cache', 'baseline']),
      assurance: z.looseObject({
        level: z.enum(['proved', 'bounded']),
        bound: count.optional(),
        detail: text,
        assumptions: z.array(text).optional(),
      }),
      functions: z.array(z.looseObject({ name: text, verdict, reason: text.optional(), mode: mode.optional() })),
      machineCode: z.discriminatedUnion('extent', [
        z.looseObject({ extent: z.literal('whole') }),
        z.looseObject({ extent: z.literal('encodings'), reason: text }),
      ]),
      digest: text,
      provoked: z.boolean(),
      source: text,
    })
    .partial().shape,
});

const settings = z.looseObject({
  command: z.enum(['audit', 'check', 'fuzz', 'reduce', 'sanitizers']),
  ...z
    .object({
      compiler: text,
      compilerVersion: text,
      arch: z.enum(['arm64', 'x86_64']),
      modes: z.array(mode),
      model: text,
      flags: z.array(text),
      vary: z.array(text),
      targets: z.array(text),
      count,
      seed: z.number(),
      shard: z.looseObject({ index: count, total: count }),
    })
    .partial().shape,
});

const report = z.looseObject({
  tool: z.looseObject({ name: z.literal('fenceline'), version: text }).optional(),
  settings: settings.default({ command: 'check' }),
  tests: z.array(test),
  coverage: z
    .looseObject({
      model: z.array(z.looseObject({ name: text, covered: count, total: count })),
      targets: z.array(z.looseObject({ target: text, tests: count, provoked: count })),
    })
    .optional(),
  fixed: z.array(finding).optional(),
  notices: z.array(text).optional(),
  incomplete: text.optional(),
});

function nestsDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsDeeperThan(inner, depth - 1));
}

function parseJson(source: string, file: string): unknown {
  if (source.length > MAX_REPORT_LENGTH) {
    throw new UserError(`the report is longer than the limit of ${MAX_REPORT_LENGTH} characters`, file);
  }
  if (source.trim() === '') throw new UserError('the report is empty', file);
  try {
    return JSON.parse(source.replace(/^\ufeff/, ''));
  } catch (error) {
    const cause = describeError(error);
    const position = /at position (\d+)/.exec(cause)?.[1];
    const line = position === undefined ? undefined : source.slice(0, Number(position)).split('\n').length;
    const hint = source.trimStart().startsWith('{') ? 'it is damaged or cut off' : 'write it with --format json';
    throw new UserError(`the report is not JSON (${oneLine(clip(cause, 120))}); ${hint}`, file, line);
  }
}

function checkVersion(data: unknown, file: string): void {
  const version = z.object({ schemaVersion: z.number() }).safeParse(data).data?.schemaVersion;
  if (version === SCHEMA_VERSION) return;
  if (version === undefined || version < SCHEMA_VERSION) {
    throw new UserError(`this is not a Fenceline JSON report: it lacks "schemaVersion": ${SCHEMA_VERSION}`, file);
  }
  throw new UserError(
    `the report has schema version ${version}, but this Fenceline reads version ${SCHEMA_VERSION}; upgrade Fenceline`,
    file,
  );
}

/** Reads a stored JSON report, or throws a `UserError`. Unknown fields are kept; the summary is counted afresh. */
export function parseReport(source: string, file: string): Report {
  const data = parseJson(source, file);
  checkVersion(data, file);
  if (nestsDeeperThan(data, MAX_REPORT_NESTING)) {
    throw new UserError(`the report nests deeper than the limit of ${MAX_REPORT_NESTING} levels`, file);
  }
  const parsed = report.safeParse(data);
  if (!parsed.success) {
    const [first] = parsed.error.issues.map(({ path, message }) => `${z.core.toDotPath(path)}: ${message}`);
    throw new UserError(`the report is damaged at ${oneLine(clip(first ?? '', 300))}`, file);
  }
  const built = buildReport(parsed.data);
  return { ...built, tool: parsed.data.tool ?? built.tool };
}
