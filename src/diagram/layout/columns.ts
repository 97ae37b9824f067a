/**
 * A layered layout from left to right. Unlike Graphviz's, it can start from an earlier result, so
 * that a picture stays put when one node expands. Edges run in the gutters and never cross a card.
 */
import { boundsOf } from '../geometry.ts';
import type { Box, Point, Route, Size } from '../scene.ts';
import { GROUP_HEADER } from '../shapes.ts';
import { assignColumns } from './ranks.ts';
import { curveThrough, loopRoute, placeLabels } from './routes.ts';
import { arrange, GROUP_PADDING, rearrange, type Item } from './stack.ts';

export interface LayoutNode extends Size {
  id: string;
  /** The column that it would like, relative to the starting node's 0. */
  column: number;
  /** The height of the band at the top in which edges arrive, and leave unless they have a row. */
  header: number;
  /** The nodes of one column that have the same name here are all as wide as the widest. */
  widthClass: string;
  group: string | undefined;
}

export interface LayoutEdge {
  id: string;
  from: string;
  to: string;
  /** Leave at this distance from the top of `from`. */
  fromOffset: number | undefined;
  /** Edges of one bundle look alike, so they may share an end. */
  bundle: string;
  label: Size | undefined;
}

export interface Layout {
  boxes: Map<string, Box>;
  routes: Map<string, Route>;
  /** A label for which there is no free place is left out. */
  labels: Map<string, Point>;
  groups: { name: string; members: string[]; box: Box }[];
  /** The tops of nodes and lanes, for the next layout to start from. */
  tops: Map<string, number>;
}

const GUTTER = 60;
const MAX_STEEP_GUTTER = 130;
const LABEL_SLACK = 10;
const PORT_SPACING = 11;

/** An edge as the items that it passes, from left to right. */
interface Chain {
  edge: LayoutEdge;
  items: Item[];
  firstColumn: number;
  backwards: boolean;
  startOffset: number;
  endOffset: number;
}

export function layOutColumns(
  nodes: readonly LayoutNode[],
  edges: readonly LayoutEdge[],
  earlier?: ReadonlyMap<string, number>,
): Layout {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const { columns, chains } = buildColumns(byId, edges);
  if (earlier) rearrange(columns, earlier);
  else arrange(columns);
  spreadPorts(chains, byId);

  const spans = columnSpans(columns, chains, byId);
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
  return {
    boxes,
    routes,
    labels,
    groups,
    tops: new Map(columns.flat().map(({ id, y }) => [id, y])),
  };
}

function buildColumns(
  nodes: ReadonlyMap<string, LayoutNode>,
  edges: readonly LayoutEdge[],
): { columns: Item[][]; chains: Chain[] } {
  const between = edges.filter(({ from, to }) => from !== to);
  const columnOf = assignColumns(
    new Map([...nodes].map(([id, node]) => [id, node.column])),
    between,
  );
  const columns: Item[][] = [];
  const items = new Map<string, Item>();
  const itemIn = (column: number, id: string, height: number, group?: string): Item => {
    const known = items.get(id);
    if (known) return known;
    const item: Item = { id, height, group, y: 0, left: [], right: [] };
    items.set(id, item);
    (columns[column] ??= []).push(item);
    return item;
  };
  for (const { id, height, group } of nodes.values()) itemIn(columnOf.get(id)!, id, height, group);

  const chains = between.map((edge): Chain => {
    const backwards = columnOf.get(edge.from)! > columnOf.get(edge.to)!;
    const [start, end] = backwards ? [edge.to, edge.from] : [edge.from, edge.to];
    const firstColumn = columnOf.get(start)!;
    const passed = [items.get(start)!];
    for (let column = firstColumn + 1; column < columnOf.get(end)!; column++) {
      // Edges that look alike and end alike share their lanes.
      passed.push(
        itemIn(column, `lane ${columnOf.get(end)! - column} ${edge.bundle} ${backwards} ${end}`, 2),
      );
    }
    passed.push(items.get(end)!);
    const leaving = edge.fromOffset ?? nodes.get(edge.from)!.header / 2;
    const arriving = nodes.get(edge.to)!.header / 2;
    const [startOffset, endOffset] = backwards ? [arriving, leaving] : [leaving, arriving];
    passed.slice(1).forEach((right, index) => {
      const left = passed[index]!;
      const leftOffset = index === 0 ? startOffset : 1;
      const rightOffset = right.id === end ? endOffset : 1;
      left.right.push({ other: right, ownOffset: leftOffset, otherOffset: rightOffset });
      right.left.push({ other: left, ownOffset: rightOffset, otherOffset: leftOffset });
    });
    return { edge, items: passed, firstColumn, backwards, startOffset, endOffset };
  });
  return { columns, chains };
}

/** Gives each bundle that meets a header its own place on it, in the order in which they come. */
function spreadPorts(chains: readonly Chain[], nodes: ReadonlyMap<string, LayoutNode>): void {
  for (const end of ['startOffset', 'endOffset'] as const) {
    const ports = new Map<string, Map<string, Chain[]>>();
    const [own, next] = end === 'startOffset' ? [0, 1] : [-1, -2];
    for (const chain of chains) {
      const { id } = chain.items.at(own)!;
      if (chain[end] > nodes.get(id)!.header) continue;
      const bundles = ports.get(id) ?? new Map<string, Chain[]>();
      const bundle = `${chain.edge.bundle} ${chain.backwards}`;
      ports.set(id, bundles.set(bundle, [...(bundles.get(bundle) ?? []), chain]));
    }
    const level = (bundle: Chain[]): number =>
      bundle.reduce((sum, { items }) => sum + items.at(next)!.y, 0) / bundle.length;
    for (const [id, bundles] of ports) {
      const node = nodes.get(id)!;
      // Edges that arrive at an open card may spread below its header.
      const header =
        end === 'endOffset'
          ? Math.min(node.height, Math.max(node.header, bundles.size * PORT_SPACING + 4))
          : node.header;
      const spacing = Math.min(PORT_SPACING, (header - 10) / Math.max(1, bundles.size - 1));
      [...bundles.values()]
        .toSorted((a, b) => level(a) - level(b))
        .forEach((bundle, index) => {
          for (const chain of bundle)
            chain[end] = header / 2 + (index - (bundles.size - 1) / 2) * spacing;
        });
    }
  }
}

interface Span {
  left: number;
  right: number;
  /** The straight run that holds labels, in the gutter to the right: at its start or its end. */
  lead: number;
  trail: number;
}

function columnSpans(
  columns: readonly Item[][],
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
    const rise = Math.max(
      0,
      ...column.flatMap((item) =>
        item.right.map((tie) => Math.abs(tie.other.y + tie.otherOffset - item.y - tie.ownOffset)),
      ),
    );
    const curve = Math.round(Math.min(MAX_STEEP_GUTTER, Math.max(GUTTER, GUTTER / 2 + rise * 0.3)));
    const frames = column.some(({ group }) => group !== undefined) ? 2 * GROUP_PADDING : 0;
    // Labels go to the side of the gutter on which the edges are spread out.
    const fanIn = (some: readonly Chain[]): number =>
      new Set(some.map(({ items }) => items[0])).size -
      new Set(some.map(({ items }) => items[1])).size;
    const labelled = leaving.filter(({ edge }) => edge.label);
    const [lead, trail] = (fanIn(labelled) || fanIn(leaving)) >= 0 ? [label, 0] : [0, label];
    const span = { left, right, lead: lead + frames / 2, trail: trail + frames / 2 };
    left = right + label + curve + frames;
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
