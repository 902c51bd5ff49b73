// Starts the built action as the Actions runner does, in a clean folder and a clean environment.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { packagePath } from '../../src/support/index.js';
import { startGitHub, TOKEN } from '../github/server.js';

export const MERGE_COMMIT = 'c3'.repeat(20);
export const METADATA = parse(readFileSync(packagePath('action.yml'), 'utf8'));

export function recorded(name) {
  const folder = packagePath('test/fixtures/ark', name);
  return { command: 'check', paths: join(folder, 'test.pa'), dumps: join(folder, 'dump') };
}

/** The lines that the runner would obey. */
function commandsIn(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([^\s:]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[(\w+)(.*?)\](.*)/.exec(line) ?? [];
    const decode = (value) => value.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
    const pairs = properties.split(',').map((pair) => pair.split(/=(.*)/, 2).map(decode));
    return name === undefined ? [] : [{ ...Object.fromEntries(pairs), name, message: decode(message) }];
  });
}

function inputVariables(inputs) {
  const defaults = Object.entries(METADATA.inputs).map(([name, input]) => [name, input.default ?? '']);
  const all = { ...Object.fromEntries(defaults), token: TOKEN, key: 'null', ...inputs };
  return Object.fromEntries(Object.entries(all).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, `${value}`]));
}

/** A workspace and a GitHub of its own, on which steps can be run one after another. */
export async function startJob(onTestFinished, settings = {}) {
  const hub = await startGitHub(onTestFinished, settings);
  const root = mkdtempSync(join(tmpdir(), 'action é '));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const [workspace, temporary] = ['work', 'temp'].map((name) => join(root, name));
  for (const folder of [workspace, temporary]) mkdirSync(folder);

  const write = (name, content, mode = 0o644) => {
    const path = join(workspace, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content), { mode });
    return path;
  };

  const start = (inputs, { event = 'pull_request', payload = undefined, env = {} } = {}) => {
    const pull = event === 'pull_request' ? { number: 7, pull_request: { number: 7, head: { sha: hub.head } } } : {};
    const files = {
      GITHUB_EVENT_PATH: write('../event.json', payload ?? pull),
      GITHUB_OUTPUT: write('../output', ''),
      GITHUB_STEP_SUMMARY: write('../summary', ''),
    };
    const child = spawn(process.execPath, [packagePath(METADATA.runs.main)], {
      cwd: workspace,
      stdio: ['ignore', 'pipe', 'pipe'],
      env: {
        PATH: process.env.PATH,
        TMPDIR: temporary,
        GITHUB_ACTIONS: 'true',
        GITHUB_WORKSPACE: workspace,
        GITHUB_REPOSITORY: 'acme/compiler',
        GITHUB_SERVER_URL: new URL(hub.url).origin,
        GITHUB_EVENT_NAME: event,
        GITHUB_SHA: MERGE_COMMIT,
        GITHUB_RUN_ID: '42',
        GITHUB_WORKFLOW: 'CI',
        GITHUB_JOB: 'audit',
        GITHUB_ACTION: 'fenceline',
        ...files,
        ...inputVariables(inputs),
        ...env,
        GITHUB_API_URL: hub.url,
      },
    });
    const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    onTestFinished(async () => {
      child.kill();
      await ended;
    });
    const result = ended.then(([stdout, stderr, [code]]) => {
      const outputs = readFileSync(files.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm);
      const commands = commandsIn(stdout + stderr);
      return {
        code,
        log: stdout + stderr,
        commands,
        errors: commands.filter(({ name }) => name === 'error'),
        warnings: commands.filter(({ name }) => name === 'warning'),
        outputs: Object.fromEntries([...outputs].map(([, name, , value]) => [name, value])),
        summary: readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8'),
      };
    });
    return { child, result };
  };

  const run = (inputs, options = {}) => start(inputs, options).result;
  /** Has the action publish a report of the test's own making. */
  const merge = (report, inputs = {}, options = {}) =>
    run({ command: 'merge', paths: write('given.json', report), ...inputs }, options);
  return { hub, workspace, temporary, write, start, run, merge };
}

export const readReport = ({ outputs }) => JSON.parse(readFileSync(outputs.report, 'utf8'));
