import { clip, findingText, oneLine } from '../report/index.js';
import type { Place, Placed } from './place.js';

/** Plain text, for a check run or the log. */
export interface Annotation {
  readonly level: 'error' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
  readonly place?: Pick<Place, 'path' | 'line'> | undefined;
}

/** The runner cuts a longer message. */
const MAX_MESSAGE = 4096;
const MAX_TITLE = 255;

export const LIKELY_CAUSE =
  'This change is the likely cause, not a proven one: it is in the source of the pass where the fault first shows.';

function annotation({ group }: Placed, place: Place | undefined): Annotation {
  const { level, rule, pass } = group.finding;
  const lead = place?.basis === 'suspect' ? `${LIKELY_CAUSE}\n\n` : '';
  return {
    level,
    title: clip(oneLine(`Fenceline: ${rule}${pass === undefined ? '' : ` after ${pass}`}`), MAX_TITLE),
    message: clip(lead + findingText(group), MAX_MESSAGE),
    place,
  };
}

/** Every finding gets one annotation before any gets a second, so that a cap costs as few findings as it can. */
export const annotationsOf = (findings: readonly Placed[]): Annotation[] => [
  ...findings.map((placed) => annotation(placed, placed.places[0])),
  ...findings.flatMap((placed) => placed.places.slice(1).map((place) => annotation(placed, place))),
];
