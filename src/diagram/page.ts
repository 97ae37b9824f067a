/** The page round an exported scene: margin, title, notes and legend. Pure. */
import { LEGEND_SAMPLE } from './scene.ts';
import type { FontName, LegendEntry, Point, Scene, Shape, Size } from './scene.ts';
import { legendSample, legendSampleWidth, type Layer } from './shapes.ts';
import { baselineFor, measureText, wrapText } from './text.ts';
import type { ColorRole, ThemeName } from './theme.ts';

export interface PageOptions {
  theme: ThemeName;
  title: boolean;
  legend: boolean;
  transparent: boolean;
}

export interface Page extends Size {
  /** Where the scene's (0, 0) lies on the page. */
  origin: Point;
  /** Title, notes and legend, in page coordinates. */
  layers: Layer[];
}

const MARGIN = 32;
const MINIMUM_CONTENT = 520;
const LEGEND_SIZE = 11.5;
const LEGEND_ROW = 24;

export function layOutPage(scene: Scene, options: Pick<PageOptions, 'title' | 'legend'>): Page {
  const legend = options.legend ? scene.legend : [];
  const framed = options.title || legend.length > 0 || Boolean(scene.notes?.length);
  const entryWidth = (entry: LegendEntry): number =>
    legendSampleWidth(entry) + 6 + measureText(entry.label, 'sans', LEGEND_SIZE);
  const content = Math.max(scene.width, framed ? MINIMUM_CONTENT : 0, ...legend.map(entryWidth));
  const words: Shape[] = [];
  let y = MARGIN;
  const write = (paragraph: string, font: FontName, size: number, fill: ColorRole): void => {
    for (const text of wrapText(paragraph, font, size, content)) {
      words.push({ kind: 'text', x: MARGIN, y: y + size, text, font, size, fill });
      y += Math.round(size * 1.45);
    }
  };

  if (options.title) {
    write(scene.title, 'sans-bold', 19, 'text');
    if (scene.subtitle) write(scene.subtitle, 'sans', 12.5, 'muted');
    y += 22;
  }
  const origin = { x: MARGIN + Math.round((content - scene.width) / 2), y };
  y += Math.ceil(scene.height);
  if (scene.notes?.length && scene.height > 0) y += 20;
  for (const note of scene.notes ?? []) write(note, 'sans', 12.5, 'muted');

  const layers: Layer[] = [{ id: 'page', role: 'page', x: 0, y: 0, shapes: words, opacity: 1 }];
  if (legend.length > 0) {
    words.push({ kind: 'rect', x: MARGIN, y: y + 24, width: content, height: 1, fill: 'border' });
    y += 38;
    let x = 0;
    for (const entry of legend) {
      if (x > 0 && x + entryWidth(entry) > content) [x, y] = [0, y + LEGEND_ROW];
      const start = {
        x: legendSampleWidth(entry) + 6,
        y: baselineFor(LEGEND_SAMPLE.height / 2, LEGEND_SIZE),
      };
      const shapes: Shape[] = [
        ...legendSample(entry),
        {
          kind: 'text',
          ...start,
          text: entry.label,
          font: 'sans',
          size: LEGEND_SIZE,
          fill: 'muted',
        },
      ];
      layers.push({ id: entry.label, role: 'legend', x: MARGIN + x, y, shapes, opacity: 1 });
      x += entryWidth(entry) + 22;
    }
    y += LEGEND_SAMPLE.height - 6;
  }
  return { width: Math.ceil(content) + 2 * MARGIN, height: y + MARGIN, origin, layers };
}
