/** Small drawing helpers of the dispatch pictures. Pure. */
import type { Box, FontName, Point, SceneNode, Shape, TextShape } from '../scene.ts';
import { baselineFor, measureText } from '../text.ts';
import type { ColorRole } from '../theme.ts';

export const CHIP_HEIGHT = 18;
const CHIP_TEXT = 10.5;

/** One line of text, centred on `middle`. */
export function label(
  text: string,
  x: number,
  middle: number,
  font: FontName,
  size: number,
  fill: ColorRole,
): TextShape {
  return { kind: 'text', text, x, y: baselineFor(middle, size), font, size, fill };
}

export interface ChipLook {
  color: ColorRole;
  fill: ColorRole;
  /** An outline marks a chip that can be clicked. */
  outlined?: boolean;
}

export function chipWidth(text: string): number {
  return Math.ceil(measureText(text, 'sans-bold', CHIP_TEXT)) + 14;
}

export function chip(
  text: string,
  x: number,
  y: number,
  { color, fill, outlined }: ChipLook,
): Shape[] {
  const box = { x, y, width: chipWidth(text), height: CHIP_HEIGHT };
  return [
    { kind: 'rect', ...box, radius: outlined ? 5 : 9, fill, ...(outlined && { stroke: color }) },
    label(text, x + 7, y + CHIP_HEIGHT / 2, 'sans-bold', CHIP_TEXT, color),
  ];
}

export function numberWidth(number: number): number {
  return Math.max(18, String(number).length * 6.6 + 8);
}

/** A call's number, in a disc. */
export function numberBadge(number: number, x: number, middle: number, fill: ColorRole): Shape[] {
  const [text, width] = [String(number), numberWidth(number)];
  const left = x + (width - measureText(text, 'mono-bold', 11)) / 2;
  return [
    { kind: 'rect', x, y: middle - 9, width, height: 18, radius: 9, fill },
    label(text, left, middle, 'mono-bold', 11, 'onAccent'),
  ];
}

export function moveShapes(shapes: readonly Shape[], { x, y }: Point): Shape[] {
  return shapes.map((shape) => {
    if (shape.kind !== 'path') return { ...shape, x: shape.x + x, y: shape.y + y };
    // The paths drawn here hold only M, L and Z, so their numbers alternate between x and y.
    let index = 0;
    const d = shape.d.replace(/-?[\d.]+/g, (value) =>
      (Number(value) + (index++ % 2 === 0 ? x : y)).toFixed(2),
    );
    return { ...shape, d };
  });
}

/** A node that is only painted. Its shapes are relative to `box`. */
export function decoration(id: string, box: Box, shapes: Shape[]): SceneNode {
  return { id, ...box, shapes, label: '', description: '', decoration: true };
}
