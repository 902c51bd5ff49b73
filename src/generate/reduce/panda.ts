// The ways to make Panda assembly smaller.
import { countOccurrences, type Edit, isModelComment, type Reducible } from './edits.js';
import { isJump, isReturn, loopSteps, loopsOf, usersOf } from './pandaFlow.js';
import { type Definition, type Line, readPanda } from './pandaText.js';

/** An edit that would take more instructions than this with it is not worth working out. */
const MAX_CASCADE = 200;
/** Instructions that need less than those they replace, so that what computed the rest can go next. */
const SIMPLER: readonly (readonly [RegExp, string])[] = [
  [/^lda(\.64)?\s+[av]\d+$/, 'ldai$1 1'],
  [/^(?:add|xor)2(\.64)?\s+([av]\d+)$/, 'lda$1 $2'],
  [/^(?:add|xor)2v(\.64)?\s+(v\d+)\s*,\s*\2$/, 'sta$1 $2'],
];

const spansOf = (lines: Iterable<Line>): Edit => [...lines].map(({ span }) => span);
const wholeOf = ({ head, lines }: Definition): Edit => [
  { start: head.span.start, end: (lines.at(-1) ?? head).span.end },
];

function monitorPairs(instructions: readonly Line[]): Line[][] {
  const entered: Line[] = [];
  return instructions.flatMap((line) => {
    if (/monitorenter/i.test(line.code)) entered.push(line);
    const entry = /monitorexit/i.test(line.code) ? entered.pop() : undefined;
    return entry ? [[entry, line]] : [];
  });
}

/** Removals of whole statements, and of single steps within them. */
function removals({ lines }: Definition): { coarse: Edit[]; fine: Edit[] } {
  const instructions = lines.filter(({ kind }) => kind === 'instruction');
  const users = usersOf(lines);
  const loops = loopsOf(lines);
  const pairs = monitorPairs(instructions);
  const partners = new Map(pairs.flatMap((pair) => pair.map((line) => [line, pair] as const)));

  /** The instruction with all that need it. A loop that would never end loses its backward jump. */
  const remove = (seed: Line): Edit[] => {
    const gone = new Set([seed]);
    for (const line of gone) {
      if (gone.size > MAX_CASCADE || (isReturn(line) && line === instructions.at(-1))) return [];
      for (const other of [...(users.get(line) ?? []), ...(partners.get(line) ?? [])]) gone.add(other);
      for (const { back, exits } of isJump(line) || isReturn(line) ? loops : []) {
        if (exits.includes(line) && exits.every((exit) => gone.has(exit))) gone.add(back);
      }
    }
    return [spansOf(gone)];
  };
  const used = new Set([...users.values()].flat());
  const starts = (line: Line) => !used.has(line) || (users.get(line)?.length ?? 0) > 0;
  const steps = loopSteps(lines);
  const removable = instructions.filter((line) => !steps.has(line));
  return {
    coarse: removable.filter(starts).flatMap(remove),
    fine: [
      ...aloneAndAlike(removable, (line) => (starts(line) ? [] : remove(line))),
      ...aloneAndAlike(instructions, (line) => simplify(line, users.get(line))),
    ],
  };
}

/** What feeds a jump is left alone, or a loop could become endless. */
function simplify(line: Line, users: readonly Line[] = []): Edit[] {
  const { code, codeStart } = line;
  const [pattern, simpler] = SIMPLER.find(([candidate]) => candidate.test(code)) ?? [];
  if (pattern === undefined || simpler === undefined || users.some(isJump)) return [];
  return [[{ start: codeStart, end: codeStart + code.length, text: code.replace(pattern, simpler) }]];
}

/** Each edit by itself, and those of equal instructions together: two accesses must keep the same index, say. */
function aloneAndAlike(lines: readonly Line[], editsOf: (line: Line) => Edit[]): Edit[] {
  const alike = new Map<string, Edit[]>();
  for (const line of lines) alike.set(line.code, [...(alike.get(line.code) ?? []), ...editsOf(line)]);
  return [...alike.values()].flatMap((edits) => (edits.length > 1 ? [edits.flat(), ...edits] : edits));
}

function unusedParameters({ head, lines }: Definition): Edit[] {
  const mentioned = new Set(lines.flatMap(({ words }) => words));
  const constrained = lines.some(({ kind, comment }) => kind === 'comment' && isModelComment(comment));
  const [open, close] = [head.code.indexOf('('), head.code.indexOf(')')];
  const parameters = head.code.slice(open + 1, close).split(',');
  const last = parameters.findLastIndex((_, at) => mentioned.has(`a${at}`));
  if (constrained || open < 0 || close < open || last < 0 || last === parameters.length - 1) return [];
  const start = head.codeStart + open + 1 + parameters.slice(0, last + 1).join(',').length;
  return [[{ start, end: head.codeStart + close }]];
}

function tiers(text: string): Edit[][] {
  const { lines, definitions } = readPanda(text);
  const words = lines.flatMap((line) => line.words);
  const mentions = countOccurrences(words);
  const owners = new Set(words.map((word) => word.slice(0, Math.max(word.lastIndexOf('.'), 0))));
  const isUnused = (name: string | undefined, declarations = 1) => (mentions.get(name ?? '') ?? 0) <= declarations;
  const functions = definitions.filter(({ isFunction, lines: body }) => isFunction && body.length > 0);
  const uncalled = functions.filter(({ name }) => isUnused(name));
  const perFunction = functions.map(removals);

  const declarations = definitions.filter((one) => !functions.includes(one));
  const leftovers = [
    ...declarations.filter(({ name }) => isUnused(name) && !owners.has(name)).flatMap(wholeOf),
    ...spansOf(lines.filter(({ kind, words: [name] }) => kind === 'label' && isUnused(name))),
    ...spansOf(lines.filter(({ kind, comment }) => kind === 'comment' && !isModelComment(comment))),
  ];
  const fields = declarations.flatMap(({ name, lines: body }) =>
    body.filter((line) => line.kind === 'field' && isUnused(`${name}.${line.words[1]}`, 0)),
  );
  const standsAlone = ({ kind, code, comment }: Line) =>
    code.startsWith('.catch') || (kind === 'comment' && isModelComment(comment));
  return [
    functions.length > 1 ? uncalled.map(wholeOf) : [],
    [...perFunction.flatMap(({ coarse }) => coarse), ...lines.filter(standsAlone).map(({ span }) => [span])],
    perFunction.flatMap(({ fine }) => fine),
    [leftovers, ...fields.map(({ span }) => [span]), ...uncalled.flatMap(unusedParameters)],
  ];
}

export const PANDA: Reducible = {
  tiers,
  countInstructions: (text) => readPanda(text).lines.filter(({ kind }) => kind === 'instruction').length,
};
