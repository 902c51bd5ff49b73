// Point 7: a new object is initialised before another thread can reach it.
// Barriers and sharing are followed along all paths, whatever their conditions, as a compiler has to.
import {
  blockAt,
  type Expr,
  edgesOf,
  type Program,
  type Statement,
  type Terminator,
  type Variable,
} from '../../program/index.js';

type Step = Statement | Terminator;

/** A step that can share an object although another thread may not yet see an allocation or a final field. */
export interface EarlyPublication {
  readonly initialiser: Statement;
  readonly sharer: Step;
  /** The code itself shares first, so no barrier would help. */
  readonly sharedFirst: boolean;
}

/** Facts that are copied along edges, in all, before the analysis gives up. */
const MAX_WORK = 2_000_000;

/**
 * Objects are named after the variable that first held them. A variable may be an object, an object may hold another
 * or have had it released into it, an initialiser may be unordered, and a step may have shared an object.
 */
type Relation = 'is' | 'holds' | 'released' | 'unordered' | 'shared';
type Fact = readonly [Relation, string, string];

class Facts {
  constructor(private readonly all = new Map<string, Fact>()) {}

  get size(): number {
    return this.all.size;
  }

  copy = () => new Facts(new Map(this.all));

  add(...fact: Fact): void {
    this.all.set(fact.join('\n'), fact);
  }

  of(relation: Relation, subject: string): string[] {
    return [...this.all.values()].flatMap((fact) => (fact[0] === relation && fact[1] === subject ? [fact[2]] : []));
  }

  drop(relation: Relation, subject?: string): void {
    for (const [key, fact] of this.all)
      if (fact[0] === relation && (subject ?? fact[1]) === fact[1]) this.all.delete(key);
  }

  /** In a loop, the objects of earlier turns share one name. */
  age(object: string): void {
    const aged = (name: string) => (name === object ? `${object} earlier` : name);
    const facts = [...this.all.values()];
    this.all.clear();
    for (const [relation, subject, other] of facts)
      this.add(relation, relation === 'is' ? subject : aged(subject), aged(other));
  }

  /** Whether anything was new. */
  absorb(other: Facts): boolean {
    const { size } = this;
    for (const fact of other.all.values()) this.add(...fact);
    return this.size > size;
  }
}

class Analysis {
  readonly found = new Map<string, EarlyPublication>();
  private readonly steps: readonly Step[];
  private readonly numbers: ReadonlyMap<Step, string>;
  /** The names of the objects that the function allocates. */
  private readonly own = new Set<string>();

  constructor(private readonly program: Program) {
    this.steps = program.blocks.flatMap(({ statements, end }) => [...statements, end]);
    this.numbers = new Map(this.steps.map((step, number) => [step, `${number}`]));
  }

  private numberOf = (step: Step) => this.numbers.get(step) ?? '';

  private objectsIn(facts: Facts, expr: Expr | undefined): string[] {
    if (expr?.op === 'ite') return expr.args.slice(1).flatMap((arm) => this.objectsIn(facts, arm));
    return expr?.op === 'var' ? facts.of('is', expr.name) : [];
  }

  private assign(facts: Facts, { name }: Variable, objects: readonly string[]): void {
    facts.drop('is', name);
    for (const object of objects) facts.add('is', name, object);
  }

  private report(initialiser: string, sharer: string, sharedFirst: boolean): void {
    const steps = {
      initialiser: this.steps[Number(initialiser)] as Statement,
      sharer: this.steps[Number(sharer)] as Step,
    };
    this.found.set(`${initialiser} ${sharer}`, { ...steps, sharedFirst });
  }

  /** A store that releases orders all that came before it, for those who read that store. */
  private share(facts: Facts, objects: readonly string[], step: Step, releases = false): void {
    const reached = new Set(objects);
    for (const object of reached) {
      for (const held of facts.of('holds', object)) reached.add(held);
      facts.add('shared', object, this.numberOf(step));
      if (releases || this.program.machine?.implicitFences) continue;
      for (const initialiser of facts.of('unordered', object)) this.report(initialiser, this.numberOf(step), false);
    }
  }

  private store(facts: Facts, store: Statement & { op: 'store' }): void {
    const holders = this.objectsIn(facts, store.location.object);
    const stored = store.location.pointer ? this.objectsIn(facts, store.value) : [];
    const isUnshared = (holder: string) => this.own.has(holder) && facts.of('shared', holder).length === 0;
    const isVisible = holders.length === 0 || !holders.every(isUnshared);
    const releases = isVisible && store.order !== 'plain';
    for (const holder of holders)
      for (const object of stored) facts.add(releases && !isUnshared(holder) ? 'released' : 'holds', holder, object);
    if (isVisible) this.share(facts, stored, store, releases);
    for (const holder of store.final ? holders : []) {
      for (const sharer of facts.of('shared', holder)) this.report(this.numberOf(store), sharer, true);
      facts.add('unordered', holder, this.numberOf(store));
    }
  }

  private call(facts: Facts, call: Statement & { op: 'call' }): void {
    const args = call.args.flatMap((arg) => this.objectsIn(facts, arg));
    if (call.role === 'completes') for (const object of args) facts.drop('unordered', object);
    else this.share(facts, args, call);
    if (!call.target || (call.role !== 'allocates' && !call.pointer)) return;
    const { name } = call.target;
    facts.age(name);
    this.assign(facts, call.target, [name]);
    if (call.role !== 'allocates') return;
    this.own.add(name);
    facts.add('unordered', name, this.numberOf(call));
  }

  private step(facts: Facts, statement: Statement): void {
    if (statement.op === 'assign') this.assign(facts, statement.target, this.objectsIn(facts, statement.value));
    else if (statement.op === 'fence') facts.drop('unordered');
    else if (statement.op === 'store') this.store(facts, statement);
    else if (statement.op === 'call') this.call(facts, statement);
    else if (statement.op === 'load' && statement.location.pointer) {
      const { target, location } = statement;
      facts.age(target.name);
      const held = this.objectsIn(facts, location.object).flatMap((holder) => [
        ...facts.of('holds', holder),
        ...facts.of('released', holder),
      ]);
      this.assign(facts, target, [target.name, ...held]);
    }
  }

  /** False if it takes too much work. */
  run(): boolean {
    const { program } = this;
    const start = new Facts();
    const given = program.parameters.filter(({ pointer }) => pointer).map(({ name }) => name);
    for (const name of given) start.add('is', name, name);
    const entries = new Map([[0, start]]);
    const pending = new Set([0]);
    let work = 0;
    for (const index of pending) {
      pending.delete(index);
      const { statements, end } = blockAt(program, index);
      const facts = entries.get(index)?.copy() ?? start;
      work += facts.size * (statements.length + 1);
      if (work > MAX_WORK) return false;
      for (const statement of statements) this.step(facts, statement);
      // The caller has the arguments too.
      if (end.op === 'return') this.share(facts, [...this.objectsIn(facts, end.value), ...given], end);
      for (const { to, moves = [] } of edgesOf(end)) {
        const arriving = facts.copy();
        for (const { target, value } of moves) this.assign(arriving, target, this.objectsIn(facts, value));
        if (entries.get(to)?.absorb(arriving) ?? entries.set(to, arriving)) pending.add(to);
      }
    }
    return true;
  }
}

/** Undefined if the function is too large. Every fence counts as a barrier for stores. */
export function findEarlyPublications(program: Program): EarlyPublication[] | undefined {
  const analysis = new Analysis(program);
  return analysis.run() ? [...analysis.found.values()] : undefined;
}
