// Which Panda instructions need which. ARK assumes verified bytecode, so a candidate that reads an undefined or
// mistyped register could crash it, and pass for a smaller example of a crash.
import type { Line } from './pandaText.js';

const ACCUMULATOR = 'acc';
const ARITHMETIC = '(add|sub|mul|and|or|xor|shl|shr|ashr|divu?|modu?)';

/** What an instruction does to the accumulator, and whether it sets its first operand. The first match counts. */
const EFFECTS: readonly (readonly [RegExp, { reads?: true; sets?: true; setsFirst?: true }])[] = [
  [/^(f?mov|new(obj|arr)|ldobj\.v|lda\.const)/, { setsFirst: true }],
  [new RegExp(`^${ARITHMETIC}i?v$`), { setsFirst: true }],
  [new RegExp(`^f?${ARITHMETIC}2v`), { reads: true, setsFirst: true }],
  [/^sta(\.|$)/, { reads: true, setsFirst: true }],
  [/^(jmp|inci|nop|throw|return\.void|stobj\.v)/, {}],
  [/^(f?ldarr|call\.(virt\.)?acc|[iuf]\d+to|[uf]?cmp|isinstance)/, { reads: true, sets: true }],
  [/^(f?lda|ldobj|ldstatic|lenarr|call|initobj)/, { sets: true }],
  [new RegExp(`^${ARITHMETIC}$`), { sets: true }],
];

const mnemonicOf = (line: Line): string => line.words[0] ?? '';
export const isJump = (line: Line): boolean => mnemonicOf(line).startsWith('j');
export const isReturn = (line: Line): boolean => /^(return|throw)/.test(mnemonicOf(line));

/**
 * For each instruction, those that use the value that it gives a register or the accumulator, in text order. Past a
 * label the latest setter may not have run, so a register's first setter is needed as well.
 */
export function usersOf(lines: readonly Line[]): Map<Line, Line[]> {
  const users = new Map<Line, Line[]>();
  const [firsts, latest] = [new Map<string, Line>(), new Map<string, Line>()];
  const setSinceLabel = new Set<string>();
  for (const line of lines) {
    if (line.kind === 'label') setSinceLabel.clear();
    if (line.kind !== 'instruction') continue;
    users.set(line, []);
    // What is left changes the accumulator within its type or only reads it, as `addi`, `stobj` and `jeq` do.
    const effect = EFFECTS.find(([pattern]) => pattern.test(mnemonicOf(line)))?.[1] ?? { reads: true };
    const operands = line.words.slice(1);
    const read = [...operands.slice(effect.setsFirst ? 1 : 0), ...(effect.reads ? [ACCUMULATOR] : [])];
    for (const name of read) {
      for (const setter of [latest.get(name), setSinceLabel.has(name) ? undefined : firsts.get(name)]) {
        if (setter) users.get(setter)?.push(line);
      }
    }
    const [first = ''] = operands;
    if (effect.setsFirst && !read.includes(first)) {
      firsts.set(first, firsts.get(first) ?? line);
      latest.set(first, line);
      setSinceLabel.add(first);
    }
    if (effect.sets) latest.set(ACCUMULATOR, line);
  }
  return users;
}

export interface Loop {
  readonly back: Line;
  /** The jumps and returns that leave it. */
  readonly exits: readonly Line[];
}

const labelPositions = (lines: readonly Line[]) =>
  new Map(lines.flatMap((line, at) => (line.kind === 'label' ? [[line.words[0], at] as const] : [])));

/** The loops that a backward `jmp` closes. They never end once their exits are gone. */
export function loopsOf(lines: readonly Line[]): Loop[] {
  const labels = labelPositions(lines);
  return lines.flatMap((back, end) => {
    const start = labels.get(back.words[1]) ?? end;
    if (back.kind !== 'instruction' || mnemonicOf(back) !== 'jmp' || start >= end) return [];
    const leaves = (line: Line) => {
      const to = labels.get(line.words.at(-1)) ?? start;
      return line.kind === 'instruction' && (isReturn(line) || (isJump(line) && (to < start || to > end)));
    };
    return [{ back, exits: lines.slice(start, end).filter(leaves) }];
  });
}

/** The last `inci` in front of each backward jump, without which its loop would not end. */
export function loopSteps(lines: readonly Line[]): Set<Line> {
  const labels = labelPositions(lines);
  const steps = new Set<Line>();
  let last: { readonly line: Line; readonly at: number } | undefined;
  for (const [at, line] of lines.entries()) {
    if (line.kind !== 'instruction') continue;
    if (mnemonicOf(line) === 'inci') last = { line, at };
    if (last && isJump(line) && (labels.get(line.words.at(-1)) ?? at) < last.at) steps.add(last.line);
  }
  return steps;
}
