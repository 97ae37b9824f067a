/** What a layout fills in, and the pieces that all layouts share. Pure. */
import type { Ghost } from '../../trace/step.ts';
import { boundsOf, inflate } from '../geometry.ts';
import type { Box, Point, SceneEdge, SceneGroup, SceneNode, Size } from '../scene.ts';
import { GROUP_HEADER, lineShapes } from '../shapes.ts';
import { ghostId } from './call-card.ts';
import { CALL_KINDS, edgeStyleOf, GHOST_STYLE, kindOf } from './call-kinds.ts';
import { describeCall, type CardContext } from './card-content.ts';
import { flatten, type Outline } from './outline.ts';
import { decoration } from './pen.ts';
import type { Call, PlacedCall } from './storyboard.ts';

export const LANE_PAD = 10;
/** The room that a goroutine's frame takes above its first card. */
export const LANE_HEADER = GROUP_HEADER + 2;

export interface Drawing {
  groups: SceneGroup[];
  nodes: SceneNode[];
  edges: SceneEdge[];
  calls: Record<string, PlacedCall>;
}

/** The calls that are level with each other, one for each side that has one. */
export type Row = (Outline | undefined)[];

export interface LayoutInput {
  roots: Outline[];
  rows: Row[];
  context: CardContext;
  /** Over each side, when there are two. */
  titles: string[];
  laneName(call: Call): string;
  /** The ids of the calls at which two sides first differ. */
  difference: string[];
}

export function emptyDrawing(): Drawing {
  return { groups: [], nodes: [], edges: [], calls: {} };
}

export function ghostOf({ step, role }: Call, { ghosts }: CardContext): Ghost | undefined {
  return ghosts && role === 'call' ? step.ghost : undefined;
}

export function callEdge(call: Call, from: string, to: string, points: Point[]): SceneEdge {
  const { step, role, number } = call;
  const more = role === 'more';
  return {
    id: edgeId(call.id),
    from,
    to,
    route: { kind: 'polyline', points },
    style: more ? { color: 'edge', line: 'solid' } : edgeStyleOf(step),
    caption: more ? '' : `${number}. ${step.meaning} (${CALL_KINDS[kindOf(step)].name})`,
    ref: more ? undefined : { kind: 'step', id: call.id },
    description: describeCall(call),
  };
}

export function ghostEdge(
  call: Call,
  ghost: Ghost,
  from: string,
  to: string,
  points: Point[],
): SceneEdge {
  return {
    id: edgeId(ghostId(call.id)),
    from,
    to,
    route: { kind: 'polyline', points },
    style: GHOST_STYLE,
    caption: `as inheritance would: ${ghost.label}`,
    description: `As inheritance would: ${ghost.label}.\n${ghost.why}`,
  };
}

/** The edge that leads to a node. */
export function edgeId(nodeId: string): string {
  return `to:${nodeId}`;
}

/** The plain line that a function's calls branch off. */
export function trunk(callId: string, points: Point[]): SceneNode {
  const box = inflate(boundsOf(points), 1);
  const local = points.map(({ x, y }) => ({ x: x - box.x, y: y - box.y }));
  const style = { color: 'borderStrong', line: 'solid', width: 1.5 } as const;
  return decoration(trunkId(callId), box, lineShapes({ kind: 'polyline', points: local }, style));
}

export function trunkId(callId: string): string {
  return `trunk:${callId}`;
}

export function startsLane({ step, role }: Call): boolean {
  return role === 'call' && step.spawned === true;
}

/** Frames all that runs in the goroutine which this call starts. Inner lanes are framed first. */
export function frameLane(drawing: Drawing, outline: Outline, label: string): Box {
  const ids = new Set(
    flatten(outline).flatMap(({ call }) => [call.id, ghostId(call.id), `lane:${call.id}`]),
  );
  const inside = [...drawing.nodes, ...drawing.groups].filter(({ id }) => ids.has(id));
  const { x, y, width, height } = inflate(boundsOf(inside), LANE_PAD);
  const lift = LANE_HEADER - LANE_PAD;
  const group = {
    id: `lane:${outline.call.id}`,
    label,
    x,
    y: y - lift,
    width,
    height: height + lift,
  };
  drawing.groups.unshift(group);
  return group;
}

export function sizeOf({ nodes, groups }: Drawing): Size {
  const { x, y, width, height } = boundsOf([...nodes, ...groups]);
  return { width: Math.ceil(x + width), height: Math.ceil(y + height) };
}
