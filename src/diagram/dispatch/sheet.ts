/** Rows of text and chips, written from the top down. Pure. */

import type { FontName, ScenePart, Shape } from '../scene.ts';
import { measureText, truncateText, wrapText } from '../text.ts';
import type { ColorRole } from '../theme.ts';
import { CALL_KINDS, kindOf } from './call-kinds.ts';
import { showsMeaning, splitMeaning, type CardContext, type Chip } from './card-content.ts';
import { chip, CHIP_HEIGHT, chipWidth, label } from './pen.ts';
import type { Call } from './storyboard.ts';

export const CODE_SIZE = 12.5;
export const PROSE_SIZE = 12;
export const PROSE_LINE = 16;
const CHIP_GAP = 5;
const CHIP_LETTERS = 44;

export type Run = [text: string, font: FontName, color: ColorRole, size?: number];

export function runsWidth(runs: readonly Run[]): number {
  return runs.reduce(
    (sum, [text, font, , size = CODE_SIZE]) => sum + measureText(text, font, size),
    0,
  );
}

/** Runs side by side, cut off at `width`. */
export function runShapes(runs: readonly Run[], x: number, middle: number, width: number): Shape[] {
  const shapes: Shape[] = [];
  let used = 0;
  for (const [whole, font, color, size = CODE_SIZE] of runs) {
    if (whole === '') continue;
    if (width - used < size / 2) break;
    const text = truncateText(whole, font, size, width - used);
    shapes.push(label(text.trimEnd(), x + used, middle, font, size, color));
    if (text !== whole) break;
    used += measureText(text, font, size);
  }
  return shapes;
}

/** The call with nothing left implicit, and what Go filled in marked. Empty if it filled in nothing. */
export function meaningRuns(call: Call, context: CardContext): Run[] {
  if (!showsMeaning(call, context)) return [];
  const { step } = call;
  const [before, added, after] = splitMeaning(step);
  return [
    ['means  ', 'sans', 'muted', 11.5],
    [before, 'mono', 'text'],
    [added, 'mono-bold', CALL_KINDS[kindOf(step)].color],
    [after, 'mono', 'text'],
  ];
}

function chipText({ text }: Chip): string {
  return truncateText(text, 'mono', 1, CHIP_LETTERS * 0.6);
}

export function chipsWidth(chips: readonly Chip[]): number {
  return chips.reduce((sum, item) => sum + chipWidth(chipText(item)) + CHIP_GAP, -CHIP_GAP);
}

export class Sheet {
  readonly shapes: Shape[] = [];
  readonly parts: ScenePart[] = [];

  constructor(
    readonly left: number,
    readonly width: number,
    public y: number,
  ) {}

  line(runs: readonly Run[], height: number): void {
    this.shapes.push(...runShapes(runs, this.left, this.y + height / 2, this.width));
    this.y += height;
  }

  paragraph(text: string, color: ColorRole, font: FontName = 'sans'): void {
    for (const line of wrapText(text, font, PROSE_SIZE, this.width)) {
      this.line([[line, font, color, PROSE_SIZE]], PROSE_LINE);
    }
  }

  chips(chips: readonly Chip[]): void {
    let x = 0;
    for (const item of chips) {
      const text = truncateText(chipText(item), 'sans-bold', 10.5, this.width - 14);
      const width = chipWidth(text);
      if (x > 0 && x + width > this.width) [x, this.y] = [0, this.y + CHIP_HEIGHT + CHIP_GAP];
      const corner = { x: this.left + x, y: this.y };
      this.shapes.push(...chip(text, corner.x, corner.y, item));
      if (item.click) this.parts.push({ ...corner, width, height: CHIP_HEIGHT, ...item.click });
      x += width + CHIP_GAP;
    }
    if (chips.length > 0) this.y += CHIP_HEIGHT;
  }
}
