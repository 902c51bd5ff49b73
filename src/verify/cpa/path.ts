import { eventsOf, FLAT_SPACE, type Op, type Program } from '../../program/index.js';
import { type Domain, Halt, type Mismatch, type Place, type Race, racingPlace, type Source } from '../model/index.js';
import { apply, Facts, linear, substitution, type Term, TermTable } from '../terms/index.js';
import { type Aliasing, Objects } from './objects.js';

/** The unknowns of one analysis, and where each comes from. */
export class Unknowns {
  readonly table = new TermTable();
  readonly inputs: readonly Term[];
  readonly sources = new Map<Term, Source>();
  /** The results of syncs, and the unknowns that stand for one on some path. */
  readonly results = new Set<Term>();
  /** For each version of memory, the number of the acquire that made it, if that is known. */
  readonly versions = new Map<Term, number | undefined>();
  /** The table's count of work at which the current analysis gives up. */
  workLimit = Number.POSITIVE_INFINITY;
  /** Compilers of such programs rearrange bits and counters far more freely than a managed one does. */
  readonly isFlat: boolean;
  noFacts: Facts;
  readonly objects: Objects;
  /** The conditions on which some path has forked. The other facts were assumed, or follow from these. */
  readonly decided = new Set<Term>();
  /** Conditions that hold of all arguments on which the source is defined. Unset until they are looked for. */
  defined: readonly Term[] | undefined;
  private made = 0;

  constructor(program: Program, aliasing: Aliasing = 'wide') {
    this.isFlat = eventsOf(program).some((event) => 'location' in event && event.location.space === FLAT_SPACE);
    this.noFacts = Facts.empty(this.table, this.isFlat);
    this.inputs = program.parameters.map(({ width }, index) => this.table.variable(`input ${index}`, width));
    this.objects = new Objects(this.table, program, this.inputs, aliasing);
  }

  nextNumber(): number {
    return this.made++;
  }

  fresh(width: number): Term {
    return this.table.variable(`any ${this.nextNumber()}`, width);
  }
}

/** Conditions under which the subject goes wrong, if they can hold together. */
export interface Suspicion {
  readonly conditions: readonly Term[];
  readonly mismatch: Mismatch<Term>;
}

/** The value that an address is an offset from. Front ends load atomic pointers as integers. */
function soleBase(address: Term): Term | undefined {
  const { args, factors } = linear(address);
  const bases = args.filter(({ op }, index) => factors[index] === 1n && (op === 'var' || op === 'read'));
  return bases.length === 1 ? bases[0] : undefined;
}

/** Which way to go at each condition. They are named, as what a walk learns of pointers may change the next one's forks. */
export type Turns = ReadonlyMap<Term, boolean>;

/** Thrown when an analysis has used up its work. */
export class Exhausted {}

/** Thrown instead of forking while a path is only looking ahead. */
export class Undecided {}

/**
 * One path through a stretch of both programs. At a condition that the facts do not settle it takes its given
 * turn, or else goes the true way and notes that the other way is still to be walked.
 */
export class Path implements Domain<Term> {
  readonly untried: Turns[] = [];
  readonly suspicions: Suspicion[] = [];
  /** The facts on entering each block of the subject, by position. */
  readonly entered = new Map<number, Facts>();
  /** Whether an open condition may fork the path. */
  mayFork: () => boolean = () => true;
  keepsSelects = false;
  readonly takesShortcuts = true;
  private readonly taken = new Map<Term, boolean>();
  private readonly table: TermTable;
  private made = 0;
  /** While this is set, what the facts do not settle is taken as false. */
  private cautious = false;

  constructor(
    private readonly unknowns: Unknowns,
    public facts: Facts,
    /** Names this stretch, so that a second walk of it gets the same unknowns. */
    private readonly stretch: number,
    private readonly turns: Turns,
  ) {
    this.table = unknowns.table;
  }

  get isFlat(): boolean {
    return this.unknowns.isFlat;
  }

  get forks(): number {
    return this.taken.size;
  }

  constant(value: bigint, width: number): Term {
    return this.table.constant(value, width);
  }

  symbol(name: string): Term {
    return this.table.node('symbol', 64, [], name);
  }

  apply(op: Op, width: number, args: readonly Term[]): Term {
    if (this.table.work > this.unknowns.workLimit) throw new Exhausted();
    // A condition that is added to a count is taken like the branch that it stands for.
    const [first] = args;
    if (
      op === 'zext' &&
      first?.width === 1 &&
      this.table.base(first).op === 'slt' &&
      this.unknowns.isFlat &&
      !this.keepsSelects &&
      !this.cautious
    )
      return this.constant(BigInt(this.decide(first)), width);
    return apply(this.table, op, width, args);
  }

  opaque(name: string, width: number, args: readonly Term[]): Term {
    return this.table.node('opaque', width, args, name);
  }

  decide(condition: Term): boolean {
    const settled = this.facts.settle(condition);
    if (settled !== undefined || this.cautious) return settled ?? false;
    const atom = this.table.base(condition);
    if (atom.op === 'and') return atom.args.every((arg) => this.decide(arg)) === (atom === condition);
    if (!this.mayFork()) throw new Undecided();
    const turn = this.turns.get(condition) ?? true;
    if (!this.turns.has(condition)) this.untried.push(new Map([...this.turns, ...this.taken, [condition, false]]));
    this.taken.set(condition, turn);
    this.unknowns.decided.add(this.table.base(condition));
    const facts = this.facts.learn(turn ? condition : this.table.not(condition));
    if (facts === undefined) throw new Halt();
    this.facts = facts;
    return turn;
  }

  assume(condition: Term): void {
    const settled = this.facts.settle(condition);
    if (settled === false) throw new Halt();
    if (settled === undefined) this.facts = this.facts.with(condition);
  }

  identify(guess: Term, value: Term): (other: Term) => Term {
    const replace = substitution(this.table, [[guess, value]]);
    for (const condition of this.facts.conditions) this.assume(replace(condition));
    return replace;
  }

  same(a: Term, b: Term): boolean {
    return this.facts.equal(a, b);
  }

  require(a: Term, b: Term, otherwise: Mismatch<Term>): void {
    if (!this.same(a, b)) this.suspect(otherwise, this.table.not(this.apply('eq', 1, [a, b])));
  }

  suspect(mismatch: Mismatch<Term>, ...also: Term[]): void {
    this.suspicions.push({ conditions: [...this.facts.conditions, ...also], mismatch });
  }

  fresh(source: Source, width: number, pointer: boolean, pointee?: string): Term {
    const value = this.table.variable(`sync ${this.stretch} ${source.position} ${pointer} ${this.made++}`, width);
    this.unknowns.sources.set(value, source);
    this.unknowns.results.add(value);
    if (pointer) this.unknowns.objects.notePointer(value, pointee);
    return value;
  }

  version(source: Source): Term {
    const version = this.table.variable(`memory ${this.stretch} ${this.made++}`, 64);
    this.unknowns.versions.set(version, source.count);
    return version;
  }

  content(version: Term, { space, object, address, width, pointer, pointee }: Place<Term>): Term {
    const value = this.table.node('read', width, [version, object ?? this.constant(0n, 64), address], space);
    if (pointer) this.unknowns.objects.notePointer(value, pointee);
    return value;
  }

  race(version: Term, read: Race<Term>): Term {
    return this.content(
      this.version({ position: read.position, count: this.unknowns.versions.get(version) }),
      racingPlace(read),
    );
  }

  isNull({ space, object, address }: Place<Term>): Term {
    const base = space === FLAT_SPACE ? (this.unknowns.objects.objectOf(address) ?? soleBase(address)) : object;
    return base && base.op !== 'symbol' ? this.apply('eq', 1, [base, this.constant(0n, 64)]) : this.constant(0n, 1);
  }

  knownOverlap(a: Place<Term>, b: Place<Term>): number | undefined {
    if (a.address === b.address && a.object === b.object) return 0;
    this.cautious = true;
    try {
      return this.overlap(a, b);
    } finally {
      this.cautious = false;
    }
  }

  overlap(a: Place<Term>, b: Place<Term>): number | undefined {
    return this.unknowns.objects.overlap(a, b, this);
  }
}
