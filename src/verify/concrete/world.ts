import { evaluateOp, FLAT_SPACE, type Program, type Scenario } from '../../program/index.js';
import type { Code } from '../code/index.js';
import {
  type Action,
  type Change,
  type Domain,
  Halt,
  type Mismatch,
  type Place,
  type Race,
  type Role,
  racingPlace,
  type Source,
} from '../model/index.js';
import {
  byteKey,
  constantsOf,
  FIRST_SWEEP,
  hashNumber,
  hashText,
  leavesGlobal,
  loadedPointer,
  mix,
  siteKey,
  symbolAddress,
  syncKey,
} from './scenario.js';

/** What a search for the reference's choices needs of a run. */
export interface Search {
  /** Makes the `Run.offer` of one run. */
  readonly offers: () => (key: string, others: readonly string[]) => string;
  /** The operations and places of the reference's syncs. */
  readonly syncs: ReadonlySet<string>;
}

/** Changes to a scenario that tell the causes of a mismatch apart. */
export interface Experiment {
  /** Other threads leave these places alone. */
  readonly frozen?: (place: Place<bigint>) => boolean;
  /** Gives other values to the loads that the subject dropped. */
  readonly salt?: number;
  /** The reads with which other threads race: by `raceKey`, each with a mask of the bytes that they leave alone. */
  readonly racing?: 'all' | ReadonlyMap<string, number>;
  /** Overrules what a racing read gives. */
  readonly pinned?: (read: Race<bigint>) => bigint | undefined;
  readonly search?: Search;
}

export interface Logged extends Action<bigint> {
  /** The number of the last acquire before it. */
  readonly version: number;
  /** How many syncs the reference had run. */
  readonly epoch: number;
}

const NULL_PAGE = 4096n;

export const raceKey = ({ position, epoch, place }: Pick<Race<bigint>, 'position' | 'epoch' | 'place'>): string =>
  `${position} ${epoch} ${place.object} ${place.address}`;

/** One run's numbers, and its other threads. */
export class World implements Domain<bigint> {
  readonly log: Logged[] = [];
  readonly symbols = new Map<string, bigint>();
  /** The uses of functions that are not modelled. */
  readonly opaques: Readonly<Record<Role, Set<string>>> = { reference: new Set(), subject: new Set() };
  /** The reads of the subject that found their place open, by `raceKey`, with a mask of the bytes that were closed. */
  readonly opened = new Map<string, number>();
  readonly changes: { readonly change: Change; readonly role: Role; readonly position: number }[] = [];
  /** Grows with the cost of the run. */
  work = 0;
  readonly apply = evaluateOp;
  private readonly words = new Map<string, bigint>();
  private readonly echoes = new Map<number, string>();
  private readonly constants: readonly bigint[];
  private latest = 0;
  private epoch = 0;
  private lastFresh = 0n;

  constructor(
    private readonly source: Code,
    private readonly scenario: Scenario,
    private readonly experiment: Experiment,
  ) {
    this.constants = constantsOf(source);
  }

  constant(value: bigint): bigint {
    return value;
  }

  symbol(name: string): bigint {
    const address = this.symbols.get(name) ?? symbolAddress(name);
    this.symbols.set(name, address);
    return address;
  }

  opaque(name: string, width: number, args: readonly bigint[], role: Role | undefined): bigint {
    if (role) this.opaques[role].add(`${name}(${args.join()})`);
    return this.number(mix(this.scenario.seed, hashText(name), ...args.map(hashNumber)), width);
  }

  decide(condition: bigint): boolean {
    return condition !== 0n;
  }

  assume(condition: bigint): void {
    if (condition === 0n) throw new Halt();
  }

  identify(guess: bigint, value: bigint): (other: bigint) => bigint {
    if (guess !== value) throw new Halt();
    return (other) => other;
  }

  same(a: bigint, b: bigint): boolean {
    return a === b;
  }

  require(a: bigint, b: bigint, otherwise: Mismatch<bigint>): void {
    if (a !== b) throw new Halt(otherwise);
  }

  fresh({ position, count }: Source, width: number, pointer: boolean, pointee?: string): bigint {
    const { seed, chosen } = this.scenario;
    const salt = count === undefined ? this.experiment.salt : undefined;
    const given = salt === undefined ? (chosen?.[syncKey(count ?? -1)] ?? chosen?.[siteKey(position)]) : undefined;
    const dice = count === undefined ? mix(seed, position, this.epoch, salt ?? 0) : mix(seed, count, 2);
    let value: bigint;
    // What the solver chose for one turn of a loop is tried for the next too, so that a spin may come full circle.
    const echo = given === undefined && seed % 2 === 1 ? this.echoes.get(position) : undefined;
    if (given === undefined) this.echoes.delete(position);
    else this.echoes.set(position, given);
    if ((given ?? echo) !== undefined) value = BigInt(given ?? echo ?? 0);
    else if (pointer) value = loadedPointer(this.source, this.scenario, dice, pointee);
    // A flag that stays as it is takes a spin into each of its unrolled copies.
    else if (seed >= FIRST_SWEEP && seed % 3 === 0 && count !== undefined && width > 1)
      value = mix(dice) % 8 !== 0 ? this.lastFresh : this.lastFresh === 0n ? this.number(dice, width) : 0n;
    // Repeating a value lets a compare-exchange loop succeed.
    else if (count !== undefined && width > 1 && count !== 1 && mix(dice) % (count < 0 ? 2 : 4) === 0)
      value = this.lastFresh;
    else value = this.number(dice, width);
    if (count !== undefined && width > 1) this.lastFresh = value;
    return BigInt.asUintN(width, value);
  }

  version({ count = 0 }: Source): bigint {
    this.latest = count;
    return BigInt(count);
  }

  content(asked: bigint, place: Place<bigint>): bigint {
    const { address, width } = place;
    const version = this.isUndisturbed(place) ? 0n : asked;
    const first = address & ~3n;
    let value = 0n;
    for (let at = first; at < address + BigInt(width / 8); at += 4n)
      value |= this.word(version, place, at) << ((at - first) * 8n);
    return this.withChosen(version, place, BigInt.asUintN(width, value >> ((address - first) * 8n)));
  }

  race(version: bigint, read: Race<bigint>): bigint {
    const { place, view } = read;
    const { racing, pinned } = this.experiment;
    const given = pinned?.(read);
    if (given !== undefined || this.isUndisturbed(place)) return given ?? view;
    const closed = racing === 'all' ? (read.free ? 0 : undefined) : racing?.get(raceKey(read));
    // Where races are defined, what the solver chose needs no open place.
    if (closed === undefined) return read.free ? this.withChosen(version, racingPlace(read), view) : view;
    let value = this.content(version, racingPlace(read));
    for (let byte = 0n; byte < place.width / 8; byte++)
      if ((BigInt(closed) >> byte) & 1n) value ^= (value ^ view) & (0xffn << (byte * 8n));
    return value;
  }

  isNull({ space, object, address }: Place<bigint>): bigint {
    return (space === FLAT_SPACE ? address < NULL_PAGE : object === 0n) ? 1n : 0n;
  }

  knownOverlap(a: Place<bigint>, b: Place<bigint>): number | undefined {
    return this.overlap(a, b);
  }

  overlap(a: Place<bigint>, b: Place<bigint>): number | undefined {
    this.work++;
    if (a.object !== b.object) return undefined;
    const distance = a.address - b.address;
    return distance > -a.width / 8 && distance < b.width / 8 ? Number(distance) : undefined;
  }

  isUndisturbed(place: Place<bigint>): boolean {
    return this.experiment.frozen?.(place) ?? false;
  }

  observe(action: Action<bigint>): void {
    const { role, position, sync, place, value } = action;
    if (role === 'reference' && place && leavesGlobal(this.source.program, place.address, place.width / 8))
      throw new Halt();
    this.log.push({ role, position, sync, place, value, version: this.latest, epoch: this.epoch });
    if (sync && role === 'reference') this.epoch++;
  }

  observeOpen(read: Race<bigint>, closed: number): void {
    this.opened.set(raceKey(read), closed);
  }

  observeChange(change: Change, role: Role, position: number): void {
    if (!this.changes.some((old) => old.change === change && old.position === position))
      this.changes.push({ change, role, position });
  }

  private withChosen(version: bigint, { space, object = 0n, address, width }: Place<bigint>, seeded: bigint): bigint {
    const { chosen } = this.scenario;
    let value = seeded;
    for (let byte = 0n; chosen && byte < width / 8; byte++) {
      const given =
        chosen[byteKey(version, space, object, address + byte)] ??
        chosen[byteKey('any', space, object, address + byte)];
      if (given !== undefined) value = (value & ~(0xffn << (byte * 8n))) | (BigInt(given) << (byte * 8n));
    }
    return value;
  }

  /** Mostly small, so that branches go both ways and sums do not overflow, yet seldom twice the same. */
  private number(dice: number, width: number): bigint {
    const [kind, choice] = [dice % 16, dice >>> 4];
    let value = BigInt(choice % 1000);
    if (kind < 2) value = 0n;
    else if (kind === 2) value = 1n;
    else if (kind === 3) value = this.constants[choice % this.constants.length] ?? 0n;
    else if (kind < 7) value = -value;
    else if (kind === 7 && this.scenario.seed % 2 === 1) value = (BigInt(mix(dice)) << 32n) | BigInt(mix(dice, 1));
    return BigInt.asUintN(width, value);
  }

  private wordWithin({ name, low, high }: NonNullable<Program['ranges']>[number], version: bigint, at: bigint): bigint {
    const value = low + (this.number(mix(this.scenario.seed, Number(version), hashText(name)), 32) % (high - low + 1n));
    return BigInt.asUintN(32, value >> (8n * (at - symbolAddress(name))));
  }

  /** Memory is made in aligned words and remembered, so that reads of any width agree. */
  private word(version: bigint, place: Place<bigint>, at: bigint): bigint {
    const { space, object = 0n } = place;
    const key = `${version} ${object} ${at} ${space}`;
    let word = this.words.get(key);
    if (word === undefined) {
      const dice = mix(this.scenario.seed, Number(version), hashText(space), hashNumber(object), hashNumber(at));
      const range = this.source.program.ranges?.find(({ name }) => (at - symbolAddress(name)) >> 3n === 0n);
      if (range) word = this.wordWithin(range, version, at);
      else if (place.pointer)
        word = at === place.address ? loadedPointer(this.source, this.scenario, dice, place.pointee) : 0n;
      else if (place.sharing === 'constant')
        word = BigInt(dice % 4 === 0 && this.scenario.seed > 2 ? (dice >>> 2) % 8 : 64 + (dice % 64));
      else word = this.number(dice, 32);
      this.words.set(key, word);
    }
    return word;
  }
}
