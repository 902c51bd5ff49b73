import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { readAssembly, readData } from '../../src/machine/index.js';
import { withTemporaryFolder } from '../../src/support/index.js';
import { Interpreter } from './interpreter.js';
import { archOf, assemblyOf, parameters, referenceWith } from './support.js';

export const SOURCE = readFileSync(new URL('../fixtures/machine/arithmetic.c', import.meta.url), 'utf8');

const NAMES = [...SOURCE.matchAll(/^(?:CASE\((\w+)\)|ATOMICS\((\d+))/gm)].map(
  ([, name, bits]) => `case_${name ?? `atomic${bits}`}`,
);
const OBJECTS = {
  x: 4,
  y: 4,
  words: 96,
  longs: 96,
  bytes: 40,
  halves: 48,
  bits: 5,
  first: 16,
  second: 16,
  atom8: 1,
  atom16: 2,
  atom32: 4,
  atom64: 8,
};

const EDGES = [
  0n,
  1n,
  2n,
  0x7fn,
  0x80n,
  0xffffn,
  0x7fffffffn,
  0x80000000n,
  0xffffffffn,
  2n ** 63n - 1n,
  2n ** 63n,
  2n ** 64n - 1n,
];
const word = fc.oneof(fc.constantFrom(...EDGES), fc.bigInt(0n, 40n), fc.noBias(fc.bigInt(0n, 2n ** 64n - 1n)));

export const inputs = (count) => fc.sample(fc.tuple(word, word, word), { seed: 6, numRuns: count });

/** For each input and case in turn, the result and a hash of the objects, from a native run of the fixture. */
export function runNatively(samples) {
  const hash = Object.entries(OBJECTS).map(
    ([name, size]) => `for (int i = 0; i < ${size}; i++) h = h * 31 + ((u8 *)&${name})[i];`,
  );
  const main = `int printf(const char *, ...);
    static void show(u64 result) { u32 h = 0; ${hash.join(' ')} printf("%lu %u\\n", result, h); }
    static const u64 samples[][3] = {${samples.map((sample) => `{${sample.map((value) => `${value}ul`)}}`)}};
    int main(void) { for (int n = 0; n < ${samples.length}; n++) {
      ${NAMES.map((name) => `show(${name}(samples[n][0], samples[n][1], samples[n][2]));`).join('\n')} } }`;
  return withTemporaryFolder(async (folder) => {
    const executable = join(folder, 'native');
    execFileSync('gcc-12', ['-O1', '-w', '-o', executable, '-x', 'c', '-'], { input: SOURCE + main });
    return execFileSync(executable, { encoding: 'utf8' }).trimEnd().split('\n');
  });
}

/** The cases in which the programs read from this command's assembly do not do what the native run did. */
export function differences(command, samples, expected) {
  const [arch, text] = [archOf(command), assemblyOf(command, SOURCE)];
  const fetchOps = referenceWith(...[8, 16, 32, 64].map((width) => ({ width })));
  const signatures = NAMES.map((name) => ({
    name,
    parameters: parameters(64, 64, 64),
    returnWidth: 64,
    reference: name.startsWith('case_atomic') ? fetchOps : undefined,
  }));
  const functions = readAssembly(arch, text, signatures);
  const machine = new Interpreter(readData(arch, text));
  const lines = expected.values();
  const found = new Map();
  let inStep = true;
  for (const sample of samples) {
    for (const name of NAMES) {
      const wanted = lines.next().value;
      try {
        const result = machine.run(functions.get(name).program, sample);
        let hash = 0;
        for (const [object, size] of Object.entries(OBJECTS)) {
          const address = machine.address(object);
          for (let at = 0n; at < size; at++)
            hash = (Math.imul(hash, 31) + Number(machine.read('memory', address + at, 8))) >>> 0;
        }
        if (inStep && `${result} ${hash}` !== wanted)
          throw new Error(`${sample} gives ${result} ${hash}, not ${wanted}`);
      } catch (error) {
        if (!found.has(name)) found.set(name, `${name}: ${error.message}`);
        // From here on the objects may differ, so only failures to run say anything.
        inStep = false;
      }
    }
  }
  return [...found.values()];
}
