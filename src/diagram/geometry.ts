/** Boxes and routes. Pure. */
import type { Box, Point, Route } from './scene.ts';

export function boxesOverlap(a: Box, b: Box, gap: number = 0): boolean {
  return (
    a.x < b.x + b.width + gap &&
    b.x < a.x + a.width + gap &&
    a.y < b.y + b.height + gap &&
    b.y < a.y + a.height + gap
  );
}

export function boxContains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function encloses(outer: Box, { x, y, width, height }: Box): boolean {
  return boxContains(outer, { x, y }) && boxContains(outer, { x: x + width, y: y + height });
}

/** The space between two boxes along each axis: 0 where they overlap on it. */
export function gapsBetween(a: Box, b: Box): Point {
  return {
    x: Math.max(0, b.x - a.x - a.width, a.x - b.x - b.width),
    y: Math.max(0, b.y - a.y - a.height, a.y - b.y - b.height),
  };
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function inflate({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function moved<Thing extends Point>(thing: Thing, by: Point): Thing {
  return { ...thing, x: thing.x + by.x, y: thing.y + by.y };
}

/** The smallest box round boxes and points; an empty one at the origin if there are none. */
export function boundsOf(things: readonly (Point & Partial<Box>)[]): Box {
  if (things.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of things) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

const STEPS_PER_CURVE = 12;

/** The route as a line through points that follow it closely. */
export function flatten({ kind, points }: Route): Point[] {
  if (kind === 'polyline') return points;
  const line = points.slice(0, 1);
  for (let index = 0; index + 3 < points.length; index += 3) {
    const [a, b, c, d] = points.slice(index, index + 4) as [Point, Point, Point, Point];
    for (let step = 1; step <= STEPS_PER_CURVE; step++) {
      const t = step / STEPS_PER_CURVE;
      const u = 1 - t;
      const at = (axis: 'x' | 'y'): number =>
        u ** 3 * a[axis] + 3 * u * u * t * b[axis] + 3 * u * t * t * c[axis] + t ** 3 * d[axis];
      line.push({ x: at('x'), y: at('y') });
    }
  }
  return line;
}

export function distanceToLine(point: Point, line: readonly Point[]): number {
  let nearest = Infinity;
  for (let index = 1; index < line.length; index++) {
    const [a, b] = [line[index - 1]!, line[index]!];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
    const t = Math.max(0, Math.min(1, along));
    nearest = Math.min(nearest, Math.hypot(point.x - a.x - t * dx, point.y - a.y - t * dy));
  }
  return nearest;
}
