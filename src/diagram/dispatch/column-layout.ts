/** Two traces as columns, with the calls that correspond level with each other. Pure. */
import type { Point } from '../scene.ts';
import {
  CARD_PORT,
  cardWidth,
  GHOST_HEIGHT,
  ghostNode,
  ghostWidth,
  paintCard,
  placeCard,
} from './call-card.ts';
import {
  callEdge,
  emptyDrawing,
  frameLane,
  ghostEdge,
  ghostOf,
  LANE_HEADER,
  LANE_PAD,
  startsLane,
  trunk,
  type Drawing,
  type LayoutInput,
} from './drawing.ts';
import { flatten, type Outline } from './outline.ts';
import {
  BAND_HEADER,
  BAND_PAD,
  differenceBand,
  HEADING_HEIGHT,
  SIDE_GAP,
  sideHeading,
} from './side-by-side.ts';
import type { PlacedCall } from './storyboard.ts';

const MIN_WIDTH = 300;
const INDENT = 40;
/** A straight arrow runs down through the call's number. */
const SPINE = 19;
const TRUNK = 14;
const ARROW_GAP = 28;
const ROW_GAP = 12;
/** Two cards of a row that differ in height by no more than this are made equal. */
const LEVELLED = 40;

export function layOutColumns({
  roots,
  rows,
  context,
  titles,
  laneName,
  difference,
}: LayoutInput): Drawing {
  const drawing = emptyDrawing();
  const everything = roots.flatMap(flatten);
  const width = Math.max(MIN_WIDTH, ...everything.map(({ call }) => cardWidth(call, context)));

  // A function's only call stands straight below it; several are indented and branch off a trunk.
  const indents = new Map<string, number>();
  const chained = new Set<string>();
  const laneEnds = new Map<string, number>();
  for (const outline of everything) {
    const { call, children } = outline;
    const straight = children.length === 1 && children.every((child) => !startsLane(child.call));
    for (const child of children) {
      indents.set(child.call.id, (indents.get(call.id) ?? 0) + (straight ? 0 : INDENT));
      if (straight) chained.add(child.call.id);
    }
    const last = startsLane(call) ? flatten(outline).at(-1) : undefined;
    if (last) laneEnds.set(last.call.id, (laneEnds.get(last.call.id) ?? 0) + LANE_PAD);
  }
  const sideWidth = width + Math.max(0, ...indents.values()) + Math.max(0, ...laneEnds.values());
  const sideLeft = (side: number): number => BAND_PAD + side * (sideWidth + SIDE_GAP);
  const trunkEnds = new Map<string, Point>();

  function roomAbove({ call }: Outline, marked: boolean): number {
    if (call.parent === null) return marked ? BAND_HEADER + 9 : 0;
    const band = marked ? BAND_HEADER + 6 : 0;
    const lane = startsLane(call) ? LANE_HEADER : 0;
    if (ghostOf(call, context))
      return ARROW_GAP - 4 + GHOST_HEIGHT + band + (marked ? 6 : 10) + lane;
    return (chained.has(call.id) ? ARROW_GAP : ROW_GAP) + band + lane;
  }

  function connect(call: PlacedCall, parent: PlacedCall, rowTop: number): void {
    const { x, y } = call.box;
    const exit = parent.box.y + parent.box.height;
    const straight = chained.has(call.id);
    const lineTo = (level: number): [Point, Point] => [
      { x: parent.box.x + TRUNK, y: level },
      { x, y: level },
    ];
    const points = straight
      ? [
          { x: x + SPINE, y: exit },
          { x: x + SPINE, y },
        ]
      : lineTo(y + CARD_PORT);
    drawing.edges.push(callEdge(call, parent.id, call.id, points));
    if (!straight) trunkEnds.set(parent.id, lineTo(y + CARD_PORT)[0]);

    const ghost = ghostOf(call, context);
    if (!ghost) return;
    const left = straight ? x + Math.max(2 * SPINE, (width - ghostWidth(ghost)) / 2) : x;
    const shade = ghostNode(call, ghost, { x: left, y: rowTop + ARROW_GAP - 4 });
    const middle = left + shade.width / 2;
    const fork = straight
      ? [
          { x: middle, y: exit },
          { x: middle, y: shade.y },
        ]
      : lineTo(shade.y + GHOST_HEIGHT / 2);
    drawing.nodes.push(shade);
    drawing.edges.push(ghostEdge(call, ghost, parent.id, shade.id, fork));
  }

  let rowTop = HEADING_HEIGHT;
  for (const row of rows) {
    const outlines = row.filter((outline) => outline !== undefined);
    const marked = outlines.some(({ call }) => difference.includes(call.id));
    const y = rowTop + Math.max(...outlines.map((outline) => roomAbove(outline, marked)));
    const heights = outlines.map(({ call }) => paintCard(call, width, context).height);
    const level =
      Math.max(...heights) - Math.min(...heights) <= LEVELLED ? Math.max(...heights) : 0;
    let bottom = y;
    for (const { call } of outlines) {
      const corner = { x: sideLeft(call.side) + (indents.get(call.id) ?? 0), y };
      const { node, placed } = placeCard(call, paintCard(call, width, context, level), corner);
      drawing.nodes.push(node);
      drawing.calls[call.id] = placed;
      const parent = call.parent === null ? undefined : drawing.calls[call.parent];
      if (parent) connect(placed, parent, rowTop);
      bottom = Math.max(bottom, y + node.height + (laneEnds.get(call.id) ?? 0));
    }
    const top = y - (outlines.some(({ call }) => startsLane(call)) ? LANE_HEADER - 4 : 0);
    if (marked)
      drawing.nodes.unshift(differenceBand(top, bottom, sideLeft(2) - SIDE_GAP + BAND_PAD));
    rowTop = bottom + (marked ? BAND_PAD : 0);
  }

  for (const [id, end] of trunkEnds) {
    const box = drawing.calls[id]?.box;
    if (box) drawing.nodes.push(trunk(id, [{ ...end, y: box.y + box.height }, end]));
  }
  for (const outline of everything.toReversed()) {
    if (startsLane(outline.call)) frameLane(drawing, outline, laneName(outline.call));
  }
  drawing.nodes.push(
    ...titles.map((title, side) => sideHeading(side, title, sideLeft(side), width)),
  );
  return drawing;
}
