import { type Declaration, hasBody, ownerOf, type Source } from '../read/source/source.js';

/** Tests in one file. Each test's own names carry its position as a tag, and external declarations are shared. */
export interface Merged<T> {
  readonly members: readonly T[];
  readonly text: string;
  /** For each line of `text`, the position of the test that it came from. */
  readonly owners: readonly number[];
}

const TAG = /__t(\d{1,6})_/;
const TAGS = new RegExp(TAG, 'g');
const NAME = /"(?:[^"\\]|\\.)*"?|[\w$.-]+/g;
/** What comes before the names in a line: a label and a mnemonic or directive. */
const LEADING = /^[\s{]*(?:[\w$.-]+\s*:(?!\s*\())?\s*[\w$.]*/;

export const withoutTags = (text: string) => text.replace(TAGS, '');

/** The position of the test that a name from ARK belongs to. */
export function taggedIn(text: string): number | undefined {
  const position = TAG.exec(text)?.[1];
  return position === undefined ? undefined : Number(position);
}

const isExternal = ({ attributes }: Declaration) => attributes.has('external');
const declarationsOf = (source: Source): Declaration[] => [...source.records.values(), ...source.functions];
const linesOf = (source: Source, { line, lastLine }: Declaration) => source.code.slice(line - 1, lastLine);

/** Whether tagging changes nothing but names. ARK knows some records by name, and some directives hold for a file. */
function canMerge(source: Source): boolean {
  const defines = (name: string) => source.records.has(name) && !source.records.get(name)?.attributes.has('external');
  const declared = declarationsOf(source);
  const covered = declared.flatMap((each) => linesOf(source, each)).filter((line) => line.trim() !== '');
  return (
    covered.length === source.code.filter((line) => line.trim() !== '').length &&
    !source.code.some((line) => TAG.test(line)) &&
    [...source.records.values()].every(
      (record) =>
        isExternal(record) ||
        !/^(?:panda\.|std\.|_GLOBAL$|(?:Object|Math|IO|System|Convert|Double|Float|DebugUtils)$)/.test(record.name),
    ) &&
    source.functions.every((each) => {
      const owner = ownerOf(each.name);
      if (isExternal(each)) return source.records.has(owner) && !defines(owner);
      return hasBody(each) && (owner === '' || defines(owner));
    })
  );
}

function externalsOf(source: Source): Map<string, string> {
  const externals = new Map<string, string>();
  for (const declared of declarationsOf(source).filter(isExternal)) {
    const text = linesOf(source, declared).join(' ').replace(/\s+/g, ' ').trim();
    externals.set(declared.name, (externals.get(declared.name) ?? '') + text);
  }
  return externals;
}

function tagged(source: Source, position: number, shared: Set<string>): string[] {
  const own = new Set(
    declarationsOf(source)
      .filter((each) => !isExternal(each) && (!('parameters' in each) || ownerOf(each.name) === ''))
      .map(({ name }) => name),
  );
  const tag = (name: string) => {
    if (own.has(name)) return `${name}__t${position}_`;
    const owner = ownerOf(name);
    return source.records.has(owner) && own.has(owner) ? `${owner}__t${position}_${name.slice(owner.length)}` : name;
  };
  const tagTypes = (text: string) => text.replace(NAME, (name) => (source.records.has(name) ? tag(name) : name));
  /** Keys of attributes, the names of fields and labels stay as they are. */
  const tagLine = (line: string, isField: boolean) => {
    const [code = '', attributes] = line.includes('"') ? [line] : line.split(/<(.*)/);
    const start = isField ? '' : (LEADING.exec(code)?.[0] ?? '');
    const rest = code.slice(start.length);
    const names = /(?:^|[\s:])j[\w.]+$/.test(start)
      ? rest
      : isField
        ? rest.replace(/[\w$.-]+/, tagTypes)
        : start.includes('.catch')
          ? tagTypes(rest)
          : rest.replace(NAME, tag);
    return start + names + (attributes === undefined ? '' : `<${attributes.replace(/=[^,>]*/g, tagTypes)}`);
  };
  const fresh = declarationsOf(source).filter((each) => !isExternal(each) || !shared.has(each.name));
  for (const { name } of fresh.filter(isExternal)) shared.add(name);
  return fresh
    .sort((a, b) => a.line - b.line)
    .flatMap((each) => linesOf(source, each).map((line, index) => tagLine(line, index > 0 && !('parameters' in each))));
}

function mergeGroup<T extends { readonly source: Source }>(members: readonly T[]): Merged<T> {
  const shared = new Set<string>();
  const parts = members.map(({ source }, position) => tagged(source, position, shared));
  return {
    members,
    text: `${parts.flat().join('\n')}\n`,
    owners: parts.flatMap((lines, position) => lines.map(() => position)),
  };
}

/** A test that uses a name without declaring it must fail as it would alone, whatever its neighbours declare. */
function borrows(source: Source, shared: ReadonlyMap<string, string>): boolean {
  const declared = new Set(declarationsOf(source).map(({ name }) => name));
  const names = source.code.join(' ').match(NAME) ?? [];
  return names.some(
    (name) => !declared.has(name) && (shared.has(name) || (shared.has(ownerOf(name)) && !declared.has(ownerOf(name)))),
  );
}

/** Puts tests into as few files as their external declarations allow. The rest must be compiled alone. */
export function merge<T extends { readonly source: Source }>(tests: readonly T[]): { merged: Merged<T>[]; alone: T[] } {
  const groups: { members: T[]; externals: Map<string, string> }[] = [];
  for (const test of tests.filter(({ source }) => canMerge(source))) {
    const own = [...externalsOf(test.source)];
    if (
      own.some(([, text]) =>
        text.match(NAME)?.some((name) => test.source.records.get(name)?.attributes.has('external') === false),
      )
    )
      continue;
    const agreeing = groups.find(({ externals }) =>
      own.every(([name, text]) => (externals.get(name) ?? text) === text),
    );
    const group = agreeing ?? { members: [] as T[], externals: new Map<string, string>() };
    if (!agreeing) groups.push(group);
    group.members.push(test);
    for (const [name, text] of own) group.externals.set(name, text);
  }
  const merged = groups
    .map(({ members, externals }) => members.filter(({ source }) => !borrows(source, externals)))
    .filter((members) => members.length > 1)
    .map(mergeGroup);
  const taken = new Set(merged.flatMap(({ members }) => members));
  return { merged, alone: tests.filter((test) => !taken.has(test)) };
}
