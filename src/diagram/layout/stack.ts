/** Orders and spaces the items of each column, so that the lines between columns are short. */
import { GROUP_HEADER } from '../shapes.ts';

export const GROUP_PADDING = 8;
const GAP = 10;
const TALL_GAP = 16;
const TALL = 48;
const SWEEPS = 4;
const MAX_UNTANGLING = 20;

/** A card, or a lane that a long edge takes through a column. */
export interface Item {
  id: string;
  height: number;
  group: string | undefined;
  y: number;
  left: Tie[];
  right: Tie[];
}

/** A line to an item of the next column. Offsets are from the top of each item. */
export interface Tie {
  other: Item;
  ownOffset: number;
  otherOffset: number;
}

/** Places the items of every column afresh. */
export function arrange(columns: Item[][]): void {
  for (const column of columns)
    settle(
      column,
      column.map(() => 0),
    );
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const column of columns) reorder(column, 'left');
    for (const column of columns.toReversed()) reorder(column, 'right');
  }
  untangle(columns);
  // No column sticks out beyond the tallest, which keeps the picture as low as it can be.
  const tallest = columns.reduce((a, b) => (stackHeight(b) > stackHeight(a) ? b : a));
  const bounds = { top: 0, bottom: stackHeight(tallest) };
  settle(
    tallest,
    tallest.map(() => 0),
    bounds,
  );
  const middle = columns.indexOf(tallest);
  const outwards: [Item[], 'left' | 'right'][] = [
    ...columns.slice(middle + 1).map((column): [Item[], 'left'] => [column, 'left']),
    ...columns
      .slice(0, middle)
      .toReversed()
      .map((column): [Item[], 'right'] => [column, 'right']),
  ];
  for (const [column, side] of outwards) {
    const aligned = column.map((item) =>
      item[side].length > 0 ? levelWith(item[side]) : undefined,
    );
    const first = aligned.find((y) => y !== undefined) ?? 0;
    let last = first;
    settle(
      column,
      aligned.map((y) => (last = y ?? last)),
      bounds,
    );
  }
}

/**
 * Keeps the items that have an `earlier` place in their order and, unless something above them
 * grew, at their height. New items go beside what they are tied to.
 */
export function rearrange(columns: Item[][], earlier: ReadonlyMap<string, number>): void {
  const placed = new Set(columns.flat().filter(({ id }) => earlier.has(id)));
  for (const item of placed) item.y = earlier.get(item.id)!;
  const placedIn = (column: Item[]): Item[] => column.filter((item) => placed.has(item));
  const known = (item: Item): Tie[] =>
    [...item.left, ...item.right].filter(({ other }) => placed.has(other));
  for (const column of columns) pushDown(placedIn(column));
  for (const column of [...columns, ...columns.toReversed()]) {
    const fresh = column.filter((item) => !placed.has(item) && known(item).length > 0);
    for (const item of fresh) item.y = levelWith(known(item));
    sortBy(fresh, ({ y }) => y);
    settle(
      fresh,
      fresh.map(({ y }) => y),
    );
    for (const item of fresh) placed.add(item);
    pushDown(placedIn(column));
  }
  columns.forEach(pushDown);
}

function pushDown(column: Item[]): void {
  sortBy(column, ({ y }) => y, Math.min);
  column.forEach((item, index) => {
    const above = column[index - 1];
    if (above) item.y = Math.max(item.y, above.y + above.height + gapBetween(above, item));
  });
}

/** Swaps neighbours for as long as that leaves fewer lines crossing. */
function untangle(columns: Item[][]): void {
  const place = new Map(
    columns.flatMap((column) => column.map((item, index) => [item, index] as const)),
  );
  const crossings = (upper: Item, lower: Item): number => {
    let total = 0;
    for (const side of ['left', 'right'] as const) {
      for (const a of upper[side]) {
        for (const b of lower[side]) {
          if ((place.get(a.other)! - place.get(b.other)! || a.otherOffset - b.otherOffset) > 0)
            total++;
        }
      }
    }
    return total;
  };
  for (let pass = 0, swapped = true; swapped && pass < MAX_UNTANGLING; pass++) {
    swapped = false;
    for (const column of columns) {
      for (let index = 1; index < column.length; index++) {
        const [upper, lower] = [column[index - 1]!, column[index]!];
        if (upper.group !== lower.group || crossings(lower, upper) >= crossings(upper, lower))
          continue;
        [column[index - 1], column[index]] = [lower, upper];
        place.set(lower, index - 1).set(upper, index);
        swapped = true;
      }
    }
  }
}

function mean(...values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The top at which these lines are level, on average. */
function levelWith(ties: readonly Tie[]): number {
  return mean(...ties.map((tie) => tie.other.y + tie.otherOffset - tie.ownOffset));
}

function reorder(column: Item[], side: 'left' | 'right'): void {
  const tiesOf = (item: Item): Tie[] =>
    item[side].length > 0 ? item[side] : [...item.left, ...item.right];
  if (column.every((item) => item[side].length === 0)) return;
  sortBy(column, (item) => mean(...tiesOf(item).map((tie) => tie.other.y + tie.otherOffset)) || 0);
  settle(
    column,
    column.map((item) => levelWith(tiesOf(item)) || 0),
  );
}

/** A stable sort that keeps each group together, at the `summary` of its members' keys. */
function sortBy(column: Item[], key: (item: Item) => number, summary: typeof mean = mean): void {
  const clusters = new Map<string | Item, { item: Item; key: number }[]>();
  for (const item of column) {
    const cluster = clusters.get(item.group ?? item) ?? [];
    clusters.set(item.group ?? item, [...cluster, { item, key: key(item) }]);
  }
  const sorted = [...clusters.values()]
    .map((members) => ({
      members,
      key: Math.round(summary(...members.map((member) => member.key))),
    }))
    .toSorted((a, b) => a.key - b.key)
    .flatMap(({ members }) => members.toSorted((a, b) => a.key - b.key).map(({ item }) => item));
  column.splice(0, column.length, ...sorted);
}

function gapBetween(above: Item, below: Item): number {
  const gap = above.height > TALL ? TALL_GAP : GAP;
  if (above.group === below.group) return gap;
  return (
    GAP +
    (above.group === undefined ? 0 : GROUP_PADDING) +
    (below.group === undefined ? 0 : GROUP_HEADER)
  );
}

/** Each item's top when the column is stacked tightly from 0. */
function tightTops(column: readonly Item[]): number[] {
  let top = 0;
  return column.map((item, index) => {
    const above = column[index - 1];
    return above ? (top += above.height + gapBetween(above, item)) : top;
  });
}

function stackHeight(column: readonly Item[]): number {
  return (tightTops(column).at(-1) ?? 0) + (column.at(-1)?.height ?? 0);
}

/**
 * Puts the items, in their order, as near to the `wanted` tops as they fit: runs that would
 * overlap are pooled and move as one (isotonic regression).
 */
function settle(
  column: readonly Item[],
  wanted: readonly number[],
  bounds?: { top: number; bottom: number },
): void {
  const tops = tightTops(column);
  const runs: { shift: number; length: number }[] = [];
  wanted.forEach((top, index) => {
    let run = { shift: top - tops[index]!, length: 1 };
    while (runs.length > 0 && runs.at(-1)!.shift > run.shift) {
      const above = runs.pop()!;
      const length = above.length + run.length;
      run = { shift: (above.shift * above.length + run.shift * run.length) / length, length };
    }
    runs.push(run);
  });
  const [least, most] = bounds
    ? [bounds.top, bounds.bottom - stackHeight(column)]
    : [-Infinity, Infinity];
  const shifts = runs.flatMap(({ shift, length }) => Array.from({ length }, () => shift));
  column.forEach((item, index) => {
    item.y = Math.round(tops[index]! + Math.max(least, Math.min(most, shifts[index]!)));
  });
}
