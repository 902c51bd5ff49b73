import type { Cell, Pair, Place, Read, Role, Run, State } from '../model/index.js';
import { settleEarlyWrites, valueIn } from '../model/index.js';
import type { Term } from '../terms/index.js';

/** Rebuilds a state with each of its terms replaced, visiting them in an order that its shape fixes. */
export function mapSlots(pair: Pair, state: State<Term>, replace: (term: Term) => Term): State<Term> {
  const optional = (term: Term | undefined) => term && replace(term);
  const place = (old: Place<Term>) => ({ ...old, object: optional(old.object), address: replace(old.address) });
  const reads = (old: ReadonlyMap<number, Read<Term>>) =>
    new Map([...old].map(([at, read]) => [at, { place: place(read.place), value: replace(read.value) }]));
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
  return {
    ...state,
    version: replace(state.version),
    versions: new Map([...state.versions].map(([space, version]) => [space, replace(version)])),
    reference: thread('reference'),
    subject: thread('subject'),
    cells: state.cells.map((cell) => ({
      ...cell,
      place: place(cell.place),
      reference: optional(cell.reference),
      subject: optional(cell.subject),
    })),
    reading: reads(state.reading),
    owed: reads(state.owed),
  };
}

export function slotsOf(pair: Pair, state: State<Term>): Term[] {
  const slots: Term[] = [];
  mapSlots(pair, state, (term) => {
    slots.push(term);
    return term;
  });
  return slots;
}

const placeShape = ({ space, object, width }: Place<Term>) => `${space}/${width}${object ? '.' : ''}`;

function cellShape(cell: Cell<Term>): string {
  const { place } = cell;
  const flags = [cell.reference, cell.subject, cell.written, cell.unexcused]
    .map((part) => (part === undefined ? 0 : 1))
    .join('');
  return `${placeShape(place)} ${cell.fixed ? `${place.object?.id}+${place.address.id}` : ''} ${flags}${Number(cell.held)}`;
}

/** All of a state but its terms. Only states of one shape are compared or merged. */
export function shapeOf(state: State<Term>): string {
  const reads = (all: ReadonlyMap<number, Read<Term>>) =>
    [...all].map(([at, { place }]) => `${at}${placeShape(place)}`).join();
  const { reference, subject, cells, versions, fence, barrier, unordered } = state;
  return [
    reference.position,
    subject.position,
    cells.map(cellShape),
    [...versions.keys()],
    reads(state.reading),
    reads(state.owed),
    fence,
    fence && state.quiet,
    barrier,
    unordered?.update,
  ].join('|');
}

/** Gives a state its canonical form: a term for every live variable, and cells in order. */
export function tidy(run: Run<Term>): void {
  const { pair, domain, state } = run;
  for (const role of ['reference', 'subject'] as const) {
    const { position, variables } = state[role];
    for (const [name, width] of pair[role].liveAt(position))
      if (!variables.has(name)) variables.set(name, domain.constant(0n, width));
  }
  state.cells = state.cells
    .map((cell) => ({ cell, shape: cellShape(cell) }))
    .sort((a, b) => (a.shape < b.shape ? -1 : Number(a.shape > b.shape)))
    .map(({ cell }) => cell);
  state.versions = new Map([...state.versions].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * Keeps a loop from piling up cells. Those at changing addresses on which both programs agree become part of a new,
 * unknown version of their space. That forgets what they held and that they were held, which only adds behaviours.
 */
export function forgetAgreedCells(run: Run<Term>, version: () => Term): void {
  const { domain, state } = run;
  settleEarlyWrites(run);
  const agreed = (cell: Cell<Term>) =>
    !cell.fixed &&
    cell.place.sharing === undefined &&
    cell.unexcused === undefined &&
    domain.same(valueIn(run, cell, 'reference'), valueIn(run, cell, 'subject'));
  const gone = state.cells.filter(agreed);
  const spaces = new Set(gone.filter((cell) => cell.reference ?? cell.subject).map(({ place }) => place.space));
  state.cells = state.cells
    .filter((cell) => !gone.includes(cell))
    .map((cell) =>
      spaces.has(cell.place.space)
        ? { ...cell, reference: valueIn(run, cell, 'reference'), subject: valueIn(run, cell, 'subject') }
        : cell,
    );
  if (spaces.size === 0) return;
  state.versions = new Map([...state.versions, ...[...spaces].map((space) => [space, version()] as const)]);
  state.reading = new Map();
  state.owed = new Map();
}
