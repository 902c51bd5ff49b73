// How well a line fits a report that is still being written.
import type { Frame } from '../report/index.js';
import { isRuntime } from './frames.js';
import {
  FAILURE,
  type FrameLine,
  type Header,
  LSAN,
  type Role,
  type SummaryLine,
  type Title,
  TSAN,
  UBSAN,
} from './lines.js';

/** In lines. A stack that a report may lack comes at once or not at all. */
export const MAX_STACK_WAIT = 40;
/** Code of one process lies within the first distance; address randomisation moves it by up to the second. */
const [SAME_PROCESS, SAME_REGION] = [2 ** 30, 2 ** 42];
/** Where every process has its code when addresses are not randomised. */
const FIXED_BASES = [0, 0x555555554000, 0x7ffff7000000];
/** A line such as `READ of size 4` comes before their first stack. */
const TITLED_KINDS = /race|lock-order|buffer-|use-after/;
const ONCE: readonly Role[] = ['access', 'previous', 'freed', 'allocated'];

export interface Stack {
  readonly role: Role;
  title: string | undefined;
  readonly frames: Frame[];
}

export interface SanitizerReport {
  header: Header;
  readonly stacks: Stack[];
  /** A blank line or the outermost frame seems to have ended its last stack. */
  paused: boolean;
  /** The global that a race is on. */
  variable?: string;
  /** Where the summary line puts the error. */
  summarised?: Frame | undefined;
}

export interface OpenReport extends SanitizerReport {
  readonly channel: string;
  readonly pcs: number[];
  address: string | undefined;
  /** The number of the frame that it expects. */
  next: number;
  /** The last log line that is known to be its own. */
  fedAt: number;
  /** The last log line that is taken to be its own, and how many in a row were up to there. */
  turnAt: number;
  streak: number;
  /** It was silent when a later report began, so its process may have died. */
  stale: boolean;
  /** Its address was said to be on the heap, so stacks about that follow. */
  located: boolean;
}

/** Undefined rules a report out. Otherwise the first clue on which two reports differ decides. */
export type Fit = (report: OpenReport) => readonly (boolean | number)[] | undefined;

/** Nor need these end each report with a summary line. */
export const hasOneStack = (tool: string) => tool === LSAN || tool === UBSAN;

const samePlace = (a: Frame | undefined, b: Frame | undefined) =>
  a?.line !== undefined && a.line === b?.line && a.file?.split('/').at(-1) === b.file?.split('/').at(-1);

/** 1 if the address lies with the report's others, -1 if it is another process's, and 0 if it tells nothing. */
function kinship({ pcs }: OpenReport, pc: number | undefined): number {
  if (pc === undefined || FIXED_BASES.some((base) => Math.abs(pc - base) < SAME_PROCESS)) return 0;
  const within = (distance: number) => pcs.some((known) => Math.abs(known - pc) < distance);
  return within(SAME_PROCESS) ? 1 : within(SAME_REGION) ? -1 : 0;
}

/** 1 if the header names this as the innermost frame, -1 if it names another, and 0 if it names none. */
function startsAt(header: Header, { pc, frame }: FrameLine): number {
  if (samePlace(header.place, frame)) return 1;
  return pc === undefined || header.pc === undefined ? 0 : Math.abs(header.pc - pc) <= 4 ? 1 : -1;
}

export const frameFit =
  (line: FrameLine, at: number): Fit =>
  (report) => {
    const { index, pc, frame } = line;
    const { header, stacks } = report;
    if (report.next !== index) return undefined;
    const opening = index === 0 && stacks.length <= 1;
    const start = opening ? startsAt(header, line) : 0;
    const optional = opening && (header.tool === UBSAN || header.kind.startsWith(FAILURE));
    const elsewhere = header.place !== undefined && frame.line !== undefined && start < 1 && !isRuntime(frame);
    if (optional && (elsewhere || at - report.fedAt > MAX_STACK_WAIT)) return undefined;
    return [
      (pc === undefined) === (header.tool === TSAN),
      start,
      stacks.length > 0 || !TITLED_KINDS.test(header.kind),
      kinship(report, pc),
      !report.paused,
      optional ? report.fedAt - at : 1,
    ];
  };

function expects({ header, stacks }: OpenReport, { role, text }: Title): boolean {
  const freed = /after-free|double-free/.test(header.kind);
  if (role === 'access') return !/double-free|bad-free|overlap|mismatch|SEGV/.test(header.kind);
  if (role === 'lock') return header.kind === 'lock-order-inversion';
  if (role === 'context') return header.kind !== 'lock-order-inversion' || stacks.length > 1;
  if (role === 'previous') return stacks[0]?.role === 'access';
  return role === 'freed' ? freed : role !== 'allocated' || freed === text.startsWith('previously');
}

export const titleFit =
  (title: Title): Fit =>
  (report) => {
    const { role, tools, address } = title;
    const { header, stacks, next } = report;
    if (!tools.test(header.tool) || (role === 'access' && stacks.length > 0)) return undefined;
    if (ONCE.includes(role) && stacks.some((stack) => stack.role === role)) return undefined;
    const hasRoom = next > 0 || (stacks.length === 0 && (role === 'access' || role === 'lock'));
    return [
      address !== undefined && address === report.address,
      hasRoom,
      report.located && (role === 'freed' || role === 'allocated'),
      expects(report, title),
    ];
  };

export const summaryFit =
  ({ tool, kind, frame }: SummaryLine): Fit =>
  ({ header, stacks }) => {
    if (header.tool !== tool || tool === LSAN) return undefined;
    const named = (known: Frame) =>
      samePlace(known, frame) || (known.module !== undefined && known.module === frame?.module);
    return [
      samePlace(header.place, frame) || (stacks[0]?.frames.some(named) ?? false),
      header.kind === kind,
      stacks.length,
    ];
  };

export function outranks(a: readonly (boolean | number)[], b: readonly (boolean | number)[]): boolean {
  const at = a.findIndex((clue, index) => clue !== b[index]);
  return at >= 0 && Number(a[at]) > Number(b[at]);
}
