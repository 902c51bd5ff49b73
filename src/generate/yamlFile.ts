import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { describeError, readText, UserError } from '../support/index.js';
import { excessOf, MAIN_FIELDS } from './schema.js';

export const MAX_TEMPLATE_BYTES = 1024 * 1024;

export type Path = readonly PropertyKey[];

/** A YAML file's data, and the way back from a path in it to a line. */
export interface YamlFile {
  readonly file: string;
  readonly data: unknown;
  lineOf(path: Path): number | undefined;
  /** Parses `data`, which stands at `path`, or throws a `UserError` for the line at fault. */
  parse<T>(schema: z.ZodType<T>, data: unknown, path: Path): T;
}

/** The node of the key or item that `step` names, and the node of its value. */
function child(node: unknown, step: PropertyKey): readonly [unknown, unknown] | undefined {
  if (isSeq(node)) {
    const item = typeof step === 'number' ? node.items[step] : undefined;
    return item === undefined ? undefined : [item, item];
  }
  if (!isMap(node)) return undefined;
  const names = node.items.map(({ key }) => (isScalar(key) ? String(key.value) : ''));
  const verb = names.findIndex((name) => MAIN_FIELDS.get(name) === step);
  const pair = node.items[names.includes(String(step)) ? names.indexOf(String(step)) : verb];
  return pair && [pair.key, pair.value];
}

export function readYaml(file: string): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(readText(file, MAX_TEMPLATE_BYTES), {
    lineCounter,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [error] = document.errors;
  if (error)
    throw new UserError(`it is not valid YAML: ${error.message}`, file, lineCounter.linePos(error.pos[0]).line);
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (cause) {
    throw new UserError(`it is not valid YAML: ${describeError(cause)}`, file);
  }
  const excess = excessOf(data);
  if (excess !== undefined) throw new UserError(excess, file);

  const lineOf = (path: Path) => {
    let found: readonly [unknown, unknown] = [document.contents, document.contents];
    for (const step of path) {
      const next = child(found[1], step);
      if (next === undefined) break;
      found = next;
    }
    const [at] = found;
    return isNode(at) && at.range ? lineCounter.linePos(at.range[0]).line : undefined;
  };
  const parse = <T>(schema: z.ZodType<T>, part: unknown, path: Path): T => {
    const result = schema.safeParse(part);
    if (result.success) return result.data;
    // A mistyped key also leaves the right one missing, and is the better thing to point at.
    const stray = result.error.issues.find((issue) => issue.code === 'unrecognized_keys');
    const issue = stray ?? result.error.issues[0];
    const at = [...path, ...(issue?.path ?? [])];
    const field = at.findLast((step) => typeof step === 'string' && step !== 'op');
    const reason = `${field === undefined || stray ? '' : `${String(field)}: `}${issue?.message}`;
    throw new UserError(reason, file, lineOf([...at, ...(stray?.keys.slice(0, 1) ?? [])]));
  };
  return { file, data, lineOf, parse };
}
