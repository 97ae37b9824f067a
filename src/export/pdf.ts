/** A one-page vector PDF, with its fonts embedded and its text selectable. */
import { buffer } from 'node:stream/consumers';
import { create, type Font } from 'fontkit';
import PDFDocument from 'pdfkit';
import { layOutPage, type PageOptions } from '../diagram/page.ts';
import type { PathShape, RectShape, Scene, TextShape } from '../diagram/scene.ts';
import { DASHES, sceneLayers, strikeLine, type Layer } from '../diagram/shapes.ts';
import { THEMES, type Theme } from '../diagram/theme.ts';
import { fallbackFontsFor } from './fallback-fonts.ts';
import { FONT_NAMES, subsetFont } from './fonts.ts';
import type { ExportResult } from './formats.ts';

const POINTS_PER_PIXEL = 0.75;
/** The longest side that PDF readers must accept: 200 inches. */
const MAX_POINTS = 14_400;

interface Painter {
  document: PDFKit.PDFDocument;
  theme: Theme;
  /** The registered font that draws this character of a run in the `wanted` font. */
  fontFor(wanted: string, code: number): string;
}

export async function writePdf(scene: Scene, options: PageOptions): Promise<ExportResult> {
  const page = layOutPage(scene, options);
  const layers = [
    ...page.layers,
    ...sceneLayers(scene).map((layer) => ({
      ...layer,
      x: layer.x + page.origin.x,
      y: layer.y + page.origin.y,
    })),
  ];
  const scale = Math.min(POINTS_PER_PIXEL, MAX_POINTS / Math.max(page.width, page.height));
  const document = new PDFDocument({
    size: [page.width * scale, page.height * scale],
    margin: 0,
    // No default font, and a fixed date so that the same diagram gives the same bytes.
    font: '',
    info: { Title: scene.title, Creator: 'Methodscope', CreationDate: new Date(0) },
  });
  const { fontFor, warnings } = await registerFonts(document, layers);
  const painter = { document, theme: THEMES[options.theme], fontFor };
  document.scale(scale);
  if (!options.transparent) document.rect(0, 0, page.width, page.height).fill(painter.theme.canvas);
  for (const layer of layers) paintLayer(painter, layer);
  document.end();

  if (scale < POINTS_PER_PIXEL) {
    const percent = Math.floor((100 * scale) / POINTS_PER_PIXEL);
    warnings.push(`The page was scaled to ${percent}%: a PDF page may be 200 inches long at most.`);
  }
  return { bytes: await buffer(document), width: page.width, height: page.height, warnings };
}

async function registerFonts(
  document: PDFKit.PDFDocument,
  layers: Layer[],
): Promise<{ fontFor: Painter['fontFor']; warnings: string[] }> {
  const text = layers
    .flatMap(({ shapes }) => shapes.map((shape) => (shape.kind === 'text' ? shape.text : '')))
    .join('');
  const bundled = new Map<string, Font>();
  for (const name of FONT_NAMES) {
    const bytes = subsetFont(name, text);
    document.registerFont(name, bytes);
    bundled.set(name, create(bytes) as Font);
  }
  const { fonts, warnings } = await fallbackFontsFor(text);
  fonts.forEach((font, index) =>
    document.registerFont(`fallback-${index}`, font.bytes, font.postscriptName),
  );
  const fontFor = (wanted: string, code: number): string => {
    if (bundled.get(wanted)?.hasGlyphForCodePoint(code)) return wanted;
    const index = fonts.findIndex(({ covers }) => covers.has(code));
    return index >= 0 ? `fallback-${index}` : 'sans';
  };
  return { fontFor, warnings };
}

function paintLayer(painter: Painter, layer: Layer): void {
  for (const shape of layer.shapes) {
    painter.document.save().translate(layer.x, layer.y);
    const opacity = layer.opacity * (shape.opacity ?? 1);
    if (opacity < 1) painter.document.opacity(opacity);
    if (shape.kind === 'text') paintText(painter, shape);
    else paintOutline(painter, shape);
    painter.document.restore();
  }
}

function paintOutline({ document, theme }: Painter, shape: RectShape | PathShape): void {
  const { fill, stroke, strokeWidth = 1, line = 'solid' } = shape;
  if (!fill && !stroke) return;
  document.lineWidth(strokeWidth).lineJoin('round');
  if (shape.kind === 'path' || line === 'dotted') document.lineCap('round');
  const [dash, space] = DASHES[line];
  if (dash) document.dash(dash, { space });
  if (fill) document.fillColor(theme[fill]);
  if (stroke) document.strokeColor(theme[stroke]);
  if (shape.kind === 'path') {
    document.path(shape.d);
  } else {
    const { x, y, width, height, radius = 0 } = shape;
    document.roundedRect(x, y, width, height, Math.min(radius, width / 2, height / 2));
  }
  if (fill && stroke) document.fillAndStroke();
  else if (fill) document.fill();
  else document.stroke();
}

function paintText(painter: Painter, shape: TextShape): void {
  const { document, theme } = painter;
  const runs: { font: string; text: string }[] = [];
  for (const character of shape.text) {
    const font = painter.fontFor(shape.font, character.codePointAt(0) ?? 0);
    const last = runs.at(-1);
    if (last?.font === font) last.text += character;
    else runs.push({ font, text: character });
  }
  let { x } = shape;
  document.fillColor(theme[shape.fill]).fontSize(shape.size);
  for (const { font, text } of runs) {
    document.font(font).text(text, x, shape.y, { lineBreak: false, baseline: 'alphabetic' });
    x += document.widthOfString(text);
  }
  if (shape.strike) paintOutline(painter, strikeLine(shape));
}
