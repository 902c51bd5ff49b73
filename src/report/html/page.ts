import { createHash } from 'node:crypto';
import { statisticsOf } from '../describe.js';
import { fixedFindings, groupFindings } from '../groups.js';
import { type Content, element } from '../markup.js';
import type { Report } from '../report.js';
import { exitCode, groupProblems, headline, type Problem } from '../status.js';
import { placeOf } from '../words.js';
import { badge, factList, findingCard } from './finding.js';
import { ARROW_HEADS } from './flow.js';
import { STYLE } from './style.js';

/** With more findings than this, only the first starts open, and there is a filter. */
const FEW = 3;
const MAX_PLACES = 20;

/** The page is whole without it. */
const SCRIPT = `
const filter = document.querySelector('input');
filter?.removeAttribute('hidden');
filter?.addEventListener('input', () => {
  const words = filter.value.toLowerCase().split(/\\s+/);
  for (const card of document.querySelectorAll('.finding')) {
    const text = (card.id + ' ' + card.firstElementChild.textContent).toLowerCase();
    card.hidden = !words.every((word) => text.includes(word));
  }
});
document.getElementById(location.hash.slice(1))?.setAttribute('open', '');
`;

const POLICY = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;

function problemItem(problems: readonly [Problem, ...Problem[]]): Content {
  const [{ verdict, reason }] = problems;
  const rest = problems.length - MAX_PLACES;
  const places = problems.slice(0, MAX_PLACES).map(placeOf).join(', ');
  return element('li', {}, badge(verdict), ' ', reason, element('p', {}, places, rest > 0 && ` and ${rest} more`));
}

const section = (title: string, items: readonly Content[]) =>
  items.length > 0 && element('section', { class: 'list' }, element('h2', {}, title), element('ul', {}, items));

function body(report: Report): Content {
  const groups = groupFindings(report);
  const many = groups.length > FEW;
  const fixed = fixedFindings(report).map(({ rule, message }) =>
    element('li', {}, badge('fixed'), ' ', element('code', {}, rule), ' ', message),
  );
  return [
    element(
      'header',
      { class: `exit-${exitCode(report)}` },
      element('h1', {}, element('small', {}, `Fenceline ${report.tool.version}`), ' ', headline(report)),
      factList(statisticsOf(report)),
    ),
    element(
      'main',
      {},
      report.incomplete !== undefined && element('p', { class: 'notice' }, badge('incomplete'), ' ', report.incomplete),
      report.notices?.map((notice) => element('p', { class: 'notice' }, notice)),
      many && {
        markup:
          '<input type="search" hidden aria-label="Filter findings" placeholder="Filter by rule, pass, file or status">',
      },
      groups.map((group, index) => [findingCard(group, !many || index === 0), '\n']),
      section('Without an answer', groupProblems(report).map(problemItem)),
      section('Fixed since the baseline', fixed),
    ),
    ARROW_HEADS,
    element('script', {}, { markup: SCRIPT }),
  ];
}

/** One file that loads nothing else. */
export const renderHtml = (report: Report): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
${element('title', {}, `Fenceline: ${headline(report)}`).markup}
<style>${STYLE}</style>
</head>
${element('body', {}, body(report)).markup}
</html>
`;
