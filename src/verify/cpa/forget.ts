// What a state gives up at a loop head, so that turns do not pile up. Forgetting only ever adds behaviours.
import {
  abandonReads,
  type Cell,
  compareWrites,
  cutAtStretches,
  endLateWrites,
  isSamePlace,
  keepingViews,
  type Read,
  type Run,
  settleEarly,
  valueIn,
} from '../model/index.js';
import { subterms, type Term } from '../terms/index.js';

/** Reads that one program has done a few turns before the other. */
const MAX_WAITING_READS = 8;

/** Cells at changing addresses on which both programs agree become part of a new, unknown version of their space. */
function forgetAgreedCells(run: Run<Term>, version: () => Term): void {
  const { domain, state } = run;
  const agreed = (cell: Cell<Term>) =>
    !cell.fixed &&
    cell.place.sharing === undefined &&
    cell.unexcused === undefined &&
    !cell.streamed &&
    domain.same(valueIn(run, cell, 'reference'), valueIn(run, cell, 'subject'));
  if (!state.cells.some(agreed)) return;
  const spaces = new Set(
    state.cells
      .filter(agreed)
      .filter((cell) => cell.reference ?? cell.subject)
      .map(({ place }) => place.space),
  );
  // What the reference has read stays as it was, for a subject that keeps it in a register.
  cutAtStretches(run, ({ space }) => spaces.has(space));
  keepingViews(run, () => {
    state.cells = state.cells
      .filter((cell) => !agreed(cell))
      .map((cell) =>
        spaces.has(cell.place.space)
          ? { ...cell, reference: valueIn(run, cell, 'reference'), subject: valueIn(run, cell, 'subject') }
          : cell,
      );
    state.versions = new Map([...state.versions, ...[...spaces].map((space) => [space, version()] as const)]);
  });
}

function forgetReads(run: Run<Term>): void {
  const { pair, domain, state } = run;
  if (state.reads.length === 0) return;
  const values = (['reference', 'subject'] as const).flatMap((role) =>
    [...pair[role].liveAt(state[role].position).keys()].flatMap((name) => state[role].variables.get(name) ?? []),
  );
  const live = subterms([
    ...values,
    ...state.cells.flatMap(({ reference, subject }) => [reference ?? [], subject ?? []].flat()),
  ]);
  const isRepeated = (read: Read<Term>, index: number) =>
    state.reads
      .slice(index + 1)
      .some(
        (later) =>
          later.status === read.status &&
          (read.status === 'taken' || later.position === read.position) &&
          isSamePlace(domain, later.place, read.place),
      );
  const kept = state.reads.filter((read, index) => {
    if (read.fixed) return !isRepeated(read, index);
    // A read that counts on being closed has to wait for that.
    return read.status !== 'taken' && ((!read.free && read.value === read.view) || live.has(read.value));
  });
  const loose = kept.filter(({ fixed }) => !fixed).slice(0, -MAX_WAITING_READS);
  abandonReads(run, (read) => !kept.includes(read) || loose.includes(read));
}

export function forgetAtLoop(run: Run<Term>, version: () => Term): void {
  const { state } = run;
  compareWrites(run);
  endLateWrites(run);
  settleEarly(run);
  forgetReads(run);
  state.stretches = state.stretches.filter(({ fixed }) => fixed);
  forgetAgreedCells(run, version);
}
