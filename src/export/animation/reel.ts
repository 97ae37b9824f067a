/** A storyboard on a clock, seen through a window that follows the current call. */
import { timingOf, type Timing } from '../../diagram/dispatch/motion.ts';
import { focusAt } from '../../diagram/dispatch/playback.ts';
import { OVERVIEW, type Storyboard } from '../../diagram/dispatch/storyboard.ts';
import { inflate } from '../../diagram/geometry.ts';
import type { Box, Point, Size } from '../../diagram/scene.ts';

/** A bigger scene is not shrunk to fit a screen; the window moves over it. */
export const SCREEN: Size = { width: 1360, height: 940 };
/** Halos and shadows reach this far beyond the scene. */
const BLEED = 14;
/** The first frame is the whole picture, which also serves where nothing plays. */
const OVERVIEW_MS = 4000;
const CAMERA_MARGIN = 40;

export interface Shot extends Timing {
  position: number;
  /** Milliseconds from the beginning. */
  start: number;
  /** The window's corner in the scene. */
  camera: Point;
}

export interface Reel {
  window: Size;
  shots: Shot[];
  duration: number;
}

export function reelOf(storyboard: Storyboard, screen: Size): Reel {
  const { scene, beats } = storyboard;
  const focuses = beats.map((_, position) => focusAt(storyboard, position));
  const side = (key: keyof Size): number =>
    Math.ceil(
      Math.min(scene[key], Math.max(screen[key], ...focuses.map((box) => box?.[key] ?? 0))),
    );
  const window = { width: side('width'), height: side('height') };

  let camera = { x: 0, y: 0 };
  let duration = OVERVIEW_MS;
  const shots: Shot[] = [{ position: OVERVIEW, start: 0, motion: 0, rest: OVERVIEW_MS, camera }];
  for (const [position, beat] of beats.entries()) {
    const [timing, focus] = [timingOf(storyboard, beat), focuses[position]];
    if (focus) camera = follow(camera, inflate(focus, CAMERA_MARGIN), window, scene);
    shots.push({ position, start: duration, ...timing, camera });
    duration += timing.motion + timing.rest;
  }
  return { window, shots, duration };
}

/** Stays while the focus is in view, and else centres on it, so that it moves seldom. */
function follow(camera: Point, focus: Box, window: Size, scene: Size): Point {
  const along = (axis: keyof Point, key: keyof Size): number => {
    const [start, end] = [focus[axis], focus[axis] + focus[key]];
    if (start >= camera[axis] && end <= camera[axis] + window[key]) return camera[axis];
    return Math.round(
      Math.max(0, Math.min((start + end - window[key]) / 2, scene[key] - window[key])),
    );
  };
  return { x: along('x', 'width'), y: along('y', 'height') };
}

export function viewBoxOf({ window }: Reel, camera: Point): Box {
  return inflate({ ...camera, ...window }, BLEED);
}
