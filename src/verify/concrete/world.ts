import { evaluateOp, FLAT_SPACE, type Scenario } from '../../program/index.js';
import type { Code } from '../code/index.js';
import { type Action, type Domain, Halt, type Mismatch, type Place, type Role, type Source } from '../model/index.js';
import {
  byteKey,
  constantsOf,
  hashNumber,
  hashText,
  loadedPointer,
  mix,
  siteKey,
  symbolAddress,
  syncKey,
} from './scenario.js';

/** Changes to a scenario that tell the causes of a mismatch apart. */
export interface Experiment {
  /** Other threads leave these places alone. */
  readonly frozen?: (place: Place<bigint>) => boolean;
  /** Gives other values to the loads that the subject dropped. */
  readonly salt?: number;
}

export interface Logged extends Action<bigint> {
  /** The number of the last acquire before it. */
  readonly version: number;
  /** How many syncs the reference had run. */
  readonly epoch: number;
}

const NULL_PAGE = 4096n;

/** One run's numbers, and its other threads. */
export class World implements Domain<bigint> {
  readonly log: Logged[] = [];
  readonly symbols = new Map<string, bigint>();
  /** The uses of functions that are not modelled. */
  readonly opaques: Readonly<Record<Role, Set<string>>> = { reference: new Set(), subject: new Set() };
  /** Grows with the cost of the run. */
  work = 0;
  readonly apply = evaluateOp;
  private readonly words = new Map<string, bigint>();
  private readonly constants: readonly bigint[];
  private latest = 0;
  private epoch = 0;
  private lastFresh = 0n;

  constructor(
    private readonly source: Code,
    private readonly scenario: Scenario,
    private readonly experiment: Experiment = {},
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

  opaque(name: string, width: number, args: readonly bigint[], role: Role): bigint {
    this.opaques[role].add(`${name}(${args.join()})`);
    return this.number(mix(this.scenario.seed, hashText(name), ...args.map(hashNumber)), width);
  }

  decide(condition: bigint): boolean {
    return condition !== 0n;
  }

  assume(condition: bigint): void {
    if (condition === 0n) throw new Halt();
  }

  same(a: bigint, b: bigint): boolean {
    return a === b;
  }

  require(a: bigint, b: bigint, otherwise: Mismatch<bigint>): void {
    if (a !== b) throw new Halt(otherwise);
  }

  fresh({ position, count }: Source, width: number, pointer: boolean): bigint {
    const { seed, chosen } = this.scenario;
    const salt = count === undefined ? this.experiment.salt : undefined;
    const given = salt === undefined ? (chosen?.[syncKey(count ?? -1)] ?? chosen?.[siteKey(position)]) : undefined;
    const dice = count === undefined ? mix(seed, position, this.epoch, salt ?? 0) : mix(seed, count, 2);
    let value: bigint;
    if (given !== undefined) value = BigInt(given);
    else if (pointer) value = loadedPointer(this.source, this.scenario, dice);
    // Repeating a value lets a compare-exchange loop succeed.
    else value = count !== undefined && count > 1 && mix(dice) % 4 === 0 ? this.lastFresh : this.number(dice, width);
    if (count !== undefined) this.lastFresh = value;
    return BigInt.asUintN(width, value);
  }

  version({ count = 0 }: Source): bigint {
    this.latest = count;
    return BigInt(count);
  }

  content(asked: bigint, place: Place<bigint>): bigint {
    const { space, object = 0n, address, width } = place;
    const version = this.isUndisturbed(place) ? 0n : asked;
    const first = address & ~3n;
    let value = 0n;
    for (let at = first; at < address + BigInt(width / 8); at += 4n)
      value |= this.word(version, place, at) << ((at - first) * 8n);
    value = BigInt.asUintN(width, value >> ((address - first) * 8n));
    const { chosen } = this.scenario;
    for (let byte = 0n; chosen && byte < width / 8; byte++) {
      const given =
        chosen[byteKey(version, space, object, address + byte)] ??
        chosen[byteKey('any', space, object, address + byte)];
      if (given !== undefined) value = (value & ~(0xffn << (byte * 8n))) | (BigInt(given) << (byte * 8n));
    }
    return value;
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
    // Following a null pointer is undefined, and compilers count on that.
    if (role === 'reference' && place?.space === FLAT_SPACE && place.address < NULL_PAGE) throw new Halt();
    this.log.push({ role, position, sync, place, value, version: this.latest, epoch: this.epoch });
    if (sync && role === 'reference') this.epoch++;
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

  /** Memory is made in aligned words and remembered, so that reads of any width agree. */
  private word(version: bigint, place: Place<bigint>, at: bigint): bigint {
    const { space, object = 0n } = place;
    const key = `${version} ${object} ${at} ${space}`;
    let word = this.words.get(key);
    if (word === undefined) {
      const dice = mix(this.scenario.seed, Number(version), hashText(space), hashNumber(object), hashNumber(at));
      if (place.pointer) word = at === place.address ? loadedPointer(this.source, this.scenario, dice) : 0n;
      else if (place.sharing === 'constant')
        word = BigInt(dice % 4 === 0 && this.scenario.seed > 2 ? (dice >>> 2) % 8 : 64 + (dice % 64));
      else word = this.number(dice, 32);
      this.words.set(key, word);
    }
    return word;
  }
}
