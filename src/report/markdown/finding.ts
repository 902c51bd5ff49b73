import { causeOf, factsOf } from '../describe.js';
import type { FindingGroup } from '../groups.js';
import type { Finding } from '../report.js';
import { clip, placeOf } from '../words.js';
import { COMMENT_BUDGET, cutTo, paragraphs, sizeOf } from './budget.js';
import { markdownCode, markdownText } from './escape.js';
import { sectionsOf } from './sections.js';

export interface FindingMarkdownOptions {
  /** In UTF-8 bytes. The default suits a comment. */
  readonly budget?: number | undefined;
  /** Markdown of the caller's own, to follow the title. */
  readonly lead?: string | undefined;
}

const LINE_LIMITS = [80, 30, 10];
const SHORTEST = 10;
const MAX_TEXT = 1000;

export const markdownLabel = ({ level, rule }: Finding): string => `**${level}** ${markdownCode(rule)}`;

const title = (finding: Finding, limit: number) =>
  `${markdownLabel(finding)}: ${markdownText(clip(finding.message, limit))}`;

function where(finding: Finding, limit: number): string {
  const cause = causeOf(finding);
  const inside = finding.function === undefined ? '' : ` in ${markdownCode(clip(finding.function, limit))}`;
  return `At ${markdownCode(clip(placeOf(finding), limit))}${inside}${cause && `, ${markdownText(clip(cause, limit))}`}`;
}

function* shorterAndShorter(group: FindingGroup, lead: string | undefined): Generator<string> {
  const { finding } = group;
  const { shown, expendable } = sectionsOf(group);
  const facts = [
    ...factsOf(group).map(({ label, value }) => `- ${label}: ${markdownText(clip(value, MAX_TEXT))}`),
    `- fingerprint: ${markdownCode(clip(group.fingerprint, MAX_TEXT))}`,
  ].join('\n');
  const head = [title(finding, MAX_TEXT), lead, where(finding, MAX_TEXT), facts];
  for (const limit of LINE_LIMITS) yield paragraphs([...head, ...shown.map((section) => section.render(limit))]);
  for (let count = 1; count <= expendable.length; count++) {
    const dropped = expendable.slice(0, count);
    yield paragraphs([
      ...head,
      ...shown.filter((section) => !dropped.includes(section)).map((section) => section.render(SHORTEST)),
      `_Left out for room: ${dropped.map((section) => section.name).join(', ')}._`,
    ]);
  }
  for (const limit of [200, 60]) {
    yield paragraphs([title(finding, limit), where(finding, limit), '_The details are left out for room._']);
  }
}

/** One cause with its evidence. Over budget, sections are shortened and then left out, and the text says which. */
export function findingMarkdown(group: FindingGroup, options: FindingMarkdownOptions = {}): string {
  const { budget = COMMENT_BUDGET, lead } = options;
  for (const text of shorterAndShorter(group, lead)) if (sizeOf(text) <= budget) return text;
  return cutTo('A finding is left out for room.', budget);
}
