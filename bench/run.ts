// Prints Fenceline's speed and memory as ratios from one run. Usage: npm run bench -- [--count N] [--jobs N]
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { splitIntoBatches } from '../src/audit/batches.js';
import { decideUnit } from '../src/audit/decide.js';
import { asTest, requestFor } from '../src/audit/generated.js';
import { DEFAULTS, parseOptions } from '../src/audit/index.js';
import { type Compiler, openCompiler } from '../src/audit/session.js';
import { type GeneratedTest, generateTests, testFromPlan } from '../src/generate/index.js';
import { headline, parseReport } from '../src/report/index.js';
import { parseSpec } from '../src/spec/index.js';
import { packagePath, runProcess, UserError, withTemporaryFolder } from '../src/support/index.js';
import { chooseToolchain } from '../src/toolchains/index.js';
import { solverVersion, stopSolver } from '../src/verify/index.js';

const HOUR_MS = 3_600_000;
const ROUNDS = 3;
const SCALE = 10;
const LENGTHENED_TESTS = 30;
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

const { values } = parseArgs({ options: { count: { type: 'string' }, jobs: { type: 'string' } } });
const options = parseOptions({ command: 'audit' }, (name) => values[name as keyof typeof values]);
const { jobs = availableParallelism() } = options;

const median = (numbers: number[]) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;
const show = (label: string, figure: string) => console.log(`${label.padEnd(44)}${figure}`);
const seconds = (ms: number) => `${(ms / 1000).toFixed(1)} s`;

async function timed<T>(work: () => Promise<T>): Promise<[number, T]> {
  const start = performance.now();
  const value = await work();
  return [performance.now() - start, value];
}

async function succeed(command: string, args: string[], cwd: string): Promise<void> {
  const { code, stderr } = await runProcess(command, args, { cwd, timeoutMs: HOUR_MS });
  if (code !== 0) throw new UserError(`${command} failed: ${stderr}`);
}

/** What one would write first: one process pair per test, one at a time, with every dump. It verifies nothing. */
async function arkLoop(build: string, arch: string, tests: GeneratedTest[], folder: string): Promise<void> {
  const cwd = join(folder, 'plain');
  const flags = [
    '--paoc-panda-files=test.abc',
    '--paoc-output=test.an',
    '--compiler-regex=_GLOBAL::test',
    `--compiler-cross-arch=${arch}`,
    '--compiler-ignore-failures=false',
    '--compiler-dump:folder=dump,source-line',
    '--compiler-disasm-dump:single-file',
  ];
  for (const { text } of tests) {
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'test.pa'), text);
    await succeed(resolve(build, 'bin/ark_asm'), ['test.pa', 'test.abc'], cwd);
    await succeed(resolve(build, 'bin/ark_aot'), flags, cwd);
    rmSync(cwd, { recursive: true });
  }
}

/** For C, the plain loop only compiles. */
async function plainLoop(
  { toolchain, setup: { choice } }: Compiler,
  tests: GeneratedTest[],
  folder: string,
): Promise<void> {
  if (choice.kind === 'ark') return arkLoop(choice.build, toolchain.arch, tests, folder);
  const [program = '', ...args] = toolchain.plainCommands?.([])[0] ?? [];
  for (const { text } of tests) {
    writeFileSync(join(folder, 'test.c'), text);
    await succeed(program, args, folder);
  }
}

/** The whole built command as a user starts it, with an empty cache. */
async function coldAudit(count: number, folder: string) {
  const own = ['--cache-dir', mkdtempSync(join(folder, 'cache-')), '--out', join(folder, 'out')];
  const audit = ['audit', '--count', `${count}`, '--jobs', `${jobs}`, '--format', 'json', ...own];
  const args = ['--import', PRINT_PEAK, join(folder, 'dist', 'cli.js'), ...audit];
  const [ms, { stdout, stderr }] = await timed(() => runProcess(process.execPath, args, { timeoutMs: HOUR_MS }));
  if (stdout === '') throw new UserError(`the audit failed: ${stderr}`);
  const megabytes = Math.round(Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024);
  return { ms, megabytes, result: headline(parseReport(stdout, 'the report')) };
}

type Audit = Awaited<ReturnType<typeof coldAudit>>;

/** The milliseconds that verifying each test takes, without compiling or the cache. NaN if it did not compile. */
async function checkingTimes({ toolchain, setup }: Compiler, tests: GeneratedTest[]): Promise<number[]> {
  const times: number[] = [];
  for (const batch of splitIntoBatches(tests.map(asTest), toolchain.batchSize, 1)) {
    const compilations = await toolchain.compile(batch);
    for (const [index, { text, path }] of batch.entries()) {
      const compilation = compilations[index];
      const question = { spec: parseSpec(text, toolchain.language, path), model: setup.model };
      const units = compilation?.status === 'compiled' ? compilation.units : [];
      const [ms] = await timed(async () => {
        for (const unit of units) await decideUnit(unit, [], question);
      });
      times.push(units.length > 0 ? ms : Number.NaN);
    }
  }
  return times;
}

/** Each test beside one with its body ten times over. Some bodies cannot be repeated. */
function lengthened(tests: GeneratedTest[]): [GeneratedTest, GeneratedTest][] {
  return tests.flatMap((test, index): [GeneratedTest, GeneratedTest][] => {
    try {
      const body = Array.from({ length: SCALE }, () => test.plan.body).flat();
      return [[test, testFromPlan({ ...test.plan, body }, `long-${index}`)]];
    } catch {
      return [];
    }
  });
}

async function measureChecking(compiler: Compiler, tests: GeneratedTest[]): Promise<void> {
  await solverVersion();
  const times = (await checkingTimes(compiler, tests)).filter(Number.isFinite);
  show('Median checking time per test', `${median(times).toFixed(1)} ms, over ${times.length} tests`);
  const pairs = lengthened(tests.slice(0, LENGTHENED_TESTS));
  const both = await checkingTimes(compiler, pairs.flat());
  const ratios = pairs.map((_, at) => Number(both[2 * at + 1]) / Number(both[2 * at])).filter(Number.isFinite);
  show('A test ten times as long', `${median(ratios).toFixed(1)} times as long, the median of ${ratios.length} tests`);
}

async function bench(folder: string): Promise<void> {
  const { choice } = chooseToolchain({});
  const compiler = await openCompiler(choice, options, {});
  const { version, arch, language } = compiler.toolchain;
  const { tests } = generateTests(requestFor(language, options, {}));
  const count = tests.length;
  console.log(`${version} for ${arch}, seed ${DEFAULTS.seed}, ${jobs} jobs on ${cpus()[0]?.model}\n`);
  for (const name of ['package.json', 'templates', 'examples']) symlinkSync(packagePath(name), join(folder, name));
  await succeed(process.execPath, ['scripts/bundle.mjs', '--no-types', '--out', join(folder, 'dist')], packagePath());

  // A machine's speed drifts, so audits and parts of the plain loop take turns.
  const audits: Audit[] = [];
  let plain = 0;
  for (let round = 0; round < ROUNDS; round++) {
    audits.push(await coldAudit(count, folder));
    const part = tests.filter((_, index) => index % ROUNDS === round);
    plain += (await timed(() => plainLoop(compiler, part, folder)))[0];
  }
  const audit = audits.toSorted((a, b) => a.ms - b.ms)[ROUNDS >> 1] as Audit;
  show(`Cold audit of ${count} tests`, `${seconds(audit.ms)} (${audit.result})`);
  show('  the median of', audits.map(({ ms }) => seconds(ms)).join(', '));
  show('Plain loop over the same tests', seconds(plain));
  show('Audit / plain loop', (audit.ms / plain).toFixed(2));
  const large = await coldAudit(count * SCALE, folder);
  show(`Cold audit of ${count * SCALE} tests`, `${seconds(large.ms)} (${large.result})`);
  show('Ten times the tests', `${(large.ms / audit.ms).toFixed(1)} times as long`);
  show('Peak memory, without the compiler', `${audit.megabytes} MB, and ${large.megabytes} MB for ten times the tests`);
  await measureChecking(compiler, tests).finally(stopSolver);
}

await withTemporaryFolder(bench).catch((error: unknown) => {
  if (!(error instanceof UserError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
