import type { Box, Point, Route } from '../scene.ts';

/** Each end of an edge runs straight for this long, under its arrowhead. */
export const STRAIGHT_END = 14;
const LOOP_REACH = 46;

/** A level stretch of an edge. */
interface Run {
  y: number;
  from: number;
  to: number;
}

/** Level runs, from left to right, joined by S-curves. */
export function curveThrough(runs: readonly Run[]): Route {
  const points: Point[] = [];
  runs.forEach(({ y, from, to }, index) => {
    const start = index === 0 ? from : from - STRAIGHT_END + 3;
    const end = index === runs.length - 1 ? to : to + STRAIGHT_END;
    const last = points.at(-1);
    if (last) {
      const middle = (last.x + start) / 2;
      points.push({ x: middle, y: last.y }, { x: middle, y });
    }
    // The handles of a level run lie at its inner end, so that an arrowhead can shorten the outer one.
    const handle = { x: index === 0 ? end : start, y };
    points.push({ x: start, y }, handle, handle, { x: end, y });
  });
  return { kind: 'curve', points };
}

/** From a card's right side back to its header. */
export function loopRoute(box: Box, header: number, fromOffset: number | undefined): Route {
  const x = box.x + box.width;
  const [start, end] = [box.y + (fromOffset ?? header - 8), box.y + 8];
  const points = [
    { x, y: start },
    { x: x + LOOP_REACH, y: start },
    { x: x + LOOP_REACH, y: end },
    { x, y: end },
  ];
  return { kind: 'curve', points };
}
