import { expect, test } from 'vitest';
import { Display } from './display.ts';

const NO_MARKS = { selected: new Set() };
const SCREEN = { x: 0, y: 0, width: 1000, height: 1000 };

function displayOf(places) {
  const nodes = Object.entries(places).map(([id, x]) => ({
    id,
    x,
    y: 0,
    width: 10,
    height: 10,
    shapes: [id],
  }));
  return new Display({ nodes, edges: [], groups: [] });
}

function painted(display, progress) {
  const drawn = {};
  const painter = { paint: ([id], x, _, opacity) => id && (drawn[id] = { x, opacity }) };
  display.paint(painter, SCREEN, progress, NO_MARKS);
  return drawn;
}

test('a node that keeps its id glides, and a new one fades in', () => {
  const display = displayOf({ kept: 100, fresh: 300 });
  expect(display.glideFrom(displayOf({ kept: 0, gone: 50 }), 1, (point) => point)).toBe(true);
  expect(painted(display, 0.5)).toEqual({
    kept: { x: 50, opacity: 1 },
    fresh: { x: 300, opacity: 0.125 },
  });
  expect(painted(display, 1)).toEqual({
    kept: { x: 100, opacity: 1 },
    fresh: { x: 300, opacity: 1 },
  });
});

test('nothing glides when the camera has moved with the scene', () => {
  expect(
    displayOf({ kept: 100 }).glideFrom(displayOf({ kept: 0 }), 1, ({ x, y }) => ({
      x: x + 100,
      y,
    })),
  ).toBe(false);
});

test('what is off the screen is not painted', () => {
  expect(Object.keys(painted(displayOf({ near: 0, far: 5000 }), 1))).toEqual(['near']);
});
