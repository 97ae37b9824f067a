/** Where the camera should be. No DOM, no Cytoscape. */
import { centreOf } from '../../src/diagram/geometry.ts';
import type { Box, Point, Size } from '../../src/diagram/scene.ts';
import type { Camera } from './canvas-props.ts';

export const ZOOM_RANGE = { min: 0.02, max: 4 };
const MARGIN = 20;
const LARGEST_FIT = 1.15;
/** A picture that would fit only below this opens on a part of itself, at the next. */
const SMALLEST_OPENING = 0.5;
const PARTIAL_ZOOM = 0.8;

export function toScreen({ zoom, pan }: Camera, { x, y }: Point): Point {
  return { x: x * zoom + pan.x, y: y * zoom + pan.y };
}

export function toScene({ zoom, pan }: Camera, { x, y }: Point): Point {
  return { x: (x - pan.x) / zoom, y: (y - pan.y) / zoom };
}

/** The part of the scene that is on the screen. */
export function visibleBox(camera: Camera, screen: Size): Box {
  return {
    ...toScene(camera, { x: 0, y: 0 }),
    width: screen.width / camera.zoom,
    height: screen.height / camera.zoom,
  };
}

export function centredOn({ x, y }: Point, zoom: number, screen: Size): Camera {
  return {
    zoom,
    pan: {
      x: Math.round(screen.width / 2 - x * zoom),
      y: Math.round(screen.height / 2 - y * zoom),
    },
  };
}

export function fitted(scene: Size, screen: Size): Camera {
  const zoom = Math.min(
    (screen.width - 2 * MARGIN) / scene.width,
    (screen.height - 2 * MARGIN) / scene.height,
    LARGEST_FIT,
  );
  return centredOn(
    { x: scene.width / 2, y: scene.height / 2 },
    Math.max(zoom, ZOOM_RANGE.min),
    screen,
  );
}

/** The whole scene if its text can be read that way, and otherwise its `home` or its top left. */
export function opening(
  scene: Size,
  screen: Size,
  home: Box | undefined,
  leastZoom: number = SMALLEST_OPENING,
): Camera {
  const whole = fitted(scene, screen);
  if (whole.zoom >= leastZoom) return whole;
  const zoom = Math.max(
    leastZoom + 0.1,
    Math.min(PARTIAL_ZOOM, (screen.width - 2 * MARGIN) / scene.width),
  );
  const { pan } = centredOn(home ? centreOf(home) : { x: 0, y: 0 }, zoom, screen);
  const along = (axis: 'x' | 'y', side: keyof Size): number => {
    const spare = screen[side] - scene[side] * zoom;
    return spare >= 2 * MARGIN ? spare / 2 : Math.min(MARGIN, Math.max(spare - MARGIN, pan[axis]));
  };
  const camera = { zoom, pan: { x: along('x', 'width'), y: along('y', 'height') } };
  return home ? revealing(camera, home, screen) : camera;
}

/** Moves as little as shows the box. One that is too wide is zoomed out to, while its text stays readable. */
export function revealing(from: Camera, box: Box, screen: Size, minZoom: number = 0): Camera {
  const widest = Math.max(SMALLEST_OPENING, (screen.width - 2 * MARGIN) / box.width);
  const zoom = Math.min(widest, Math.max(from.zoom, minZoom));
  const camera = zoom === from.zoom ? from : centredOn(centreOf(box), zoom, screen);
  const corner = toScreen(camera, box);
  const along = (axis: 'x' | 'y', side: keyof Size): number => {
    const beyond = corner[axis] + box[side] * camera.zoom - (screen[side] - MARGIN);
    return camera.pan[axis] + Math.max(MARGIN - corner[axis], Math.min(0, -beyond));
  };
  return { zoom: camera.zoom, pan: { x: along('x', 'width'), y: along('y', 'height') } };
}

export function zoomed(camera: Camera, factor: number, screen: Size): Camera {
  const zoom = Math.min(ZOOM_RANGE.max, Math.max(ZOOM_RANGE.min, camera.zoom * factor));
  return centredOn(centreOf(visibleBox(camera, screen)), zoom, screen);
}
