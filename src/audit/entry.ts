import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { packagePath } from '../support/index.js';

const FROM_SOURCE = import.meta.url.endsWith('.ts');
const WORKER = new URL(FROM_SOURCE ? 'worker.ts' : 'worker.js', import.meta.url);

/** Starts `worker.ts`: as the bundle beside this one, or from source through tsx, whose hooks a thread does not inherit. */
export function startWorker(options: WorkerOptions): Worker {
  if (!FROM_SOURCE) return new Worker(WORKER, { ...options, execArgv: [] });
  const tsx = pathToFileURL(packagePath('node_modules/tsx/dist/esm/api/index.mjs')).href;
  const boot = `import(${JSON.stringify(tsx)}).then((tsx) => tsx.register() && import(${JSON.stringify(WORKER.href)}))`;
  return new Worker(boot, { ...options, execArgv: [], eval: true });
}

/** The files that hold the checker's code. */
export function checkerFiles(): string[] {
  if (!FROM_SOURCE) return [fileURLToPath(WORKER)];
  return ['program', 'spec', 'verify'].flatMap((name) =>
    readdirSync(packagePath('src', name), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .sort()
      .map((file) => join(packagePath('src', name), file)),
  );
}
