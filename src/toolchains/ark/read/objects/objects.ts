import {
  binary,
  type Call,
  compare,
  constant,
  type Expr,
  eventsOf,
  ite,
  type Load,
  type Location,
  type Program,
  resize,
  type Statement,
  type Store,
  type Terminator,
  type Variable,
  variable,
} from '../../../../program/index.js';
import { cell, element, LENGTH_SPACE } from '../ir/accesses.js';
import { BlockBuilder } from '../ir/builder.js';
import { isSubtype, testedType } from '../source/classes.js';
import { ancestry, type Source } from '../source/source.js';
import { allocatedType } from './allocation.js';
import { analyseEscapes, type Escapes, isMonitor, localsOf, type Provenance } from './escape.js';
import { findLosses, type Losses, NO_LOSSES } from './losses.js';

// An object that the function allocates is private until the run hands it to other threads. At that moment it is
// published: it gets a value that names its source line, and its content is written to shared memory. That is the
// same wherever a compiler has moved the allocation to, and nothing if it has removed it.

/** The upper half of a value tells the allocation, and the lower half counts its objects. */
const FIRST_PUBLIC = 2n ** 56n;
const FIRST_PRIVATE = 2n ** 60n;
/** Publishing an object publishes those that it holds. Past these limits that is `unknown`. */
const MAX_NESTING = 3;
const MAX_PUBLICATIONS = 500;

const word = (value: bigint) => constant(value, 64);
const isPrivate = (object: Expr) => compare('uge', object, word(FIRST_PRIVATE));
const isFrom = (object: Expr, first: bigint) => compare('eq', binary('lshr', object, word(32n)), word(first >> 32n));
const publicBase = ({ line = 0 }: Call) => FIRST_PUBLIC + (BigInt(line) << 32n);
const isArray = (allocation: Call) => allocation.args.length > 0;

class Lowering {
  private readonly out: BlockBuilder;
  private temporaries = 0;
  private publications = 0;

  constructor(
    private readonly program: Program,
    private readonly escapes: Escapes,
    private readonly source: Source,
    private readonly losses: Losses,
  ) {
    this.out = new BlockBuilder(program.blocks.length);
  }

  private temporary = (width: number) => variable(`t${this.temporaries++}`, width);
  private assign = (target: Variable, value: Expr) => this.out.add({ op: 'assign', target, value });
  private privateBase = (allocation: Call) =>
    FIRST_PRIVATE + (BigInt(this.escapes.allocations.indexOf(allocation)) << 32n);

  /** The record that a reference is known to be, if plain variables can stand for its fields. */
  private scalar(object: Expr | undefined): Call | undefined {
    const [only] = object ? localsOf(this.escapes.provenance(object)) : [];
    return only && this.escapes.isSingle(only) && !isArray(only) ? only : undefined;
  }

  private slot({ object, space, width }: Location): Variable | undefined {
    const owner = this.scalar(object);
    return owner && variable(`${owner.target?.name}:${space}`, width);
  }

  private readPrivate(location: Location): Expr {
    const slot = this.slot(location);
    if (slot) return slot;
    const target = this.temporary(location.width);
    this.out.add({
      op: 'load',
      target,
      order: 'plain',
      location: { ...location, space: `local ${location.space}`, sharing: 'private' },
    });
    return target;
  }

  private writePrivate(location: Location, value: Expr): void {
    const slot = this.slot(location);
    if (slot) this.assign(slot, value);
    else
      this.out.add({
        op: 'store',
        value,
        order: 'plain',
        location: { ...location, space: `local ${location.space}`, sharing: 'private' },
      });
  }

  private next(first: bigint, counterName: string): Expr {
    const [counter, value] = [variable(counterName, 32), this.temporary(64)];
    this.assign(value, binary('add', word(first), resize(counter, 64)));
    this.assign(counter, binary('add', counter, constant(1, 32)));
    return value;
  }

  private mayBePublished = (provenance: ReadonlySet<Provenance>) =>
    localsOf(provenance).filter((each) => this.escapes.escaping.has(each));

  /** The object's public value once it has one, else the reference as it is. */
  private current(object: Expr, provenance = this.escapes.provenance(object)): Expr {
    if (this.mayBePublished(provenance).length === 0) return object;
    const published = this.readPrivate(cell('public value', 'i64', object));
    return ite(compare('eq', published, word(0n)), object, published);
  }

  private fieldsOf(allocation: Call, object: Expr | undefined): Location[] {
    const records = ancestry(this.source, allocatedType(allocation) ?? '');
    const fields = [...this.source.fields].filter(([, { record, isStatic }]) => !isStatic && records.includes(record));
    return fields.map(([name, { type }]) => cell(name, type, object));
  }

  private allocate(allocation: Call, target: Variable): void {
    const [length] = allocation.args;
    if (this.scalar(target)) {
      this.assign(target, word(this.privateBase(allocation)));
      for (const field of [cell('public value', 'i64', target), ...this.fieldsOf(allocation, target)])
        this.writePrivate(field, constant(0, field.width));
      return;
    }
    this.assign(target, this.next(this.privateBase(allocation), `${target.name}:count`));
    if (length) this.writePrivate(cell(LENGTH_SPACE, 'i32', target), length);
  }

  /** A finding about a published field should name the store that filled it, where only one can have. */
  private originOfContent(allocation: Call, space: string) {
    const stores = eventsOf(this.program).filter(
      (event) =>
        event.op === 'store' &&
        event.location.space === space &&
        event.location.object &&
        this.escapes.provenance(event.location.object).has(allocation),
    );
    const { line, dumpLine, text } = (new Set(stores.map((store) => store.line)).size === 1 && stores[0]) || allocation;
    return { line, dumpLine, text };
  }

  private copyOut(allocation: Call, object: Expr, depth: number): void {
    const published = this.next(publicBase(allocation), `published at ${allocation.line}`);
    this.writePrivate(cell('public value', 'i64', object), published);
    const copy = (from: Location) => {
      const content = this.readPrivate(from);
      const value = from.pointer ? this.publish(content, this.escapes.contents(from.space), depth + 1) : content;
      const origin = this.originOfContent(allocation, from.space);
      this.out.add({
        ...origin,
        op: 'store',
        order: 'plain',
        label: from.space,
        initial: !this.source.fields.get(from.space)?.isFinal,
        location: { ...from, object: published },
        value,
      });
    };
    if (isArray(allocation)) {
      const length = this.readPrivate(cell(LENGTH_SPACE, 'i32', object));
      const index = this.temporary(32);
      this.writePrivate(cell(LENGTH_SPACE, 'i32', published), length);
      this.out.count(index, constant(0, 32), length, () =>
        copy(element(allocatedType(allocation)?.slice(0, -2) ?? '', object, index)),
      );
    } else this.fieldsOf(allocation, object).forEach(copy);
  }

  /** Hands a value to other threads, and returns it as they see it. */
  private publish(object: Expr, provenance = this.escapes.provenance(object), depth = 0): Expr {
    for (const allocation of this.mayBePublished(provenance)) {
      const { line } = allocation;
      this.out.when(isFrom(this.current(object, provenance), this.privateBase(allocation)), () => {
        if (this.losses.allocations.has(line)) {
          this.out.add({
            op: 'unknown',
            line,
            reason: 'the source shares this new object, and the compiled code has merged it with another',
          });
        } else if (depth > MAX_NESTING || this.publications++ > MAX_PUBLICATIONS) {
          this.out.add({ op: 'unknown', line, reason: 'too many new objects are shared at once' });
        } else this.copyOut(allocation, object, depth);
      });
    }
    return this.current(object, provenance);
  }

  /** Does one thing to a private object and another to a shared one. */
  private either(object: Expr | undefined, ifPrivate: () => void, ifShared: (object: Expr | undefined) => void): void {
    const provenance = object ? [...this.escapes.provenance(object)] : [];
    if (object === undefined || provenance.every((each) => each === 'foreign')) ifShared(object);
    else if (!provenance.some((each) => this.escapes.escaping.has(each))) ifPrivate();
    else {
      const current = this.current(object);
      this.out.when(isPrivate(current), ifPrivate, () => ifShared(current));
    }
  }

  private access(access: Load | Store): void {
    const { location } = access;
    this.either(
      location.object,
      () =>
        access.op === 'load'
          ? this.assign(access.target, this.readPrivate(location))
          : this.writePrivate(location, access.value),
      (object) => {
        const moved = { ...access, location: { ...location, ...(object && { object }) } };
        if (access.op === 'load' || moved.op === 'load' || !location.pointer) return this.out.add(moved);
        const value = this.losses.stores.has(access) ? this.current(access.value) : this.publish(access.value);
        this.out.add({ ...moved, value });
      },
    );
  }

  private length(load: Load, array: Expr): void {
    const own = () => this.assign(load.target, this.readPrivate(cell(LENGTH_SPACE, 'i32', array)));
    const mayBePublic = this.escapes.allocations.some((each) => isArray(each) && this.escapes.escaping.has(each));
    const provenance = this.escapes.provenance(array);
    if (!provenance.has('foreign')) own();
    else if (provenance.size === 1 && !mayBePublic) this.out.add(load);
    else this.out.when(compare('uge', array, word(FIRST_PUBLIC)), own, () => this.out.add(load));
  }

  /** A private and a public value may be one object, and the class of either is known. */
  private expression(expr: Expr): Expr {
    if (!('args' in expr)) return expr;
    const [tested, [object]] = [testedType(expr), expr.args];
    if (tested !== undefined && object) {
      const known = (rest: Expr, allocation: Call) => {
        const made = allocatedType(allocation) ?? '';
        const answer = tested.isExact ? made === tested.type : isSubtype(this.source, made, tested.type);
        const matches = binary(
          'or',
          isFrom(object, this.privateBase(allocation)),
          isFrom(object, publicBase(allocation)),
        );
        return ite(
          matches,
          answer === undefined ? { ...expr, args: [word(publicBase(allocation))] } : constant(Number(answer), 1),
          rest,
        );
      };
      const provenance = this.escapes.provenance(object);
      const candidates = this.escapes.allocations.filter(
        (each) => provenance.has(each) || (provenance.has('foreign') && this.escapes.escaping.has(each)),
      );
      return candidates.reduce(known, provenance.has('foreign') && !tested.isExact ? expr : constant(0, 1));
    }
    const comparesObjects = expr.op === 'eq' && expr.args.every((arg) => arg.op === 'var');
    return { ...expr, args: expr.args.map((arg) => (comparesObjects ? this.current(arg) : this.expression(arg))) };
  }

  private statement(statement: Statement): void {
    if (statement.op === 'assign') this.out.add({ ...statement, value: this.expression(statement.value) });
    else if (statement.op === 'check') this.out.add({ ...statement, condition: this.expression(statement.condition) });
    else if (statement.op === 'load' && statement.location.space === LENGTH_SPACE && statement.location.object)
      this.length(statement, statement.location.object);
    else if (statement.op === 'load' || statement.op === 'store') this.access(statement);
    else if (statement.op !== 'call') this.out.add(statement);
    else if (statement.target && allocatedType(statement) !== undefined) this.allocate(statement, statement.target);
    else if (isMonitor(statement))
      this.either(
        statement.args[0],
        () => {},
        (object) => this.out.add({ ...statement, args: object ? [object] : [] }),
      );
    else this.out.add({ ...statement, args: statement.args.map((argument) => this.publish(argument)) });
  }

  private end(end: Terminator): Terminator {
    if (end.op === 'branch') return { ...end, condition: this.expression(end.condition) };
    return end.op === 'return' && end.value ? { ...end, value: this.publish(end.value) } : end;
  }

  run(): Program {
    for (const [index, { label, statements, end }] of this.program.blocks.entries()) {
      this.out.begin(index, label);
      for (const statement of statements) this.statement(statement);
      this.out.end(this.end(end));
    }
    return { ...this.program, blocks: this.out.blocks };
  }
}

const allocates = ({ blocks }: Program) =>
  blocks.some(({ statements }) => statements.some((each) => allocatedType(each) !== undefined));

const dispatches = ({ blocks }: Program) => blocks.some(({ end }) => end.op === 'branch' && testedType(end.condition));

/** Replaces allocations by private memory and publication. For a reference, `optimised` is its last dump. */
export function lowerObjects(program: Program, source: Source, optimised?: Program): Program {
  if (!allocates(program) && !dispatches(program)) return program;
  const losses = optimised ? findLosses(program, optimised) : NO_LOSSES;
  return new Lowering(program, analyseEscapes(program, losses.stores), source, losses).run();
}
