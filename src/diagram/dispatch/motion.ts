/**
 * The receiver card in motion. The scene already shows where each call ends, so a beat covers that
 * drawing, brings the value from the caller, narrows the highlight, and then gets out of the way. Pure.
 */
import { inflate, moved } from '../geometry.ts';
import type { Box, Point, Shape } from '../scene.ts';
import { wrapText } from '../text.ts';
import type { ColorRole } from '../theme.ts';
import { chip, moveShapes } from './pen.ts';
import { samePath } from './receiver-plan.ts';
import {
  arrivingShapes,
  capsuleShapes,
  copyShapes,
  HIGHLIGHT,
  PART_RADIUS,
  partAt,
} from './receiver-shapes.ts';
import { PROSE_LINE, PROSE_SIZE, Sheet } from './sheet.ts';
import type { Pose, Sprite } from './sprites.ts';
import type { Beat, Move, PlacedCall, Probe, Search, Slot, Storyboard } from './storyboard.ts';

/** Moments of a beat. */
const [DEPARTED, ARRIVED, NARROWING, NARROWED] = [0.08, 0.5, 0.58, 0.88];

const LONGEST_WAY = 720;

/** Milliseconds at normal speed. */
export interface Timing {
  motion: number;
  /** To read what the beat shows. */
  rest: number;
}

export function timingOf({ calls }: Storyboard, { moves }: Beat): Timing {
  if (moves.some(({ search }) => search))
    return { motion: moves.some(({ travels }) => travels) ? 1200 : 400, rest: 1500 };
  const placed = moves.flatMap(({ call }) => calls[call] ?? []);
  if (placed.every(({ role }) => role === 'origin')) return { motion: 400, rest: 1200 };
  return placed.some(({ slot }) => slot)
    ? { motion: 1700, rest: 1700 }
    : { motion: 500, rest: 500 };
}

export function spritesOf({ calls }: Storyboard, { moves }: Beat): Sprite[] {
  return moves.flatMap((move) => {
    const call = calls[move.call];
    if (!call || call.role === 'origin') return [];
    const parent = call.parent === null ? undefined : calls[call.parent];
    if (!call.slot) return parent ? [token(parent.box, call.box)] : [];
    const start = move.travels ? near(departure(call, call.slot, parent), call.slot) : call.slot;
    return move.search
      ? searchSprites(call, call.slot, start, move, move.search)
      : callSprites(call.slot, start, move);
  });
}

function pose(at: number, place: Point & Partial<Box>, opacity: number = 1): Pose {
  const { x, y, width = 0, height = 0 } = place;
  return { at, x, y, width, height, opacity };
}

/** A caller that is screens away would make a blur, so the way from it is shortened. */
function near(start: Point, end: Point): Point {
  const along = (axis: keyof Point): number =>
    Math.max(end[axis] - LONGEST_WAY, Math.min(start[axis], end[axis] + LONGEST_WAY));
  return { x: along('x'), y: along('y') };
}

/** A call that carries no receiver moves a dot. */
function token(from: Box, to: Box): Sprite {
  const end = { x: to.x + 19, y: to.y + 15 };
  const start = near({ x: Math.min(from.x + from.width, end.x), y: from.y + 15 }, end);
  const dot: Shape = {
    kind: 'rect',
    x: -7,
    y: -7,
    width: 14,
    height: 14,
    radius: 7,
    fill: 'accent',
    stroke: 'surface',
    strokeWidth: 2,
  };
  return { shapes: [dot], poses: [pose(0, start), pose(0.8, end), pose(1, end, 0)] };
}

/** The value leaves the caller's own drawing of it, if there is one, and else the caller's card. */
function departure(call: PlacedCall, slot: Slot, parent: PlacedCall | undefined): Point {
  if (!parent) return slot;
  if (parent.slot && parent.step.card?.identity === call.step.card?.identity) {
    const [there, here] = [
      partAt(parent.slot.plan, slot.plan.from),
      partAt(slot.plan, slot.plan.from),
    ];
    return { x: parent.slot.x + there.x - here.x, y: parent.slot.y + there.y - here.y };
  }
  return { x: parent.box.x + 12, y: parent.box.y + Math.min(parent.box.height, 34) };
}

/** Hides the finished drawing, but for the interface that waits for its value. */
function cover({ x, y, width, height, plan }: Slot, poses: (place: Point) => Pose[]): Sprite {
  const area = inflate({ x: 0, y: 0, width, height }, 2);
  return {
    shapes: [{ kind: 'rect', ...area, fill: 'surface' }, ...capsuleShapes(plan)],
    poses: poses({ x, y }),
  };
}

function journey(start: Point, end: Point, box: Box | undefined, travels: boolean): Pose[] {
  const at = (corner: Point): Point => (box ? moved(box, corner) : corner);
  return travels
    ? [pose(0, at(start), 0), pose(DEPARTED, at(start)), pose(ARRIVED, at(end))]
    : [pose(0, at(end))];
}

function callSprites(slot: Slot, start: Point, { travels }: Move): Sprite[] {
  const { plan } = slot;
  const [from, active] = [partAt(plan, plan.from), partAt(plan, plan.active)];
  const stays = samePath(plan.from, plan.active) && !plan.copy;
  const settled = stays ? NARROWING + 0.1 : NARROWED;
  const leave = (place: Point): Pose[] => [pose(settled, place), pose(settled + 0.12, place, 0)];
  const [copy] = plan.copy ?? [];
  const held = moved(copy ?? active, slot);
  const narrowing = [pose(travels ? NARROWING : 0.2, moved(from, slot))];
  if (copy) narrowing.push(pose(NARROWING + 0.12, moved(active, slot)));

  const highlight = [...journey(start, slot, from, travels), ...narrowing, ...leave(held)];
  const source = { x: slot.x + active.x, y: slot.y + active.y };
  const lifting = [
    pose(NARROWING + 0.08, source, 0),
    pose(NARROWING + 0.12, source),
    ...leave(held),
  ];
  const copying = copy && moveShapes(copyShapes(plan), { x: -copy.x, y: -copy.y });
  return [
    cover(slot, leave),
    {
      shapes: arrivingShapes(plan),
      poses: [...journey(start, slot, undefined, travels), ...leave(slot)],
    },
    ...(copying ? [{ shapes: copying, poses: lifting }] : []),
    { shapes: [], ring: { fill: 'accent', opacity: 0.14, radius: PART_RADIUS }, poses: highlight },
    { shapes: [], ring: { ...HIGHLIGHT, strokeWidth: 3, radius: PART_RADIUS }, poses: highlight },
  ];
}

const PROBES: Record<Probe['result'], { text: string; color: ColorRole }> = {
  absent: { text: 'not here', color: 'named' },
  found: { text: 'found', color: 'promoted' },
  shadowed: { text: 'shadowed', color: 'warning' },
  tied: { text: 'tied', color: 'danger' },
};

function searchSprites(
  call: PlacedCall,
  slot: Slot,
  start: Point,
  { travels }: Move,
  search: Search,
): Sprite[] {
  const { plan } = slot;
  const appear = (place: Point): Pose[] => [
    pose(travels ? NARROWING : 0, place, 0),
    pose(travels ? NARROWED : 0.6, place),
  ];
  const probes = search.probes.map(({ path, result }): Sprite => {
    const { text, color } = PROBES[result];
    const box = moved(partAt(plan, path), slot);
    return {
      shapes: chip(text, 6, -14, {
        color: 'onAccent',
        fill: color,
      }),
      ring: { stroke: color, strokeWidth: 3, radius: PART_RADIUS },
      poses: appear(box),
    };
  });

  const right = call.box.x + call.box.width;
  const width = Math.max(right - slot.x, 240);
  const sheet = new Sheet(10, width - 20, 5);
  sheet.paragraph(search.caption, 'canvas', 'sans-bold');
  const lines = wrapText(search.caption, 'sans-bold', PROSE_SIZE, sheet.width).length;
  const corner = { x: slot.x - 6, y: slot.y + slot.height + 6 };
  const height = Math.max(lines * PROSE_LINE + 10, call.box.y + call.box.height - corner.y - 5);
  const plate: Shape = { kind: 'rect', x: 0, y: 0, width, height, radius: 7, fill: 'text' };
  const words = moveShapes(sheet.shapes, { x: 0, y: (height - lines * PROSE_LINE - 10) / 2 });
  return [
    cover(slot, (place) => [pose(0, place)]),
    { shapes: arrivingShapes(plan), poses: journey(start, slot, undefined, travels) },
    ...probes,
    { shapes: [plate, ...words], poses: travels ? appear(corner) : [pose(0, corner)] },
  ];
}
