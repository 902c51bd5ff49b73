import { type Call, type Expr, edgesOf, type Program, type Store } from '../../../../program/index.js';
import { allocatedType } from './allocation.js';

/** Where a reference may come from: an allocation of this function, or anywhere else. */
export type Provenance = Call | 'foreign';

/** What a function does with the objects that it allocates, on any path. */
export interface Escapes {
  readonly allocations: readonly Call[];
  provenance(reference: Expr): ReadonlySet<Provenance>;
  /** What the function may store in a field or element of its own objects. */
  contents(space: string): ReadonlySet<Provenance>;
  /** Other threads may get to see it. */
  readonly escaping: ReadonlySet<Provenance>;
  /** It is never merged with another reference or stored in an object, so only its latest instance can be in use. */
  isSingle(allocation: Call): boolean;
}

/** The language lets a compiler drop a lock on an object that no other thread knows. */
export const isMonitor = ({ callee }: Call) => callee === 'Object.monitorEnter' || callee === 'Object.monitorExit';

export const localsOf = (provenance: ReadonlySet<Provenance>) => [...provenance].filter((each) => each !== 'foreign');

const FOREIGN: ReadonlySet<Provenance> = new Set(['foreign']);

/** A store in `dead` hands nothing to other threads, although this thread may read it back. */
export function analyseEscapes(program: Program, dead: ReadonlySet<Store> = new Set()): Escapes {
  const deadSpaces = new Set([...dead].map(({ location }) => location.space));
  const statements = program.blocks.flatMap((block) => block.statements);
  const copies = [
    ...statements.filter((statement) => statement.op === 'assign'),
    ...program.blocks.flatMap(({ end }) => edgesOf(end).flatMap(({ moves }) => moves ?? [])),
  ].filter(({ target }) => target.width === 64);
  const allocations = statements.filter((each): each is Call => allocatedType(each) !== undefined);
  const variables = new Map<string, Set<Provenance>>(program.parameters.map(({ name }) => [name, new Set(FOREIGN)]));
  const spaces = new Map<string, Set<Provenance>>();
  const escaping = new Set(FOREIGN);
  let changed = true;

  const setIn = (sets: Map<string, Set<Provenance>>, key: string) =>
    sets.get(key) ?? sets.set(key, new Set()).get(key) ?? new Set<Provenance>();
  const flow = (from: Iterable<Provenance>, into: Set<Provenance>) => {
    const size = into.size;
    for (const each of from) into.add(each);
    changed ||= into.size > size;
  };
  const provenance = (expr: Expr): ReadonlySet<Provenance> => {
    if (expr.op === 'var') return setIn(variables, expr.name);
    if (expr.op === 'ite') return new Set(expr.args.slice(1).flatMap((arm) => [...provenance(arm)]));
    return expr.op === 'const' && expr.value === 0n ? new Set() : FOREIGN;
  };

  while (changed) {
    changed = false;
    for (const { target, value } of copies) flow(provenance(value), setIn(variables, target.name));
    for (const { end } of program.blocks) if (end.op === 'return' && end.value) flow(provenance(end.value), escaping);
    for (const statement of statements) {
      if (statement.op === 'call') {
        const allocates = allocatedType(statement) !== undefined;
        if (statement.target) flow(allocates ? [statement] : FOREIGN, setIn(variables, statement.target.name));
        if (!isMonitor(statement)) for (const argument of statement.args) flow(provenance(argument), escaping);
      } else if ((statement.op === 'load' || statement.op === 'store') && statement.location.pointer) {
        const { object, space } = statement.location;
        const holders = [...(object ? provenance(object) : FOREIGN)];
        const isLocal = holders.some((holder) => holder !== 'foreign');
        const isShared = holders.some((holder) => escaping.has(holder));
        if (statement.op === 'load') {
          flow(
            [...(isLocal || deadSpaces.has(space) ? setIn(spaces, space) : []), ...(isShared ? FOREIGN : [])],
            setIn(variables, statement.target.name),
          );
        } else {
          if (isLocal || dead.has(statement)) flow(provenance(statement.value), setIn(spaces, space));
          if (isShared && !dead.has(statement)) flow(provenance(statement.value), escaping);
        }
      }
    }
  }

  const assigned = new Set<string>();
  const merged = new Set([...spaces.values()].flatMap((contents) => [...contents]));
  for (const { target, value } of copies) {
    if (assigned.has(target.name) || value.op !== 'var') flow(setIn(variables, target.name), merged);
    assigned.add(target.name);
  }
  return {
    allocations,
    provenance,
    contents: (space) => setIn(spaces, space),
    escaping,
    isSingle: (each) => !merged.has(each),
  };
}
