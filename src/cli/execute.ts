import {
  type Command,
  doctor,
  type Hooks,
  type Options,
  run,
  saveReproducers,
  writeGenerated,
  writeOutput,
} from '../audit/index.js';
import { counted, exitCode, oneLine, render } from '../report/index.js';
import { UserError } from '../support/index.js';
import { createProgressBar, print, tell, wantsColour } from './terminal.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A signal winds the work down, which takes under two seconds, so that the results so far are still printed. */
async function interruptibly<T>(work: (hooks: Hooks) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = () => controller.abort(new UserError('interrupted'));
  const bar = createProgressBar();
  const log = (line: string) => {
    bar.clear();
    tell(line);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, abort);
  try {
    return await work({ signal: controller.signal, onProgress: bar.update, log });
  } finally {
    bar.clear();
    // A wrapper such as npx passes Ctrl-C on a second time, and that must not cut the report short.
    if (!controller.signal.aborted) for (const signal of STOP_SIGNALS) process.off(signal, abort);
  }
}

/** Every output is tried, so that one that fails loses no other. */
async function runAndPrint(options: Options): Promise<number> {
  const report = await interruptibly((hooks) => run(options, hooks));
  const outputs = [
    () => print(render(report, options.format ?? 'text', { colour: wantsColour() })),
    () => options.report !== undefined && writeOutput(options.report, render(report, 'json')),
    async () => {
      const reduced = (await saveReproducers(report, options)).filter((file) => file.includes('.reduced'));
      if (options.command === 'reduce') for (const file of reduced) tell(`Wrote ${file}`);
    },
  ];
  const failures: string[] = [];
  for (const output of outputs) {
    try {
      await output();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push(error.message);
    }
  }
  if (failures.length > 0) throw new UserError(failures.join('\nerror: '));
  return exitCode(report);
}

async function runDoctor(options: Options<'doctor'>): Promise<number> {
  const checks = await interruptibly((hooks) => doctor(options, hooks));
  const width = Math.max(...checks.map(({ name }) => name.length));
  const lines = checks.map(
    ({ ok, name, detail }) => `${ok ? 'ok    ' : 'FAILED'}  ${name.padEnd(width)}  ${oneLine(detail)}\n`,
  );
  await print(lines.join(''));
  return checks.every(({ ok }) => ok) ? 0 : 2;
}

/** Carries out one command and gives its exit code. */
export async function execute(options: Options<Command>): Promise<number> {
  const { command } = options;
  if (command === 'doctor') return runDoctor({ ...options, command });
  if (command !== 'generate') return runAndPrint({ ...options, command });
  const { folder, tests } = writeGenerated(options);
  await print(`Wrote ${counted(tests.length, 'test')} to ${oneLine(folder)}\n`);
  return 0;
}
