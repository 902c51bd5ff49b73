import { RULES } from '../../program/index.js';
import { causeOf, describeFrame, type Fact, factsOf, THREAD_TITLES } from '../describe.js';
import { codeLines, sourceLines } from '../excerpt.js';
import type { FindingGroup } from '../groups.js';
import { type Content, element, type Markup } from '../markup.js';
import type { Finding } from '../report.js';
import { counted, placeOf, shellCommand } from '../words.js';
import { dumpPanels, panel, sourcePanel } from './code.js';
import { drawFlow, MAX_DRAWN_BLOCKS } from './flow.js';

export const factList = (facts: readonly Fact[]): Markup =>
  element(
    'dl',
    {},
    facts.map(({ label, value }) => [element('dt', {}, label), element('dd', {}, value)]),
  );

export const badge = (name: string): Markup => element('span', { class: `badge is-${name}` }, name);

const plainCode = (lines: readonly string[]) => element('pre', { class: 'code' }, lines.join('\n'));

function witnessPanel({ witness: { steps = [], replayed } }: Finding): Content {
  const rows = steps.map(({ thread, text, line, wrong }, index) => {
    const step = element(
      'td',
      { class: wrong ? 'wrong' : thread },
      text,
      line !== undefined && element('small', {}, ` line ${line}`),
    );
    const idle = element('td', {});
    return element('tr', {}, element('th', {}, index + 1), thread === 'this' ? [step, idle] : [idle, step]);
  });
  const head = ['', THREAD_TITLES.this, THREAD_TITLES.other].map((title) => element('th', {}, title));
  const table = element(
    'table',
    { class: 'steps' },
    element('thead', {}, element('tr', {}, head)),
    element('tbody', {}, rows),
  );
  return rows.length > 0 && panel(replayed ? 'Witness, replayed' : 'Witness', table);
}

function flowPanel({ flow = [], witness: { path = [] } }: Finding): Content {
  if (flow.length === 0) return undefined;
  const drawing =
    flow.length > MAX_DRAWN_BLOCKS
      ? element(
          'p',
          {},
          `With ${flow.length} blocks it is too large to draw. The witness runs through: ${[...new Set(path)].join(', ')}`,
        )
      : drawFlow(flow, path);
  const title = [
    'Control flow of the optimised code',
    path.length > 0 && element('small', { class: 'key' }, 'path of the witness'),
  ];
  return panel(title, element('div', { class: 'drawing' }, drawing), 'graph');
}

function reducedPanel({ reduced }: Finding): Content {
  if (reduced === undefined) return undefined;
  const lines = codeLines(reduced.source).map((text, index) => ({
    number: index + 1,
    text,
    note: '',
    wrong: index + 1 === reduced.line,
  }));
  return sourcePanel(`Reduced to ${counted(reduced.instructions, 'instruction')}`, lines);
}

function evidence(finding: Finding): Content[] {
  const { instructions = [] } = finding.witness;
  return [
    witnessPanel(finding),
    instructions.length > 0 && panel('Instructions', plainCode(instructions.flatMap(codeLines))),
    ...(finding.stacks ?? []).map(({ title, frames }) =>
      panel(title, plainCode(frames.map((frame, index) => `#${index} ${describeFrame(frame)}`))),
    ),
    reducedPanel(finding),
  ];
}

export function findingCard(group: FindingGroup, open: boolean): Markup {
  const { finding, standing, count, fingerprint } = group;
  const where = [placeOf(finding), finding.function, causeOf(finding), count > 1 && `${count} tests`];
  const facts = [
    { label: 'rule', value: RULES[finding.rule] },
    ...factsOf(group),
    { label: 'fingerprint', value: fingerprint },
  ];
  const command = finding.reproduce && element('pre', { class: 'code command' }, shellCommand(finding.reproduce));
  return element(
    'details',
    { class: 'finding', id: `finding-${fingerprint}`, open: open && '' },
    element(
      'summary',
      {},
      element('h2', {}, badge(standing), ' ', element('code', {}, finding.rule), ' ', finding.message),
      element('p', {}, where.filter(Boolean).join(' · ')),
    ),
    element('div', { class: 'row' }, sourcePanel('Source', sourceLines(group)), dumpPanels(finding)),
    element(
      'div',
      { class: 'row' },
      element('div', { class: 'column' }, evidence(finding), command && panel('Reproduce', command), factList(facts)),
      flowPanel(finding),
    ),
  );
}
