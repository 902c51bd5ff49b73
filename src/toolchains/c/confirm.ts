import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Arch, eventsOf, type Violation } from '../../program/index.js';
import { type ProcessResult, runProcess } from '../../support/index.js';
import type { Confirmation } from '../toolchain.js';
import { TEST_FILE } from './dump.js';
import { harnessFor, type Plan, POINTEE_BYTES, PROBES, type Watched } from './harness.js';
import { ifUnderstood } from './limits.js';
import { forEachRead, forEachSymbol } from './locals.js';
import type { Output } from './units.js';

const RUN_TIMEOUT_MS = 10_000;
/** Bytes that are tried on their own. */
const MAX_SUSPECTS = 8;
const TSAN_OPTIONS = 'suppress_equal_stacks=0 suppress_equal_addresses=0 symbolize=0 exitcode=0 atexit_sleep_ms=0';
const HOST_ARCH: Readonly<Record<string, Arch>> = { x64: 'x86_64', arm64: 'arm64' };

export interface Attempt {
  /** It holds the test. */
  readonly folder: string;
  readonly output: Output;
  readonly unit: string;
  readonly violation: Violation;
  /** Runs the compiler with the user's flags and these. */
  readonly build: (args: readonly string[]) => Promise<ProcessResult>;
  readonly signal: AbortSignal | undefined;
}

const notRun = (detail: string): Confirmation => ({ status: 'not-run', detail });

export function whyNotRun(arch: Arch, { rule }: Violation): Confirmation | undefined {
  if (process.platform !== 'linux' || HOST_ARCH[process.arch] !== arch)
    return notRun(`this host cannot run ${arch} code`);
  return PROBES[rule] ? undefined : notRun(`${rule} is not a data race, so ThreadSanitizer cannot show it`);
}

function planFor({ output, unit, violation }: Attempt): Plan | undefined {
  const reference = output.reference.dump();
  const source = reference.functions.get(unit);
  const signature = source && !source.internal ? ifUnderstood(source.signature) : undefined;
  const probe = PROBES[violation.rule];
  if (!signature || signature.unsupported || !probe) return undefined;
  const programs = [...reference.functions.values()].flatMap((each) => ifUnderstood(each.read) ?? []);
  const symbols = new Set<string>();
  for (const program of programs) forEachRead(program, (expr) => forEachSymbol(expr, (name) => symbols.add(name)));
  const globals = [...symbols].flatMap((symbol): Watched[] => {
    const object = reference.objectOf(symbol);
    if (!object || object.internal || (object.readOnly && object.defined)) return [];
    return [{ label: symbol, symbol, size: object.size ?? POINTEE_BYTES, defined: object.defined }];
  });
  const pointees = signature.parameters.flatMap(({ label, pointer }) =>
    pointer ? [{ label, size: POINTEE_BYTES, defined: false }] : [],
  );
  const called = programs.flatMap(eventsOf).flatMap((event) => (event.op === 'call' ? [event.callee] : []));
  const callees = [...new Set(called)].filter(
    (name) =>
      !reference.functions.has(name) &&
      !/^(__|pthread_|mtx_|mem|str|\w*alloc$|free$|\w*printf$|puts$|sched_)/.test(name),
  );
  const inputs = violation.witness.inputs ?? {};
  return { unit, probe, parameters: signature.parameters, inputs, objects: [...globals, ...pointees], callees };
}

/** The bytes on which the main thread raced, each as its object's position and its offset. Absent if the run failed. */
async function races(program: string, only: readonly string[], signal: AbortSignal | undefined) {
  const options = { timeoutMs: RUN_TIMEOUT_MS, env: { TSAN_OPTIONS }, signal };
  const { stdout, stderr } = await runProcess(program, only, options);
  if (!stdout.endsWith('done\n')) return undefined;
  const starts = (stdout.match(/^0x[\da-f]+$/gm) ?? []).map(BigInt);
  const found = [...stderr.matchAll(/of size 1 at (0x[\da-f]+) by main thread/g)].map(([, address = '0']) => {
    const offsets = starts.map((start) => Number(BigInt(address) - start));
    const least = Math.min(...offsets.filter((offset) => offset >= 0));
    return `${offsets.indexOf(least)} ${least}`;
  });
  return new Set(found);
}

/**
 * Builds the test twice under ThreadSanitizer, with the user's flags and without optimisation, and links each with
 * the same second thread. Only a byte that races in the first and not in the second is the compiler's doing.
 */
export async function confirmFinding(attempt: Attempt): Promise<Confirmation> {
  const { folder, build, signal } = attempt;
  const plan = planFor(attempt);
  if (!plan) return notRun(`a harness cannot call ${attempt.unit}`);
  const [source, harness, object] = [join(folder, TEST_FILE), join(folder, 'harness.c'), join(folder, 'harness.o')];
  const [optimised, plain] = [join(folder, 'optimised'), join(folder, 'plain')];
  await writeFile(harness, harnessFor(plan));
  const steps = [
    ['-O0', '-std=gnu11', '-c', harness, '-o', object],
    ['-no-pie', source, object, '-o', optimised],
    ['-O0', '-no-pie', source, object, '-o', plain],
  ];
  for (const step of steps) {
    const { code, stderr } = await build(['-fsanitize=thread', '-pthread', '-w', ...step]);
    if (code !== 0)
      return notRun(`the harness does not build: ${stderr.trim().split('\n')[0]?.replaceAll(folder, '') ?? ''}`);
  }
  const [seen, expected] = [await races(optimised, [], signal), await races(plain, [], signal)];
  if (!seen || !expected) return notRun('the harness did not run to its end');
  for (const suspect of [...seen].filter((byte) => !expected.has(byte)).slice(0, MAX_SUSPECTS)) {
    // One report hides others on the same word, so each byte is tried alone.
    const only = suspect.split(' ');
    if ((await races(plain, only, signal))?.size !== 0 || !(await races(optimised, only, signal))?.size) continue;
    const place = `byte ${only[1]} of ${plan.objects[Number(only[0])]?.label}`;
    return {
      status: 'confirmed',
      detail: `ThreadSanitizer reports a race on ${place}, and none there without optimisation`,
    };
  }
  return {
    status: 'unconfirmed',
    detail: "with the witness's arguments, ThreadSanitizer reports no race that optimisation added",
  };
}
