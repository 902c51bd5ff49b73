import { parse as parseShell } from 'shell-quote';
import { DEFAULT_COUNT } from '../generate/index.js';
import { MODES } from '../program/index.js';
import { FORMATS } from '../report/index.js';
import { UserError } from '../support/index.js';
import { type Command, DEFAULTS, type Flags, type Options, type Shard } from './options.js';
import { didYouMean } from './suggest.js';
import { VARIED } from './variation.js';

interface Kind<T> {
  /** What stands for the value in help, such as `DIR`. A switch has none. */
  readonly placeholder?: string;
  /** Throws a `UserError` that says what the value should be. */
  readonly parse: (text: string) => T;
}

export interface OptionInfo<T = unknown> {
  /** The flag without its dashes, and the name of the action's input. */
  readonly name: string;
  readonly kind: Kind<T>;
  readonly commands: readonly Command[];
  readonly help: string;
}

export const MAX_COUNT = 1_000_000;
const MAX_JOBS = 1024;
/** Node's timers overflow a little above this. */
const MAX_DURATION_MS = 24 * 24 * 3_600_000;
const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

function expected(what: string, text: string, hint = ''): never {
  throw new UserError(`expected ${what}, but got "${text}"${hint}`);
}

const path = (placeholder: string): Kind<string> => ({
  placeholder,
  parse: (text) => (text === '' ? expected('a path', text) : text),
});

const integer = (min: number, max: number): Kind<number> => ({
  placeholder: 'N',
  parse: (text) =>
    /^\d+$/.test(text.trim()) && Number(text) >= min && Number(text) <= max
      ? Number(text)
      : expected(`a whole number from ${min} to ${max}`, text),
});

const choice = <T extends string>(values: readonly T[], aliases: Readonly<Record<string, T>> = {}): Kind<T> => ({
  placeholder: values.join('|'),
  parse: (text) => {
    const word = text.trim().toLowerCase();
    const meant = Object.hasOwn(aliases, word) ? aliases[word] : values.find((value) => value === word);
    return meant ?? expected(`one of ${values.join(', ')}`, text, didYouMean(word, values));
  },
});

const toggle: Kind<boolean> = { parse: (text) => choice(['true', 'false']).parse(text) === 'true' };

const list: Kind<readonly string[]> = {
  placeholder: 'A,B',
  parse: (text) => {
    const names = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
    return names.length > 0 ? names : expected('names with commas between them', text);
  },
};

const someOf = <T extends string>(values: readonly T[]): Kind<readonly T[]> => ({
  placeholder: `${values.join('|')},...`,
  parse: (text) => {
    const named = list.parse(text).map(choice(values).parse);
    return values.filter((value) => named.includes(value));
  },
});

const duration: Kind<number> = {
  placeholder: 'TIME',
  parse: (text) => {
    const compact = text.replaceAll(' ', '').toLowerCase();
    const parts = compact.length > 40 ? [] : [...compact.matchAll(/(\d+(?:\.\d+)?)(ms|s|m|h|$)/gy)];
    const total = parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * (UNITS[unit || 's'] ?? 0), 0);
    const whole = parts.map(([part]) => part).join('') === compact;
    return whole && total >= 1 && total <= MAX_DURATION_MS
      ? Math.round(total)
      : expected('a time such as 90s, 10m or 1h30m', text);
  },
};

const shard: Kind<Shard> = {
  placeholder: 'I/N',
  parse: (text) => {
    const [index = 0, total = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= total ? { index, total } : expected('I/N with I from 1 to N, such as 2/4', text);
  },
};

/** Splits words as a shell does, but expands and runs nothing. */
export function splitWords(text: string): string[] {
  return parseShell(text, (name) => `$${name}`).map((word) => {
    if (typeof word === 'string') return word;
    return 'pattern' in word ? word.pattern : expected('plain words, without shell operators or comments', text);
  });
}

const commandLine: Kind<readonly string[]> = {
  placeholder: 'COMMAND',
  parse: (text) => (text.trim() === '' ? expected('a command', text) : splitWords(text)),
};

const COMPILING: readonly Command[] = ['audit', 'check', 'fuzz', 'reduce'];
const TOOLCHAIN: readonly Command[] = [...COMPILING, 'doctor'];
const REPORTING: readonly Command[] = [...COMPILING, 'sanitizers', 'merge'];
const GENERATING: readonly Command[] = ['audit', 'generate', 'fuzz'];
const GATING: readonly Command[] = ['audit', 'check', 'fuzz'];

const option = <T>(name: string, kind: Kind<T>, commands: readonly Command[], help: string): OptionInfo<T> => ({
  name,
  kind,
  commands,
  help,
});

// biome-ignore format: one option to a row
export const OPTIONS: { readonly [K in keyof Flags]-?: OptionInfo<NonNullable<Flags[K]>> } = {
  arkBuild: option('ark-build', path('DIR'), TOOLCHAIN,
    'The ARK build to audit, with bin/ark_asm and bin/ark_aot. Default: ARK_BUILD.'),
  cc: option('cc', commandLine, TOOLCHAIN,
    'The clang or GCC command to audit. Default: CC, else the first of cc, gcc and clang.'),
  dumps: option('dumps', path('DIR'), ['check'],
    'Read recorded ARK dumps from this folder, and run no compiler.'),
  compiler: option('compiler', choice(['ark', 'clang', 'gcc']), ['generate'],
    'The compiler that the tests are for. Default: ark.'),
  arch: option('arch', choice(['arm64', 'x86_64'], { aarch64: 'arm64', 'x86-64': 'x86_64', amd64: 'x86_64' }), TOOLCHAIN,
    "The architecture to compile for. Default: arm64 for ARK, the compiler's own for C."),
  mode: option('mode', someOf(MODES), [...TOOLCHAIN, 'generate'],
    'How ARK compiles, with commas between several. Default: aot.'),
  model: option('model', choice(['jmm', 'c11', 'strict']), COMPILING,
    'The memory model. Default: jmm for ARK, c11 for C.'),
  targets: option('targets', list, GENERATING,
    'The optimisations to generate tests for. Default: all.'),
  count: option('count', integer(1, MAX_COUNT), ['audit', 'generate'],
    `How many tests to generate. Default: ${DEFAULT_COUNT.panda} for ARK, ${DEFAULT_COUNT.c} for C.`),
  seed: option('seed', integer(0, 2 ** 53 - 1), GENERATING,
    `The same seed gives the same tests. Default: ${DEFAULTS.seed}.`),
  shard: option('shard', shard, GATING,
    'Run only part I of N, or fuzz as the I-th of N machines. The merge command joins the results.'),
  time: option('time', duration, ['fuzz'],
    'How long to fuzz. Default: 10m.'),
  vary: option('vary', someOf(VARIED), ['fuzz'],
    'Change the optimisation level, the processor features or both from round to round.'),
  corpus: option('corpus', path('DIR'), ['fuzz', 'merge'],
    `The folder that keeps tests and findings between runs, or that corpora are merged into. Default: ${DEFAULTS.corpus}.`),
  baseline: option('baseline', path('REPORT'), [...GATING, 'sanitizers', 'merge'],
    'The JSON report of the base. Findings that it has are known, and fail nothing.'),
  baseArkBuild: option('base-ark-build', path('DIR'), GATING,
    'An ARK build of the base, to compare with in place of a stored report.'),
  baseCc: option('base-cc', commandLine, GATING,
    'A C compiler of the base, to compare with in place of a stored report.'),
  sourceRoot: option('source-root', path('DIR'), [...GATING, 'reduce', 'sanitizers'],
    'The source tree that sanitizer frames are made relative to. Default for logs: the current folder.'),
  config: option('config', path('FILE'), [...REPORTING, 'generate', 'doctor'],
    'The config file. Default: fenceline.yml, fenceline.yaml or fenceline.json, if there is one.'),
  format: option('format', choice(FORMATS), REPORTING,
    'How to print the report. Default: text.'),
  report: option('report', path('FILE'), REPORTING,
    'Also write the JSON report to this file.'),
  out: option('out', path('DIR'), [...REPORTING, 'generate'],
    `The folder for generated tests and reproducers. Default: ${DEFAULTS.out}.`),
  confirm: option('confirm', toggle, COMPILING,
    'Try to confirm C findings with two threads under ThreadSanitizer.'),
  noReduce: option('no-reduce', toggle, ['audit', 'fuzz'],
    'Do not reduce an example of each finding.'),
  reduceTime: option('reduce-time', duration, ['audit', 'fuzz', 'reduce'],
    'The time for all reductions of an audit, or for each while fuzzing. Default: 1m, and 10m for the reduce command.'),
  timeout: option('timeout', duration, TOOLCHAIN,
    'The time after which a compiler counts as hung on one test. Default: 30s.'),
  jobs: option('jobs', integer(1, MAX_JOBS), REPORTING,
    'How many batches to compile and verify at once. Default: the number of cores.'),
  noCache: option('no-cache', toggle, REPORTING,
    'Neither read nor write the verdict cache.'),
  cacheDir: option('cache-dir', path('DIR'), ['audit', 'check', 'doctor'],
    `The folder of the verdict cache. Default: ${DEFAULTS.cacheDir}.`),
};

interface CommandInfo {
  readonly help: string;
  /** What the paths are, for a command that takes them. */
  readonly paths?: string;
}

export const COMMANDS: Readonly<Record<Command, CommandInfo>> = {
  audit: { help: 'Generate tests, compile them and verify the result.' },
  generate: { help: 'Write generated tests to a folder.' },
  check: { help: 'Compile and verify your own .pa or .c files, or folders of them.', paths: 'PATH...' },
  fuzz: { help: 'Mutate and check tests until the time is up.' },
  reduce: { help: 'Shrink a failing test while the same rule and pass hold.', paths: 'TEST' },
  sanitizers: { help: 'Summarise the sanitizer reports in log files.', paths: 'LOG...' },
  merge: { help: 'Join the JSON reports and fuzz corpora of all shards.', paths: 'REPORT...' },
  doctor: { help: 'Test the toolchain, the solver and the folders that a run needs.' },
};

/**
 * Reads options from text. `textOf` gives the value of a flag or input by its name, or undefined if it is not set.
 * One that the command does not take is an error.
 */
export function parseOptions<C extends Command>(
  given: Pick<Options<C>, 'command' | 'paths' | 'flags'>,
  textOf: (name: string) => string | undefined,
): Options<C> {
  const entries = Object.entries(OPTIONS).flatMap(([key, { name, kind, commands }]) => {
    const text = textOf(name);
    if (text === undefined) return [];
    let value: unknown;
    try {
      value = kind.parse(text);
    } catch (error) {
      throw new UserError(`--${name}: ${error instanceof Error ? error.message : error}`);
    }
    if (value !== false && !commands.includes(given.command)) {
      throw new UserError(`--${name} does not apply to ${given.command}, only to ${commands.join(', ')}`);
    }
    return [[key, value]];
  });
  return { ...Object.fromEntries(entries), ...given };
}
