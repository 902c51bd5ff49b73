// Puts lines together into reports. Processes that share a log mix their lines, and only headers carry a process
// id, so each line goes to the open report that it fits best.
import type { Frame } from '../report/index.js';
import { UserError } from '../support/index.js';
import { isRuntime } from './frames.js';
import {
  type FrameLine,
  type Header,
  type LogLine,
  LSAN,
  type Role,
  readLine,
  type SummaryLine,
  type Title,
  TSAN,
  UBSAN,
} from './lines.js';

export const MAX_REPORTS = 500_000;
const MAX_OPEN = 32;
const MAX_STACKS = 32;
const MAX_FRAMES = 256;
/** UBSan prints its stack at once or not at all. */
const MAX_UBSAN_WAIT = 40;
/** Code of one process lies within the first distance; address randomisation moves it by up to the second. */
const [SAME_PROCESS, SAME_REGION] = [2 ** 30, 2 ** 42];
const ONCE: readonly Role[] = ['access', 'previous', 'freed', 'allocated'];

export interface Stack {
  readonly role: Role;
  readonly title: string | undefined;
  readonly frames: Frame[];
}

export interface SanitizerReport {
  readonly header: Header;
  readonly stacks: Stack[];
  /** A blank line or the outermost frame seems to have ended its last stack. */
  paused: boolean;
  /** The global that a race is on. */
  variable?: string;
  /** Where the summary line puts the error. */
  summarised?: Frame | undefined;
}

interface OpenReport extends SanitizerReport {
  readonly channel: string;
  readonly pcs: number[];
  address: string | undefined;
  /** The number of the frame that it expects. */
  next: number;
  /** The log line that it last took. */
  fedAt: number;
}

/** Undefined rules a report out. Otherwise the first clue on which two reports differ decides. */
type Fit = (report: OpenReport) => readonly (boolean | number)[] | undefined;

/** Nor need these end each report with a summary line. */
const hasOneStack = (tool: string) => tool === LSAN || tool === UBSAN;

const samePlace = (a: Frame | undefined, b: Frame | undefined) =>
  a?.line !== undefined && a.line === b?.line && a.file?.split('/').at(-1) === b.file?.split('/').at(-1);

function fromAnotherProcess({ pcs }: OpenReport, pc: number | undefined): boolean {
  const within = (distance: number) => pcs.some((known) => pc !== undefined && Math.abs(known - pc) < distance);
  return within(SAME_REGION) && !within(SAME_PROCESS);
}

const frameFit =
  ({ index, pc, frame }: FrameLine, at: number): Fit =>
  (report) => {
    const { header, stacks } = report;
    if (report.next !== index) return undefined;
    const opening = index === 0 && stacks.length <= 1;
    const placed = opening && samePlace(header.place, frame);
    const optional = opening && header.tool === UBSAN;
    const elsewhere = header.place !== undefined && frame.line !== undefined && !placed && !isRuntime(frame);
    if (optional && (elsewhere || at - report.fedAt > MAX_UBSAN_WAIT)) return undefined;
    return [
      (pc === undefined) === (header.tool === TSAN),
      placed || (opening && pc !== undefined && header.pc !== undefined && Math.abs(header.pc - pc) <= 4),
      !fromAnotherProcess(report, pc),
      !report.paused,
      optional ? report.fedAt - at : 1,
    ];
  };

const titleFit =
  ({ role, tools, address }: Title): Fit =>
  ({ header, stacks, next, address: known }) => {
    if (!tools.test(header.tool) || (role === 'access' && stacks.length > 0)) return undefined;
    if (ONCE.includes(role) && stacks.some((stack) => stack.role === role)) return undefined;
    const freed = stacks.some((stack) => stack.role === 'freed');
    return [
      address !== undefined && address === known,
      role === 'access' ? !/free$|overlap|mismatch|SEGV/.test(header.kind) || header.kind.includes('after') : next > 0,
      role === 'freed' ? header.kind.includes('free') : role !== 'allocated' || freed || !header.kind.includes('free'),
    ];
  };

const summaryFit =
  ({ tool, kind, frame }: SummaryLine): Fit =>
  ({ header, stacks }) =>
    header.tool === tool && tool !== LSAN
      ? [
          header.kind === kind,
          samePlace(header.place, frame) ||
            stacks.some(({ frames }) => frames.some((known) => samePlace(known, frame))),
          stacks.length,
        ]
      : undefined;

function outranks(a: readonly (boolean | number)[], b: readonly (boolean | number)[]): boolean {
  const at = a.findIndex((clue, index) => clue !== b[index]);
  return at >= 0 && Number(a[at]) > Number(b[at]);
}

class Assembler {
  private readonly reports: OpenReport[] = [];
  private readonly heralds = new Map<string, Header>();
  private readonly toolsSeen = new Set<string>();
  private readonly summaries = new Set<string>();
  private open: OpenReport[] = [];
  /** The reports that took the last two lines. */
  private recent: readonly (OpenReport | undefined)[] = [];
  private at = 0;

  constructor(private readonly file: string) {}

  take(line: LogLine, at: number): void {
    this.at = at;
    if (line.type === 'header') this.toolsSeen.add(line.tool);
    if (line.type === 'header') this.begin(line, line.channel);
    else if (line.type === 'frame') this.addFrame(line);
    else if (line.type === 'title') this.addTitle(line);
    else if (line.type === 'summary') this.end(line);
    else if (line.type === 'variable') {
      const report = this.feed(line, ({ header, variable }) => (header.tool === TSAN && !variable ? [] : undefined));
      if (report) report.variable = line.name;
    } else {
      const report = this.feed(line, ({ next, paused }) => (next > 0 && !paused ? [] : undefined));
      if (report) report.paused = true;
    }
  }

  finish(): SanitizerReport[] {
    return [...this.reports, ...[...this.heralds.values()].map((header) => ({ header, stacks: [], paused: false }))];
  }

  /** With no better clue, a report that is being written in a burst goes on; otherwise reports take turns. */
  private feed(line: { readonly channel: string }, rank: Fit): OpenReport | undefined {
    let best: { report: OpenReport; clues: readonly (boolean | number)[] } | undefined;
    for (const report of this.open) {
      const own = rank(report);
      if (own === undefined) continue;
      const burst = this.recent[0] === report && this.recent[1] === report;
      const clues = [report.channel === line.channel, ...own, burst, -report.fedAt];
      if (best === undefined || outranks(clues, best.clues)) best = { report, clues };
    }
    if (best) best.report.fedAt = this.at;
    if (best) this.recent = [best.report, this.recent[0]];
    return best?.report;
  }

  private begin(header: Header, channel: string): OpenReport | undefined {
    if (header.herald) {
      this.heralds.set(header.tool, header);
      return undefined;
    }
    if (this.reports.length >= MAX_REPORTS) {
      throw new UserError(`the log has more than the limit of ${MAX_REPORTS} sanitizer reports`, this.file, this.at);
    }
    this.heralds.delete(header.tool);
    const pcs = header.pc === undefined ? [] : [header.pc];
    const report = {
      header,
      channel,
      pcs,
      address: header.address,
      stacks: [],
      next: 0,
      paused: false,
      fedAt: this.at,
    };
    this.reports.push(report);
    const over = ({ header, paused, fedAt, next }: OpenReport) =>
      hasOneStack(header.tool) && (paused || next === 0) && this.at - fedAt > MAX_UBSAN_WAIT;
    this.open = [...this.open.filter((other) => !over(other)), report]
      .sort((a, b) => b.fedAt - a.fedAt)
      .slice(0, MAX_OPEN);
    this.recent = [report, this.recent[0]];
    return report;
  }

  private addTitle(line: Title & LogLine): void {
    const report = this.feed(line, titleFit(line));
    if (report === undefined || report.stacks.length >= MAX_STACKS) return;
    report.stacks.push({ role: line.role, title: line.text, frames: [] });
    report.address ??= line.address;
    report.next = 0;
    report.paused = false;
  }

  private addFrame(line: FrameLine & LogLine): void {
    // A line may have been lost or garbled, so a frame can follow a gap.
    const afterGap: Fit = ({ next, paused }) =>
      !paused && line.index > next && line.index <= next + 2 ? [next] : undefined;
    const report = this.feed(line, frameFit(line, this.at)) ?? this.feed(line, afterGap);
    if (report === undefined) return;
    if (report.stacks.length === 0) report.stacks.push({ role: 'access', title: undefined, frames: [] });
    const frames = report.stacks.at(-1)?.frames ?? [];
    if (frames.length < MAX_FRAMES) frames.push(line.frame);
    if (line.pc !== undefined && report.pcs.length < MAX_STACKS) report.pcs.push(line.pc);
    report.next = line.index + 1;
    report.paused = line.frame.function === '_start';
  }

  /** A summary without a report is what is left of one whose start was lost, unless it only repeats another. */
  private end(line: SummaryLine & LogLine): void {
    const { tool, kind, text, frame, channel } = line;
    const key = JSON.stringify([tool, kind, frame]);
    const expected = this.summaries.has(key) || (hasOneStack(tool) && this.toolsSeen.has(tool));
    this.summaries.add(key);
    const report =
      this.feed(line, summaryFit(line)) ??
      (expected ? undefined : this.begin({ type: 'header', tool, kind, text }, channel));
    if (report) report.summarised = frame;
    this.open = this.open.filter((other) => other !== report);
  }
}

export function assembleReports(text: string, file: string): SanitizerReport[] {
  const assembler = new Assembler(file);
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const line = readLine(text.slice(start, end));
    if (line !== undefined) assembler.take(line, number);
    start = end + 1;
  }
  return assembler.finish();
}
