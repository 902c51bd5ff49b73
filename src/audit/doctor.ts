import { generateTests } from '../generate/index.js';
import { counted } from '../report/index.js';
import { describeError, UserError } from '../support/index.js';
import { chooseToolchain } from '../toolchains/index.js';
import { solverVersion, stopSolver } from '../verify/index.js';
import { resultsOf } from './batches.js';
import { type Config, loadConfig } from './config.js';
import { makePrivateFolder } from './files.js';
import { asTest, requestFor } from './generated.js';
import { DEFAULTS, type Hooks, type Options } from './options.js';
import { isConclusive } from './results.js';
import { type Compiler, openCompiler, withSession } from './session.js';

const TRIAL_TESTS = 4;

export interface Diagnosis {
  readonly name: string;
  readonly ok: boolean;
  readonly detail: string;
}

/** A few generated tests through every stage. A violation still shows that all stages work. */
async function trial(compiler: Compiler, options: Options<'doctor'>, hooks: Hooks, config: Config): Promise<string> {
  const request = requestFor(compiler.toolchain.language, { count: TRIAL_TESTS }, config);
  const tests = generateTests(request).tests.map(asTest);
  const results = await withSession(compiler, { options: { ...options, jobs: 1 }, hooks }, (session) =>
    resultsOf(session, tests, {}),
  );
  hooks.signal?.throwIfAborted();
  const answered = results.filter((result) => result && isConclusive(result) && result.functions);
  if (answered.length === 0) {
    const [first] = results;
    throw new UserError(first?.reason ?? first?.findings[0]?.message ?? 'it got no result', first?.file);
  }
  const failing = answered.filter((result) => result?.verdict === 'violation').length;
  return `compiled and verified ${answered.length} of ${counted(tests.length, 'test')}, ${failing} with a violation`;
}

/** Tries each thing that a run needs, and goes on past those that fail. */
export async function doctor(options: Options<'doctor'>, hooks: Hooks = {}): Promise<Diagnosis[]> {
  const diagnoses: Diagnosis[] = [];
  const probe = async <T>(name: string, attempt: () => T | Promise<T>, describe: (value: T) => string = String) => {
    try {
      const value = await attempt();
      diagnoses.push({ name, ok: true, detail: describe(value) });
      return value;
    } catch (error) {
      diagnoses.push({ name, ok: false, detail: describeError(error) });
      return undefined;
    }
  };

  await probe('node', () => process.version);
  const config = await probe(
    'config',
    () => loadConfig(options.config),
    ({ suppressions = [], templates = [] }) =>
      `${counted(suppressions.length, 'suppression')}, ${counted(templates.length, 'extra template folder')}`,
  );
  const { cacheDir = DEFAULTS.cacheDir } = options;
  await probe(
    'cache',
    () => makePrivateFolder(cacheDir),
    () => cacheDir,
  );
  await probe('solver', () => solverVersion().finally(stopSolver));
  const compiler = await probe(
    'toolchain',
    async () => {
      const { choice, why } = chooseToolchain(options);
      return { why, ...(await openCompiler(choice, options, hooks)) };
    },
    ({ why, toolchain }) => `${toolchain.version} for ${toolchain.arch}${why ? `, ${why}` : ''}`,
  );
  if (compiler) await probe('trial', () => trial(compiler, options, hooks, config ?? {}));
  return diagnoses;
}
