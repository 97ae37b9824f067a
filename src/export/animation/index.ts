/** The Dispatch view as a GIF, an animated SVG or an HTML player. */
import type { Storyboard } from '../../diagram/dispatch/storyboard.ts';
import { layOutPage } from '../../diagram/page.ts';
import type { AnimationFormat, ExportResult } from '../formats.ts';
import type { ExportOptions } from '../options.ts';
import { STILL_WHEN_ASKED, writeAnimatedSvg } from './animated-svg.ts';
import { writeHtml } from './html.ts';
import { reelOf, SCREEN } from './reel.ts';

export async function writeAnimation(
  storyboard: Storyboard,
  format: AnimationFormat,
  options: ExportOptions,
): Promise<ExportResult> {
  if (format === 'gif') return (await import('./gif.ts')).writeGif(storyboard, options);
  if (format === 'html')
    return { bytes: Buffer.from(writeHtml(storyboard, options)), warnings: [] };
  const reel = reelOf(storyboard, SCREEN);
  const { width, height } = layOutPage({ ...storyboard.scene, ...reel.window }, options);
  const svg = writeAnimatedSvg(storyboard, reel, options, STILL_WHEN_ASKED);
  return { bytes: Buffer.from(svg), width, height, warnings: [] };
}
