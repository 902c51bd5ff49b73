import type { Model, Pair } from '../language/syntax.js';
import { printContext } from './context.js';
import { drawnContexts } from './drawn-contexts.js';
import { footprintOf } from './footprint.js';
import { smallContexts } from './small-contexts.js';
import { type Difference, isStronger, Trial } from './trial.js';
import { wideContexts } from './wide-contexts.js';

export { DIFFERENCES } from './trial.js';

const CONTEXTS = { small: smallContexts, wide: wideContexts, drawn: drawnContexts };
export type Family = keyof typeof CONTEXTS;
export const FAMILIES = Object.keys(CONTEXTS) as Family[];

/** `right` means that no context of the family tells the target from the source. */
export type Judgement = { readonly kind: 'right' } | (Difference & { readonly context: string });

export function judge(pair: Pair, model: Model, family: Family = 'small'): Judgement {
  const trial = new Trial(pair, model);
  let found: (Difference & { context: string }) | undefined;
  for (const context of CONTEXTS[family](footprintOf(pair, model), trial)) {
    const difference = trial.compare(context);
    if (difference && isStronger(difference.kind, found)) found = { ...difference, context: printContext(context) };
    if (found?.kind === 'wrong') break;
  }
  return found ?? { kind: 'right' };
}

export const stronger = (a: Judgement, b: Judgement) =>
  b.kind !== 'right' && (a.kind === 'right' || isStronger(b.kind, a)) ? b : a;
