/** Rasterises the parts of a GIF's frames: the page once, the scene once a beat, then only what moves. */
import { sceneAt } from '../../diagram/dispatch/playback.ts';
import type { Storyboard } from '../../diagram/dispatch/storyboard.ts';
import { boundsOf, boxesOverlap, inflate, moved } from '../../diagram/geometry.ts';
import { layOutPage, type PageOptions } from '../../diagram/page.ts';
import type { Box, Point, Scene } from '../../diagram/scene.ts';
import { sceneLayers, type Layer } from '../../diagram/shapes.ts';
import { layersToSvg } from '../../diagram/svg-markup.ts';
import { THEMES } from '../../diagram/theme.ts';
import { rasterize, type Pixels } from '../raster.ts';
import { writeSvg } from '../svg.ts';
import { viewBoxOf, type Reel, type Shot } from './reel.ts';

/** Pixels at a place on the page. Their colours are premultiplied by their alpha. */
export type Patch = Pixels & Point;

export class Studio {
  private readonly window: Scene;
  private readonly origin: Point;
  private page: Promise<Pixels> | undefined;

  constructor(
    private readonly storyboard: Storyboard,
    private readonly reel: Reel,
    private readonly options: PageOptions,
    private readonly scale: number,
  ) {
    this.window = { ...storyboard.scene, ...reel.window };
    this.origin = layOutPage(this.window, options).origin;
  }

  /** The page at a shot, without its sprites. */
  async backdrop({ position, camera }: Shot): Promise<Pixels> {
    const blank = { ...this.options, transparent: false };
    this.page ??= rasterize(writeSvg(this.window, blank, { body: '', fonts: false }), this.scale);
    const page = await this.page;
    const scene = sceneAt(this.storyboard, position);
    const view = viewBoxOf(this.reel, camera);
    // The rasteriser fails on a faded group that lies far outside the image.
    const nodes = scene.nodes.filter((node) => boxesOverlap(node, view));
    const edges = scene.edges.filter(({ route }) => boxesOverlap(boundsOf(route.points), view, 6));
    const patch = await this.patch(sceneLayers({ ...scene, nodes, edges }), view, camera);
    const pixels = page.pixels.slice();
    blend(page, patch, (pixel, color) => {
      pixels[4 * pixel] = color >> 16;
      pixels[4 * pixel + 1] = color >> 8;
      pixels[4 * pixel + 2] = color;
    });
    return { ...page, pixels };
  }

  /** Undefined if none is in view. */
  async sprites({ camera }: Shot, sprites: Layer[]): Promise<Patch | undefined> {
    const view = viewBoxOf(this.reel, camera);
    const layers = sprites.filter((layer) => boxesOverlap(extentOf(layer), view));
    if (layers.length === 0) return undefined;
    return this.patch(layers, intersection(boundsOf(layers.map(extentOf)), view), camera);
  }

  private async patch(layers: Layer[], area: Box, camera: Point): Promise<Patch> {
    const { scale, origin } = this;
    const shift = { x: origin.x - camera.x, y: origin.y - camera.y };
    const [x, y] = [Math.floor((area.x + shift.x) * scale), Math.floor((area.y + shift.y) * scale)];
    const size = `width="${Math.ceil(area.width * scale)}" height="${Math.ceil(area.height * scale)}"`;
    const transform = `translate(${-x} ${-y}) scale(${scale}) translate(${shift.x} ${shift.y})`;
    const markup = layersToSvg(layers, THEMES[this.options.theme]);
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} text-rendering="geometricPrecision"><g transform="${transform}">${markup}</g></svg>`;
    return { ...(await rasterize(svg, 1)), x, y };
  }
}

/** Every sprite lies on rectangles, which are stroked up to three pixels wide. */
function extentOf(layer: Layer): Box {
  return inflate(moved(boundsOf(layer.shapes.filter((shape) => shape.kind === 'rect')), layer), 3);
}

function intersection(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [
    Math.min(a.x + a.width, b.x + b.width),
    Math.min(a.y + a.height, b.y + b.height),
  ];
  return { x, y, width: right - x, height: bottom - y };
}

/** Reports each pixel of the backdrop that the patch covers, with its new colour as 0xRRGGBB. */
export function blend(
  backdrop: Pixels,
  patch: Patch,
  put: (pixel: number, color: number) => void,
): void {
  const rows = Math.min(patch.height, backdrop.height - patch.y);
  const columns = Math.min(patch.width, backdrop.width - patch.x);
  const [over, under] = [patch.pixels, backdrop.pixels];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const source = (row * patch.width + column) * 4;
      const alpha = over[source + 3] ?? 0;
      if (alpha === 0) continue;
      const pixel = (patch.y + row) * backdrop.width + patch.x + column;
      let color = 0;
      for (let channel = 0; channel < 3; channel++) {
        const behind = ((under[pixel * 4 + channel] ?? 0) * (255 - alpha)) / 255;
        color = (color << 8) | Math.min(255, Math.round((over[source + channel] ?? 0) + behind));
      }
      put(pixel, color);
    }
  }
}
