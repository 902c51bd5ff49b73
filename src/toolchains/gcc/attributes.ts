import { readData } from '../../machine/index.js';
import type { Arch } from '../../program/index.js';
import { CompileFailure, type Job, MAX_ARGUMENTS, range } from '../c/index.js';
import type { Listing } from './listing.js';
import { plainName } from './type-names.js';

/** What the declaration of another file's function promises about its pointers. */
export interface Attributes {
  /** By the position of the argument. */
  readonly nonnull: readonly boolean[];
  readonly returnsNonnull: boolean;
  readonly allocates: boolean | undefined;
}

/** For a function that could not be asked about. */
export const UNKNOWN_ATTRIBUTES: Attributes = {
  nonnull: range(MAX_ARGUMENTS).map(() => true),
  returnsNonnull: false,
  allocates: undefined,
};

const QUESTIONS = ['returns_nonnull', 'malloc', ...range(MAX_ARGUMENTS).map((index) => `nonnull(${index + 1})`)];
const ANSWERS = '__fenceline_attributes';
const CALL = /( = | )(\w+)D_\d+ \((.*)\);$/gm;
const SSA_NAME = /(?<!D)_\d+\b/;

/** The functions of other files whose result is used, or that are passed more than constants. */
function calleesIn(listings: readonly Listing[]): string[] {
  const defined = new Set(listings.map(({ token }) => plainName(token)));
  const names = listings
    .flatMap(({ text }) => [...text.matchAll(CALL)])
    .flatMap(([, before, name = '', args = '']) => (before === ' = ' || SSA_NAME.test(args) ? [name] : []));
  return [...new Set(names)].filter((name) => !defined.has(name) && !/^__(builtin|atomic|sync)_/.test(name));
}

/** No dump shows the attributes of a declaration, so a second run asks GCC for them. */
export async function readAttributes(job: Job, arch: Arch, first: readonly Listing[]) {
  const names = calleesIn(first);
  const found = new Map<string, Attributes>();
  if (names.length === 0) return found;
  const questions = names.flatMap((name) => QUESTIONS.map((each) => `__builtin_has_attribute(${name}, ${each})`));
  const appendix = [...names.map((name) => `#undef ${name}`), `const char ${ANSWERS}[] = {${questions.join()}};`];
  const result = await job.assemble(['-w', '-O0', '-g0'], appendix.join('\n')).catch((error: unknown) => {
    // A function that is declared within a block has no name at the end of the file.
    if (!(error instanceof CompileFailure)) throw error;
  });
  const answers = result && readData(arch, result.assembly).get(ANSWERS)?.bytes;
  if (answers?.length !== questions.length) return found;
  for (const [index, name] of names.entries()) {
    const own = answers.subarray(index * QUESTIONS.length, (index + 1) * QUESTIONS.length);
    const [returnsNonnull = false, allocates = false, ...nonnull] = [...own].map(Boolean);
    found.set(name, { nonnull, returnsNonnull, allocates });
  }
  return found;
}

/** Whether the attributes above a definition declare the parameter at this position not to be null. */
export function declaresNonnull(attributes: string, position: number): boolean {
  const lists = [...attributes.matchAll(/(?<![\w"])nonnull(?: \(([\d, ]*)\))?/g)].map(([, list]) => list);
  const isStaticArray = new RegExp(`[\\^+=-]${position}\\[s[1-9]`).test(attributes);
  return (
    isStaticArray ||
    lists.some(
      (list) =>
        !list ||
        list
          .split(',')
          .map(Number)
          .includes(position + 1),
    )
  );
}
