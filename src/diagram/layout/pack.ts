/** Fits separate pieces of a picture to the shape of the window. */
import { boundsOf, boxesOverlap } from '../geometry.ts';
import type { Box, Size } from '../scene.ts';

/** The area of the canvas inside its margins, in a window of 1440 by 900. */
const TYPICAL_AREA = 865 * 530;

/** The least zoom at which a picture must fit a typical window: with open cards, without, and as highlights. */
export const READABLE_ZOOM = { open: 0.76, closed: 0.7, overview: 0.8 };

/** The zoom at which a picture of this size fits a typical canvas of this shape. */
export function zoomAtFit({ width, height }: Size, aspect: number): number {
  const canvasHeight = Math.sqrt(TYPICAL_AREA / aspect);
  return Math.min((canvasHeight * aspect) / width, canvasHeight / height);
}

export function isNarrowEnough({ width }: Size, aspect: number): boolean {
  return zoomAtFit({ width, height: 1 }, aspect) >= READABLE_ZOOM.closed;
}

/** Puts each piece, in order, at the highest place within `width` that is free. */
export function pack(sizes: readonly Size[], width: number, gap: number): Box[] {
  // The lower outline of what is placed: each step reaches from its x to the next step's.
  let outline = [{ x: 0, y: 0 }];
  return sizes.map((size) => {
    const reach = size.width + gap;
    const floorAt = (x: number): number =>
      Math.max(
        ...outline
          .filter((step, index) => step.x < x + reach && (outline[index + 1]?.x ?? Infinity) > x)
          .map(({ y }) => y),
      );
    const spot = outline
      .filter(({ x }) => x === 0 || x + size.width <= width)
      .map(({ x }) => ({ x, y: floorAt(x) }))
      .reduce((best, other) => (other.y < best.y ? other : best));
    const end = spot.x + reach;
    outline = [
      ...outline.filter(({ x }) => x < spot.x),
      { x: spot.x, y: spot.y + size.height + gap },
      { x: end, y: outline.findLast(({ x }) => x <= end)!.y },
      ...outline.filter(({ x }) => x > end),
    ];
    return { ...spot, width: size.width, height: size.height };
  });
}

export interface Shelf {
  sizes: readonly Size[];
  gap: number;
}

const WIDTHS_TRIED = 16;

/** The width at which these shelves, packed one below the other, can be shown largest. */
export function bestWidth(
  shelves: readonly Shelf[],
  aspect: number,
  headings: number,
): { width: number; zoom: number } {
  const sizes = shelves.flatMap((shelf) => shelf.sizes);
  const widest = Math.max(1, ...sizes.map(({ width }) => width));
  const area = sizes.reduce((sum, { width, height }) => sum + (width + 20) * (height + 20), 0);
  const ideal = Math.sqrt(area * aspect) + (headings * aspect) / 2;
  const trials = Array.from({ length: WIDTHS_TRIED }, (_, step) => {
    const width = Math.max(widest, Math.round(ideal * (0.8 + step / WIDTHS_TRIED)));
    const packed = shelves.map((shelf) => boundsOf(pack(shelf.sizes, width, shelf.gap)));
    const height = packed.reduce((sum, box) => sum + box.height, headings);
    const used = Math.max(1, ...packed.map((box) => box.width));
    return { width: used, zoom: zoomAtFit({ width: used, height }, aspect) };
  });
  return trials.reduce((best, other) => (other.zoom > best.zoom ? other : best));
}

/** The same pieces at new sizes. A piece moves, right or down, only as far as another pushes it. */
export function regrow(boxes: readonly Box[], sizes: readonly Size[], gap: number): Box[] {
  const pieces = boxes.map((was, index) => ({
    was,
    now: { x: was.x, y: was.y, width: sizes[index]!.width, height: sizes[index]!.height },
  }));
  const across = pieces.toSorted((a, b) => a.was.x - b.was.x);
  across.forEach(({ was, now }, index) => {
    for (const other of across.slice(0, index)) {
      const beside = other.was.y < was.y + was.height && was.y < other.was.y + other.was.height;
      if (beside) now.x = Math.max(now.x, other.now.x + other.now.width + gap);
    }
  });
  const down = pieces.map(({ now }) => now).toSorted((a, b) => a.y - b.y);
  down.forEach((box, index) => {
    for (const other of down.slice(0, index)) {
      const under = other.x < box.x + box.width + gap && box.x < other.x + other.width + gap;
      if (under) box.y = Math.max(box.y, other.y + other.height + gap);
    }
  });
  return pieces.map(({ now }) => now);
}

/** Grows each box to the right and then downwards, as far as its neighbours and the bounds allow. */
export function closeGaps(boxes: readonly Box[], width: number, gap: number): Box[] {
  const grown = boxes.map((box) => ({ ...box }));
  const bounds = boundsOf([...boxes, { x: width, y: 0 }]);
  for (const [axis, side] of [
    ['x', 'width'],
    ['y', 'height'],
  ] as const) {
    for (const box of grown) {
      const path = { ...box, [side]: bounds[side] - box[axis] };
      const ahead = grown.filter(
        (other) => other[axis] > box[axis] && boxesOverlap(path, other, gap - 1),
      );
      const reach = Math.min(bounds[side], ...ahead.map((other) => other[axis] - gap));
      box[side] = Math.max(box[side], reach - box[axis]);
    }
  }
  return grown;
}
