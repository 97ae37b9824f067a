/** The animation as a GIF. */
import { GIFEncoder } from 'gifenc/dist/gifenc.esm.js';
import { spritesOf } from '../../diagram/dispatch/motion.ts';
import { spriteLayers } from '../../diagram/dispatch/sprites.ts';
import type { Storyboard } from '../../diagram/dispatch/storyboard.ts';
import { layOutPage } from '../../diagram/page.ts';
import type { Size } from '../../diagram/scene.ts';
import { count } from '../../diagram/text.ts';
import { THEMES } from '../../diagram/theme.ts';
import { UserError } from '../../workspace/user-error.ts';
import type { ExportResult } from '../formats.ts';
import type { ExportOptions } from '../options.ts';
import { Palette, UNCHANGED } from './palette.ts';
import { reelOf, SCREEN } from './reel.ts';
import { blend, Studio } from './studio.ts';

const FRAME_MS = 50;
/** A long trace gets fewer frames between its stops, so that time and size stay bounded. */
const MOTION_FRAMES = 360;
const MAX_GIF_BEATS = 150;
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
  const { scale, warnings } = settle(
    layOutPage({ ...storyboard.scene, ...reel.window }, options),
    options,
  );
  const studio = new Studio(storyboard, reel, options, scale);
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
      const patch = await studio.sprites(shot, layers);
      const indexes = still.slice();
      if (patch)
        blend(backdrop, patch, (pixel, color) => (indexes[pixel] = palette.indexOf(color)));
      const delay = frame < frames ? interval : shot.motion + shot.rest - frames * interval;
      film.add(indexes, delay);
    }
  }
  return { bytes: film.finish(), width, height, warnings };
}

/** The scale that a GIF can have, and what it cannot do as asked. */
function settle(
  page: Size,
  { scale: wanted = 1, transparent }: ExportOptions,
): { scale: number; warnings: string[] } {
  const largest = Math.floor(100 * Math.sqrt(MAX_GIF_PIXELS / (page.width * page.height))) / 100;
  const warnings: string[] = [];
  if (wanted > largest) {
    warnings.push(
      `The scale was lowered from ${wanted} to ${largest}: a GIF may have ${MAX_GIF_PIXELS / 1e6} million pixels.`,
    );
  }
  if (transparent)
    warnings.push('A GIF cannot blend with what is behind it, so it keeps its background.');
  return { scale: Math.min(wanted, largest), warnings };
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
