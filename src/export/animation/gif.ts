/** The animation as a GIF. Each beat is rasterised once; its frames redraw only what moves. */
import { GIFEncoder } from 'gifenc/dist/gifenc.esm.js';
import { spritesOf } from '../../diagram/dispatch/motion.ts';
import { sceneAt } from '../../diagram/dispatch/playback.ts';
import { spriteLayers } from '../../diagram/dispatch/sprites.ts';
import type { Storyboard } from '../../diagram/dispatch/storyboard.ts';
import { boundsOf, inflate, moved } from '../../diagram/geometry.ts';
import { layOutPage } from '../../diagram/page.ts';
import type { Box } from '../../diagram/scene.ts';
import { sceneLayers, type Layer } from '../../diagram/shapes.ts';
import { layersToSvg } from '../../diagram/svg-markup.ts';
import { count } from '../../diagram/text.ts';
import { THEMES } from '../../diagram/theme.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { ExportResult } from '../formats.ts';
import type { ExportOptions } from '../options.ts';
import { rasterize, type Pixels } from '../raster.ts';
import { writeSvg } from '../svg.ts';
import { Palette, UNCHANGED } from './palette.ts';
import { reelOf, SCREEN, throughWindow, viewBoxOf, type Reel, type Shot } from './reel.ts';

const FRAME_MS = 50;
/** A long trace gets fewer frames between its stops, so that time and size stay bounded. */
const MOTION_FRAMES = 360;
export const MAX_GIF_BEATS = 150;
const MAX_GIF_PIXELS = 6_000_000;
const KEEP_FRAME = 1;

export async function writeGif(
  storyboard: Storyboard,
  options: ExportOptions,
): Promise<ExportResult> {
  if (storyboard.beats.length > MAX_GIF_BEATS) {
    throw new UserError(
      `This animation has ${count(storyboard.beats.length, 'step')}, and a GIF may have ${MAX_GIF_BEATS}. Export HTML or animated SVG, or draw less with a depth or a single call.`,
    );
  }
  const reel = reelOf(storyboard, SCREEN);
  const studio = new Studio(storyboard, reel, options);
  const samples = await Promise.all(reel.shots.slice(0, 2).map((shot) => studio.backdrop(shot)));
  const palette = new Palette(
    THEMES[options.theme],
    samples.map(({ pixels }) => pixels),
  );
  const { width = 0, height = 0 } = samples[0] ?? {};
  const film = new Film(width, height, palette);
  const moving = reel.shots.reduce((sum, { motion }) => sum + motion, 0);
  const interval = Math.max(FRAME_MS, Math.ceil(moving / MOTION_FRAMES / 10) * 10);

  for (const [index, shot] of reel.shots.entries()) {
    const backdrop = samples[index] ?? (await studio.backdrop(shot));
    const still = palette.indexes(backdrop.pixels);
    const beat = storyboard.beats[shot.position];
    const sprites = beat ? spritesOf(storyboard, beat) : [];
    const frames = Math.floor(shot.motion / interval);
    for (let frame = 0; frame <= frames; frame++) {
      const layers = spriteLayers(sprites, frame === frames ? 1 : frame / frames);
      const patch = await studio.patch(shot, layers);
      const delay = frame < frames ? interval : shot.motion + shot.rest - frames * interval;
      film.add(patch ? overlaid(still, backdrop, patch, palette) : still, delay);
    }
  }
  return { bytes: film.finish(), width, height, warnings: studio.warnings };
}

type Patch = Pixels & { x: number; y: number };

/** Rasterises the parts of frames. */
class Studio {
  readonly warnings: string[] = [];
  private readonly scale: number;
  private readonly origin: { x: number; y: number };

  constructor(
    private readonly storyboard: Storyboard,
    private readonly reel: Reel,
    private readonly options: ExportOptions,
  ) {
    const page = layOutPage({ ...storyboard.scene, ...reel.window }, options);
    const wanted = options.scale ?? 1;
    const largest = Math.floor(100 * Math.sqrt(MAX_GIF_PIXELS / (page.width * page.height))) / 100;
    this.origin = page.origin;
    this.scale = Math.min(wanted, largest);
    if (wanted > largest) {
      this.warnings.push(
        `The scale was lowered from ${wanted} to ${largest}: a GIF may have ${MAX_GIF_PIXELS / 1e6} million pixels.`,
      );
    }
    if (options.transparent)
      this.warnings.push('A GIF cannot blend with what is behind it, so it keeps its background.');
  }

  /** The page at a shot, without its sprites. */
  backdrop({ position, camera }: Shot): Promise<Pixels> {
    const scene = sceneAt(this.storyboard, position);
    const view = viewBoxOf(this.reel, camera);
    // The rasteriser fails on a faded group that lies far outside the image.
    const nodes = scene.nodes.filter((node) => overlap(node, view));
    const edges = scene.edges.filter(({ route }) =>
      overlap(inflate(boundsOf(route.points), 6), view),
    );
    const markup = layersToSvg(sceneLayers({ ...scene, nodes, edges }), THEMES[this.options.theme]);
    const body = throughWindow(this.reel, camera, markup);
    const page = { ...this.options, transparent: false };
    return rasterize(
      writeSvg({ ...scene, ...this.reel.window }, page, { body, fonts: false }),
      this.scale,
    );
  }

  /** Sprites alone, on whole pixels of the page. */
  async patch({ camera }: Shot, sprites: Layer[]): Promise<Patch | undefined> {
    const view = viewBoxOf(this.reel, camera);
    const layers = sprites.filter((layer) => overlap(extentOf(layer), view));
    const area = overlap(boundsOf(layers.map(extentOf)), view);
    if (!area) return undefined;
    const { scale } = this;
    const shift = { x: this.origin.x - camera.x, y: this.origin.y - camera.y };
    const [x, y] = [Math.floor((area.x + shift.x) * scale), Math.floor((area.y + shift.y) * scale)];
    const [width, height] = [Math.ceil(area.width * scale), Math.ceil(area.height * scale)];
    const transform = `translate(${-x} ${-y}) scale(${scale}) translate(${shift.x} ${shift.y})`;
    const markup = layersToSvg(layers, THEMES[this.options.theme]);
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" text-rendering="geometricPrecision"><g transform="${transform}">${markup}</g></svg>`;
    return { ...(await rasterize(svg, 1)), x, y };
  }
}

/** Every sprite lies on rectangles, which are stroked up to three pixels wide. */
function extentOf(layer: Layer): Box {
  return inflate(moved(boundsOf(layer.shapes.filter((shape) => shape.kind === 'rect')), layer), 3);
}

function overlap(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The patch's colours are premultiplied by their alpha, as the rasteriser leaves them. */
function overlaid(still: Uint8Array, backdrop: Pixels, patch: Patch, palette: Palette): Uint8Array {
  const frame = still.slice();
  const rows = Math.min(patch.height, backdrop.height - patch.y);
  const columns = Math.min(patch.width, backdrop.width - patch.x);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const source = (row * patch.width + column) * 4;
      const alpha = patch.pixels[source + 3] ?? 0;
      if (alpha === 0) continue;
      const target = (patch.y + row) * backdrop.width + patch.x + column;
      let color = 0;
      for (let channel = 0; channel < 3; channel++) {
        const behind = ((backdrop.pixels[target * 4 + channel] ?? 0) * (255 - alpha)) / 255;
        color =
          (color << 8) | Math.min(255, Math.round((patch.pixels[source + channel] ?? 0) + behind));
      }
      frame[target] = palette.indexOf(color);
    }
  }
  return frame;
}

/** Stores only what changed since the frame before, and merges frames in which nothing did. */
class Film {
  private readonly encoder = GIFEncoder();
  private shown: Uint8Array | undefined;
  private waiting: { changes: Uint8Array; delay: number; first: boolean } | undefined;

  constructor(
    private readonly width: number,
    private readonly height: number,
    private readonly palette: Palette,
  ) {}

  add(frame: Uint8Array, delay: number): void {
    const { shown, waiting } = this;
    if (shown && waiting && Buffer.compare(shown, frame) === 0) {
      waiting.delay += delay;
      return;
    }
    this.flush();
    const changes = frame.slice();
    for (let pixel = 0; shown && pixel < frame.length; pixel++) {
      if (frame[pixel] === shown[pixel]) changes[pixel] = UNCHANGED;
    }
    this.waiting = { changes, delay, first: !shown };
    this.shown = frame;
  }

  finish(): Uint8Array {
    this.flush();
    this.encoder.finish();
    return this.encoder.bytes();
  }

  private flush(): void {
    if (!this.waiting) return;
    const { changes, delay, first } = this.waiting;
    const look = first
      ? { palette: this.palette.table() }
      : { transparent: true, transparentIndex: UNCHANGED };
    this.encoder.writeFrame(changes, this.width, this.height, {
      delay,
      dispose: KEEP_FRAME,
      ...look,
    });
  }
}
