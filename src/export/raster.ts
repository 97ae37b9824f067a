/** SVG to pixels, through resvg. */
import type { Resvg } from '@resvg/resvg-wasm';
import type { Size } from '../diagram/scene.ts';
import { count } from '../diagram/text.ts';
import { UserError } from '../workspace/user-error.ts';
import { readBundledFile } from './bundled-files.ts';
import { fallbackFontsFor } from './fallback-fonts.ts';
import { charactersOf, FONT_NAMES, subsetFont } from './fonts.ts';
import type { ExportResult } from './formats.ts';

/** Browsers and image viewers refuse longer sides. */
const MAX_SIDE = 16_384;
/** 160 MB of pixels, which leaves room for the encoder's copy. */
const MAX_PIXELS = 40_000_000;
/** Below this, the smallest text is under six pixels high. */
const SMALLEST_READABLE_SCALE = 0.5;

export interface Pixels extends Size {
  /** Red, green, blue and alpha, row by row. */
  pixels: Uint8Array;
}

type Rendered = ReturnType<InstanceType<typeof Resvg>['render']>;

let engine: Promise<typeof Resvg> | undefined;
/** The frames of an animation mostly use the same letters, so their fonts are made once. */
let lastFonts: { text: string; buffers: Uint8Array[]; warnings: string[] } | undefined;

/** The scale asked for, or the largest that fits with a warning. Refuses where text would be unreadable. */
export function fitScale(size: Size, wanted: number): { scale: number; warnings: string[] } {
  const largest = Math.min(
    MAX_SIDE / Math.max(size.width, size.height),
    Math.sqrt(MAX_PIXELS / (size.width * size.height)),
  );
  if (wanted <= largest) return { scale: wanted, warnings: [] };
  const limit = `an image may have ${count(MAX_SIDE, 'pixel')} a side and ${MAX_PIXELS / 1e6} million in all`;
  if (largest < SMALLEST_READABLE_SCALE) {
    throw new UserError(
      `The diagram is ${size.width} × ${size.height} pixels and ${limit}, so its text would be unreadable. Export SVG or PDF, or draw less with a focus, a depth or a filter.`,
    );
  }
  const scale = Math.floor(largest * 100) / 100;
  return { scale, warnings: [`The scale was lowered from ${wanted} to ${scale}: ${limit}.`] };
}

export function rasterize(svg: string, scale: number): Promise<Pixels> {
  return render(svg, scale, ({ width, height, pixels }) => ({ width, height, pixels }));
}

export function writePng(svg: string, scale: number): Promise<ExportResult> {
  return render(svg, scale, (image, warnings) => {
    return { bytes: image.asPng(), width: image.width, height: image.height, warnings };
  });
}

async function render<Result>(
  svg: string,
  scale: number,
  read: (image: Rendered, warnings: string[]) => Result,
): Promise<Result> {
  const Renderer = await (engine ??= loadEngine());
  const { buffers, warnings } = await fontsFor(svg);
  const renderer = new Renderer(svg, {
    fitTo: { mode: 'zoom', value: scale },
    font: { fontBuffers: buffers, defaultFontFamily: 'Inter' },
  });
  try {
    const image = renderer.render();
    const result = read(image, warnings);
    image.free();
    return result;
  } finally {
    renderer.free();
  }
}

async function loadEngine(): Promise<typeof Resvg> {
  const resvg = await import('@resvg/resvg-wasm');
  await resvg.initWasm(readBundledFile('resvg'));
  return resvg.Resvg;
}

async function fontsFor(svg: string): Promise<{ buffers: Uint8Array[]; warnings: string[] }> {
  const text = [...charactersOf(svg)].toSorted().join('');
  if (lastFonts?.text !== text) {
    const { fonts, warnings } = await fallbackFontsFor(text);
    const bundled = FONT_NAMES.map((name) => subsetFont(name, text));
    lastFonts = { text, buffers: [...bundled, ...fonts.map(({ bytes }) => bytes)], warnings };
  }
  return lastFonts;
}
