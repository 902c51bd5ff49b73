import type { Trace } from '../../spec/index.js';

export type Repeat = Extract<Trace, { op: 'repeat' }>;

/** How many rounds of a repetition have begun: `offset`, plus the content of a register if there is a `slot`. */
export interface Counter {
  readonly slot?: number | undefined;
  readonly offset: number;
}

export interface Item {
  readonly trace: Trace;
  /** On a repetition that has begun. */
  readonly done?: Counter;
}

/** What is left to match, as a sequence: one of Antimirov's partial derivatives. */
export type Residual = readonly Item[];

/** Whether a repetition has a round left. One run answers from its inputs; the product with a program branches. */
export type HasMore = (repeat: Repeat, done: Counter) => boolean;

const NONE_DONE: Counter = { offset: 0 };

const identities = new WeakMap<Trace, number>();
let identified = 0;

export function identityOf(trace: Trace): number {
  const identity = identities.get(trace) ?? identified++;
  identities.set(trace, identity);
  return identity;
}

/** A residual without its counters. */
export const outlineOf = (residual: Residual): string =>
  residual.map(({ trace, done }) => `${identityOf(trace)}${done ? '^' : ''}`).join();

export const residualOf = (trace: Trace): Residual =>
  trace.op === 'sequence' ? trace.parts.flatMap(residualOf) : [{ trace }];

function isNullable({ trace, done = NONE_DONE }: Item, hasMore: HasMore): boolean {
  const nullable = (part: Trace) => isNullable({ trace: part }, hasMore);
  switch (trace.op) {
    case 'event':
    case 'except':
      return false;
    case 'sequence':
      return trace.parts.every(nullable);
    case 'choice':
      return trace.parts.some(nullable);
    case 'star':
      return true;
    case 'repeat':
      return nullable(trace.body) || !hasMore(trace, done);
  }
}

/** Whether a run may end here. */
export const mayEnd = (residuals: readonly Residual[], hasMore: HasMore): boolean =>
  residuals.some((residual) => residual.every((item) => isNullable(item, hasMore)));

function deriveItem(item: Item, name: string, hasMore: HasMore): Residual[] {
  const { trace, done = NONE_DONE } = item;
  const inside = (part: Trace) => deriveResidual(residualOf(part), name, hasMore);
  switch (trace.op) {
    case 'event':
      return trace.name === name ? [[]] : [];
    case 'except':
      return trace.names.includes(name) ? [] : [[]];
    case 'sequence':
      return inside(trace);
    case 'choice':
      return trace.parts.flatMap(inside);
    case 'star':
      return inside(trace.body).map((rest) => [...rest, item]);
    case 'repeat': {
      // Empty rounds need not be tried first: if the body allows them, they can as well come last.
      const begun = inside(trace.body);
      if (begun.length === 0 || !hasMore(trace, done)) return [];
      return begun.map((rest) => [...rest, { trace, done: { ...done, offset: done.offset + 1 } }]);
    }
  }
}

function deriveResidual(residual: Residual, name: string, hasMore: HasMore): Residual[] {
  const derived: Residual[] = [];
  for (const [index, item] of residual.entries()) {
    for (const first of deriveItem(item, name, hasMore)) derived.push([...first, ...residual.slice(index + 1)]);
    if (index + 1 < residual.length && !isNullable(item, hasMore)) break;
  }
  return derived;
}

/** For residuals of one outline. Where a round may be empty, having more rounds left allows more. */
function includes(wider: Residual, narrower: Residual): boolean {
  return wider.every(({ trace, done }, index) => {
    const other = narrower[index]?.done;
    if (!done || !other) return true;
    if (done.slot === other.slot && done.offset === other.offset) return true;
    // A register holds at least one round.
    const fewer =
      done.slot === other.slot
        ? done.offset < other.offset
        : done.slot === undefined && done.offset <= other.offset + 1;
    return fewer && isNullable({ trace }, () => true);
  });
}

/** The same language with no residual that another plainly includes, in a fixed order. */
export function simplify(residuals: readonly Residual[]): Residual[] {
  const byOutline = new Map<string, Residual[]>();
  for (const residual of residuals) {
    const outline = outlineOf(residual);
    const kept = byOutline.get(outline) ?? [];
    if (kept.some((other) => includes(other, residual))) continue;
    byOutline.set(outline, [...kept.filter((other) => !includes(residual, other)), residual]);
  }
  return [...byOutline].sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, kept]) => kept);
}

/** What an event may be taken for: a name, or `undefined` for an event that has none. */
export type Reading = string | undefined;

/** What is left after an event, under any of its readings. Nothing is left exactly if no continuation can match. */
export const derive = (residuals: readonly Residual[], readings: readonly Reading[], hasMore: HasMore): Residual[] =>
  simplify(
    readings.flatMap((name) =>
      name === undefined ? residuals : residuals.flatMap((residual) => deriveResidual(residual, name, hasMore)),
    ),
  );
