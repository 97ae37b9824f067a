/** The small signs on cards. Each differs in shape as well as in colour. Pure. */
import type { FontName, LegendEntry, Point, Shape, TextShape } from '../scene.ts';
import { baselineFor, measureText } from '../text.ts';
import type { ColorRole } from '../theme.ts';

export type Mark =
  | 'method'
  | 'field'
  | 'embedded'
  | 'promoted'
  | 'shadowed'
  | 'ambiguous'
  | 'unmet'
  | 'unknown'
  | 'term';
export type CardKind = 'struct' | 'interface' | 'named' | 'unknown';

export const TONES: Record<CardKind, { strong: ColorRole; soft: ColorRole }> = {
  struct: { strong: 'struct', soft: 'structSoft' },
  interface: { strong: 'interface', soft: 'interfaceSoft' },
  named: { strong: 'named', soft: 'namedSoft' },
  unknown: { strong: 'warning', soft: 'warningSoft' },
};

const LETTERS: Record<CardKind, string> = { struct: 'S', interface: 'I', named: 'T', unknown: '?' };

/** Text that starts at `x` and is centred on `y`. */
export function textAt(
  { x, y }: Point,
  text: string,
  font: FontName,
  size: number,
  fill: ColorRole,
): TextShape {
  return { kind: 'text', x, y: baselineFor(y, size), text, font, size, fill };
}

export function centredText(
  centre: Point,
  text: string,
  font: FontName,
  size: number,
  fill: ColorRole,
): TextShape {
  return textAt(
    { x: centre.x - measureText(text, font, size) / 2, y: centre.y },
    text,
    font,
    size,
    fill,
  );
}

/** A lettered square, or a disc for an interface, centred on the point. */
export function kindShapes(kind: CardKind, centre: Point): Shape[] {
  const radius = kind === 'interface' ? 8 : 4;
  return [
    {
      kind: 'rect',
      x: centre.x - 8,
      y: centre.y - 8,
      width: 16,
      height: 16,
      radius,
      fill: TONES[kind].strong,
    },
    centredText(centre, LETTERS[kind], 'mono-bold', 11, 'onAccent'),
  ];
}

export function markShapes(mark: Mark, { x, y }: Point): Shape[] {
  const stroke = (color: ColorRole, d: string): Shape[] => [
    { kind: 'path', d, stroke: color, strokeWidth: 1.4 },
  ];
  const square = { kind: 'rect', x: x - 3, y: y - 3, width: 6, height: 6 } as const;
  switch (mark) {
    case 'method':
      return [{ ...square, radius: 3, fill: 'text' }];
    case 'field':
      return [{ ...square, radius: 1, stroke: 'muted', strokeWidth: 1.2 }];
    case 'embedded':
      return [
        {
          kind: 'rect',
          x: x - 4.5,
          y: y - 4.5,
          width: 9,
          height: 9,
          radius: 2,
          stroke: 'text',
          strokeWidth: 1.1,
        },
        { kind: 'rect', x: x - 2, y: y - 2, width: 4, height: 4, radius: 1, fill: 'text' },
      ];
    case 'promoted':
      return stroke('promoted', `M${x + 4} ${y + 4}v-2q0 -3 -3 -3h-5m3 -3l-3 3l3 3`);
    case 'shadowed':
      return stroke('muted', `M${x - 4} ${y}a4 4 0 0 0 8 0a4 4 0 0 0 -8 0m1.2 2.8l5.6 -5.6`);
    case 'ambiguous':
      return stroke('danger', `M${x} ${y + 4.5}v-4l-4 -4.5m0 3v-3h3m1 4.5l4 -4.5m0 3v-3h-3`);
    case 'unmet':
      return stroke('danger', `M${x - 3} ${y - 3}l6 6m0 -6l-6 6`);
    case 'unknown':
      return [centredText({ x, y }, '?', 'sans-bold', 12, 'warning')];
    case 'term':
      return [centredText({ x, y }, '=', 'mono', 12, 'muted')];
  }
}

export interface Tag {
  text: string;
  tone: 'pointer' | 'promoted' | 'named' | 'danger' | 'warning';
}

const TAG_SIZE = 10;

export const POINTER_TAG: Tag = { text: '*T', tone: 'pointer' };

export function tagWidth({ text }: Tag): number {
  return Math.ceil(measureText(text, 'sans-bold', TAG_SIZE)) + 10;
}

/** A pill that starts at `x` and is centred on `y`. */
export function tagShapes(tag: Tag, { x, y }: Point): Shape[] {
  return [
    {
      kind: 'rect',
      x,
      y: y - 7,
      width: tagWidth(tag),
      height: 14,
      radius: 7,
      fill: `${tag.tone}Soft`,
    },
    textAt({ x: x + 5, y }, tag.text, 'sans-bold', TAG_SIZE, tag.tone),
  ];
}

const SAMPLE_CENTRE = { x: 8, y: 8 };

export const KIND_MEANINGS: Record<CardKind, string> = {
  struct: 'struct',
  interface: 'interface',
  named: 'other type',
  unknown: 'unknown type',
};

const MARK_MEANINGS: Partial<Record<Mark, string>> = {
  embedded: 'embedded field',
  method: 'method',
  field: 'field',
  promoted: 'promoted',
  shadowed: 'shadowed',
  ambiguous: 'ambiguous',
};

/** The legend of the signs that a picture uses. */
export function markLegend(used: ReadonlySet<string>): LegendEntry[] {
  const kinds = Object.entries(KIND_MEANINGS).filter(([kind]) => used.has(`kind ${kind}`));
  const marks = Object.entries(MARK_MEANINGS).filter(([mark]) => used.has(`mark ${mark}`));
  const pointer = {
    label: 'only *T has this method',
    shapes: tagShapes(POINTER_TAG, { x: 0, y: 8 }),
    width: tagWidth(POINTER_TAG),
  };
  return [
    ...kinds.map(([kind, label]) => ({
      label,
      shapes: kindShapes(kind as CardKind, SAMPLE_CENTRE),
      width: 16,
    })),
    ...marks.map(([mark, label]) => ({
      label,
      shapes: markShapes(mark as Mark, SAMPLE_CENTRE),
      width: 16,
    })),
    ...(used.has(`tag ${POINTER_TAG.text}`) ? [pointer] : []),
  ];
}
