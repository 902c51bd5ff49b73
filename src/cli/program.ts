import { Command as Commander, CommanderError, Option } from 'commander';
import { COMMANDS, type Command, OPTIONS, type Options, parseOptions } from '../audit/index.js';
import { toolVersion } from '../report/index.js';
import { UserError } from '../support/index.js';
import { execute } from './execute.js';
import { tell } from './terminal.js';

const BAD_USAGE = 2;
const EPILOGUE = `
Exit codes: 0 no new violation; 1 a new violation; 2 bad usage, bad input or a
broken toolchain; 3 no violation, but something was inconclusive.`;

function addCommand(program: Commander, command: Command, flags: string[], act: (options: Options<Command>) => void) {
  const { help, paths } = COMMANDS[command];
  const own = Object.values(OPTIONS).filter(({ commands }) => commands.includes(command));
  const compiles = OPTIONS.cc.commands.includes(command);
  const sub = program.command(command).description(help);
  sub.usage(['[options]', paths, compiles && '[-- COMPILER FLAGS]'].filter(Boolean).join(' '));
  if (paths) sub.argument(`<${paths}>`);
  const given = new Map<string, string>();
  for (const { name, kind, help } of own) {
    sub.addOption(new Option(kind.placeholder ? `--${name} <${kind.placeholder}>` : `--${name}`, help));
    sub.on(`option:${name}`, (value?: string) => given.set(name, value ?? 'true'));
  }
  sub.action(() => {
    if (flags.length > 0 && !compiles)
      throw new UserError(`${command} runs no compiler, so it takes no flags after --`);
    act(parseOptions({ command, paths: sub.args, flags }, (name) => given.get(name)));
  });
}

/** Undefined after help or the version was printed. */
function parseArguments(args: readonly string[]): Options<Command> | undefined {
  const split = args.includes('--') ? args.indexOf('--') : args.length;
  const program = new Commander('fenceline')
    .description('Catches an optimising compiler breaking memory-consistency rules.')
    .version(toolVersion())
    .addHelpText('afterAll', EPILOGUE)
    .showHelpAfterError('(add --help for the usage; flags for the compiler go after --)')
    .exitOverride();
  let options: Options<Command> | undefined;
  for (const command of Object.keys(COMMANDS) as Command[]) {
    addCommand(program, command, args.slice(split + 1), (parsed) => {
      options = parsed;
    });
  }
  program.parse(args.slice(0, split), { from: 'user' });
  return options;
}

/** Runs the command line and gives its exit code. */
export async function runCli(args: readonly string[]): Promise<number> {
  // Writes that matter report their own failure, and with standard error closed there is nobody to tell.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  try {
    const options = parseArguments(args);
    return options ? await execute(options) : 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
    const bug = `Fenceline failed; please report this.\n${error instanceof Error ? error.stack : error}`;
    tell(`error: ${error instanceof UserError ? error.message : bug}`);
    return BAD_USAGE;
  }
}
