import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import picomatch from 'picomatch';
import { type Document, isMap, isNode, Lexer, LineCounter, parseDocument } from 'yaml';
import * as z from 'zod';
import { RULES, type Rule } from '../program/index.js';
import { type Finding, namesOf, type TestResult } from '../report/index.js';
import { describeError, readText, UserError } from '../support/index.js';
import { mapFindings } from './results.js';
import { didYouMean } from './suggest.js';

export const MAX_CONFIG_BYTES = 1024 * 1024;
export const MAX_CONFIG_NESTING = 32;
const MAX_GLOB_LENGTH = 500;
const DEFAULT_FILES = ['fenceline.yml', 'fenceline.yaml', 'fenceline.json'];

const text = z.string().regex(/\S/, 'it must not be empty');
const glob = text.max(MAX_GLOB_LENGTH);

const matchers = {
  fingerprint: text.optional().describe('The fingerprint that a report gives the finding.'),
  rule: z.enum(Object.keys(RULES) as Rule[]).optional(),
  pass: text.optional().describe('The first wrong pass.'),
  file: glob.optional().describe("A glob for the finding's file."),
  function: text.optional().describe('The function that the finding is in.'),
};

const suppression = z
  .strictObject({ ...matchers, reason: text.describe('Why the finding is accepted. Reports show it.') })
  .refine((entry) => Object.keys(matchers).some((key) => key in entry), {
    error: `a suppression needs at least one of ${Object.keys(matchers).join(', ')}`,
  })
  .meta({ minProperties: 2 });

const schema = z
  .strictObject({
    $schema: z.string().optional(),
    suppressions: z
      .array(suppression)
      .optional()
      .describe('Findings that fail nothing. A finding must match every key of an entry.'),
    passSources: z
      .record(z.string(), z.array(glob))
      .optional()
      .describe("For a pass, globs for the compiler's source files behind it. They come before the built-in ones."),
    templates: z.array(text).optional().describe('More folders of situations, relative to this file.'),
  })
  .meta({ title: 'Fenceline configuration' });

export type Config = z.infer<typeof schema>;

/** What `schema/config.schema.json` holds. */
export const configJsonSchema = (): unknown => z.toJSONSchema(schema, { target: 'draft-7' });

function explain(issue: z.core.$ZodIssue, document: Document): { reason: string; node: unknown } {
  const node = document.getIn(issue.path, true);
  const where = issue.path.length === 0 ? 'the config' : z.core.toDotPath(issue.path);
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const known = Object.keys(issue.path.length === 0 ? schema.shape : suppression.shape);
    const pair = isMap(node) ? node.items.find((item) => String(item.key) === key) : undefined;
    const hint = didYouMean(key, known) || `; the keys are ${known.join(', ')}`;
    return { reason: `unknown key "${key}" in ${where}${hint}`, node: pair?.key };
  }
  if (node === undefined) return { reason: `${where} is missing`, node: document.getIn(issue.path.slice(0, -1), true) };
  if (issue.code === 'invalid_value') {
    const hint = didYouMean(String(node), issue.values.map(String)) || `; the rules are ${issue.values.join(', ')}`;
    return { reason: `unknown rule "${node}" in ${where}${hint}`, node };
  }
  return { reason: `${where}: ${issue.message}`, node };
}

/** A list whose entries are all commented out leaves its key without a value. */
function withoutEmptyKeys(content: unknown): unknown {
  if (typeof content !== 'object' || content === null || Array.isArray(content)) return content;
  return Object.fromEntries(Object.entries(content).filter(([key, value]) => value || !(key in schema.shape)));
}

/** YAML's parser recurses, so it must not see input that is nested very deeply. */
function refuseDeepNesting(source: string, file: string): void {
  let depth = 0;
  for (const token of new Lexer().lex(source)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (depth > MAX_CONFIG_NESTING)
      throw new UserError(`it nests deeper than the limit of ${MAX_CONFIG_NESTING}`, file);
  }
}

/** Reads YAML, and so JSON too. Every scalar is text, so that a fingerprint such as `12e4` is not taken for a number. */
export function parseConfig(source: string, file: string): Config {
  refuseDeepNesting(source, file);
  const lineCounter = new LineCounter();
  const lineAt = (offset: number | undefined) => (offset === undefined ? undefined : lineCounter.linePos(offset).line);
  const document = parseDocument(source, { lineCounter, schema: 'failsafe', prettyErrors: false, logLevel: 'error' });
  const [malformed] = document.errors;
  if (malformed) throw new UserError(`not valid YAML or JSON: ${malformed.message}`, file, lineAt(malformed.pos[0]));
  let content: unknown;
  try {
    content = document.toJS();
  } catch (error) {
    throw new UserError(`not valid YAML or JSON: ${describeError(error)}`, file);
  }
  const parsed = schema.safeParse(withoutEmptyKeys(content || {}));
  if (parsed.success) return parsed.data;
  // A mistyped key also shows as a missing one, and the first tells more.
  const { issues } = parsed.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const { reason, node } = issue ? explain(issue, document) : { reason: parsed.error.message, node: undefined };
  throw new UserError(reason, file, lineAt(isNode(node) ? node.range?.[0] : undefined));
}

export function loadConfig(named: string | undefined): Config {
  const [file, other] = named === undefined ? DEFAULT_FILES.filter((name) => existsSync(name)) : [named];
  if (file === undefined) return {};
  if (other) throw new UserError(`both ${file} and ${other} are here: remove one, or choose with --config`);
  const config = parseConfig(readText(file, MAX_CONFIG_BYTES), file);
  return { ...config, templates: config.templates?.map((folder) => resolve(dirname(file), folder)) };
}

export function suppress(tests: readonly TestResult[], { suppressions = [] }: Config): TestResult[] {
  const entries = suppressions.map(({ reason, file, fingerprint, ...exact }) => {
    const inFile = file === undefined ? () => true : picomatch(file, { dot: true });
    const matches = (finding: Finding) =>
      inFile(finding.file.replace(/^\.\//, '')) &&
      (fingerprint === undefined || namesOf(finding).includes(fingerprint)) &&
      Object.entries(exact).every(([key, value]) => finding[key as keyof typeof exact] === value);
    return { reason, matches };
  });
  return mapFindings(tests, (finding) => {
    const entry = entries.find(({ matches }) => matches(finding));
    return entry ? { ...finding, status: 'suppressed', suppressionReason: entry.reason } : finding;
  });
}
