import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'shell-quote';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../src/support/index.js';
import { CLEAN, fixture, useCli } from '../cli/harness.js';

const PAGES = [
  'README.md',
  'examples/ark/README.md',
  ...readdirSync(packagePath('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(packagePath(page), 'utf8');

/** A page's commands, without the synopses. One that follows a prompt comes with the output that the page shows. */
function commandsOf(page) {
  return [...read(page).matchAll(/^ *(?:\$ (?:fenceline) (.*)\n([^`]*)|(?:fenceline|node dist\/cli\.js) (.*))/gm)]
    .map(([, prompted, output = '', plain]) => ({ line: prompted ?? plain, output }))
    .filter(({ line }) => !/\[--|\.\.\.|\bTEST\b/.test(line))
    .map(({ line, output }) => ({ args: parse(line).filter((word) => typeof word === 'string'), output }));
}

/** The same command, made short and pointed at the build of ARK. */
function forTest([command, ...rest]) {
  const args = rest.map(
    (word, at) => ({ '--count': '3', '--time': '1s', '--ark-build': process.env.ARK_BUILD })[rest[at - 1]] ?? word,
  );
  return [command, ...(command === 'audit' && !args.includes('--count') ? ['--count', '3'] : []), ...args];
}

const workspace = useCli();

async function runAll(commands) {
  const [passing, warned] = ['wait-loop', 'unused-volatile-load'].map((name) =>
    readFileSync(fixture('ark', name, 'test.pa')),
  );
  const { path, run } = workspace({ 'lock.c': CLEAN, 'test.pa': passing, 'failing.pa': warned });
  for (const folder of ['examples', 'test/fixtures/sanitizers'])
    cpSync(packagePath(folder), path(folder), { recursive: true });
  for (const { args, output } of commands) {
    const { code, stdout, stderr } = await run(forTest(args));
    const findsSomething = /stale-read\/|read-above|ark\/bugs|^sanitizers/.test(args.join(' '));
    expect(
      findsSomething ? [1] : /^(reduce|fuzz)$/.test(args[0]) ? [0, 1] : [0],
      `${args.join(' ')}\n${stdout}${stderr}`,
    ).toContain(code);
    for (const line of output.split('\n')) expect(stdout).toContain(line);
  }
}

describe.each(PAGES)('%s', (page) => {
  const needsArk = ({ args }) => args.includes('--ark-build');
  const commands = commandsOf(page);

  it('links only to files that exist', () => {
    const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(dirname(packagePath(page)), target)))).toEqual([]);
  });

  if (!commands.every(needsArk)) it('has commands that run', () => runAll(commands.filter((one) => !needsArk(one))));
  if (commands.some(needsArk)) {
    it.skipIf(!process.env.ARK_BUILD)('has ARK commands that run (needs ARK_BUILD)', () =>
      runAll(commands.filter(needsArk)),
    );
  }
});
