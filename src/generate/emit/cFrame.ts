// One C function under construction, and the code for its values, conditions and accesses. All arithmetic is unsigned.
import type { Access, Destination, Spelling, StatementOf } from '../statements.js';
import { type Place, parseCondition, parsePlace, parseValue, type Term, type Type, type Value } from '../syntax.js';
import { atomicLoad, atomicStore, atomicUpdate } from './cAtomics.js';
import { ARRAY_LENGTH, type CFile, cType, declare, memberOf, POINTEES } from './cFile.js';
import { wideConstant } from './constants.js';

export const SYNC = '// MODEL: sync';
const UNSYNC = '// MODEL: unsync';

export const grouped = (code: string): string => (code.includes(' ') ? `(${code})` : code);

export class CFrame {
  /** The counters of the loops around the current statement, innermost last. */
  readonly counters: string[] = [];
  /** The declarations of the locals in use. */
  readonly locals = new Set<string>();

  constructor(
    private readonly file: CFile,
    private readonly nextConstant: () => number,
    private readonly wideSum: boolean,
  ) {}

  /** Outside their loops, `i` and `j` are the parameters `p` and `q`. */
  term(term: Term): string {
    if (typeof term === 'number') return `${term}u`;
    if (term === 'k') return `${this.nextConstant()}u`;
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
    const place = parsePlace(access.place);
    const object = this.object(place, access);
    if (access.op === 'update') return this.update(access, place.type, object);
    const { order } = access;
    // Some compilers drop an unused plain read before their first dump, and a local is no shared memory.
    const unseen = place.holder === 'fresh' || (access.op === 'read' && access.into === 'nothing');
    const marker = order !== undefined ? [SYNC] : unseen ? [] : [UNSYNC];
    const direct = order === 'volatile' ? `*(${declare(cType(place.type), 'volatile')} *)&${object}` : object;
    const atomic = order !== undefined && order !== 'volatile';
    if (access.op === 'read') {
      const loaded = atomic ? atomicLoad(`&${object}`, order, this.spelling(access)) : direct;
      return [...marker, this.deliver(loaded, place.type, access.into)];
    }
    const value = this.stored(place, access.value);
    return [
      ...marker,
      `${atomic ? atomicStore(`&${object}`, value, order, this.spelling(access)) : `${direct} = ${value}`};`,
    ];
  }

  private spelling(access: Access): Spelling {
    if (this.file.isAtomicObject(access)) return 'stdatomic';
    return access.spelling === 'sync' ? 'sync' : 'atomic';
  }

  private object(place: Place, access: Access): string {
    const member = memberOf(place, access);
    if (place.holder === 'array') return `${member}[${this.masked(place.index, ARRAY_LENGTH - 1)}]`;
    if (place.holder === 'fresh') this.locals.add('struct shared fresh;');
    if (place.holder === 'fresh') this.locals.add(`fresh.${member} = 0;`);
    const owners: Partial<Record<Place['holder'], string>> = {
      a: 'objects[0].',
      b: 'objects[q & 1].',
      fresh: 'fresh.',
      bits: 'packed.',
      static: '',
    };
    return owners[place.holder] + member;
  }

  private held(type: Type): string {
    const name = `held${type === 'ref' ? 'Ref' : type.slice(1)}`;
    this.locals.add(`${declare(cType(type), name)} = 0;`);
    return name;
  }

  private stored({ type, holder }: Pick<Place, 'type' | 'holder'>, value: string): string {
    if (value === 'held') return this.held(type);
    if (type === 'ref') return `&pointees[${this.masked(parseValue(value), POINTEES - 1)}]`;
    if (holder === 'bits' && value === 'k') return String(this.nextConstant() % 8);
    if (type === 'i64' && value === 'k') return `${wideConstant(this.nextConstant())}ull`;
    return this.value(parseValue(value));
  }

  private deliver(code: string, type: Type, into: Destination): string {
    if (into === 'nothing') return `(void)${code};`;
    if (into === 'held') return `${this.held(type)} = ${code};`;
    const number = type === 'ref' ? `(unsigned long)${code}` : code;
    return into === 'sum' ? `sum += ${number};` : `${this.term(into)} = ${number};`;
  }

  private update(update: StatementOf<'update'>, type: Type, object: string): string[] {
    const value = this.stored({ type, holder: 'static' }, 'k');
    const { code, viaSeen } = atomicUpdate(update, `&${object}`, value, this.spelling(update));
    if (!viaSeen) return [SYNC, this.deliver(code, type, update.into)];
    const use = update.into === 'nothing' ? [] : [this.deliver('seen', type, update.into)];
    return block('', [`${declare(cType(type), 'seen')} = 0;`, SYNC, `(void)${code};`, ...use]);
  }
}

export function block(head: string, lines: readonly string[], tail = ''): string[] {
  return [`${head} {`.trimStart(), ...lines.map((line) => `  ${line}`), `} ${tail}`.trimEnd()];
}
