// Puts lines together into reports. Processes that share a log mix their lines, and only headers carry a process
// id, so each line goes to the open report that it fits best.
import { UserError } from '../support/index.js';
import {
  type Fit,
  frameFit,
  hasOneStack,
  MAX_STACK_WAIT,
  type OpenReport,
  outranks,
  type SanitizerReport,
  summaryFit,
  titleFit,
} from './clues.js';
import { type FrameLine, type Header, type LogLine, readLine, type SummaryLine, type Title, TSAN } from './lines.js';

export const MAX_REPORTS = 500_000;
const MAX_OPEN = 32;
const MAX_STACKS = 32;
const MAX_FRAMES = 256;

class Assembler {
  private readonly reports: OpenReport[] = [];
  private readonly heralds = new Map<string, Header>();
  private readonly toolsSeen = new Set<string>();
  private readonly summaries = new Set<string>();
  private open: OpenReport[] = [];
  private at = 0;

  constructor(private readonly file: string) {}

  take(line: LogLine, at: number): void {
    this.at = at;
    if (line.type === 'header') this.toolsSeen.add(line.tool);
    if (line.type === 'header') this.begin(line, line.channel);
    else if (line.type === 'frame') this.addFrame(line);
    else if (line.type === 'title') this.addTitle(line);
    else if (line.type === 'summary') this.end(line);
    else if (line.type === 'region') {
      const report = this.feed(line, ({ address, next, located }) =>
        next > 0 && !located ? [address === line.address] : undefined,
      );
      if (report) report.located = true;
    } else if (line.type === 'variable') {
      const report = this.feed(line, ({ header, variable }) =>
        header.tool === TSAN && !variable ? [header.kind.includes('race')] : undefined,
      );
      if (report) report.variable = line.name;
    } else {
      // Blank and unread lines use up a turn too.
      const report = this.pick(line, ({ stale, channel }) => (!stale && channel === line.channel ? [] : undefined));
      if (report && line.type === 'blank' && report.next > 0) report.paused = true;
    }
  }

  finish(): SanitizerReport[] {
    return [...this.reports, ...[...this.heralds.values()].map((header) => ({ header, stacks: [], paused: false }))];
  }

  /** With no better clue, a report that is being written in a burst goes on; otherwise reports take turns. */
  private pick(line: LogLine, rank: Fit): OpenReport | undefined {
    let best: { report: OpenReport; clues: readonly (boolean | number)[] } | undefined;
    for (const report of this.open) {
      const own = rank(report);
      if (own === undefined) continue;
      const burst = report.streak > 1 && report.turnAt === this.at - 1;
      const clues = [report.channel === line.channel, ...own, !report.stale, burst, -report.turnAt];
      if (best === undefined || outranks(clues, best.clues)) best = { report, clues };
    }
    if (best === undefined) return undefined;
    const { report } = best;
    report.streak = report.turnAt === this.at - 1 ? report.streak + 1 : 1;
    report.turnAt = this.at;
    return report;
  }

  private feed(line: LogLine, rank: Fit): OpenReport | undefined {
    const report = this.pick(line, rank);
    if (report === undefined) return undefined;
    report.fedAt = this.at;
    report.stale = false;
    return report;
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
      turnAt: this.at,
      streak: 1,
      stale: false,
      located: false,
    };
    this.reports.push(report);
    const over = ({ header, paused, fedAt, next }: OpenReport) =>
      hasOneStack(header.tool) && (paused || next === 0) && this.at - fedAt > MAX_STACK_WAIT;
    this.open = [...this.open.filter((other) => !over(other)), report]
      .sort((a, b) => b.fedAt - a.fedAt)
      .slice(0, MAX_OPEN);
    // MSan prints no rule above its header, so the line before it is no sign of life.
    const alive = header.tool === 'MemorySanitizer' ? this.at : this.at - 1;
    for (const other of this.open) other.stale = other.fedAt < alive;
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

  /** Symbolising is slow, so stacks come long after their headers, in any order. The summary tells whose they were. */
  private rebind(report: OpenReport, { tool, kind }: SummaryLine): void {
    const owner = this.open.find(
      ({ header, channel }) => header.tool === tool && header.kind === kind && channel === report.channel,
    );
    if (owner === undefined) return;
    [report.header, owner.header] = [owner.header, report.header];
    const [own, other] = [report.stacks[0], owner.stacks[0]];
    if (own && other) [own.title, other.title] = [other.title, own.title];
    if (owner.next === 0 && owner.stacks.length <= 1) owner.pcs.splice(0);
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
    if (report === undefined) return;
    report.summarised = frame;
    if (report.header.kind !== kind) this.rebind(report, line);
    this.open = this.open.filter((other) => other !== report);
  }
}

export function assembleReports(text: string, file: string): SanitizerReport[] {
  const assembler = new Assembler(file);
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    assembler.take(readLine(text.slice(start, end)), number);
    start = end + 1;
  }
  return assembler.finish();
}
