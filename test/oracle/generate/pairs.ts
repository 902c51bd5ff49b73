import { print } from '../language/print.js';
import { type Code, flatten, type Model, type Pair } from '../language/syntax.js';
import { EDITS, type Site } from './edits.js';
import { Random } from './random.js';
import { randomSource } from './sources.js';
import { Vocabulary } from './vocabulary.js';

/** `rebuild` gives the whole function with another block in place of the site's. */
type Place = Site & { rebuild(block: Code): Code };

function places(block: Code, above: Code = [], rebuild = (code: Code) => code): Place[] {
  return block.flatMap((it, at) => {
    const earlier = [...above, ...flatten(block.slice(0, at))];
    const own = { block, at, it, earlier, rebuild };
    if (it.op !== 'if') return own;
    return [
      own,
      ...places(it.body, earlier, (body) => rebuild(block.with(at, { ...it, body }))),
      ...places(it.otherwise, earlier, (otherwise) => rebuild(block.with(at, { ...it, otherwise }))),
    ];
  });
}

function editOnce(code: Code, words: Vocabulary): Code {
  const all = places(code);
  for (;;) {
    const place = words.random.pick(all);
    const block = words.random.weighted(EDITS)(place, words);
    if (block) return place.rebuild(block);
  }
}

/** A pair depends on its seed and index alone, so any one of them can be run again. */
export function randomPair(model: Model, seed: number, index: number): Pair {
  const random = new Random((Math.imul(seed, 0x9e3779b1) + index) | 0);
  for (;;) {
    const words = new Vocabulary(random, model);
    const source = randomSource(words);
    let target = editOnce(source, words);
    if (random.chance(0.3)) target = editOnce(target, words);
    if (print(target) !== print(source)) return { source, target };
  }
}
