import { Graph, layout } from '@dagrejs/dagre';
import { element, type Markup } from '../markup.js';
import type { FlowBlock } from '../report.js';
import { clip, oneLine, squeeze } from '../words.js';

/** Layout time grows faster than the graph, and nobody can read a larger one. */
export const MAX_DRAWN_BLOCKS = 120;
const MAX_EDGES_PER_BLOCK = 8;
const MAX_EVENTS = 8;
const MAX_CHARACTERS = 52;
/** In pixels, for the style sheet's 11 px monospace font. */
const [CHARACTER, LINE, PADDING, LOOP] = [6.7, 15, 8, 20];

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Every drawing on the page refers to these. */
export const ARROW_HEADS: Markup = element(
  'svg',
  { class: 'defs', 'aria-hidden': 'true' },
  ['arrow', 'arrow-taken'].map((id) =>
    element(
      'marker',
      {
        id,
        viewBox: '0 0 8 8',
        refX: 7,
        refY: 4,
        markerWidth: 8,
        markerHeight: 8,
        markerUnits: 'userSpaceOnUse',
        orient: 'auto',
      },
      element('path', { d: 'M0 0L8 4L0 8z' }),
    ),
  ),
);

function textOf({ label, events }: FlowBlock): string[] {
  const rest = events.length - MAX_EVENTS;
  const shown = rest > 1 ? [...events.slice(0, MAX_EVENTS), `… ${rest} more`] : events;
  return [label, ...shown].map((line) => clip(oneLine(squeeze(line.trim())), MAX_CHARACTERS));
}

/** Straight at both ends, with the corners between rounded off. */
function curve(points: readonly Point[]): string {
  const at = ({ x, y }: Point) => `${Math.round(x)} ${Math.round(y)}`;
  const steps = points.map((point, index) => {
    const next = points[index + 1];
    if (index === 0 || next === undefined) return `${index === 0 ? 'M' : 'L'}${at(point)}`;
    return `Q${at(point)} ${at({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
  });
  return steps.join('');
}

/** Dagre routes an edge from a block to itself badly, so it is drawn in room kept at the block's right. */
function selfLoop(width: number, height: number): string {
  const [top, bottom, far] = [height / 2 - 7, height / 2 + 7, width + LOOP * 1.3];
  return `M${width} ${bottom}C${far} ${bottom + 6} ${far} ${top - 6} ${width} ${top}`;
}

const edge = (d: string, taken: boolean) => element('path', { class: taken ? 'edge taken' : 'edge', d });

/** The control flow, with the blocks and edges of `path` marked. */
export function drawFlow(blocks: readonly FlowBlock[], path: readonly string[]): Markup {
  const graph = new Graph();
  const size = { nodesep: 24, ranksep: 20, edgesep: 14, marginx: 6, marginy: 6, width: 0, height: 0 };
  graph.setGraph(size);
  // Labels are a compiler's text, so the graph is keyed by position.
  const ids = new Map(blocks.map(({ label }, index) => [label, `b${index}`]));
  const visited = new Set(path);
  const taken = new Set(path.slice(1).map((label, index) => `${ids.get(path[index] ?? '')} ${ids.get(label)}`));
  const nodes = blocks.map((block, index) => {
    const lines = textOf(block);
    const width = Math.ceil(Math.max(...lines.map((line) => line.length)) * CHARACTER) + 2 * PADDING;
    const loops = block.successors.includes(block.label);
    const box = { width: width + (loops ? LOOP : 0), height: lines.length * LINE + PADDING, x: 0, y: 0 };
    graph.setNode(`b${index}`, box);
    const loop = loops && edge(selfLoop(width, box.height), taken.has(`b${index} b${index}`));
    return { lines, width, box, loop, visited: visited.has(block.label) };
  });
  const edges = blocks.flatMap(({ label, successors }, index) =>
    [...new Set(successors.flatMap((to) => (to === label ? [] : (ids.get(to) ?? []))))]
      .slice(0, MAX_EDGES_PER_BLOCK)
      .map((to) => {
        const route: { points?: Point[] } = {};
        graph.setEdge(`b${index}`, to, route);
        return { route, taken: taken.has(`b${index} ${to}`) };
      }),
  );
  layout(graph);
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  return element(
    'svg',
    { class: 'flow', width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': 'Control flow' },
    edges.map(({ route, taken }) => edge(curve(route.points ?? []), taken)),
    nodes.map(({ lines, width, box, loop, visited }) =>
      element(
        'g',
        {
          class: visited && 'taken',
          transform: `translate(${Math.round(box.x - box.width / 2)} ${Math.round(box.y - box.height / 2)})`,
        },
        loop,
        element('rect', { width, height: box.height, rx: 5 }),
        lines.map((line, index) => element('text', { x: PADDING, y: (index + 1) * LINE }, line)),
      ),
    ),
  );
}
