/** One trace as a graph: calls go to the right, and time goes down. Pure. */
import type { Point } from '../scene.ts';
import {
  CARD_PORT,
  cardWidth,
  GHOST_HEIGHT,
  ghostNode,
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
  startsLane,
  trunk,
  type Drawing,
  type LayoutInput,
} from './drawing.ts';
import { flatten, type Outline } from './outline.ts';

const COLUMN_GAP = 60;
const BRANCH = 38;
const ROW_GAP = 14;

export function layOutTree({ roots, context, laneName }: LayoutInput): Drawing {
  const drawing = emptyDrawing();
  const widths: number[] = [];
  for (const { call } of roots.flatMap(flatten)) {
    widths[call.depth] = Math.max(widths[call.depth] ?? 0, cardWidth(call, context));
  }

  /** Returns the y below the subtree, and where lines meet the card and its ghost. */
  function place(outline: Outline, x: number, top: number): { bottom: number; ports: Point[] } {
    const { call, children } = outline;
    const y = top + (startsLane(call) ? LANE_HEADER : 0);
    const card = paintCard(call, widths[call.depth] ?? 0, context);
    const { node, placed } = placeCard(call, card, { x, y });
    drawing.nodes.push(node);
    drawing.calls[call.id] = placed;

    const port = { x: x - BRANCH, y: y + CARD_PORT };
    const ports = [port];
    let bottom = y + card.height;
    if (call.parent !== null) {
      drawing.edges.push(callEdge(call, call.parent, call.id, [port, { ...port, x }]));
      const ghost = ghostOf(call, context);
      if (ghost) {
        const shade = ghostNode(call, ghost, { x, y: bottom + 8 });
        const fork = { ...port, y: shade.y + GHOST_HEIGHT / 2 };
        drawing.nodes.push(shade);
        drawing.edges.push(ghostEdge(call, ghost, call.parent, shade.id, [fork, { ...fork, x }]));
        ports.push(fork);
        bottom = shade.y + GHOST_HEIGHT;
      }
    }

    let next = y;
    let lastPort: Point | undefined;
    for (const child of children) {
      const below = place(child, x + card.width + COLUMN_GAP, next);
      lastPort = below.ports.at(-1);
      bottom = Math.max(bottom, below.bottom);
      next = below.bottom + ROW_GAP;
    }
    if (lastPort) {
      const exit = { x: x + card.width, y: port.y };
      drawing.nodes.push(trunk(call.id, [exit, { ...exit, x: lastPort.x }, lastPort]));
    }
    if (startsLane(call)) {
      const lane = frameLane(drawing, outline, laneName(call));
      bottom = lane.y + lane.height;
    }
    return { bottom, ports };
  }

  for (const root of roots) place(root, 0, 0);
  return drawing;
}
