import type { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import type { Verdict } from '../report/index.js';
import { startWorker } from './entry.js';
import { describeFailure } from './results.js';
import type { Batch, Examined, Reply, Request, Setup } from './tasks.js';

export const WORKER_HEAP_MB = 1024;
/** For verifying one test. The compiler runs of its pass search are allowed on top. */
export const CHECK_LIMIT_MS = 300_000;
/** A thread that does not answer a stop by then is computing, so it has no child process to end. */
const STOP_GRACE_MS = 1500;

/** Why a batch ended before its last result. */
export interface Breakdown {
  readonly verdict: Verdict;
  readonly reason: string;
}

export interface Pool {
  readonly jobs: number;
  /** Waits for a free thread. Once the pool is closed it resolves without more results. */
  run(batch: Batch, onResult: (index: number, examined: Examined) => void): Promise<Breakdown | undefined>;
  /** Ends every thread and its processes. */
  close(): Promise<void>;
}

function stopWorker(worker: Worker): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => worker.terminate(), STOP_GRACE_MS);
    worker.on('message', (reply: Reply) => reply.kind === 'stopped' && worker.terminate());
    worker.once('exit', () => resolve(clearTimeout(timer)));
    worker.postMessage({ kind: 'stop' } satisfies Request);
  });
}

function deathOf(error: unknown): Breakdown {
  return (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? { verdict: 'inconclusive', reason: `checking it needs more than the limit of ${WORKER_HEAP_MB} MB` }
    : { verdict: 'error', reason: describeFailure(error) };
}

function converse(worker: Worker, batch: Batch, limitMs: number, onResult: Parameters<Pool['run']>[1]) {
  return new Promise<Breakdown | undefined>((resolve, reject) => {
    let watchdog: NodeJS.Timeout | undefined;
    const finish = (breakdown?: Breakdown) => {
      clearTimeout(watchdog);
      worker.off('message', onReply).off('error', onError).off('exit', onExit);
      resolve(breakdown);
    };
    const onReply = (reply: Reply) => {
      if (reply.kind === 'done' || reply.kind === 'stopped') return finish();
      if (reply.kind === 'failed') return finish({ verdict: 'error', reason: reply.reason });
      if (reply.kind === 'compiled') {
        const reason = `checking it takes more than the limit of ${limitMs / 1000} s`;
        clearTimeout(watchdog);
        watchdog = setTimeout(() => finish({ verdict: 'inconclusive', reason }), limitMs);
        return;
      }
      watchdog?.refresh();
      try {
        onResult(reply.index, reply);
      } catch (error) {
        reject(error);
      }
    };
    const onError = (error: unknown) => finish(deathOf(error));
    const onExit = () => finish(deathOf(new Error('a worker thread ended early')));
    worker.on('message', onReply).on('error', onError).on('exit', onExit);
    worker.postMessage({ kind: 'batch', ...batch } satisfies Request);
  });
}

/** Threads start when first needed. They and their compilers keep temporary files in `scratch`. */
export function createPool(setup: Setup, jobs: number, scratch: string): Pool {
  const limit = pLimit(jobs);
  const alive = new Set<Worker>();
  const idle = new Set<Worker>();
  let closing: Promise<unknown> | undefined;

  const spawn = () => {
    const worker = startWorker({
      workerData: setup,
      env: { ...process.env, TMPDIR: scratch },
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
      stdout: true,
    });
    // Standard output is the report's alone.
    worker.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk));
    const forget = () => alive.delete(worker) && idle.delete(worker);
    alive.add(worker.on('error', forget).on('exit', forget));
    return worker;
  };

  return {
    jobs,
    run: (batch, onResult) =>
      limit(async () => {
        if (closing) return undefined;
        const [worker = spawn()] = idle;
        idle.delete(worker);
        const breakdown = await converse(worker, batch, CHECK_LIMIT_MS + 2 * setup.settings.timeoutMs, onResult);
        if (closing) return undefined;
        if (alive.has(worker) && breakdown?.verdict === 'inconclusive') await stopWorker(worker);
        if (alive.has(worker)) idle.add(worker);
        return breakdown;
      }),
    async close() {
      closing ??= Promise.all([...alive].map(stopWorker));
      await closing;
    },
  };
}
