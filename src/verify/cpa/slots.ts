import {
  type Cell,
  mapMemory,
  nothingOrdered,
  type Pair,
  type Place,
  type Read,
  type Role,
  type Run,
  type State,
  type Stretch,
  type Sync,
  type Write,
} from '../model/index.js';
import { type Facts, substitution, type Term } from '../terms/index.js';
import type { Unknowns } from './path.js';

/** Rebuilds a state with each of its terms replaced, visiting them in an order that its shape fixes. */
export function mapSlots(pair: Pair, state: State<Term>, replace: (term: Term) => Term): State<Term> {
  const thread = (role: Role) => {
    const { position, variables } = state[role];
    const names = [...pair[role].liveAt(position).keys()];
    return {
      position,
      variables: new Map(
        names.flatMap((name) => {
          const term = variables.get(name);
          return term ? [[name, replace(term)] as const] : [];
        }),
      ),
    };
  };
  const threads = { reference: thread('reference'), subject: thread('subject') };
  return { ...mapMemory(state, replace), ...threads };
}

export function slotsOf(pair: Pair, state: State<Term>): Term[] {
  const slots: Term[] = [];
  mapSlots(pair, state, (term) => {
    slots.push(term);
    return term;
  });
  return slots;
}

/** Spells equal slots the same, or a merge would give each an unknown of its own. */
export function alike({ table, results }: Unknowns, facts: Facts, slots: readonly Term[]): (term: Term) => Term {
  // Only one of the programs may have used what a branch has shown of a sync's result.
  const pins = facts.conditions.flatMap(({ op, args: [left, right] }) =>
    op === 'eq' && left && right?.op === 'const' && results.has(left) ? [[left, right] as const] : [],
  );
  const pin = pins.length > 0 ? substitution(table, pins) : (same: Term) => same;
  const widen = facts.widening(slots.map(pin));
  const unify = facts.unifying(slots.map((slot) => widen(pin(slot))));
  return (term) => unify(widen(pin(term)));
}

const placeShape = ({ space, object, width, address }: Place<Term>, fixed = false) =>
  `${space}/${width}${object ? '.' : ''} ${fixed ? `${object?.id}+${address.id}` : ''}`;

function cellShape(cell: Cell<Term>): string {
  const flags = [cell.reference, cell.subject, cell.unexcused].map((part) => (part === undefined ? 0 : 1)).join('');
  return `${placeShape(cell.place, cell.fixed)} ${flags}${Number(cell.streamed)} ${cell.phase} ${cell.aged}`;
}

const stretchShape = ({ place, fixed, phase }: Stretch<Term>) => `${placeShape(place, fixed)} ${phase}`;

/** The position of a read that has been taken only names it in a choice. */
const readShape = ({ place, fixed, status, position, closed, lost, aged, free }: Read<Term>) =>
  `${placeShape(place, fixed)} ${status === 'taken' ? '' : `${status} ${position}`} ${closed} ${lost} ${aged} ${free}`;

const writeShape = ({ role, position, place }: Write<Term>) => `${role} ${position} ${placeShape(place)}`;

const syncShape = ({ position, op, order, latest, beforeFence, joinsOnly, settled }: Sync<Term>) =>
  `${position} ${op} ${order} ${latest} ${beforeFence} ${joinsOnly} ${settled}`;

/**
 * All of a state but its terms. Only states of one shape are compared or merged. With `byPlace`, they
 * must also have touched the same places, since a merged address could be any of the others.
 */
export function shapeOf(state: State<Term>, byPlace: boolean): string {
  const { unordered, debts } = state;
  return [
    state.reference.position,
    state.subject.position,
    state.cells.map(cellShape),
    byPlace ? [...state.cells, ...state.stretches].map(({ place }) => `${place.object?.id}+${place.address.id}`) : '',
    [...state.versions.keys()],
    state.stretches.map(stretchShape),
    state.reads.map(readShape),
    state.writes.map(writeShape),
    state.postponed.map(syncShape),
    state.recent.map(syncShape),
    [
      state.unacquired,
      state.served,
      unordered.read,
      unordered.update?.at,
      unordered.access,
      unordered.sync,
      unordered.store,
    ],
    [debts.acquire?.at, debts.afterLock?.at, debts.release?.at, debts.full?.at, debts.trailing?.at],
  ].join('|');
}

/** The sort is stable, so items of one shape stay in the order in which they came. */
const sorted = <T>(items: readonly T[], shapeOf: (item: T) => string): readonly T[] =>
  items.length < 2
    ? items
    : items
        .map((item) => ({ item, shape: shapeOf(item) }))
        .sort((a, b) => (a.shape < b.shape ? -1 : Number(a.shape > b.shape)))
        .map(({ item }) => item);

const hasFences = new WeakMap<Pair, boolean>();

/** Whether it can matter what the subject's barriers have ordered. */
function countsBarriers(pair: Pair): boolean {
  const steps = () => [...pair.reference.steps, ...pair.subject.steps];
  if (!hasFences.has(pair))
    hasFences.set(
      pair,
      steps().some(({ op }) => op === 'fence'),
    );
  return hasFences.get(pair) ?? true;
}

/** Gives a state its canonical form: a term for every live variable, its lists in order, and nothing that cannot matter. */
export function tidy(run: Run<Term>): void {
  const { pair, domain, state } = run;
  for (const role of ['reference', 'subject'] as const) {
    const { position, variables } = state[role];
    for (const [name, width] of pair[role].liveAt(position))
      if (!variables.has(name)) variables.set(name, domain.constant(0n, width));
  }
  state.cells = sorted(state.cells, cellShape);
  state.stretches = sorted(state.stretches, stretchShape);
  state.reads = sorted(state.reads, ({ place, fixed }) => placeShape(place, fixed));
  state.versions = new Map([...state.versions].sort(([a], [b]) => (a < b ? -1 : 1)));
  if (![...pair.hints.choices.values()].includes('merge')) state.recent = [];
  if (!countsBarriers(pair)) state.unordered = nothingOrdered(pair);
}
