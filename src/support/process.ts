import { spawn } from 'node:child_process';
import { closeSync, createReadStream, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describeError, UserError } from './errors.js';

export interface ProcessOptions {
  readonly timeoutMs: number;
  readonly cwd?: string | undefined;
  readonly env?: Readonly<Record<string, string>> | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Standard error goes through this file. A pipe would wake the reader for each of a million small writes. */
  readonly errorFile?: string | undefined;
}

export interface ProcessResult {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly timedOut: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;
const SECRET_NAME = /^(INPUT|ACTIONS|STATE)_|TOKEN|SECRET|PASSWORD|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/i;

/** The compiler under test is a pull request's code, so it gets no credential, under any name. */
export function childEnvironment(env: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  const secrets = Object.entries(env).flatMap(([name, value]) =>
    /TOKEN|SECRET|PASSWORD/i.test(name) && value !== undefined && value.length >= 8 ? [value] : [],
  );
  return Object.fromEntries(
    Object.entries(env).filter(([name, value]) => !SECRET_NAME.test(name) && !secrets.some((s) => value?.includes(s))),
  );
}

function collect(stream: NodeJS.ReadableStream | null): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream?.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size <= MAX_OUTPUT_BYTES) chunks.push(chunk);
  });
  return () => Buffer.concat(chunks).toString('utf8');
}

function start(
  command: string,
  args: readonly string[],
  options: ProcessOptions,
  errors: number | 'pipe',
): Promise<ProcessResult> {
  return new Promise((resolve, reject) => {
    options.signal?.throwIfAborted();
    const child = spawn(command, args, {
      cwd: options.cwd,
      env: { ...childEnvironment(), LC_ALL: 'C', ...options.env },
      stdio: ['ignore', 'pipe', errors],
      detached: true,
    });
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    let timedOut = false;
    const kill = () => {
      try {
        if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
      } catch {
        child.kill('SIGKILL');
      }
      // A grandchild outside the group could hold the pipes open for ever.
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    const timer = setTimeout(() => {
      timedOut = true;
      kill();
    }, options.timeoutMs);
    options.signal?.addEventListener('abort', kill);
    const release = () => {
      clearTimeout(timer);
      options.signal?.removeEventListener('abort', kill);
    };
    child.on('error', (error) => {
      release();
      reject(new UserError(`cannot run ${command}: ${describeError(error)}`));
    });
    child.on('close', (code, signal) => {
      release();
      if (options.signal?.aborted) reject(options.signal.reason);
      else resolve({ code, signal, timedOut, stdout: stdout(), stderr: stderr() });
    });
  });
}

/**
 * Runs a program without a shell. A time-out or an abort kills its whole process group. Rejects with a `UserError`
 * if it cannot be started, and with the signal's reason on an abort.
 */
export async function runProcess(
  command: string,
  args: readonly string[],
  options: ProcessOptions,
): Promise<ProcessResult> {
  const { errorFile } = options;
  if (errorFile === undefined) return start(command, args, options, 'pipe');
  const errors = openSync(errorFile, 'w');
  const result = await start(command, args, options, errors).finally(() => closeSync(errors));
  return {
    ...result,
    stderr: await text(createReadStream(errorFile, { end: MAX_OUTPUT_BYTES, highWaterMark: 1 << 22 })),
  };
}
