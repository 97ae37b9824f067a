import { expect, test } from 'vitest';
import { poseAt, spriteLayers } from './sprites.ts';

const poses = [
  { at: 0.2, x: 0, y: 10, width: 100, height: 40, opacity: 1 },
  { at: 0.6, x: 80, y: 10, width: 50, height: 20, opacity: 1 },
  { at: 0.8, x: 80, y: 10, width: 50, height: 20, opacity: 0 },
];

test('a sprite holds its first and last pose, and eases between the others', () => {
  expect(poseAt(poses, 0)).toBe(poses[0]);
  expect(poseAt(poses, 1)).toBe(poses[2]);
  expect(poseAt(poses, 0.4)?.width).toBeCloseTo(75);
  expect(poseAt(poses, 0.3)?.x).toBeCloseTo(12.5);
});

test('a ring takes the size of its pose, and is gone once it has faded', () => {
  const sprites = [{ shapes: [], ring: { stroke: 'accent', radius: 7 }, poses }];
  expect(spriteLayers(sprites, 0.6)).toMatchObject([
    { x: 80, shapes: [{ width: 50, height: 20 }] },
  ]);
  expect(spriteLayers(sprites, 0.9)).toEqual([]);
});
