import { getInput } from '@actions/core';
import { COMMANDS, didYouMean, OPTIONS, type Options, parseOptions, splitWords } from '../audit/index.js';
import { CHANNELS, type Channel } from '../github/index.js';
import { describeError, UserError } from '../support/index.js';
import { FAIL_ON, type FailOn } from './gate.js';
import { readPaths } from './paths.js';

export const ACTION_COMMANDS = ['audit', 'check', 'fuzz', 'reduce', 'sanitizers', 'merge'] as const;

export interface Inputs {
  readonly options: Options;
  readonly failOn: FailOn;
  readonly channels: readonly Channel[];
  readonly publishTimeoutMs: number;
  readonly name: string | undefined;
  readonly key: string;
}

const textOf = (name: string) => getInput(name) || undefined;

function read<T>(name: string, fallback: string, parse: (text: string) => T): T {
  try {
    return parse(textOf(name) ?? fallback);
  } catch (error) {
    throw new UserError(`input ${name}: ${describeError(error)}`);
  }
}

function oneOf<T extends string>(values: readonly T[], text: string): T {
  const value = values.find((candidate) => candidate === text.toLowerCase());
  if (value !== undefined) return value;
  throw new UserError(`expected one of ${values.join(', ')}, but got "${text}"${didYouMean(text, values)}`);
}

function channelsOf(text: string): Channel[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  const chosen = words.map((word) => oneOf([...CHANNELS, 'true', 'false'], word));
  return CHANNELS.filter((channel) => chosen.includes(channel) || chosen.includes('true'));
}

/** Throws a `UserError` that names the input. */
export function readInputs(): Inputs {
  const command = read('command', 'audit', (text) => oneOf(ACTION_COMMANDS, text));
  const paths = read('paths', '', (text) => {
    const wanted = COMMANDS[command].paths !== undefined;
    if (wanted !== (text !== '')) throw new UserError(`${command} ${wanted ? 'needs at least one' : 'takes no'} path`);
    return readPaths(text);
  });
  const flags = read('flags', '', (text) => {
    if (text !== '' && !OPTIONS.cc.commands.includes(command)) throw new UserError(`${command} runs no compiler`);
    return splitWords(text);
  });
  return {
    options: parseOptions({ command, paths, flags }, textOf),
    failOn: read('fail-on', 'inconclusive', (text) => oneOf(FAIL_ON, text)),
    channels: read('publish', 'true', channelsOf),
    publishTimeoutMs: read('publish-timeout', '5m', OPTIONS.time.kind.parse),
    name: textOf('name'),
    key: getInput('key'),
  };
}
