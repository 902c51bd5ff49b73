import { SingleBar } from 'cli-progress';
import type { Progress } from '../audit/index.js';
import { counted, printable } from '../report/index.js';
import { describeError, UserError } from '../support/index.js';

const PHASES: Readonly<Record<Progress['phase'], readonly [string, string]>> = {
  base: ['Checking the base', 'tests'],
  check: ['Checking', 'tests'],
  fuzz: ['Fuzzing', 'seconds'],
  reduce: ['Reducing', 'findings'],
};

/** A line for the user, apart from the report. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) return resolve();
      const cause = error.code === 'EPIPE' ? 'the pipe was closed' : describeError(error);
      reject(new UserError(`cannot write to standard output: ${cause}`));
    });
  });
}

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}

/** A progress bar on standard error. Where that is no terminal, it draws nothing. */
export function createProgressBar() {
  const bar = new SingleBar({
    format: '{label} [{bar}] {value}/{total} {unit}, {failing}',
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
    gracefulExit: false,
  });
  let shown: Progress['phase'] | undefined;
  return {
    update({ phase, done, total, violations }: Progress) {
      const [label, unit] = PHASES[phase];
      const words = { label, unit, failing: counted(violations, 'failing test') };
      if (phase !== shown) {
        bar.stop();
        bar.start(total, done, words);
        shown = phase;
      }
      bar.update(done, words);
    },
    /** Wipes the bar. The next update draws it again. */
    clear() {
      bar.stop();
      shown = undefined;
    },
  };
}
