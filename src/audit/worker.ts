import { parentPort, workerData } from 'node:worker_threads';
import { parseSpec, type Spec } from '../spec/index.js';
import { type Compilation, createToolchain, type Toolchain } from '../toolchains/index.js';
import { stopSolver } from '../verify/index.js';
import { behaviourOf, possibleBehaviour } from './behaviour.js';
import { type Case, examine } from './examine.js';
import { describeFailure, failure } from './results.js';
import type { Batch, Reply, Request, Setup, Test } from './tasks.js';

const setup: Setup = workerData;
const stop = new AbortController();
const traced = new Set<string>();
let madeToolchain: Promise<Toolchain> | undefined;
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

async function runBatch({ tests, depth }: Batch): Promise<void> {
  madeToolchain ??= createToolchain(setup.choice, { ...setup.settings, signal: stop.signal });
  const toolchain = await madeToolchain;
  const valid: { test: Test; spec: Spec; index: number }[] = [];
  for (const [index, test] of tests.entries()) {
    try {
      valid.push({ test, index, spec: parseSpec(test.text, toolchain.language, test.path) });
    } catch (error) {
      send({ kind: 'result', index, result: failure(test, error) });
    }
  }
  const compilations = valid.length === 0 ? [] : await toolchain.compile(valid.map(({ test }) => test));
  send({ kind: 'compiled' });
  for (const { test, spec, index } of valid) {
    // Taking it off the list lets its dumps be freed as the batch goes on.
    const compilation = compilations.shift();
    if (!compilation) throw new Error('the toolchain gave too few results');
    let stages: ReturnType<Toolchain['stages']> | undefined;
    const given: Case = { test, spec, setup, depth, toolchain, stages: () => (stages ??= toolchain.stages(test)) };
    const result = await examine(given, compilation).catch((error: unknown) => failure(test, error));
    const behaviour = depth.trace ? await trace(given, compilation).catch(() => []) : undefined;
    send({ kind: 'result', index, result, behaviour });
    // A request to stop can only arrive between turns of the event loop.
    await new Promise(setImmediate);
    stop.signal.throwIfAborted();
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
