/** Where the camera should be. No DOM, no Cytoscape. */
import { centreOf, encloses } from '../../src/diagram/geometry.ts';
import type { Box, Point, Size } from '../../src/diagram/scene.ts';
import type { Camera } from './canvas-props.ts';

export const ZOOM_RANGE = { min: 0.02, max: 4 };
const MARGIN = 20;
const LARGEST_FIT = 1.15;
/** A picture that would fit only below this opens on a part of itself, at the next. */
const SMALLEST_OPENING = 0.5;
const PARTIAL_ZOOM = 0.85;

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
  const acrossZoom = (screen.width - 2 * MARGIN) / scene.width;
  const zoom = acrossZoom >= leastZoom + 0.1 ? Math.min(PARTIAL_ZOOM, acrossZoom) : PARTIAL_ZOOM;
  return showing(home ?? { x: 0, y: 0, width: 0, height: 0 }, zoom, scene, screen);
}

/**
 * Stays if the box is in view, and otherwise centres on it. A box that is too wide is zoomed out
 * to, while its text stays readable.
 */
export function revealing(
  from: Camera,
  box: Box,
  scene: Size,
  screen: Size,
  minZoom: number = 0,
): Camera {
  const widest = Math.max(SMALLEST_OPENING, (screen.width - 2 * MARGIN) / box.width);
  const zoom = Math.min(widest, Math.max(from.zoom, minZoom));
  return zoom === from.zoom && encloses(visibleBox(from, screen), box)
    ? from
    : showing(box, zoom, scene, screen);
}

/** Centred on the box (on its top left if it is too large), with no empty space beyond the scene's sides. */
function showing(box: Box, zoom: number, scene: Size, screen: Size): Camera {
  const { pan } = centredOn(centreOf(box), zoom, screen);
  const along = (axis: 'x' | 'y', side: keyof Size): number => {
    const spare = screen[side] - scene[side] * zoom;
    const wanted = Math.max(pan[axis], MARGIN - box[axis] * zoom);
    return spare >= 2 * MARGIN ? spare / 2 : Math.min(MARGIN, Math.max(spare - MARGIN, wanted));
  };
  return { zoom, pan: { x: along('x', 'width'), y: along('y', 'height') } };
}

export function zoomed(camera: Camera, factor: number, screen: Size): Camera {
  const zoom = Math.min(ZOOM_RANGE.max, Math.max(ZOOM_RANGE.min, camera.zoom * factor));
  return centredOn(centreOf(visibleBox(camera, screen)), zoom, screen);
}
