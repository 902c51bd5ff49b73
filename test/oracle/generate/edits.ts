// What a compiler might do to a function, rightly or wrongly. No edit asks whether it is legal.
import {
  type Code,
  flatten,
  locationOf,
  number,
  orderOf,
  register,
  type Statement,
  type Value,
} from '../language/syntax.js';
import { ORDERS, type Vocabulary } from './vocabulary.js';

/** A place in a function: a statement, the block that holds it, and all that comes earlier in the text. */
export interface Site {
  readonly block: Code;
  readonly at: number;
  readonly it: Statement;
  readonly earlier: Code;
}

/** Gives the new block, or nothing if the edit makes no sense at this site. */
export type Edit = (site: Site, words: Vocabulary) => Code | undefined;

const movable = (it?: Statement) => it !== undefined && it.op !== 'return';
const set = (line: number, target: string, value: Value): Statement => ({ line, op: 'set', target, value });
const usedBy = (it: Statement) =>
  it.op === 'if' ? [it.register] : 'value' in it ? it.value.terms.map((term) => term.register) : [];

/** A compiler that gets memory wrong still sets a register before it uses it. */
const feeds = (first: Statement, second: Statement) =>
  flatten([first]).some((it) => 'target' in it && flatten([second]).flatMap(usedBy).includes(it.target));

function moveTo({ block, at, it }: Site, to: number): Code | undefined {
  const crossed = to < at ? block.slice(to, at) : block.slice(at + 1, to + 1);
  if (!movable(it) || !movable(block[to]) || crossed.some((other) => feeds(it, other) || feeds(other, it))) return;
  return block.toSpliced(at, 1).toSpliced(to, 0, it);
}

const swap: Edit = (site) => moveTo(site, site.at + 1);
const moveFar: Edit = (site, { random }) => moveTo(site, site.at + random.pick([-4, -3, -2, -2, 2, 2, 3, 4]));

const remove: Edit = ({ block, at, it }) => (movable(it) ? block.toSpliced(at, 1) : undefined);

const removeOverwritten: Edit = ({ block, at, it }) => {
  const again = flatten(block.slice(at + 1)).some((later) => later.op === 'store' && later.location === locationOf(it));
  return it.op === 'store' && again ? block.toSpliced(at, 1) : undefined;
};

const duplicate: Edit = ({ block, at, it }, { random }) =>
  movable(it) && it.op !== 'if' ? block.toSpliced(at + random.below(block.length - at), 0, it) : undefined;

const forward: Edit = ({ block, at, it, earlier }, { random }) => {
  if (it.op !== 'load') return;
  const values = earlier
    .filter((other) => locationOf(other) === it.location)
    .flatMap((other) =>
      other.op === 'load' ? register(other.target) : other.op === 'store' || other.op === 'xchg' ? other.value : [],
    );
  if (values.length === 0) return;
  return block.with(at, set(it.line, it.target, random.chance(0.8) ? values[values.length - 1] : random.pick(values)));
};

/** The atomic load stays for its order, and its value comes from an earlier access. */
const forwardPast: Edit = (site, words) => {
  const { at, it } = site;
  if (it.op !== 'load' || it.order === 'plain') return;
  return forward(site, words)?.toSpliced(at, 0, { ...it, target: words.freshRegister() });
};

/** Rematerialisation: one use of a register reads memory again. */
const readAgain: Edit = ({ block, at, it, earlier }, words) => {
  const loads = earlier.flatMap((other) => (other.op === 'load' && usedBy(it).includes(other.target) ? other : []));
  if (loads.length === 0) return;
  const load = words.random.pick(loads);
  const target = words.freshRegister();
  const demoted = words.model === 'c11' && words.random.chance(0.25);
  const again = { ...load, target, order: demoted ? 'plain' : load.order } as const;
  if (it.op === 'if') return block.toSpliced(at, 1, again, { ...it, register: target });
  if (!('value' in it)) return;
  const terms = it.value.terms.map((term) => (term.register === load.target ? { ...term, register: target } : term));
  return block.toSpliced(at, 1, again, { ...it, value: { ...it.value, terms } });
};

const introduceRead: Edit = ({ block, at, it }, words) =>
  block.toSpliced(at, 0, { ...(words.random.chance(0.85) ? words.read() : words.atomicRead()), line: it.line });

const introduceWrite: Edit = ({ block, at, it }, words) => {
  const location = words.random.pick(words.plain);
  return block.toSpliced(at, 0, { line: it.line, op: 'store', location, value: number(9), order: 'plain' });
};

/** Stores what was read, just now or earlier. */
const writeBack: Edit = ({ block, at, it: { line }, earlier }, words) => {
  const known = earlier.findLast((other) => other.op === 'load' && other.order === 'plain');
  const load = known && words.random.chance(0.4) ? known : { ...words.read(), line };
  if (load.op !== 'load') return;
  const store: Statement = { line, op: 'store', location: load.location, value: register(load.target), order: 'plain' };
  return block.toSpliced(at, 0, ...(load === known ? [store] : [load, store]));
};

/** Takes the first statement out of a branch. A load is speculated into a register of its own. */
const hoist: Edit = ({ block, at, it }, words) => {
  if (it.op !== 'if' || !movable(it.body[0])) return;
  const [first, ...rest] = it.body;
  if (first.op !== 'load') return block.toSpliced(at, 1, first, { ...it, body: rest });
  const target = words.freshRegister();
  return block.toSpliced(
    at,
    1,
    { ...first, target },
    { ...it, body: [set(first.line, first.target, register(target)), ...rest] },
  );
};

/** A store under a test becomes one that always runs, with the old value where the test fails. */
const storeAlways: Edit = ({ block, at, it }, words) => {
  const store = it.op === 'if' ? it.body.at(-1) : undefined;
  if (it.op !== 'if' || store?.op !== 'store' || store.order !== 'plain') return;
  const target = words.freshRegister();
  return block.toSpliced(
    at,
    1,
    { line: store.line, op: 'load', target, location: store.location, order: 'plain' },
    { ...it, body: it.body.with(-1, set(store.line, target, store.value)) },
    { ...store, value: register(target) },
  );
};

/** Moves a neighbour into one branch, or into both. */
const sink: Edit = ({ block, at, it }, { random }) => {
  const from = at + random.pick([-1, 1]);
  const moved = block[from];
  if (it.op !== 'if' || !movable(moved) || (from < at && 'target' in moved && moved.target === it.register)) return;
  const into = (branch: Code) => (from < at ? [moved, ...branch] : [...branch, moved]);
  const otherwise = random.chance(0.6) ? into(it.otherwise) : it.otherwise;
  return block.with(at, { ...it, body: into(it.body), otherwise }).toSpliced(from, 1);
};

/** Any other order. Java has none: a field is volatile or plain, and never both. */
const changeOrder: Edit = ({ block, at, it }, { random, model }) => {
  if (!('order' in it) || model === 'jmm') return;
  const plain = it.op === 'load' || it.op === 'store' ? (['plain'] as const) : [];
  const orders = [...(ORDERS[it.op] ?? []), ...plain].filter((order) => order !== it.order);
  if (orders.length === 0 || (it.order === 'plain' && random.chance(0.8))) return;
  return block.with(at, { ...it, order: random.pick(orders) });
};

const addFence: Edit = ({ block, at, it }, words) =>
  words.model === 'c11' ? block.toSpliced(at, 0, { ...words.fence(), line: it.line }) : undefined;

const dropFence: Edit = ({ block, at, it }) => (it.op === 'fence' ? block.toSpliced(at, 1) : undefined);

const mergeNeighbours: Edit = ({ block, at, it }, { random }) => {
  const next = block[at + 1];
  if (!next || locationOf(next) !== locationOf(it)) return;
  const merged = (...statements: Statement[]) => block.toSpliced(at, 2, ...statements);
  if (it.op === 'fence' && next.op === 'fence') return merged(random.pick([it, next]));
  if (it.op === 'store' && next.op === 'store') return merged(next);
  if (it.op === 'store' && next.op === 'load') return merged(it, set(next.line, next.target, it.value));
  if (it.op === 'load' && next.op === 'load') return merged(it, set(next.line, next.target, register(it.target)));
  if (it.op === 'add' && next.op === 'add') {
    const value = number(it.value.constant + next.value.constant);
    return merged({ ...it, value }, set(next.line, next.target, register(it.target, it.value.constant)));
  }
  const lockSteps = [it.op, next.op].sort().join();
  return lockSteps === 'lock,unlock' ? merged() : undefined;
};

/** An update becomes a load and a store, or a spin reads only once. */
const takeApart: Edit = ({ block, at, it }, words) => {
  if (it.op !== 'add' && it.op !== 'xchg' && it.op !== 'await') return;
  const { line, location, order } = it;
  const target = it.op === 'await' ? words.freshRegister() : it.target;
  const load: Statement = {
    line,
    op: 'load',
    target,
    location,
    order: order === 'rel' ? 'rlx' : order === 'ar' ? 'acq' : order,
  };
  if (it.op === 'await') return block.with(at, load);
  const value = it.op === 'add' ? register(target, it.value.constant) : it.value;
  const store: Statement = {
    line,
    op: 'store',
    location,
    value,
    order: order === 'acq' ? 'rlx' : order === 'ar' ? 'rel' : order,
  };
  return block.toSpliced(at, 1, ...(it.op === 'xchg' && words.random.chance(0.5) ? [store] : [load, store]));
};

const changeValue: Edit = ({ block, at, it }) =>
  it.op === 'store' && orderOf(it) === 'plain' ? block.with(at, { ...it, value: number(8) }) : undefined;

/** With how often each is tried. Those that seldom apply are tried more. */
export const EDITS: readonly (readonly [number, Edit])[] = [
  [22, swap],
  [16, moveFar],
  [4, remove],
  [14, removeOverwritten],
  [4, duplicate],
  [26, forward],
  [12, forwardPast],
  [7, readAgain],
  [1.5, introduceRead],
  [2, introduceWrite],
  [2.5, writeBack],
  [14, hoist],
  [14, storeAlways],
  [12, sink],
  [7, changeOrder],
  [1.5, addFence],
  [4, dropFence],
  [10, mergeNeighbours],
  [3, takeApart],
  [1.5, changeValue],
];
