import { expect, test } from 'vitest';
import { fitted, opening, revealing, toScene, toScreen, visibleBox, zoomed } from './camera.ts';

const screen = { width: 840, height: 540 };

test('fitting centres the scene and never blows a small one up far', () => {
  expect(fitted({ width: 1600, height: 200 }, screen)).toEqual({
    zoom: 0.5,
    pan: { x: 20, y: 220 },
  });
  expect(fitted({ width: 100, height: 100 }, screen).zoom).toBe(1.15);
});

test('a scene too large to read opens on its home, readable', () => {
  const home = { x: 300, y: 5000, width: 200, height: 100 };
  const camera = opening({ width: 600, height: 10_000 }, screen, home);
  const { y, height } = visibleBox(camera, screen);
  expect([camera.zoom, y < home.y, y + height > home.y + home.height]).toEqual([0.85, true, true]);
});

test('revealing centres on what is out of view, without leaving the scene', () => {
  const camera = { zoom: 1, pan: { x: 0, y: 0 } };
  const reveal = (x, y, width) =>
    revealing(camera, { x, y, width, height: 50 }, { width: 2000, height: 2000 }, screen);
  expect(reveal(100, 100, 50)).toBe(camera);
  expect(reveal(100, 600, 50).pan).toEqual({ x: 20, y: -355 });
  expect(reveal(100, 1950, 50).pan.y).toBe(-1480);
  expect(reveal(0, 100, 1000).zoom).toBe(0.8);
});

test('zooming keeps the middle where it is', () => {
  const camera = { zoom: 1, pan: { x: 40, y: -30 } };
  const middle = { x: 420, y: 270 };
  expect(toScreen(zoomed(camera, 2, screen), toScene(camera, middle))).toEqual(middle);
});
