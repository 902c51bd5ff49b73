import { parentPort, workerData } from 'node:worker_threads';
import type { Mode } from '../program/index.js';
import type { TestResult } from '../report/index.js';
import { parseSpec, type Spec } from '../spec/index.js';
import { collectBy } from '../support/index.js';
import { type Compilation, createToolchain, languageOfChoice, type Toolchain } from '../toolchains/index.js';
import { stopSolver } from '../verify/index.js';
import { behaviourOf, possibleBehaviour } from './behaviour.js';
import { type Case, caseOf, examine } from './examine.js';
import { joinModes, modesFor } from './modes.js';
import { describeFailure, failure } from './results.js';
import type { Batch, Depth, Reply, Request, Setup, Test } from './tasks.js';

const setup: Setup = workerData;
const stop = new AbortController();
const traced = new Set<string>();
const toolchains = new Map<string, Promise<Toolchain>>();
let working = Promise.resolve();

/** After a stop, a result may rest on a compiler that was killed, so none is sent. */
function send(reply: Reply): void {
  if (!stop.signal.aborted || reply.kind === 'stopped') parentPort?.postMessage(reply);
}

/** Writing every dump is costly, so a test is traced only if it may show something that this thread has not seen. */
async function trace(given: Case, compilation: Compilation): Promise<string[]> {
  if (compilation.status !== 'compiled') return [];
  const known = traced.size;
  for (const possible of possibleBehaviour(compilation.units)) traced.add(possible);
  if (traced.size === known) return [];
  return [...new Set([...(await given.stages()).values()].flatMap(behaviourOf))];
}

interface Entry {
  readonly test: Test;
  readonly spec: Spec;
  readonly index: number;
  readonly modes: readonly Mode[];
  readonly results: [Mode, TestResult][];
  readonly behaviour: string[];
}

function toolchainFor(mode: Mode, added: readonly string[] = []): Promise<Toolchain> {
  const flags = [...setup.settings.flags, ...added];
  const key = JSON.stringify([mode, flags]);
  const made =
    toolchains.get(key) ?? createToolchain(setup.choice, { ...setup.settings, flags, mode, signal: stop.signal });
  toolchains.set(key, made);
  return made;
}

async function runMode(mode: Mode, entries: readonly Entry[], depth: Depth): Promise<void> {
  const toolchain = await toolchainFor(mode, entries[0]?.test.flags);
  const watching = ({ test }: Entry) => (depth.trace ? test : { ...test, watched: test.generated?.passes ?? [] });
  const compilations = await toolchain.compile(entries.map(watching));
  send({ kind: 'compiled' });
  for (const { test, spec, index, modes, results, behaviour } of entries) {
    // Taking it off the list lets its dumps be freed as the batch goes on.
    const compilation = compilations.shift();
    if (!compilation) throw new Error('the toolchain gave too few results');
    const given = caseOf({ test, spec, setup, depth, toolchain });
    const own = await examine(given, compilation).catch((error: unknown) => failure(test, error));
    if (depth.trace) behaviour.push(...(await trace(given, compilation).catch(() => [])));
    if (results.push([mode, own]) < modes.length) send({ kind: 'compiled' });
    else send({ kind: 'result', index, result: setup.modes ? joinModes(test, results) : own, behaviour });
    // A request to stop can only arrive between turns of the event loop.
    await new Promise(setImmediate);
    stop.signal.throwIfAborted();
  }
}

async function runBatch({ tests, depth }: Batch): Promise<void> {
  const { modes = ['aot'], choice } = setup;
  const entries: Entry[] = [];
  for (const [index, test] of tests.entries()) {
    try {
      const spec = parseSpec(test.text, languageOfChoice(choice), test.path);
      entries.push({ test, index, spec, modes: modesFor(test, modes), results: [], behaviour: [] });
    } catch (error) {
      send({ kind: 'result', index, result: failure(test, error) });
    }
  }
  for (const mode of modes) {
    const taken = entries.filter((entry) => entry.modes.includes(mode));
    for (const alike of collectBy(taken, ({ test }) => JSON.stringify(test.flags ?? [])))
      await runMode(mode, alike, depth);
  }
}

parentPort?.on('message', async (request: Request) => {
  if (request.kind === 'batch') {
    working = runBatch(request).then(
      () => send({ kind: 'done' }),
      (error: unknown) => send({ kind: 'failed', reason: describeFailure(error) }),
    );
    return;
  }
  stop.abort();
  await working;
  await stopSolver();
  send({ kind: 'stopped' });
});
