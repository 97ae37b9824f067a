/** Paints shapes on a canvas: the twin of the SVG and PDF writers. */
import type { PathShape, RectShape, Shape, TextShape } from '../../src/diagram/scene.ts';
import { DASHES, strikeLine } from '../../src/diagram/shapes.ts';
import { FONTS } from '../../src/diagram/text.ts';
import type { Theme } from '../../src/diagram/theme.ts';

/** Text that would be lower than this on the screen cannot be read, and costs the most to draw. */
const SMALLEST_TEXT = 3.5;

const paths = new WeakMap<Shape, Path2D>();

/** Resolves once the bundled fonts can be painted with. */
export function loadFonts(): Promise<unknown> {
  return Promise.allSettled(
    Object.values(FONTS).map(({ weight, family }) =>
      document.fonts.load(`${weight} 12px "${family}"`),
    ),
  );
}

/** Paints one frame. */
export class Painter {
  private readonly context: CanvasRenderingContext2D;
  private readonly theme: Theme;
  private readonly zoom: number;
  /** Setting a font is slow, even to the same one. */
  private font = '';

  constructor(context: CanvasRenderingContext2D, theme: Theme, zoom: number) {
    this.context = context;
    this.theme = theme;
    this.zoom = zoom;
    context.textAlign = 'left';
    context.textBaseline = 'alphabetic';
    context.textRendering = 'geometricPrecision';
    // Any letter spacing turns off the ligatures that would redraw Go's `<-` and `...`.
    context.letterSpacing = '0.01px';
    context.lineJoin = 'round';
  }

  paint(shapes: readonly Shape[], x: number, y: number, opacity: number): void {
    this.context.translate(x, y);
    for (const shape of shapes) {
      this.context.globalAlpha = opacity * (shape.opacity ?? 1);
      if (shape.kind === 'text') this.text(shape);
      else this.outline(shape);
    }
    this.context.translate(-x, -y);
  }

  private text(shape: TextShape): void {
    if (shape.size * this.zoom < SMALLEST_TEXT) return;
    const { family, weight, generic } = FONTS[shape.font];
    const font = `${weight} ${shape.size}px "${family}", ${generic}`;
    if (font !== this.font) this.context.font = this.font = font;
    this.context.fillStyle = this.theme[shape.fill];
    this.context.fillText(shape.text, shape.x, shape.y);
    if (shape.strike) this.outline(strikeLine(shape));
  }

  private outline(shape: RectShape | PathShape): void {
    const { context, theme } = this;
    const path = pathOf(shape);
    if (shape.fill) {
      context.fillStyle = theme[shape.fill];
      context.fill(path);
    }
    if (shape.stroke) {
      context.strokeStyle = theme[shape.stroke];
      context.lineWidth = shape.strokeWidth ?? 1;
      context.lineCap = shape.kind === 'path' || shape.line === 'dotted' ? 'round' : 'butt';
      context.setLineDash(DASHES[shape.line ?? 'solid']);
      context.stroke(path);
    }
  }
}

function pathOf(shape: RectShape | PathShape): Path2D {
  let path = paths.get(shape);
  if (!path) {
    path = new Path2D(shape.kind === 'path' ? shape.d : undefined);
    if (shape.kind === 'rect')
      path.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius ?? 0);
    paths.set(shape, path);
  }
  return path;
}
