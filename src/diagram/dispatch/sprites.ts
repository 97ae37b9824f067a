/** Things that move over a scene. The window samples them; animated SVG hands them to the viewer. Pure. */
import type { Box, Paint, Shape } from '../scene.ts';
import type { Layer } from '../shapes.ts';

/** Where a sprite is at a moment of its beat, from 0 to 1. Only a ring has a size. */
export interface Pose extends Box {
  at: number;
  opacity: number;
}

export interface Sprite {
  shapes: Shape[];
  /** A rounded outline that takes the pose's size. */
  ring?: Paint & { radius: number };
  /** In order of time. The first holds before it, and the last after it. */
  poses: Pose[];
}

/** Smoothstep, which is exactly this cubic Bézier in SVG's `keySplines`. */
export const EASING_SPLINE = '0.333 0 0.667 1';

function ease(share: number): number {
  return share * share * (3 - 2 * share);
}

export function poseAt(poses: readonly Pose[], time: number): Pose | undefined {
  const next = poses.findIndex(({ at }) => at > time);
  const [from, to] = [poses[next - 1], poses[next]];
  if (!from || !to) return to ?? poses.at(-1);
  const share = ease((time - from.at) / (to.at - from.at));
  const mix = (key: keyof Pose): number => from[key] + (to[key] - from[key]) * share;
  return {
    at: time,
    x: mix('x'),
    y: mix('y'),
    width: mix('width'),
    height: mix('height'),
    opacity: mix('opacity'),
  };
}

/** The sprites that can be seen at one moment. */
export function spriteLayers(sprites: readonly Sprite[], time: number): Layer[] {
  return sprites.flatMap(({ shapes, ring, poses }, index): Layer[] => {
    const pose = poseAt(poses, time);
    if (!pose || pose.opacity <= 0) return [];
    const { x, y, width, height, opacity } = pose;
    const outline: Shape[] = ring ? [{ kind: 'rect', x: 0, y: 0, width, height, ...ring }] : [];
    return [{ id: `sprite${index}`, role: 'node', x, y, opacity, shapes: [...outline, ...shapes] }];
  });
}
