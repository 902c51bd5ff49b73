// Damages the compiler's real output for generated tests, and holds the provers against concrete runs.
// Usage: ARK_BUILD=DIR npx tsx bench/damage.ts [COUNT] [SEED]
import fc from 'fast-check';
import { generateTests } from '../src/generate/index.js';
import { resolveModel } from '../src/spec/index.js';
import { createArkToolchain } from '../src/toolchains/ark/index.js';
import { stopSolver } from '../src/verify/index.js';
import { DAMAGES, damage, judgeDamage } from '../test/verify/damage.js';

const [count = 10_000, seed = 1] = process.argv.slice(2).map(Number);
if (!process.env.ARK_BUILD) {
  console.error('Set ARK_BUILD to a build of ARK.');
  process.exit(2);
}

const toolchain = await createArkToolchain(process.env.ARK_BUILD, { flags: [], timeoutMs: 120_000 });
const { tests } = generateTests({ language: 'panda', count: 300, seed });
const compiled = await toolchain.compile(tests.map(({ name, text }) => ({ path: name, text })));
const units = compiled.flatMap((result, index) =>
  result.status === 'compiled' ? result.units.map((unit) => ({ ...unit, test: tests[index].name })) : [],
);

const picks = fc.tuple(
  fc.constantFrom(...Object.keys(DAMAGES)),
  fc.noBias(fc.array(fc.nat(), { minLength: 5, maxLength: 5 })),
);
const tally = {};
let done = 0;
for (const [how, [first, ...choices]] of fc.sample(picks, { seed, numRuns: 3 * count })) {
  const unit = units[first % units.length];
  const damaged = done < count && damage(unit.subjects[0].program, how, choices);
  if (!damaged) continue;
  const result = await judgeDamage(unit.reference.program, damaged, resolveModel('jmm', 'panda'));
  if (result === 'missed') console.log(`missed: ${how} ${choices} in ${unit.name} of ${unit.test}`);
  tally[how] ??= { harmless: 0, caught: 0, missed: 0 };
  tally[how][result]++;
  done++;
}
console.table(tally);
await stopSolver();
process.exitCode = Object.values(tally).some(({ missed }) => missed > 0) ? 1 : 0;
