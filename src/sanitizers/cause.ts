// Works out what one report is about: its place, its message, and what makes it the same cause as another.
import { basename } from 'node:path/posix';
import { clip, type Finding, type Frame } from '../report/index.js';
import type { SanitizerReport, Stack } from './clues.js';
import { isRuntime, isSystem, plainName } from './frames.js';
import { FAILURE, LSAN, UBSAN } from './lines.js';
import type { Locator } from './source-tree.js';

const KEY_FRAMES = 3;
const KEPT_FRAMES = 48;
const MAX_NAME = 160;

export interface Cause {
  /** The tool, the kind, and the innermost functions. It holds no line, folder, address or process id. */
  readonly identity: readonly string[];
  /** Tells apart two faults with one identity. */
  readonly lines: readonly number[];
  /** The first frame in the user's source. */
  readonly place: Frame | undefined;
  readonly message: string;
  /** The log ends, or the process died, within its first stack. */
  readonly cutOff: boolean;
  readonly stacks: NonNullable<Finding['stacks']>;
}

type Placed = Frame & { readonly inSource: boolean };
type PlacedStack = Omit<Stack, 'frames'> & { readonly frames: readonly Placed[] };

/** A report without a stack still has the place that its header or summary names. */
function stacksOf({ header, stacks, summarised }: SanitizerReport): readonly Stack[] {
  const named = header.place ? { file: header.place.file, line: header.place.line } : summarised;
  const [first, ...rest] = stacks;
  if (named === undefined || first?.frames.some((frame) => frame.line !== undefined)) return stacks;
  const frames = first?.frames ?? [];
  if (frames.length > 0 && named.line === undefined) return stacks;
  return [{ role: first?.role ?? 'access', title: first?.title, frames: [named, ...frames] }, ...rest];
}

function placeStacks(stacks: readonly Stack[], locate: Locator | undefined): PlacedStack[] {
  const paths = stacks.flatMap(({ frames }) => frames.flatMap((frame) => (isRuntime(frame) ? [] : (frame.file ?? []))));
  const files = locate?.(paths);
  const place = (frame: Frame): Placed => {
    if (frame.file === undefined || isRuntime(frame)) return { ...frame, inSource: false };
    if (files === undefined) return { ...frame, inSource: !isSystem(frame) };
    const file = files.get(frame.file);
    return { ...frame, file: file ?? frame.file, inSource: file !== undefined };
  };
  return stacks.map((stack) => ({ ...stack, frames: stack.frames.map(place) }));
}

/** The frames that name a cause, the same with any source root: those with source, else those with any name. */
function ownFrames({ frames }: PlacedStack): Placed[] {
  const own = frames.filter((frame) => frame.inSource || !isSystem(frame));
  const sourced = own.filter((frame) => frame.file !== undefined);
  return sourced.length > 0 ? sourced : own;
}

const frameKey = ({ function: name, file, module }: Frame) =>
  name === undefined && file === undefined ? (module ?? '') : `${plainName(name ?? '')} ${basename(file ?? '')}`;

function stackKey(stack: PlacedStack, kind: string): string {
  const keys = ownFrames(stack).map(frameKey);
  // Endless recursion runs out of stack at any point of its cycle.
  const cycle = kind === 'stack-overflow' ? keys.filter((key, index) => keys.indexOf(key) < index).sort() : [];
  return `${[...new Set(cycle.length > 0 ? cycle : keys)].slice(0, KEY_FRAMES).join('\n')}\n`;
}

const accessOf = (stack: PlacedStack | undefined) =>
  /(atomic )?(read|write) of size \d+/i.exec(stack?.title ?? '')?.[0];

function identify({ header }: SanitizerReport, stacks: readonly PlacedStack[]): Pick<Cause, 'identity' | 'lines'> {
  const { tool, kind, place } = header;
  const [first] = stacks;
  // UBSan reports each place once, and prints a stack only on request.
  if (place !== undefined && (first?.frames[0]?.inSource || !isSystem(place) || first?.frames.length === 1)) {
    return { identity: [tool, kind, `${basename(place.file)} ${place.column ?? ''}`], lines: [place.line ?? 0] };
  }
  // Which side of a race or a deadlock comes first is chance.
  const sides = stacks.filter((stack) => stack === first || stack.role === 'previous' || stack.role === 'lock');
  const direction = tool.includes('Address') ? (accessOf(first)?.split(' ')[0] ?? '') : '';
  // Leaks through one allocating wrapper differ only in their callers' lines.
  const depth = tool === LSAN ? KEY_FRAMES : kind === 'stack-overflow' ? 0 : 1;
  return {
    identity: [
      tool,
      kind,
      direction,
      sides
        .map((side) => stackKey(side, kind))
        .sort()
        .join('\n'),
    ],
    lines: sides
      .map((side) =>
        ownFrames(side)
          .slice(0, depth)
          .map((frame) => frame.line ?? 0),
      )
      .sort((a, b) => (a[0] ?? 0) - (b[0] ?? 0))
      .flat(),
  };
}

const nameIn = (stack: PlacedStack | undefined) => {
  const name = stack && (stack.frames.find((frame) => frame.inSource) ?? ownFrames(stack)[0])?.function;
  return name && clip(name, MAX_NAME);
};

function describe({ header, variable }: SanitizerReport, stacks: readonly PlacedStack[]): string {
  const { tool, kind, text } = header;
  const inside = (stack: PlacedStack | undefined) => (nameIn(stack) ? ` in ${nameIn(stack)}` : '');
  const [first] = stacks;
  const frames = stacks.flatMap((stack) => stack.frames);
  const bare =
    frames.length > 0 &&
    frames.every((frame) => frame.file === undefined || (isSystem(frame) && frame.line === undefined));
  const hint = bare ? ' (the stack has no source lines: build with -g and install a symbolizer)' : '';
  if (header.place !== undefined || kind.startsWith(FAILURE) || (tool === UBSAN && header.pc === undefined)) {
    return `${tool}: ${clip(text, 500)}`;
  }
  if (tool === LSAN && first !== undefined)
    return `${tool}: ${text.toLowerCase()}, allocated${inside(first) || ' at an unknown place'}${hint}`;
  const previous = stacks.find((stack) => stack.role === 'previous');
  const access = accessOf(first);
  const subject = `${tool}: ${kind}${variable === undefined || previous === undefined ? '' : ` on '${variable}'`}${access ? `: ${access}` : ''}`;
  const rival = previous ? `, after a ${accessOf(previous)}${inside(previous)}` : '';
  return `${subject}${inside(first)}${rival.replace('a atomic', 'an atomic')}${hint}`;
}

export function causeOf(report: SanitizerReport, locate: Locator | undefined): Cause {
  const all = placeStacks(stacksOf(report), locate);
  // Where threads and mutexes were made matters only if there is nothing else, as with a leaked thread.
  const stacks = all.filter((stack, index) => stack.role !== 'context' || index === 0);
  return {
    ...identify(report, stacks),
    place: stacks.flatMap((stack) => stack.frames).find((frame) => frame.inSource),
    message: describe(report, stacks),
    cutOff: report.stacks.length === 1 && !report.paused && report.summarised === undefined,
    stacks: stacks.map(({ title, frames }) => ({
      title: (title ?? (report.header.tool === LSAN ? 'Allocated' : 'Stack')).replace(/ at 0x[0-9a-f]+/, ''),
      frames: frames.slice(0, KEPT_FRAMES).map(({ inSource: _, ...frame }) => frame),
    })),
  };
}
