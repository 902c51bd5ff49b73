import { buildReport, type Report, type ReportParts, type RunSettings } from '../report/index.js';
import type { Language } from '../spec/index.js';
import { chooseToolchain } from '../toolchains/index.js';
import type { Config } from './config.js';
import type { Hooks, Options } from './options.js';
import { type Compiler, openCompiler } from './session.js';

/** What every command starts from. */
export interface Call {
  readonly options: Options;
  readonly hooks: Hooks;
  readonly config: Config;
}

/** A command that has found its compiler. */
export interface Job extends Call {
  readonly compiler: Compiler;
  readonly settings: RunSettings;
  readonly notices: readonly string[];
}

export const INTERRUPTED = 'the run was interrupted';

export async function startJob(call: Call, command: RunSettings['command'], language?: Language): Promise<Job> {
  const { choice, why } = chooseToolchain(call.options, language);
  const compiler = await openCompiler(choice, call.options, call.hooks);
  const { version, arch } = compiler.toolchain;
  const notices = why ? [`No toolchain was named, so this is ${why}: ${version} for ${arch}.`] : [];
  return { ...call, compiler, notices, settings: { command, ...compiler.settings, shard: call.options.shard } };
}

/** Builds the report without its empty lists, so that a merged one and a whole one look the same. */
export function reportOf(parts: ReportParts): Report {
  const notices = [...new Set(parts.notices)];
  return buildReport({
    ...parts,
    fixed: parts.fixed?.length ? parts.fixed : undefined,
    notices: notices.length > 0 ? notices : undefined,
  });
}
