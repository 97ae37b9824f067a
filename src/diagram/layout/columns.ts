/**
 * A layered layout from left to right. Unlike Graphviz's, it can start from an earlier result, so
 * that a picture stays put when one node expands. Edges run in the gutters and never cross a card.
 */
import { boundsOf } from '../geometry.ts';
import type { Box, Route } from '../scene.ts';
import { GROUP_HEADER } from '../shapes.ts';
import { buildColumns, spreadPorts, type Chain } from './chains.ts';
import type { Layout, LayoutEdge, LayoutMemory, LayoutNode } from './model.ts';
import { placeLabels } from './labels.ts';
import { curveThrough, loopRoute } from './routes.ts';
import { arrange, GROUP_PADDING, rearrange, type Item } from './stack.ts';

const GUTTER = 60;
const MAX_STEEP_GUTTER = 130;
const LABEL_SLACK = 10;

export function layOutColumns(
  nodes: readonly LayoutNode[],
  edges: readonly LayoutEdge[],
  earlier?: LayoutMemory,
): Layout {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const { columns, chains } = buildColumns(byId, edges);
  if (earlier) rearrange(columns, earlier.tops);
  else arrange(columns);
  spreadPorts(chains, byId);

  const gutters = columns.map((column) => gutterAfter(column, earlier));
  const spans = columnSpans(columns, gutters, chains, byId);
  const boxes = new Map<string, Box>();
  columns.forEach((column, index) => {
    const widths = new Map<string, number>();
    for (const { widthClass, width } of column.flatMap((item) => byId.get(item.id) ?? [])) {
      widths.set(widthClass, Math.max(width, widths.get(widthClass) ?? 0));
    }
    for (const { id, y, height } of column) {
      const node = byId.get(id);
      if (node)
        boxes.set(id, {
          x: spans[index]!.left,
          y,
          width: widths.get(node.widthClass)!,
          height,
        });
    }
  });

  const routes = new Map(chains.map((chain) => [chain.edge.id, routeOf(chain, spans, boxes)]));
  for (const { id, from, to, fromOffset } of edges) {
    if (from === to)
      routes.set(id, loopRoute(boxes.get(from)!, byId.get(from)!.header, fromOffset));
  }
  const groups = columns.flatMap((column) => groupsOf(column, boxes));
  const obstacles = [...boxes.values(), ...groups.map(({ box }) => box)];
  const labels = placeLabels(edges, routes, obstacles);
  const memory = {
    tops: new Map(columns.flat().map(({ id, y }) => [id, y])),
    gutters: new Map(
      columns.flatMap((column, index) => column.map(({ id }) => [id, gutters[index]!] as const)),
    ),
  };
  return { boxes, routes, labels, groups, memory };
}

interface Span {
  left: number;
  right: number;
  /** The straight run that holds labels, in the gutter to the right: at its start or its end. */
  lead: number;
  trail: number;
}

/** Steep edges get more room, unless the gutter already has a width to keep. */
function gutterAfter(column: readonly Item[], earlier: LayoutMemory | undefined): number {
  const kept = column
    .map(({ id }) => earlier?.gutters.get(id))
    .find((width) => width !== undefined);
  const rises = column.flatMap(({ y, right }) =>
    right.map((tie) => Math.abs(tie.other.y + tie.otherOffset - y - tie.ownOffset)),
  );
  const steepest = rises.reduce((a, b) => Math.max(a, b), 0);
  return (
    kept ?? Math.round(Math.min(MAX_STEEP_GUTTER, Math.max(GUTTER, GUTTER / 2 + steepest * 0.3)))
  );
}

function columnSpans(
  columns: readonly Item[][],
  gutters: readonly number[],
  chains: readonly Chain[],
  nodes: ReadonlyMap<string, LayoutNode>,
): Span[] {
  let left = 0;
  return columns.map((column, index) => {
    const right = left + Math.max(0, ...column.map(({ id }) => nodes.get(id)?.width ?? 0));
    const leaving = chains.filter(({ firstColumn }) => firstColumn === index);
    const label = Math.max(
      0,
      ...leaving.map(({ edge }) => (edge.label ? edge.label.width + LABEL_SLACK : 0)),
    );
    const frames = column.some(({ group }) => group !== undefined) ? 2 * GROUP_PADDING : 0;
    // Labels go to the side of the gutter on which the edges are spread out.
    const fanIn = (some: readonly Chain[]): number =>
      new Set(some.map(({ items }) => items[0])).size -
      new Set(some.map(({ items }) => items[1])).size;
    const labelled = leaving.filter(({ edge }) => edge.label);
    const [lead, trail] = (fanIn(labelled) || fanIn(leaving)) >= 0 ? [label, 0] : [0, label];
    const span = { left, right, lead: lead + frames / 2, trail: trail + frames / 2 };
    left = right + label + gutters[index]! + frames;
    return span;
  });
}

function routeOf(chain: Chain, spans: readonly Span[], boxes: ReadonlyMap<string, Box>): Route {
  const { items, firstColumn, startOffset, endOffset } = chain;
  const start = boxes.get(items[0]!.id)!;
  const runs = items.map((item, index) => {
    const span = spans[firstColumn + index]!;
    const isLast = index === items.length - 1;
    return {
      y: item.y + (index === 0 ? startOffset : isLast ? endOffset : 1),
      from: index === 0 ? start.x + start.width : span.left - spans[firstColumn + index - 1]!.trail,
      to: isLast ? span.left : span.right + span.lead,
    };
  });
  const { kind, points } = curveThrough(runs);
  return { kind, points: chain.backwards ? points.toReversed() : points };
}

function groupsOf(column: readonly Item[], boxes: ReadonlyMap<string, Box>): Layout['groups'] {
  const names = new Set(column.flatMap(({ group }) => group ?? []));
  return [...names].map((name) => {
    const members = column.filter(({ group }) => group === name).map(({ id }) => id);
    const { x, y, width, height } = boundsOf(members.map((id) => boxes.get(id)!));
    const box = {
      x: x - GROUP_PADDING,
      y: y - GROUP_HEADER,
      width: width + 2 * GROUP_PADDING,
      height: height + GROUP_HEADER + GROUP_PADDING,
    };
    return { name, members, box };
  });
}
