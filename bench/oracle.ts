// Holds the verifier against the oracle of test/oracle on seeded random pairs. Exits with 1 if they disagree.
import { parseArgs } from 'node:util';
import { stopSolver, VERDICTS, verifierOf } from '../test/oracle/adapter.js';
import { type Comparison, comparePair, describeComparison, disagreement } from '../test/oracle/agreement.js';
import { cachedJudge } from '../test/oracle/cache.js';
import { randomPair } from '../test/oracle/generate/pairs.js';
import { DIFFERENCES, FAMILIES, stronger } from '../test/oracle/judge/index.js';
import { parsePair } from '../test/oracle/language/parse.js';
import { printPair } from '../test/oracle/language/print.js';
import type { Pair } from '../test/oracle/language/syntax.js';
import { pointsOf, pointsOfModel } from '../test/oracle/points.js';

const USAGE = `Usage: npx tsx bench/oracle.ts [--model c11|jmm] [--count N] [--seed N] [--show N] [--cache FILE]
  --only INDEX       one of the random pairs, in full
  --pair 'A => B'    a pair of your own, in full
  --widen            no verifier: how often do the wide and drawn contexts overturn the small ones?`;

function fail(): never {
  console.error(USAGE);
  process.exit(2);
}

function readOptions() {
  const text = { type: 'string' } as const;
  const options = { model: text, count: text, seed: text, show: text, cache: text, only: text, pair: text };
  try {
    return parseArgs({ options: { ...options, widen: { type: 'boolean' } } }).values;
  } catch {
    return fail();
  }
}

const given = readOptions();
const whole = (text: string) => (/^\d+$/.test(text) ? Number(text) : fail());
const [count, seed, show] = [given.count ?? '20000', given.seed ?? '1', given.show ?? '20'].map(whole);
const model = given.model === 'jmm' ? 'jmm' : (given.model ?? 'c11') === 'c11' ? 'c11' : fail();

const cached = cachedJudge(given.cache);
const oracleTime = { small: 0, wide: 0, drawn: 0 };
const oracle: typeof cached = (pair, _, family = 'small') => {
  const start = performance.now();
  const judgement = cached(pair, model, family);
  oracleTime[family] += performance.now() - start;
  return judgement;
};
const seconds = (milliseconds: number) => `${(milliseconds / 1000).toFixed(1)} s`;
const timeSpent = () => FAMILIES.map((family) => `${family} contexts ${seconds(oracleTime[family])}`).join(', ');

async function showOne(pair: Pair): Promise<void> {
  console.log(printPair(pair, true).replace(' => ', '\n=>\n'));
  for (const family of FAMILIES) console.log(`${family} contexts:`, oracle(pair, model, family));
  console.log('verifier:', await verifierOf()(pair, model));
}

function widen(): void {
  let [right, overturned] = [0, 0];
  for (let index = 0; index < count; index++) {
    const pair = randomPair(model, seed, index);
    if (oracle(pair, model, 'small').kind !== 'right') continue;
    right++;
    const wide = stronger(oracle(pair, model, 'wide'), oracle(pair, model, 'drawn'));
    if (wide.kind !== 'right' && ++overturned <= show)
      console.log(`#${index} ${printPair(pair)}  // ${wide.kind}: ${wide.context}`);
  }
  console.log(
    `The wide and drawn contexts overturn ${overturned} of the ${right} pairs that the small ones call right.`,
  );
  console.log(`Time: ${timeSpent()}`);
}

async function compareAll(): Promise<void> {
  const start = performance.now();
  const all: Comparison[] = [];
  for (let index = 0; index < count; index++) {
    all.push(await comparePair(`#${index}`, randomPair(model, seed, index), { model, oracle }));
  }
  const row = (kind: string) => {
    const verdicts = all.filter(({ judgement }) => judgement.kind === kind).map(({ answer }) => answer.verdict);
    return Object.fromEntries(VERDICTS.map((verdict) => [verdict, verdicts.filter((each) => each === verdict).length]));
  };
  console.log(
    `${model}, seed ${seed}: ${count} pairs, ${new Set(all.map(({ pair }) => printPair(pair))).size} distinct`,
  );
  console.table(Object.fromEntries(['right', ...DIFFERENCES].map((kind) => [kind, row(kind)])));
  const points = all.map(({ pair }) => pointsOf(pair, model));
  const pointRow = (point: string) => {
    const kinds = all.filter((_, at) => points[at].includes(point)).map(({ judgement }) => judgement.kind);
    const right = kinds.filter((kind) => kind === 'right').length;
    return { pairs: kinds.length, right, 'not right': kinds.length - right };
  };
  console.table(Object.fromEntries(pointsOfModel(model).map((point) => [point, pointRow(point)])));
  const groups = {
    'false pass': all.filter((each) => disagreement(each) === 'false pass'),
    'false alarm': all.filter((each) => disagreement(each) === 'false alarm'),
    inconclusive: all.filter(({ answer }) => answer.verdict === 'inconclusive'),
    'contexts were too small': all.filter(({ tooSmall }) => tooSmall),
  };
  for (const [name, group] of Object.entries(groups)) {
    console.log(`${name}: ${group.length}`);
    const shortestFirst = group.toSorted((a, b) => printPair(a.pair).length - printPair(b.pair).length);
    for (const each of shortestFirst.slice(0, show)) console.log(`  ${describeComparison(each)}`);
  }
  console.log(`Time: ${seconds(performance.now() - start)}, of which ${timeSpent()}`);
  if (all.some(disagreement)) process.exitCode = 1;
}

if (given.pair !== undefined) await showOne(given.pair.includes('=>') ? parsePair(given.pair) : fail());
else if (given.only !== undefined) await showOne(randomPair(model, seed, whole(given.only)));
else if (given.widen) widen();
else await compareAll();
await stopSolver();
