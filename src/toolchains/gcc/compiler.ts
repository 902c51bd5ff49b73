import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Arch } from '../../program/index.js';
import { collectBy } from '../../support/index.js';
import {
  type Assembled,
  type Dialect,
  hasZeroWidthField,
  type Job,
  lazy,
  type Output,
  type PassDump,
} from '../c/index.js';
import { readAttributes } from './attributes.js';
import { assembleTogether, DEBUG_FILE, DUMP_BASE } from './batch.js';
import { readDefinitions } from './data.js';
import { readDebugInfo } from './debug-info.js';
import { type Listing, listingsOf } from './listing.js';
import { functionName, readModule, type Source, staticLocals } from './module.js';
import { passSources } from './pass-sources.js';
import { dumpsAround, listPasses, stemOf, switchesAmong } from './passes.js';

/** Typed constants and accesses, a number for each declaration, assembler names, and what a call may do to memory. */
const STYLE = 'gimple-lineno-uid-asmname-vops';
/** Debug information for the types, without debug statements in the dumps. None of this changes the code. */
const FLAGS = [
  '-g',
  '-gdwarf-5',
  '-fno-var-tracking-assignments',
  '-fno-var-tracking',
  '-gno-statement-frontiers',
  '-fdiagnostics-plain-output',
];
const DUMP_FILE = /^dump\.(\d+)[ti]\.([\w-]+)$/;

export interface Options {
  readonly command: readonly string[];
  readonly arch: Arch;
  readonly major: number;
  readonly signedChar: boolean;
}

interface Pass {
  readonly pass: string;
  readonly index: number;
  readonly listings: readonly Listing[];
}

/** The dumps from `ssa` to `optimized`. */
function readPasses(job: Job): Pass[] {
  const files = readdirSync(job.folder)
    .flatMap((file) => {
      const [, index, name] = DUMP_FILE.exec(file) ?? [];
      return name ? [{ file, index: Number(index), pass: stemOf(name) }] : [];
    })
    .sort((a, b) => a.index - b.index);
  const position = (name: string) => files.findIndex(({ pass }) => pass === name);
  const wanted = position('ssa') < 0 ? [] : files.slice(position('ssa'), position('optimized') + 1 || undefined);
  return wanted.map(({ file, index, pass }) => ({ pass, index, listings: listingsOf(job.read(file)) }));
}

/** The statements alone: passes also change counts, virtual operands and declarations. */
const codeOf = ({ text }: Listing) =>
  text.slice(text.indexOf('\n  __BB(')).replace(/^.*\.MEM.*\n|,\w+\(\d+\)|\(\w+\(\d+\)\)/gm, '');

/** For each pass, the latest form of every function, as a dump omits those that its pass did not run on. */
function follow(passes: readonly Pass[]) {
  const latest = new Map<string, { readonly listing: Listing; readonly code: string }>();
  return passes.map(({ pass, index, listings }) => {
    const changed = new Set<string>();
    for (const listing of listings) {
      const name = functionName(listing.token);
      const before = latest.get(name);
      if (before?.listing.text === listing.text) continue;
      const code = codeOf(listing);
      if (before && before.code !== code) changed.add(name);
      latest.set(name, { listing, code });
    }
    return { pass, index, changed, listings: [...latest.values()].map(({ listing }) => listing) };
  });
}

function wrapsUnder(command: readonly string[]): boolean {
  const last = command.findLast((flag) => /^-f(no-)?(wrapv|strict-overflow)$/.test(flag));
  return last === '-fwrapv' || last === '-fno-strict-overflow';
}

async function readSource(job: Job, assembly: string, first: readonly Listing[], options: Options): Promise<Source> {
  const debug = readDebugInfo(job.read(DEBUG_FILE), hasZeroWidthField(job.source));
  const context = { debug, signedChar: options.signedChar };
  const globals = new Map([...debug.variables, ...staticLocals(first, context)]);
  const definitions = readDefinitions(options.arch, assembly);
  const isDropped = (name: string) =>
    !definitions.objects.has(name) && first.some(({ text }) => text.includes(`${name}D_`));
  // Only a second run, which keeps every static, shows the initial value of one that was folded away.
  const needsAll = [...globals].some(([name, { external }]) => !external && isDropped(name));
  const all = needsAll
    ? readDefinitions(options.arch, (await job.assemble([...FLAGS, '-fno-toplevel-reorder'])).assembly).objects
    : [];
  const initial = new Map([...all, ...definitions.objects]);
  const attributes = await readAttributes(job, options.arch, first);
  const merged = new Map(
    [...definitions.aliases].filter(([name]) => first.some(({ token }) => functionName(token) === name)),
  );
  const { command, major } = options;
  return { ...context, merged, wraps: wrapsUnder(command), major, globals, definitions, initial, attributes };
}

type Listed = (job: Job) => Promise<readonly string[]>;

/** No dump of the back end is read. */
const isEndsOnly = ({ detail }: Job) => detail === 'ends' || detail === 'late';

async function dumpsFor(job: Job, listed: Listed): Promise<string[]> {
  const { watched } = job.test;
  const ends = ['tree-ssa', 'tree-optimized'];
  if (isEndsOnly(job)) return ends;
  const passes = job.detail === 'changes' && watched ? await listed(job) : [];
  return watched && passes.length > 0 ? [...ends, ...dumpsAround(watched, passes)] : ['tree-all', 'ipa-inline'];
}

const flagsFor = async (job: Job, listed: Listed) => [
  ...FLAGS,
  ...(await dumpsFor(job, listed)).map((name) => `-fdump-${name}-${STYLE}`),
];

async function assembleAll(jobs: readonly Job[], listed: Listed): Promise<(Assembled | undefined)[]> {
  const flagged: { job: Job; flags: string[] }[] = [];
  for (const job of jobs) flagged.push({ job, flags: await flagsFor(job, listed) });
  const results = new Map<Job | undefined, Assembled | undefined>();
  for (const group of collectBy(flagged, ({ flags }) => flags.join()).filter(({ length }) => length > 1)) {
    const alike = group.map(({ job }) => job);
    for (const [index, result] of (await assembleTogether(alike, group[0].flags)).entries())
      results.set(alike[index], result);
  }
  return jobs.map((job) => results.get(job));
}

async function dump(job: Job, options: Options, listed: Listed, assembled?: Assembled): Promise<Output> {
  const outputs = [`-fdump-earlydebug=${join(job.folder, DEBUG_FILE)}`, '-dumpbase', join(job.folder, DUMP_BASE)];
  const { assembly, stderr } = assembled ?? (await job.assemble([...(await flagsFor(job, listed)), ...outputs]));
  const passes = readPasses(job);
  // A pass that ran on no function leaves no dump.
  const named = (name: string) => passes.find(({ pass }) => pass === name) ?? { pass: name, index: 0, listings: [] };
  const [first, last] = [named('ssa'), named('optimized')];
  const source = await readSource(job, assembly, first.listings, options);
  const dumpOf = ({ pass, index, listings }: Pass, isReference = false): PassDump => ({
    pass,
    index,
    dump: lazy(() => readModule(listings, source, isReference)),
  });
  const followed = isEndsOnly(job) ? [] : follow(passes);
  const changing = followed.filter(({ changed, pass }) => changed.size > 0 && pass !== 'optimized');
  return {
    reference: dumpOf(first, true),
    last: dumpOf(last),
    between: [...changing, last].map((pass) => dumpOf(pass)),
    assembly,
    assemblyObject: (symbol) => source.definitions.objects.get(symbol),
    changedBy: (name) =>
      isEndsOnly(job)
        ? undefined
        : [...new Set(changing.filter(({ changed }) => changed.has(name)).map(({ pass }) => pass))],
    log: stderr,
  };
}

export function gcc(options: Options): Dialect {
  let passes: readonly string[] = [];
  const listed: Listed = async (job) => {
    if (passes.length === 0) passes = await listPasses(job);
    return passes;
  };
  return {
    dump: (job, assembled) => dump(job, options, listed, assembled),
    assembleAll: (jobs) => assembleAll(jobs, listed),
    messagesIn: (stderr) => stderr,
    owns: (pass) => /^[a-z]/.test(pass),
    passesOn: async (job) => (await listed(job)).flatMap((pass) => [stemOf(pass), pass.slice(4)]),
    switches: async (job) => switchesAmong(await listed(job)),
    passSources,
  };
}
