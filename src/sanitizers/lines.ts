// Says what one line of a log is, whatever a CI system or other output put in front of it.
import { stripVTControlCharacters } from 'node:util';
import type { Frame } from '../report/index.js';
import { parseFrame, parsePlace, type SourcePlace } from './frames.js';

/** Of a longer line, the two ends are read. */
export const MAX_LINE_LENGTH = 8192;

export const UBSAN = 'UndefinedBehaviorSanitizer';
export const LSAN = 'LeakSanitizer';
export const TSAN = 'ThreadSanitizer';
/** How the kind starts when the sanitizer itself gave up, so that the program was not checked. */
export const FAILURE = 'failed to run';

/** What a stack shows. A report has at most one of each of the first four. */
export type Role = 'access' | 'previous' | 'freed' | 'allocated' | 'lock' | 'origin' | 'context';

export interface Header {
  readonly type: 'header';
  readonly tool: string;
  /** Free of addresses and sizes. */
  readonly kind: string;
  readonly text: string;
  readonly pc?: number | undefined;
  readonly address?: string | undefined;
  readonly place?: SourcePlace | undefined;
  /** It only announces other headers, and counts if the log ends before them. */
  readonly herald?: boolean;
}

export interface Title {
  readonly type: 'title';
  readonly role: Role;
  readonly text: string;
  readonly tools: RegExp;
  readonly address?: string | undefined;
}

export interface FrameLine {
  readonly type: 'frame';
  readonly index: number;
  readonly pc?: number | undefined;
  readonly frame: Frame;
}

export interface SummaryLine {
  readonly type: 'summary';
  readonly tool: string;
  readonly kind: string;
  readonly text: string;
  readonly frame?: Frame | undefined;
}

type Content =
  | Header
  | Title
  | FrameLine
  | SummaryLine
  /** Says what an address is, just before the stacks that freed and allocated it. */
  | { readonly type: 'region'; readonly address: string }
  | { readonly type: 'variable'; readonly name: string }
  | { readonly type: 'blank' | 'other' };

/** `channel` is the tag that a test runner puts before the lines of one process, if any. */
export type LogLine = Content & { readonly channel: string };

const TIME =
  /^[[(]?(?:\d{4}[-/]\d\d[-/]\d\d[T ]|[A-Z][a-z]{2} [ \d]\d )?\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z|[+-]\d\d:?\d\d)?[\])]?:?(?: |$)|^\[ {0,8}\d{1,10}\.\d{1,9}s?\](?: |$)/;
/** CTest, Docker Compose and BuildKit, `gh run view --log`, and tags in brackets. */
const TAG =
  /^(?:\d{1,6}:|[\w.-]{1,60} {1,30}\||#\d{1,4}(?= \d+\.\d+)|\[[^\]]{1,60}\]:?)(?: |$)|^[^\t]{1,200}\t[^\t]{1,200}\t\ufeff?(?=\d{4}-)/;
const ELAPSED = /^\d{1,6}\.\d{1,3}(?: |$)/;
const MAX_PREFIXES = 5;

function splitPrefix(line: string): { channel: string; text: string } {
  let [channel, text] = ['', line];
  for (let count = 0; count < MAX_PREFIXES; count++) {
    const time = (TIME.exec(text) ?? ELAPSED.exec(text))?.[0];
    const prefix = time ?? TAG.exec(text)?.[0];
    if (prefix === undefined) break;
    if (time === undefined) channel += prefix.trim();
    text = text.slice(prefix.length);
  }
  return { channel, text: text.trim() };
}

const withoutNumbers = (text: string) =>
  text.replace(/\b0x[0-9a-f]+|(?<![\w.])-?(\d[\d.]*(e[+-]?\d+)?|inf\b|nan\b)/g, 'N');

/** Where a header words its kind otherwise than the summary line does. */
const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^attempting double-free/, 'double-free'],
  [/^attempting free on address/, 'bad-free'],
  [/^requested allocation size/, 'allocation-size-too-big'],
  [/^(allocator is )?out of memory/, 'out-of-memory'],
  [/^calloc parameters overflow/, 'calloc-overflow'],
  [/^detected memory leaks|^\d+ byte\(s\) leaked/, 'memory leak'],
];

const kindOf = (text: string) =>
  KINDS.find(([pattern]) => pattern.test(text))?.[1] ??
  withoutNumbers(text.split(/ on | \(|: | 0x/, 1)[0] ?? '').trim();

const addressIn = (text: string) => /\b(?:[aA]ddress|on|at) (0x[0-9a-f]+)/.exec(text)?.[1];

function errorHeader(tool: string, text: string): Header {
  const pc = /\bpc (0x[0-9a-f]+)/.exec(text)?.[1];
  const kind = kindOf(text);
  return {
    type: 'header',
    tool,
    kind,
    text,
    pc: pc ? Number(pc) : undefined,
    address: addressIn(text),
    herald: kind === 'memory leak',
  };
}

const failure = (tool: string, text: string): Header => ({
  type: 'header',
  tool,
  kind: `${FAILURE}: ${withoutNumbers(text.replace(/:\d+ | \((0x|tid=).*/g, ' ')).trim()}`,
  text,
});

function undefinedBehaviour(where: string, text: string): Header | undefined {
  const place = parsePlace(where);
  const located = place.line !== undefined && !place.file.endsWith('.go');
  if (!located && !/(<unknown>(:0)*|\+0x[0-9a-f]+\))$/.test(where)) return undefined;
  return { type: 'header', tool: UBSAN, kind: withoutNumbers(text), text, place: located ? place : undefined };
}

function summary(tool: string, text: string): SummaryLine {
  const [, head = text, where, name = ''] =
    /^(.{1,200}?) (\/.*?|\S+:\d+|\(\S+\+0x[0-9a-f]+\))(?: in (.*))?$/.exec(
      text.slice(0, 1000).replace(/ \(BuildId: \w+\)/, ''),
    ) ?? [];
  const kind = kindOf(head);
  return {
    type: 'summary',
    tool: kind === 'memory leak' ? LSAN : kind === 'undefined-behavior' ? UBSAN : tool,
    kind,
    text: head,
    frame: where === undefined ? undefined : parseFrame(`${name} ${where}`),
  };
}

function frameLine(index: string, pc: string | undefined, text: string): FrameLine | undefined {
  const frame = parseFrame(text);
  // ThreadSanitizer prints no address, and `#3 passed` is no frame.
  if (pc === undefined && frame.module === undefined && frame.line === undefined) return undefined;
  return { type: 'frame', index: Number(index), pc: pc === undefined ? undefined : Number(pc), frame };
}

type Reader = readonly [RegExp, (...groups: string[]) => Content | undefined];

const title = (pattern: RegExp, role: Role, tools: RegExp): Reader => [
  pattern,
  (text) => ({ type: 'title', role, tools, text: text.replace(/:$/, ''), address: addressIn(text) }),
];

const READERS: readonly Reader[] = [
  [/(?:^|\d==) ?ERROR: (\w{1,30}Sanitizer): (.*)/, errorHeader],
  [/WARNING: (MemorySanitizer): (use-of-.*)/, errorHeader],
  [/WARNING: (ThreadSanitizer): (.{1,200}) \(pid=\d+/, errorHeader],
  [/\b(\w{1,30}Sanitizer):? (CHECK failed: .*)/, failure],
  [/(?:FATAL|\d==ERROR): (\w{1,30}Sanitizer):? (.*)/, failure],
  [/\d==(\w{1,30}Sanitizer) (has encountered a fatal error)/, failure],
  [
    /\d==(ASan runtime does not come first|Shadow memory range interleaves)/,
    (text) => failure('AddressSanitizer', text),
  ],
  [
    /\b(\w{1,30}Sanitizer):DEADLYSIGNAL$/,
    (tool) => ({ type: 'header', tool, kind: 'deadly signal', text: '', herald: true }),
  ],
  [
    /((Direct|Indirect) leak of \d+ byte\(s\) in \d+ object\(s\))/,
    (text, how) => ({ type: 'header', tool: LSAN, kind: `${how.toLowerCase()} leak`, text }),
  ],
  [/^(.{1,1000}?): runtime error: (.*)/, undefinedBehaviour],
  [/SUMMARY: (\w{1,30}Sanitizer): (.*)/, summary],
  [/(?:^|\s)#(\d{1,4}) {1,4}(0x[0-9a-f]{1,16})(?: +(?:in )?|$)(.*)/, frameLine],
  [/(?:^|\s)#(\d{1,4}) (.*)/, (index, text) => frameLine(index, undefined, text)],
  title(/((?:READ|WRITE) of size \d+ at 0x.*)/, 'access', /Address/),
  title(/(Previous (?:atomic )?(?:read|write) of size \d+ at 0x.*)/, 'previous', /Thread/),
  title(/((?:Read|Write|Atomic read|Atomic write) of size \d+ at 0x.*)/, 'access', /Thread/),
  title(/(freed by thread .{1,200} here:)/, 'freed', /Address/),
  title(/((?:previously )?allocated by thread .{1,200} here:)/, 'allocated', /Address/),
  title(/(Location is heap block of size .*)/, 'allocated', /Thread/),
  title(/(Mutex M\d+ (?:previously )?acquired .*)/, 'lock', /Thread/),
  title(/(Uninitialized value was (?:created|stored) .*)/, 'origin', /Memory/),
  title(/(Thread T\d+ .{0,200}created by .*)/, 'context', /Address|Thread/),
  title(/(Address 0x[0-9a-f]+ is located in stack of thread .{1,200} in frame)/, 'context', /Address/),
  title(
    /(As if synchronized via sleep:|Mutex M\d+ \(0x\w+\) created at:|Location is file descriptor .*)/,
    'context',
    /Thread/,
  ),
  [/(0x[0-9a-f]{1,16}) is located .{1,60}-byte region/, (address) => ({ type: 'region', address })],
  [/Location is global '(.{1,200})' (?:of size|at 0x)/, (name) => ({ type: 'variable', name })],
];

/** Every line that a reader takes holds one of these. Most lines of a log hold none. */
const WORTH_READING =
  /Sanitizer|#\d|runtime error| leak of | of size |[tT]hread|Mutex M|Uninitialized|As if |Location is| is located |\d==/;

export function readLine(raw: string): LogLine {
  const half = MAX_LINE_LENGTH / 2;
  const line = raw.length > MAX_LINE_LENGTH ? `${raw.slice(0, half)}…${raw.slice(-half)}` : raw;
  const { channel, text } = splitPrefix(line.includes('\u001b') ? stripVTControlCharacters(line) : line);
  if (text === '') return { type: 'blank', channel };
  for (const [pattern, read] of WORTH_READING.test(text) ? READERS : []) {
    const match = pattern.exec(text);
    const content = match && read(...match.slice(1));
    if (content) return { ...content, channel };
  }
  return { type: 'other', channel };
}
