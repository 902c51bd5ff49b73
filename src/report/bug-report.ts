// A finding as a report for the compiler's own tracker. It needs no knowledge of Fenceline.
import { RULES, type Rule, type Witness } from '../program/index.js';
import { causeOf } from './describe.js';
import { dumpLines, windows } from './excerpt.js';
import type { Occurrence } from './groups.js';
import { markdownBlock, markdownCode, markdownText } from './markdown/escape.js';
import type { Evidence, Listing, RunSettings } from './report.js';
import { shellCommand } from './words.js';

/** A longer function is cut down to the lines around the wrong ones. */
const WHOLE_LISTING = 60;
const CONTEXT = 10;

/** For a witness in which no other thread has a step: what one does, and what it can then see. */
const OBSERVERS: Readonly<Partial<Record<Rule, readonly [does: string, sees: string]>>> = {
  'sync-split': [
    'accesses the same location atomically at the same time',
    'One of the threads sees half of the old value and half of the new one.',
  ],
  'sync-removed': [
    'accesses the same location, as a device or signal handler may if it is volatile',
    'It meets a run in which that access has not happened.',
  ],
  'sync-added': ['accesses the same location', 'It meets an access that the source does not make.'],
  'sync-reordered': [
    'watches both accesses, as a device or signal handler may if they are volatile',
    'It sees the later one first.',
  ],
  'sync-weakened': [
    'synchronises with this access, and then touches the data that it guards',
    'The threads are not ordered, so one sees data from before the hand-over.',
  ],
  'early-publication': [
    'loads the shared reference, and reads the object through it',
    'It sees the object before its initialisation.',
  ],
};

/** The other thread's step, with what it takes to get there from this thread's syncs, and to hand over again. */
function secondThread({ steps = [] }: Witness): string[] {
  const at = steps.findIndex(({ thread }) => thread === 'other');
  const own = steps[at];
  if (!own) return [];
  const syncsIn = (part: typeof steps, pattern: RegExp) =>
    part.flatMap(({ text, wrong }) => (!wrong && pattern.test(text) ? [text.replace(/^sync /, '')] : []));
  const released = syncsIn(steps.slice(0, at), /^sync (?:write|update) |unlock|Exit|Wait/).at(-1);
  const [acquired] = syncsIn(steps.slice(at + 1), /^sync (?:read|update) |_lock|Enter/);
  return [
    ...(released ? [`acquire what the first thread releases by: ${released}`] : []),
    own.text,
    ...(acquired ? [`release, so that the first thread acquires it by: ${acquired}`] : []),
  ];
}

function threads(rule: Rule, witness: Witness): string[] {
  const [does, sees] = OBSERVERS[rule] ?? [];
  const second = secondThread(witness);
  const first = (witness.steps ?? []).map(
    ({ thread, text, line, wrong }) =>
      `${thread === 'this' ? '' : 'SECOND THREAD: '}${text}${line ? ` (line ${line})` : ''}${wrong ? '  <- wrong' : ''}`,
  );
  const difference = witness.actual && `The compiled code ${witness.actual}, where the source ${witness.expected}.`;
  const outcome = [second.length === 0 && sees, difference || RULES[rule]].filter(Boolean).join(' ');
  return [
    ...(second.length > 0 || does
      ? ['## The second thread', second.length > 0 ? markdownBlock(second.join('\n')) : `It ${does}.`]
      : []),
    '## The outcome that the source forbids',
    markdownText(outcome),
    ...(first.length > 0 ? [markdownBlock(first.join('\n'))] : []),
  ];
}

function code(title: string, listing: Listing | undefined): string[] {
  const lines = listing ? dumpLines(listing) : [];
  const isShort = lines.length <= WHOLE_LISTING || !lines.some(({ wrong }) => wrong);
  const runs = isShort ? [lines] : windows(lines, ({ wrong }) => wrong, CONTEXT);
  const text = runs.map((run) => run.map(({ text, wrong }) => `${wrong ? '>' : ' '} ${text}`).join('\n'));
  return lines.length > 0 ? [title, markdownBlock(text.join('\n  ...\n'))] : [];
}

export function bugReport({ test, finding }: Occurrence, settings: RunSettings): string {
  const { rule, pass, commands = [], reduced } = finding;
  const shown: Evidence = reduced?.evidence ?? finding;
  const source = (reduced?.evidence ? reduced.source : test.source) ?? '';
  const name = settings.compiler === 'ark' ? 'test.pa' : 'test.c';
  const cause = causeOf({ ...finding, passIndex: undefined, witness: shown.witness });
  const { after } = shown;
  const parts = [
    `# ${markdownText(`${pass ? `[${pass}] ` : ''}${shown.message}`)}`,
    markdownText(`${settings.compilerVersion} for ${settings.arch}${cause && `: ${cause}`}.`),
    `## ${markdownCode(name)}`,
    markdownBlock(source.trimEnd(), name.endsWith('.c') ? 'c' : 'text'),
    ...(commands.length > 0 ? [markdownBlock(commands.map(shellCommand).join('\n'), 'sh')] : []),
    ...(after ? ['## The wrong instructions'] : []),
    ...code(`After ${markdownCode(after?.pass ?? '')}:`, after),
    ...code('In the assembly:', shown.assembly),
    ...(rule === 'compiler-crash' || rule === 'sanitizer' ? [] : threads(rule, shown.witness)),
    "This was found by comparing the compiler's output with the source. It was not run on hardware.",
  ];
  return `${parts.join('\n\n')}\n`;
}
