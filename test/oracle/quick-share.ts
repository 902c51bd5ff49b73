// The share of the pairs that the tests run.
import type { Verifier } from './adapter.js';
import { type Comparison, comparePair } from './agreement.js';
import { EXAMPLES } from './examples.js';
import { randomPair } from './generate/pairs.js';
import { parsePair } from './language/parse.js';
import type { Model } from './language/syntax.js';
import { pointsOf, pointsOfModel } from './points.js';

const SEED = 1;
const FIRST = 500;
export const LEAST_PER_POINT = 15;
const LAST = 20_000;

/** The first pairs, and then later ones for each point of the model that has too few. */
function quickIndices(model: Model): number[] {
  const wanted = new Map(pointsOfModel(model).map((point) => [point, LEAST_PER_POINT]));
  const indices: number[] = [];
  for (let index = 0; index < LAST && (index < FIRST || wanted.size > 0); index++) {
    const points = pointsOf(randomPair(model, SEED, index), model).filter((point) => wanted.has(point));
    if (index < FIRST || points.length > 0) indices.push(index);
    for (const point of points) {
      const left = (wanted.get(point) as number) - 1;
      if (left > 0) wanted.set(point, left);
      else wanted.delete(point);
    }
  }
  return indices;
}

export async function compareQuickShare(model: Model, verifier?: Verifier): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const index of quickIndices(model)) {
    comparisons.push(await comparePair(`#${index}`, randomPair(model, SEED, index), { model, verifier }));
  }
  return comparisons;
}

export async function compareExamples(model: Model, verifier?: Verifier): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const [point, texts] of Object.entries(EXAMPLES[model])) {
    for (const text of texts) comparisons.push(await comparePair(`(${point})`, parsePair(text), { model, verifier }));
  }
  return comparisons;
}
