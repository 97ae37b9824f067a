import { boxesOverlap, flatten } from '../geometry.ts';
import type { Box, Point, Route, Size } from '../scene.ts';

/** Each end of an edge runs straight for this long, under its arrowhead. */
const STRAIGHT_END = 14;
const LOOP_REACH = 46;
const LABEL_STEP = 6;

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

/**
 * Puts each label on its edge where it covers no card and no other label: near the end that the
 * edge shares with fewer others, so that it is clear whose label it is.
 */
export function placeLabels(
  edges: readonly { id: string; from: string; to: string; label: Size | undefined }[],
  routes: ReadonlyMap<string, Route>,
  obstacles: readonly Box[],
): Map<string, Point> {
  const ends = new Map<string, number>();
  const endsOf = (id: string): [Point, Point] => [
    routes.get(id)!.points[0]!,
    routes.get(id)!.points.at(-1)!,
  ];
  for (const { x, y } of edges.flatMap(({ id }) => endsOf(id)))
    ends.set(`${x} ${y}`, (ends.get(`${x} ${y}`) ?? 0) + 1);
  const sharers = ({ x, y }: Point): number => ends.get(`${x} ${y}`)!;

  const taken: Box[] = [];
  const places = new Map<string, Point>();
  for (const { id, label } of edges) {
    if (!label) continue;
    const [start, end] = endsOf(id);
    const line = stepsAlong(flatten(routes.get(id)!));
    const plateAt = ({ x, y }: Point): Box => ({
      x: x - label.width / 2,
      y: y - label.height / 2,
      ...label,
    });
    const candidates = sharers(start) <= sharers(end) ? line : line.toReversed();
    const isLevel = ({ x, y }: Point): boolean =>
      line.every((point) => Math.abs(point.x - x) > label.width / 2 || Math.abs(point.y - y) < 1);
    const isFree = (point: Point): boolean => {
      const plate = plateAt(point);
      const coversEnd = [start, end].some((tip) =>
        boxesOverlap(plate, { ...tip, width: 0, height: 0 }, STRAIGHT_END),
      );
      return (
        !coversEnd &&
        !taken.some((box) => boxesOverlap(plate, box, 1)) &&
        !obstacles.some((box) => boxesOverlap(plate, box, 2))
      );
    };
    const spot =
      candidates.find((point) => isLevel(point) && isFree(point)) ?? candidates.find(isFree);
    if (!spot) continue;
    taken.push(plateAt(spot));
    places.set(id, spot);
  }
  return places;
}

function stepsAlong(line: readonly Point[]): Point[] {
  return line.slice(1).flatMap((b, index) => {
    const a = line[index]!;
    const length = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / LABEL_STEP);
    return Array.from({ length }, (_, step) => ({
      x: a.x + ((b.x - a.x) * step) / length,
      y: a.y + ((b.y - a.y) * step) / length,
    }));
  });
}
