import { existsSync } from 'node:fs';
import { counted, type Report, type TestResult } from '../report/index.js';
import type { Language } from '../spec/index.js';
import { readText, UserError } from '../support/index.js';
import { languageOfChoice, languageOfFile, namedToolchain } from '../toolchains/index.js';
import { NO_BASELINE } from './baseline.js';
import { withReduced } from './enrich.js';
import { examplesOf } from './examples.js';
import { distinctFiles, expandPaths } from './files.js';
import { checkAll, checkAndGate, gate } from './gate.js';
import { type Call, INTERRUPTED, reportOf, startJob } from './job.js';
import { DEFAULTS, type Options } from './options.js';
import { failure } from './results.js';
import { withSession } from './session.js';
import { shardOf } from './shards.js';
import type { Test } from './tasks.js';

export const MAX_TEST_BYTES = 4 * 1024 * 1024;

const LANGUAGES: Readonly<Record<Language, string>> = { panda: 'Panda assembly (.pa)', c: 'C (.c)' };

/** That of the named toolchain, else that of the files. */
function languageFor(options: Options, files: readonly string[]): Language {
  const named = namedToolchain(options);
  if (named) return languageOfChoice(named);
  const [language, other] = new Set(files.flatMap((file) => languageOfFile(file) ?? []));
  if (other) throw new UserError('there are both .pa and .c tests: choose one kind with --ark-build or --cc');
  if (language) return language;
  const [file = ''] = files;
  throw new UserError(existsSync(file) ? 'a test is a .pa or a .c file' : 'no such file or folder', file);
}

function readTest(path: string, language: Language): Test {
  const text = readText(path, MAX_TEST_BYTES);
  const own = languageOfFile(path) ?? language;
  if (own !== language)
    throw new UserError(`it is ${LANGUAGES[own]}, but the toolchain compiles ${LANGUAGES[language]}`, path);
  if (text.trim() === '') throw new UserError('it is empty', path);
  if (text.includes('\0')) throw new UserError('it is not a text file', path);
  return { path, text };
}

export async function checkFiles(call: Call): Promise<Report> {
  const { paths = [], shard, dumps } = call.options;
  const found = distinctFiles(expandPaths(paths, (file) => languageOfFile(file) !== undefined, '.pa or .c tests'));
  const language = languageFor(call.options, found);
  const files = found.filter((file) => paths.includes(file) || languageOfFile(file) === language);
  if (files.length === 0)
    throw new UserError(`the toolchain compiles ${LANGUAGES[language]}, but there is no such test`);
  if (dumps !== undefined && files.length > 1) {
    throw new UserError(`--dumps holds the dumps of one test, but ${files.length} tests were given`);
  }
  const job = await startJob(call, 'check', language);

  const own = shardOf(files, shard);
  const unread: TestResult[] = [];
  const tests = own.flatMap((path) => {
    try {
      return [readTest(path, language)];
    } catch (error) {
      unread.push(failure({ path, text: '' }, error));
      return [];
    }
  });
  const parts = await checkAndGate(job, tests);
  const byFile = new Map([...parts.tests, ...unread].map((result) => [result.file, result]));
  const others = found.length - files.length;
  const left =
    others > 0 ? [`Left out ${counted(others, 'file')} that ${job.settings.compiler} does not compile.`] : [];
  return reportOf({
    ...parts,
    // The count lets `merge` see that the shards were dealt from the same number of files.
    settings: { ...parts.settings, count: files.length },
    tests: own.flatMap((file) => byFile.get(file) ?? []),
    notices: [...(parts.notices ?? []), ...left],
  });
}

/** Checks one test and reduces it for each of its errors or, if it has none, for each of its warnings. */
export async function reduceFile(call: Call): Promise<Report> {
  const { options, hooks } = call;
  const [path, extra] = options.paths ?? [];
  if (path === undefined || extra !== undefined) throw new UserError('reduce takes exactly one test');
  const language = languageFor(options, [path]);
  const tests = [readTest(path, language)];
  const job = await startJob(call, 'reduce', language);
  return withSession(job.compiler, call, async (session) => {
    const parts = await gate(job, session, NO_BASELINE, { tests, results: await checkAll(session, tests, 'check') });
    const examples = examplesOf(
      parts.tests,
      ({ test, finding }) => finding.level === 'error' || test.verdict !== 'violation',
    );
    if (examples.length === 0 && parts.tests[0]?.verdict === 'pass') {
      throw new UserError('it passes, so there is nothing to reduce', path);
    }
    const reduced = await withReduced(session, parts.tests, examples, options.reduceTime ?? DEFAULTS.time);
    return reportOf({
      ...parts,
      tests: reduced.tests,
      notices: [...job.notices, ...reduced.notices],
      incomplete: hooks.signal?.aborted ? INTERRUPTED : undefined,
    });
  });
}
