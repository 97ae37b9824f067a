/** The headings of two compared sides, and the band that marks where they part. Pure. */
import type { SceneNode, Shape } from '../scene.ts';
import { chip, chipWidth, decoration } from './pen.ts';
import { runShapes, runsWidth, type Run } from './sheet.ts';

export const SIDE_GAP = 28;
/** The band reaches this far beyond the cards, so a comparison leaves that margin. */
export const BAND_PAD = 8;
export const BAND_HEADER = 12;
export const HEADING_HEIGHT = 32;
export const DIFFERENCE_ID = 'first-difference';

export function sideHeading(side: number, title: string, x: number, width: number): SceneNode {
  const runs: Run[] = [[title, 'mono-bold', 'text', 15]];
  const left = Math.max(0, (width - runsWidth(runs)) / 2);
  const box = { x, y: 0, width, height: HEADING_HEIGHT - 8 };
  return decoration(`heading${side}`, box, runShapes(runs, left, 10, width));
}

/** Runs across both sides, behind the cards between `top` and `bottom`. */
export function differenceBand(top: number, bottom: number, width: number): SceneNode {
  const text = 'First difference';
  const height = bottom - top + BAND_HEADER + BAND_PAD;
  const frame = { kind: 'rect', x: 0, y: 9, width, height, radius: 15 } as const;
  const shapes: Shape[] = [
    { ...frame, fill: 'accentSoft', opacity: 0.7 },
    { ...frame, stroke: 'accent', strokeWidth: 1.5 },
    ...chip(text, width - chipWidth(text) - 64, 0, { color: 'onAccent', fill: 'accent' }),
  ];
  return decoration(
    DIFFERENCE_ID,
    { x: 0, y: top - BAND_HEADER - 9, width, height: height + 9 },
    shapes,
  );
}
