import type { Graph, Instruction } from '../ir/dump.js';
import { hasBody, memberOf, type SourceFunction, type SourceInstruction } from './source.js';

export type SiteKind = keyof typeof KINDS;

/** A source instruction that leaves a recognisable instruction in the IR. */
export interface Site {
  readonly kind: SiteKind;
  readonly line: number;
  /** The field, callee, type or string that it names. */
  readonly name: string;
  readonly instruction: SourceInstruction;
  /** Only an exception leads here, so ARK leaves it to the interpreter. */
  readonly inHandler: boolean;
}

/** For each kind: its mnemonics, and its opcodes at any stage. */
const KINDS = {
  'load-field': [/^ldobj/, /^Load(?:Object|ObjectPair|ResolvedObjectField)$/],
  'store-field': [/^stobj/, /^Store(?:Object|ObjectPair|ResolvedObjectField)$/],
  'load-static': [/^ldstatic/, /^Load(?:Static|ResolvedObjectFieldStatic)$/],
  'store-static': [/^ststatic/, /^(?:StoreStatic|UnresolvedStoreStatic|StoreResolvedObjectFieldStatic)$/],
  'load-element': [/^f?ldarr/, /^Load(?:Array(?:Pair)?I?)?$/],
  'store-element': [/^f?starr/, /^Store(?:Array(?:Pair)?I?)?$|^Intrinsic\.LIB_CALL_MEMSET/],
  new: [
    /^(?:newobj|newarr|initobj|lda\.const)/,
    /^(?:NewObject|NewArray|MultiArray|InitObject|Init\w*String|LoadConstArray)$/,
  ],
  call: [
    /^(?:call|initobj)/,
    /^(?:Call(?:Resolved)?(?:Static|Virtual)|Monitor\.|Intrinsic\.(?!LIB_|Math(?!Calc)|\w+IsInf))/,
  ],
  string: [/^lda\.str/, /^LoadString$/],
  type: [/^lda\.type/, /^(?:Unresolved)?LoadType$/],
  instanceof: [/^isinstance/, /^IsInstance$/],
  exit: [/^(?:return|throw)/, /^(?:Return(?:Void|I)?|Throw)$/],
} as const;

const ALL_KINDS = Object.keys(KINDS) as SiteKind[];
/** ARK turns these into arithmetic. */
const PURE_CALLEE = /^(?:Math\.(?!calculate)|(?:Double|Float)\.isInfinite)/;
const MAY_THROW =
  /^(?:f?(?:ld|st)arr|(?:ld|st)(?:obj|static)|lenarr|new|initobj|call|throw|checkcast|isinstance|div|mod|lda\.(?:str|type|const))/;

const opcodeKinds = new Map<string, SiteKind | undefined>();
const MAX_REMEMBERED_OPCODES = 1000;

export function kindOf({ opcode }: Instruction): SiteKind | undefined {
  if (opcodeKinds.has(opcode)) return opcodeKinds.get(opcode);
  const kind = ALL_KINDS.find((each) => KINDS[each][1].test(opcode));
  if (opcodeKinds.size < MAX_REMEMBERED_OPCODES) opcodeKinds.set(opcode, kind);
  return kind;
}

/** The fields that an instruction names, as `Record.field`. A pair prints `Record id .a offset id .b offset`. */
export function fieldsOf({ opcode, words }: Instruction): string[] {
  if (opcode.endsWith('ObjectPair')) return [words[2], words[5]].map((field) => `${words[0]}${field}`);
  return /^(?:Load|Store)(?:Object|Static)$/.test(opcode) ? words.slice(1, 2) : [];
}

/** The instructions that can run, from the entry alone or also through the handlers of those that can throw. */
function reachable({ instructions, labels, catches }: SourceFunction, throughHandlers: boolean): Set<number> {
  const at = (label: string | undefined) => labels.get(label ?? '') ?? instructions.length;
  const seen = new Set([0]);
  for (const index of seen) {
    const { mnemonic, operands } = instructions[index] ?? { mnemonic: 'return', operands: [] };
    if (mnemonic.startsWith('j')) seen.add(at(operands.at(-1)));
    if (!/^(?:jmp|return|throw)/.test(mnemonic)) seen.add(index + 1);
    if (!throughHandlers || !MAY_THROW.test(mnemonic)) continue;
    for (const [begin, end, handler] of catches) if (at(begin) <= index && index < at(end)) seen.add(at(handler));
  }
  return seen;
}

export const runsPastItsEnd = (declared: SourceFunction) =>
  hasBody(declared) && reachable(declared, true).has(declared.instructions.length);

/** A function's sites in source order: those that ARK builds IR for, and all of them. */
export function sitesOf(declared: SourceFunction): { live: Site[]; all: Site[] } {
  const normal = reachable(declared, false);
  const built = declared.catches.length > 0 ? reachable(declared, true) : normal;
  const live: Site[] = [];
  const all: Site[] = [];
  for (const [index, instruction] of declared.instructions.entries()) {
    const { mnemonic, operands, line } = instruction;
    const name = (/^(?:call|initobj)/.test(mnemonic) ? operands[0]?.replace(/:$/, '') : operands.at(-1)) ?? '';
    for (const kind of ALL_KINDS) {
      if (!KINDS[kind][0].test(mnemonic) || (kind === 'call' && PURE_CALLEE.test(name))) continue;
      const site = { kind, line, name, instruction, inHandler: !normal.has(index) };
      all.push(site);
      if (built.has(index)) live.push(site);
    }
  }
  return { live, all };
}

export function fits(site: Site, instruction: Instruction, field = fieldsOf(instruction)[0]): boolean {
  return site.kind === kindOf(instruction) && (field === undefined || memberOf(field) === memberOf(site.name));
}

export interface Pairing {
  /** The sites at each bytecode offset. `initobj` has two: it allocates and it calls. */
  readonly byOffset: ReadonlyMap<number, readonly Site[]>;
  /** The first instruction of the dump that has no site, if the dump is of other code. */
  readonly stray: Instruction | undefined;
  /** The first site outside handlers that the dump has no instruction for. */
  readonly missing: Site | undefined;
}

/**
 * Pairs the first dump with the source. Offsets rise in source order, so this needs neither the lines that only
 * some builds print nor the size of each bytecode.
 */
export function pairSites(graph: Graph, sites: readonly Site[]): Pairing {
  const anchors = [...graph.instructions.values()]
    .filter((instruction) => instruction.offset !== undefined && kindOf(instruction) !== undefined)
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0) || a.id - b.id);
  const byOffset = new Map<number, Site[]>();
  let missing: Site | undefined;
  let next = 0;
  const pass = (site: Site) => {
    // The constructor of a string or an array is part of its allocation.
    const optional = site.inHandler || (site.kind === 'call' && site.instruction.mnemonic.startsWith('initobj'));
    if (!optional) missing ??= site;
  };
  for (const anchor of anchors) {
    const here = byOffset.get(anchor.offset ?? 0);
    // One bytecode may become many instructions: `lda.const` fills its array, say.
    const sameBytecode = here?.[0]?.instruction;
    // What is left of the last bytecode cannot stand at another offset.
    const last = sites[next - 1]?.instruction;
    const isDue = (site: Site) => site.instruction !== last && fits(site, anchor);
    for (let site = sites[next]; site && !sameBytecode && !isDue(site); site = sites[++next]) pass(site);
    const site = sites[next];
    if (sameBytecode && (site?.instruction !== sameBytecode || !fits(site, anchor))) continue;
    if (site === undefined) return { byOffset, stray: anchor, missing };
    byOffset.set(anchor.offset ?? 0, [...(here ?? []), site]);
    next++;
  }
  sites.slice(next).forEach(pass);
  return { byOffset, stray: undefined, missing };
}
