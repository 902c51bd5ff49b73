// One C function under construction, and the code for its values, conditions and accesses. All arithmetic is unsigned.
import type { Access, Destination, Spelling, StatementOf } from '../statements.js';
import { parseCondition, parsePlace, parseValue, suffixOf, type Term, type Type, type Value } from '../syntax.js';
import { atomicLoad, atomicStore, atomicUpdate } from './cAtomics.js';
import { type CFile, POINTEES } from './cFile.js';
import { wideConstant } from './constants.js';
import { homeOf } from './cPlaces.js';
import { asNumber, bitsOf, cType, declare, fromNumbers, grouped, zeroOf } from './cTypes.js';

export const SYNC = '// MODEL: sync';
const UNSYNC = '// MODEL: unsync';
/** With the other parameters, they fill the registers for arguments. */
const MAX_POINTERS = 2;

interface Use {
  readonly into?: Destination | undefined;
  readonly shift?: number | undefined;
}

/** The parameters through which a function reaches objects, by the object that its caller passes. */
export type Pointers = Map<string, { readonly name: string; readonly type: string }>;

export class CFrame {
  /** The counters of the loops around the current statement, innermost last. */
  readonly counters: string[] = [];
  /** The declarations of the locals in use. */
  readonly locals = new Set<string>();

  constructor(
    private readonly file: CFile,
    private readonly nextConstant: () => number,
    private readonly wideSum: boolean,
    private readonly pointers?: Pointers,
  ) {}

  /** Outside their loops, `i` and `j` are the parameters `p` and `q`. */
  term(term: Term): string {
    if (typeof term === 'number') return `${term}u`;
    if (term === 'k') return `${this.nextConstant()}u`;
    if (term === 'r') return asNumber('r', 'f32');
    if (term === 'i') return this.counters.at(-1) ?? 'p';
    if (term === 'j') return this.counters.at(-2) ?? 'q';
    if (term === 't' || term === 'u') this.locals.add(`unsigned ${term} = 0;`);
    return term === 'sum' && this.wideSum ? '(unsigned)sum' : term;
  }

  value({ first, rest }: Value): string {
    return rest.reduce(
      (left, { operator, term }) => `${grouped(left)} ${operator} ${this.term(term)}`,
      this.term(first),
    );
  }

  private masked(value: Value, mask: number): string {
    const code = this.value(value);
    return /^\d+u$/.test(code) ? String(Number.parseInt(code, 10) & mask) : `${grouped(code)} & ${mask}`;
  }

  condition(text: string): string {
    const { needs, tests } = parseCondition(text);
    return tests
      .map(({ left, comparison, right }) => `${grouped(this.value(left))} ${comparison} ${this.term(right)}`)
      .join(needs === 'all' ? ' && ' : ' || ');
  }

  access(access: Access): string[] {
    const { type, holder } = parsePlace(access.place);
    const object = this.object(access);
    if (access.op === 'update') return this.update(access, type, object);
    const { order } = access;
    // Some compilers drop an unused plain read before their first dump, and a local is no shared memory.
    const unseen = holder === 'fresh' || (access.op === 'read' && access.into === 'nothing');
    const marker = order !== undefined && holder !== 'fresh' ? [SYNC] : unseen ? [] : [UNSYNC];
    const direct = order === 'volatile' && holder !== 'fresh' ? asVolatile(object, type) : object;
    const atomic = order !== undefined && order !== 'volatile';
    const target = { address: `&${object}`, type, spelling: this.spelling(access) };
    if (access.op === 'read')
      return [...marker, this.deliver(atomic ? atomicLoad(target, order) : direct, type, access)];
    const value = this.stored(access, type);
    return [...marker, `${atomic ? atomicStore(target, value, order) : `${direct} = ${value}`};`];
  }

  private spelling(access: Access): Spelling {
    if (this.file.isAtomicObject(access)) return 'stdatomic';
    return access.spelling === 'sync' ? 'sync' : 'atomic';
  }

  private object(access: Access): string {
    const place = parsePlace(access.place);
    const { scope, owner, member, length = 0, width } = homeOf(access);
    if (place.holder === 'fresh' && access.order) {
      this.locals.add(`${declare(cType(place.type), 'volatile')} fresh_${member} = ${zeroOf(place.type)};`);
      return `fresh_${member}`;
    }
    const index = place.holder === 'array' ? `[${this.masked(place.index, length - 1)}]` : '';
    const object = owner + member + index;
    if (place.holder === 'fresh') this.locals.add('struct shared fresh;').add(`${object} = ${zeroOf(place.type)};`);
    const hasAddress = place.holder !== 'fresh' && !width && scope !== 'word' && scope !== 'tight';
    if (!this.pointers || !hasAddress || /[a-z]/.test(index)) return object;
    if (this.pointers.size < MAX_POINTERS && !this.pointers.has(object))
      this.pointers.set(object, { name: `at${this.pointers.size + 1}`, type: declare(this.file.typeOf(access), '*') });
    const pointer = this.pointers.get(object);
    return pointer ? `*${pointer.name}` : object;
  }

  private held(type: Type): string {
    const name = `held${suffixOf(type)}`;
    this.locals.add(`${declare(cType(type), name)} = ${zeroOf(type)};`);
    return name;
  }

  private stored(access: Exclude<Access, { op: 'read' }>, type: Type): string {
    const { value = 'k', high } = access;
    const { width } = homeOf(access);
    if (value === 'held') return this.held(type);
    if (type === 'ref')
      return `&pointees[${value === 'ones' ? POINTEES - 1 : this.masked(parseValue(value), POINTEES - 1)}]`;
    if (value === 'ones') return fromNumbers(type, `0x${((1n << BigInt(width ?? bitsOf(type))) - 1n).toString(16)}u`);
    if (high !== undefined && !width)
      return fromNumbers(type, this.value(parseValue(value)), this.value(parseValue(high)));
    if (value !== 'k') return fromNumbers(type, this.value(parseValue(value)));
    const constant = this.nextConstant();
    if (width) return String(constant % 8);
    return fromNumbers(type, bitsOf(type) === 64 ? `${wideConstant(constant)}ull` : `${constant}u`);
  }

  deliver(code: string, type: Type, { into = 'sum', shift }: Use): string {
    if (into === 'nothing') return `(void)${code};`;
    if (into === 'held') return `${this.held(type)} = ${code};`;
    const number = asNumber(code, type, shift);
    return into === 'sum' ? `sum += ${number};` : `${this.term(into)} = ${number};`;
  }

  private update(update: StatementOf<'update'>, type: Type, object: string): string[] {
    const { code, viaSeen } = atomicUpdate(update, `&${object}`, this.stored(update, type), this.spelling(update));
    if (!viaSeen) return [SYNC, this.deliver(code, type, update)];
    const use = update.into === 'nothing' ? [] : [this.deliver('seen', type, update)];
    return block('', [`${declare(cType(type), 'seen')} = 0;`, SYNC, `(void)${code};`, ...use]);
  }
}

/** Only an access through the union itself may take its bytes as another type. */
const asVolatile = (object: string, type: Type) =>
  object.startsWith('word.')
    ? object.replace('word.', '((volatile union word *)&word)->')
    : `*(${declare(cType(type), 'volatile')} *)&${object}`;

export function block(head: string, lines: readonly string[], tail = ''): string[] {
  return [`${head} {`.trimStart(), ...lines.map((line) => `  ${line}`), `} ${tail}`.trimEnd()];
}
