// Loads and cross-checks the template folders.
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { closest } from 'fastest-levenshtein';
import type { Language } from '../spec/spec.js';
import { describeError, packagePath, UserError } from '../support/index.js';
import { excessOf } from './schema.js';
import { type Body, type Hole, holesOf } from './statements.js';
import {
  CONTENT_SCHEMAS,
  type Contents,
  chosenOptions,
  fileSchema,
  type Section,
  type Source,
  substitute,
  type Target,
  type Template,
  type TemplateFile,
} from './templates.js';
import { problemWith } from './validity.js';
import { readYaml, type YamlFile } from './yamlFile.js';

export type Library = { readonly targets: readonly Target[] } & { readonly [S in Section]: readonly Template<S>[] };

const ALLOWED_HOLES: Readonly<Record<Section, readonly Hole[]>> = {
  situations: ['pre', 'target', 'post', 'sync'],
  triples: ['sync'],
  syncs: ['before', 'after'],
  accesses: [],
};

const fail = (reason: string, { file, line }: Source): never => {
  throw new UserError(reason, file, line);
};

function yamlFilesIn(folder: string): string[] {
  let names: string[];
  try {
    names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  } catch (error) {
    throw new UserError(`cannot read the template folder: ${describeError(error)}`, folder);
  }
  const files = names.filter((name) => /\.ya?ml$/i.test(name)).sort();
  if (files.length === 0) throw new UserError('the template folder holds no .yaml file', folder);
  return files.map((name) => join(folder, name));
}

function templatesOf<S extends Section>(yaml: YamlFile, parsed: TemplateFile, section: S): Template<S>[] {
  const entries: readonly TemplateFile[S][number][] = parsed[section];
  return entries.map((entry, index) => {
    const source = { file: yaml.file, line: yaml.lineOf([section, index]) };
    const filled = new Map<string, Contents[S]>();
    const fill = (picks: readonly number[]) => {
      const known = filled.get(picks.join());
      if (known !== undefined) return known;
      const { choose, ...rest } = entry;
      const data = substitute(rest, chosenOptions(choose, picks));
      const excess = excessOf(data);
      if (excess !== undefined) fail(excess, source);
      const content = yaml.parse(CONTENT_SCHEMAS[section], data, [section, index]);
      filled.set(picks.join(), content);
      return content;
    };
    return { ...entry, section, source, fill };
  });
}

function statementsOf(content: Contents[Section]): Body {
  if ('body' in content) return content.body;
  if ('pre' in content) return [...content.pre, ...content.target, ...content.post];
  return Object.values(content).map((place) => ({ op: 'read', place, into: 'sum' }));
}

/** Tries every option of every choice at least once, so that a mistake shows whatever the seed. */
function checkContent(template: Template): void {
  const sizes = Object.values(template.choose).map((options) => options.length);
  const allowed = ALLOWED_HOLES[template.section];
  for (let round = 0; round < Math.max(1, ...sizes); round++) {
    const body = statementsOf(template.fill(sizes.map((size) => round % size)));
    const holes = holesOf(body);
    const stray = holes.find((hole) => !allowed.includes(hole));
    if (stray) fail(`"do: ${stray}" cannot be used here, only ${allowed.join(', ')}`, template.source);
    if (holes.length === 0 && allowed.includes('sync')) {
      fail(`${template.name} has no "do", so its tests would hold no sync`, template.source);
    }
    for (const language of template.languages) {
      const problem = problemWith(body, language);
      if (problem !== undefined) fail(`${problem} (${template.name} is written for ${language})`, template.source);
    }
  }
}

export function unknownName(what: string, name: string, known: readonly string[]): string {
  return `unknown ${what} "${name}"; did you mean "${closest(name, known)}"?`;
}

function checkUnique(entries: readonly { readonly name: string; readonly source: Source }[]): void {
  const seen = new Map<string, Source>();
  for (const { name, source } of entries) {
    const first = seen.get(name);
    if (first) fail(`the name "${name}" is already used at ${first.file}:${first.line}`, source);
    seen.set(name, source);
  }
}

function checkNames({ targets, situations, syncs, accesses, triples }: Library): void {
  const actions = [...syncs, ...accesses, ...triples];
  for (const entries of [targets, situations, actions]) checkUnique(entries);
  const check = (what: string, names: readonly string[], among: readonly { name: string }[], source: Source) => {
    const known = among.map(({ name }) => name);
    for (const name of names) if (!known.includes(name)) fail(unknownName(what, name, known), source);
  };
  for (const { weights, source } of targets) check('action', Object.keys(weights), actions, source);
  for (const { target, except, source } of situations) {
    check('target', [target], targets, source);
    check('action', except, actions, source);
  }
}

function readLibrary(folders: readonly string[]): Library {
  const files = folders.flatMap(yamlFilesIn).map((file) => {
    const yaml = readYaml(file);
    return { yaml, parsed: yaml.parse(fileSchema, yaml.data, []) };
  });
  const all = <S extends Section>(section: S) =>
    files.flatMap(({ yaml, parsed }) => templatesOf(yaml, parsed, section));
  const library = {
    targets: files.flatMap(({ yaml, parsed }) =>
      parsed.targets.map((target, at) => ({
        ...target,
        source: { file: yaml.file, line: yaml.lineOf(['targets', at]) },
      })),
    ),
    situations: all('situations'),
    syncs: all('syncs'),
    accesses: all('accesses'),
    triples: all('triples'),
  };
  checkNames(library);
  [...library.situations, ...library.syncs, ...library.accesses, ...library.triples].forEach(checkContent);
  return library;
}

/** By the user's files and their times. A fuzz run asks for the same ones at every mutation. */
const loaded = new Map<string, Library>();

/** The built-in templates and those of `folders`, as far as they are written for the language. */
export function loadLibrary(language: Language, folders: readonly string[] = []): Library {
  const unique = new Map([packagePath('templates'), ...folders].map((folder) => [resolve(folder), folder]));
  const stamp = (file: string) => [resolve(file), statSync(file, { throwIfNoEntry: false })?.mtimeMs];
  const key = JSON.stringify(folders.flatMap(yamlFilesIn).map(stamp));
  const library = loaded.get(key) ?? readLibrary([...unique.values()]);
  loaded.set(key, library);
  const fits = (template: Template) => template.languages.includes(language);
  const situations = library.situations.filter(fits);
  return {
    targets: library.targets.filter(({ name }) => situations.some(({ target }) => target === name)),
    situations,
    syncs: library.syncs.filter(fits),
    accesses: library.accesses.filter(fits),
    triples: library.triples.filter(fits),
  };
}
