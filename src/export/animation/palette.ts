/** The one colour table of a GIF. */
import { nearestColorIndex, quantize } from 'gifenc/dist/gifenc.esm.js';
import type { Theme } from '../../diagram/theme.ts';

/** Marks a pixel that is the same as in the frame before. */
export const UNCHANGED = 255;
/** Large flat areas that the theme does not name, such as dimmed cards, must not change hue. */
const COMMONEST = 24;

export class Palette {
  readonly colors: number[][];
  private readonly nearest = new Map<number, number>();

  /** `samples` are whole frames, as red, green, blue and alpha. */
  constructor(theme: Theme, samples: Uint8Array[]) {
    const pixels = new Uint8Array(Buffer.concat(samples));
    const named = Object.values(theme).map((hex) => Number.parseInt(hex.slice(1), 16));
    const exact = [...new Set([...named, ...commonest(pixels)])].map(channels);
    this.colors = [...exact, ...quantize(pixels, UNCHANGED - exact.length)];
  }

  /** With a last entry for `UNCHANGED`. */
  table(): number[][] {
    return Array.from({ length: UNCHANGED + 1 }, (_, index) => this.colors[index] ?? [0, 0, 0]);
  }

  indexOf(color: number): number {
    let index = this.nearest.get(color);
    if (index === undefined) {
      index = nearestColorIndex(this.colors, channels(color));
      this.nearest.set(color, index);
    }
    return index;
  }

  indexes(pixels: Uint8Array): Uint8Array {
    const indexes = new Uint8Array(pixels.length / 4);
    let [last, index] = [-1, 0];
    for (let pixel = 0; pixel < indexes.length; pixel++) {
      const color = colorAt(pixels, pixel * 4);
      if (color !== last) [last, index] = [color, this.indexOf(color)];
      indexes[pixel] = index;
    }
    return indexes;
  }
}

function colorAt(pixels: Uint8Array, offset: number): number {
  return (
    ((pixels[offset] ?? 0) << 16) | ((pixels[offset + 1] ?? 0) << 8) | (pixels[offset + 2] ?? 0)
  );
}

function channels(color: number): number[] {
  return [color >> 16, (color >> 8) & 0xff, color & 0xff];
}

function commonest(pixels: Uint8Array): number[] {
  const counts = new Map<number, number>();
  const stride = 4 * 13;
  for (let offset = 0; offset < pixels.length; offset += stride) {
    const color = colorAt(pixels, offset);
    counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, COMMONEST)
    .map(([color]) => color);
}
