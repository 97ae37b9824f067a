import { layOutPage, type PageOptions } from '../diagram/page.ts';
import type { Scene } from '../diagram/scene.ts';
import { sceneLayers } from '../diagram/shapes.ts';
import { escapeMarkup, layersToSvg } from '../diagram/svg-markup.ts';
import { THEMES } from '../diagram/theme.ts';
import { fontFaceCss } from './fonts.ts';

/** What an animation adds to a still. Markup is in the scene's coordinates. */
export interface SvgExtras {
  /** Drawn in place of the scene's own layers. */
  body?: string;
  /** Drawn over them. */
  overlay?: string;
  style?: string;
  /** False leaves the fonts out, for an SVG that is only going to be rasterised. */
  fonts?: boolean;
}

/** A self-contained SVG document in which text stays text. */
export function writeSvg(scene: Scene, options: PageOptions, extras: SvgExtras = {}): string {
  const theme = THEMES[options.theme];
  const { width, height, origin, layers } = layOutPage(scene, options);
  const drawing = [
    options.transparent ? '' : `<rect width="${width}" height="${height}" fill="${theme.canvas}"/>`,
    layersToSvg(layers, theme),
    `<g class="scene" transform="translate(${origin.x} ${origin.y})">`,
    extras.body ?? layersToSvg(sceneLayers(scene), theme),
    extras.overlay ?? '',
    '</g>',
  ]
    .filter(Boolean)
    .join('\n');
  const style = [extras.fonts === false ? '' : fontFaceCss(drawing), extras.style ?? '']
    .join('\n')
    .trim();
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" text-rendering="geometricPrecision">`,
    `<title>${escapeMarkup(scene.title)}</title>`,
    style && `<style>\n${style}\n</style>`,
    drawing,
    '</svg>\n',
  ]
    .filter(Boolean)
    .join('\n');
}
