/** Shapes as SVG elements. Every piece of text is escaped here. Pure. */
import type { Paint, Shape, TextShape } from './scene.ts';
import { DASHES, round, strikeLine, type Layer } from './shapes.ts';
import { FONTS } from './text.ts';
import type { Theme } from './theme.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const NOT_IN_XML = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Safe between tags and inside a quoted attribute, in XML and in HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark).replace(NOT_IN_XML, '\ufffd');
}

export function shapesToSvg(shapes: readonly Shape[], theme: Theme): string {
  return shapes.map((shape) => shapeToSvg(shape, theme)).join('');
}

/** One `<g>` a layer, with its role as class and its element's id as `data-id`. */
export function layersToSvg(layers: readonly Layer[], theme: Theme): string {
  return layers
    .map(({ id, role, x, y, opacity, description, shapes }) => {
      const head = attributes({
        class: role,
        'data-id': id,
        transform: x || y ? `translate(${round(x)} ${round(y)})` : undefined,
        opacity: opacity < 1 ? opacity : undefined,
      });
      const title = description ? `<title>${escapeMarkup(description)}</title>` : '';
      return `<g${head}>${title}${shapesToSvg(shapes, theme)}</g>`;
    })
    .join('\n');
}

function shapeToSvg(shape: Shape, theme: Theme): string {
  if (shape.kind === 'text') return textToSvg(shape, theme);
  if (shape.kind === 'path') {
    return `<path${attributes({ d: shape.d })}${paintAttributes(shape, theme)} stroke-linejoin="round" stroke-linecap="round"/>`;
  }
  const { x, y, width, height, radius } = shape;
  const rx = radius && Math.min(radius, width / 2, height / 2);
  const cap = shape.line === 'dotted' ? ' stroke-linecap="round"' : '';
  return `<rect${attributes({ x, y, width, height, rx })}${paintAttributes(shape, theme)}${cap}/>`;
}

function textToSvg(shape: TextShape, theme: Theme): string {
  const { family, weight, generic } = FONTS[shape.font];
  const head = attributes({
    x: shape.x,
    y: shape.y,
    'font-family': `${family}, ${generic}`,
    'font-size': shape.size,
    'font-weight': weight === 400 ? undefined : weight,
    fill: theme[shape.fill],
    opacity: shape.opacity,
    'xml:space': /^ | {2}/.test(shape.text) ? 'preserve' : undefined,
  });
  const strike = shape.strike ? shapeToSvg(strikeLine(shape), theme) : '';
  return `<text${head}>${escapeMarkup(shape.text)}</text>${strike}`;
}

function paintAttributes(paint: Paint, theme: Theme): string {
  return attributes({
    fill: paint.fill ? theme[paint.fill] : 'none',
    stroke: paint.stroke && theme[paint.stroke],
    'stroke-width': paint.stroke && paint.strokeWidth,
    'stroke-dasharray': DASHES[paint.line ?? 'solid'].join(' ') || undefined,
    opacity: paint.opacity,
  });
}

function attributes(values: Record<string, string | number | undefined>): string {
  let markup = '';
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    markup += ` ${name}="${typeof value === 'number' ? round(value) : escapeMarkup(value)}"`;
  }
  return markup;
}
