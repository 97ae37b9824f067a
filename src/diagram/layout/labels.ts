import { boxesOverlap, distanceToLine, flatten, inflate } from '../geometry.ts';
import type { Box, Point, Route, Size } from '../scene.ts';
import type { LayoutEdge } from './model.ts';
import { STRAIGHT_END } from './routes.ts';

const STEP = 5;
/** Among more edges than this, a label is bound to cover some. */
const MOST_EDGES_TO_AVOID = 40;

/**
 * Puts each label on its edge where it covers no card and no other label: on a level stretch, clear
 * of other edges, and near the end that the edge shares with fewer others, as far as that can be had.
 */
export function placeLabels(
  edges: readonly LayoutEdge[],
  routes: ReadonlyMap<string, Route>,
  obstacles: readonly Box[],
): Map<string, Point> {
  const places = new Map<string, Point>();
  if (!edges.some(({ label }) => label)) return places;
  const keyOf = ({ x, y }: Point): string => `${x} ${y}`;
  const sharers = new Map<string, number>();
  for (const key of [...routes.values()].flatMap(endsOf).map(keyOf))
    sharers.set(key, (sharers.get(key) ?? 0) + 1);
  const lines =
    routes.size > MOST_EDGES_TO_AVOID
      ? []
      : [...routes].map(([id, route]) => ({ id, points: flatten(route) }));

  const taken = obstacles.map((box) => inflate(box, 2));
  for (const { id, label } of edges) {
    if (!label) continue;
    const route = routes.get(id)!;
    const [start, end] = endsOf(route);
    const heads = [start, end].map((tip) => inflate({ ...tip, width: 0, height: 0 }, STRAIGHT_END));
    const plateAt = ({ x, y }: Point): Box => ({
      x: x - label.width / 2,
      y: y - label.height / 2,
      width: label.width,
      height: label.height,
    });
    const isFree = (point: Point): boolean => {
      const plate = plateAt(point);
      return [heads, taken].every((boxes) => !boxes.some((box) => boxesOverlap(plate, box)));
    };
    const isClear = (point: Point): boolean => {
      const reach = (label.width - label.height) / 2;
      const spine = [-reach, 0, reach].map((dx) => ({ x: point.x + dx, y: point.y }));
      const covers = (points: Point[]): boolean =>
        spine.some((spot) => distanceToLine(spot, points) < label.height / 2);
      return isFree(point) && lines.every((line) => line.id === id || !covers(line.points));
    };
    const fromStart = sharers.get(keyOf(start))! <= sharers.get(keyOf(end))!;
    const [level = [], anywhere = []] = [levelSpots(route, label), flatten(route)].map((spots) =>
      fromStart ? spots : spots.toReversed(),
    );
    const near = fromStart ? start : end;
    const own = sharers.get(keyOf(near)) === 1 ? level.filter(({ y }) => y === near.y) : [];
    const spot = label.optional
      ? own.find(isClear)
      : (level.find(isClear) ??
        anywhere.find(isClear) ??
        level.find(isFree) ??
        anywhere.find(isFree));
    if (!spot) continue;
    taken.push(inflate(plateAt(spot), 1));
    places.set(id, spot);
  }
  return places;
}

function endsOf({ points }: Route): [Point, Point] {
  return [points[0]!, points.at(-1)!];
}

/** The centres at which a plate lies wholly on a level part of the route. */
function levelSpots({ points }: Route, { width }: Size): Point[] {
  const spots: Point[] = [];
  for (let index = 0; index + 3 < points.length; index += 3) {
    const [from, to] = [points[index]!, points[index + 3]!];
    const direction = Math.sign(to.x - from.x);
    for (
      let along = width / 2;
      from.y === to.y && along <= Math.abs(to.x - from.x) - width / 2;
      along += STEP
    ) {
      spots.push({ x: from.x + direction * along, y: from.y });
    }
  }
  return spots;
}
