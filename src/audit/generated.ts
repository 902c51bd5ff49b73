import { join } from 'node:path';
import { DEFAULT_COUNT, type GeneratedTest, generateTests, listTargets } from '../generate/index.js';
import type { Report } from '../report/index.js';
import type { Language } from '../spec/index.js';
import type { Toolchain } from '../toolchains/index.js';
import { type Config, loadConfig } from './config.js';
import { writeOutput } from './files.js';
import { checkAndGate } from './gate.js';
import { type Call, reportOf, startJob } from './job.js';
import { DEFAULTS, type Flags } from './options.js';
import { coverageOf, shardOf } from './shards.js';
import type { Test } from './tasks.js';

export function asTest({ name, text, target, passes }: GeneratedTest): Test {
  return { path: name, text, generated: { target, passes } };
}

/** What to ask of the generator, with the defaults filled in. */
export function requestFor(language: Language, options: Flags, { templates }: Config) {
  return {
    language,
    templateFolders: templates,
    targets:
      options.targets?.toSorted() ??
      listTargets(language, templates)
        .map(({ name }) => name)
        .sort(),
    count: options.count ?? DEFAULT_COUNT[language],
    seed: options.seed ?? DEFAULTS.seed,
    modes: options.mode,
  };
}

/** The tests that an audit with these options would check. */
export function generate(options: Flags = {}): GeneratedTest[] {
  const language = (options.compiler ?? 'ark') === 'ark' ? 'panda' : 'c';
  return generateTests(requestFor(language, options, loadConfig(options.config))).tests;
}

export function writeGenerated(options: Flags): { folder: string; tests: GeneratedTest[] } {
  const { out: folder = DEFAULTS.out } = options;
  const tests = generate(options);
  for (const { name, text } of tests) writeOutput(join(folder, name), text);
  return { folder, tests };
}

/** A notice for each target whose passes the flags leave off. */
async function idleTargets(toolchain: Toolchain, tests: readonly GeneratedTest[]): Promise<string[]> {
  const notices: string[] = [];
  for (const [target, passes] of new Map(tests.map(({ target, passes }) => [target, passes]))) {
    const off = (await toolchain.passesOff?.(passes)) ?? [];
    if (off.length > 0)
      notices.push(`These flags leave ${off.join(' and ')} off, so the tests of ${target} cannot provoke it. Try -O3.`);
  }
  return notices;
}

export async function auditGenerated(call: Call): Promise<Report> {
  const job = await startJob(call, 'audit');
  const request = requestFor(job.compiler.toolchain.language, call.options, call.config);
  const { targets, count, seed } = request;
  // Every shard generates all tests, so that each reports the coverage of the whole.
  const { tests, coverage } = generateTests(request);
  const settings = { ...job.settings, targets, count, seed };
  const idle = await idleTargets(job.compiler.toolchain, tests);
  const parts = await checkAndGate({ ...job, settings }, shardOf(tests, call.options.shard).map(asTest));
  const notices = [...(parts.notices ?? []), ...idle];
  return reportOf({ ...parts, notices, coverage: coverageOf(coverage, parts.tests) });
}
