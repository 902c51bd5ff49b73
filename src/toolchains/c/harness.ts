import type { Rule } from '../../program/index.js';
import type { CParameter } from './dump.js';

/**
 * When the second thread touches memory, so that a correct program has no race with it on the bytes at issue:
 * `unordered` reads afterwards without synchronising, `acquiring` reads after taking in every release of the
 * function, and `releasing` writes first and then offers that to every acquire.
 */
export type Probe = 'unordered' | 'acquiring' | 'releasing';

export const PROBES: Partial<Record<Rule, Probe>> = {
  'invented-write': 'unordered',
  'late-write': 'acquiring',
  'stale-read': 'releasing',
};

export interface Watched {
  readonly label: string;
  readonly size: number;
  /** Its name for the linker. What a pointer parameter points to has none. */
  readonly symbol?: string;
  /** The test defines it. */
  readonly defined: boolean;
}

export interface Plan {
  readonly unit: string;
  readonly probe: Probe;
  readonly parameters: readonly CParameter[];
  readonly inputs: Readonly<Record<string, string>>;
  readonly objects: readonly Watched[];
  /** Unknown functions, each of which may synchronise with the other thread. */
  readonly callees: readonly string[];
}

/** Only the start of a large object is watched, and a pointer has ample room behind it. */
const WATCHED_BYTES = 256;
export const POINTEE_BYTES = 1 << 20;

const linkedAs = (symbol: string) => `__asm__(${JSON.stringify(symbol)})`;

function argumentFor({ label, pointer, float }: CParameter, { inputs, objects }: Plan): string {
  if (pointer && inputs[label] === 'null') return '0';
  if (pointer) return `(long)object${objects.findIndex((object) => !object.symbol && object.label === label)}`;
  const given = /^(-?\d+|0x[\da-f]+)$/i.exec(inputs[label] ?? '')?.[0] ?? '0';
  return float ? '0.0' : `(long)${BigInt.asUintN(64, BigInt(given))}ull`;
}

/**
 * A program that runs the function on one thread and touches memory on the other. The threads take turns through
 * relaxed flags, which order them in time but not for the race detector. With two arguments, it touches only that
 * byte of that object. It prints where each object lies, and `done`.
 */
export function harnessFor(plan: Plan): string {
  const { unit, probe, parameters, objects, callees } = plan;
  const declarations = objects.map(({ size, symbol, defined }, index) =>
    defined
      ? `extern char object${index}[] ${linkedAs(symbol ?? '')};`
      : `_Alignas(64) char object${index}[${size}] ${symbol ? linkedAs(symbol) : ''};`,
  );
  const stubs = callees.map(
    (name, index) => `long callee${index}(void) ${linkedAs(name)};
long callee${index}(void) { __tsan_release(&anywhere); __tsan_acquire(&anywhere); return 0; }`,
  );
  const table = objects.map(({ size }, index) => `{object${index}, ${Math.min(size, WATCHED_BYTES)}}, `);
  const syncAll = (how: string) => `__tsan_${how}(&anywhere); EACH_BYTE __tsan_${how}(objects[i].start + j);`;
  const touch = (access: string) =>
    `EACH_BYTE if (count < 3 || (i == atoi(words[1]) && j == atoi(words[2]))) { volatile char *byte = objects[i].start + j; ${access} }`;
  return `#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#define EACH_BYTE for (int i = 0; objects[i].start; i++) for (int j = 0; j < objects[i].size; j++)
void __tsan_acquire(void *), __tsan_release(void *);
static long anywhere;
static int turn;
${[...declarations, ...stubs].join('\n')}
void function(${parameters.map(({ float }) => (float ? 'double' : 'long')).join(', ') || 'void'}) ${linkedAs(unit)};
static struct { char *start; int size; } objects[] = {${table.join('')}{0, 0}};
static void await(int wanted) { while (__atomic_load_n(&turn, __ATOMIC_RELAXED) != wanted) sched_yield(); }
static void *run(void *result) {
  await(1);
  function(${parameters.map((parameter) => argumentFor(parameter, plan)).join(', ')});
  __atomic_store_n(&turn, 2, __ATOMIC_RELAXED);
  await(3);
  return result;
}
int main(int count, char **words) {
  pthread_t thread;
  for (int i = 0; objects[i].start; i++) printf("%p\\n", (void *)objects[i].start);
  pthread_create(&thread, 0, run, 0);
  ${probe === 'releasing' ? `${touch('*byte = *byte;')}\n  ${syncAll('release')}` : ''}
  __atomic_store_n(&turn, 1, __ATOMIC_RELAXED);
  await(2);
  ${probe === 'acquiring' ? syncAll('acquire') : ''}
  ${probe === 'releasing' ? '' : touch('(void)*byte;')}
  __atomic_store_n(&turn, 3, __ATOMIC_RELAXED);
  pthread_join(thread, 0);
  puts("done");
  return 0;
}
`;
}
