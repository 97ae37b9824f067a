/** Draws a type as a card: a header, and when it is open its members in sections. */
import type { FontName, ScenePart, SceneRef, Shape, Size } from '../scene.ts';
import { measureText, truncateText } from '../text.ts';
import type { ColorRole } from '../theme.ts';
import {
  kindShapes,
  markShapes,
  tagShapes,
  tagWidth,
  textAt,
  TONES,
  type CardKind,
  type Mark,
  type Tag,
} from './marks.ts';

export interface Row {
  mark: Mark;
  /** The way to the member, such as `d.Base.` */
  path: string;
  name: string;
  /** What follows the name, longest first. The first that fits is drawn. */
  suffixes: string[];
  tag?: Tag;
  /** The name under which an edge can leave from this row. */
  port?: string;
  ref?: SceneRef;
  /** The row in the text formats. */
  summary: string;
  description: string;
}

export interface Section {
  heading?: string;
  rows: Row[];
  /** How many rows are left out. */
  hidden: number;
}

export interface Card {
  kind: CardKind;
  qualifier: string;
  name: string;
  /** Shown in the header even when the card is closed. */
  tag: Tag | undefined;
  isFocus: boolean;
  /** Absent when the card is closed. */
  sections: Section[] | undefined;
  /** The rows from which edges leave. */
  usedPorts: string[];
  /** What the chevron and the "12 more" rows do. */
  toggle: SceneRef | undefined;
  showAll: SceneRef;
}

export const HEADER = 30;
const ROW = 18;
const HEADING = 22;
const RADIUS = 8;
const PADDING = 10;
const TEXT_LEFT = 28;
const TITLE_LEFT = 32;
const TITLE_SIZE = 13;
const ROW_SIZE = 11.5;
const CHEVRON = 24;
const MIN_WIDTH = 96;
/** Signatures give way at this width; names and paths only at the next. */
const COMFORTABLE_WIDTH = 290;
const MAX_WIDTH = 620;
const MAX_TITLE = 340;

const NAME_COLORS: Partial<Record<Mark, ColorRole>> = {
  promoted: 'promoted',
  shadowed: 'muted',
  ambiguous: 'danger',
  unmet: 'danger',
  unknown: 'warning',
};

export interface CardMetrics extends Size {
  /** The middle of each row that has a port. */
  ports: Map<string, number>;
}

export function measureCard(card: Card): CardMetrics {
  const ports = new Map<string, number>();
  let width = Math.max(
    MIN_WIDTH,
    TITLE_LEFT + Math.min(MAX_TITLE, titleWidth(card)) + headerEnd(card),
  );
  let height = HEADER;
  for (const line of linesOf(card)) {
    height = line.top + line.height;
    if (line.kind === 'row') {
      const fixed = fixedWidth(line.row);
      width = Math.max(width, fixed + mono(suffixWithin(line.row, COMFORTABLE_WIDTH - fixed)));
      if (line.row.port !== undefined) ports.set(line.row.port, line.top + ROW / 2);
    } else {
      width = Math.max(width, TEXT_LEFT + measureText(line.text, 'sans', 11) + PADDING);
    }
  }
  return {
    width: Math.ceil(Math.min(width, MAX_WIDTH)),
    height: height > HEADER ? height + 6 : HEADER,
    ports,
  };
}

export function drawCard(card: Card, size: Size): { shapes: Shape[]; parts: ScenePart[] } {
  const shapes = [...frame(card, size), ...header(card, size.width)];
  const parts: ScenePart[] = [];
  if (card.toggle) {
    const description = card.sections ? 'Hide the members' : 'Show the members';
    parts.push({
      x: size.width - CHEVRON,
      y: 0,
      width: CHEVRON,
      height: HEADER,
      ref: card.toggle,
      description,
    });
  }
  for (const line of linesOf(card)) {
    const box = { x: 1, y: line.top, width: size.width - 2, height: line.height };
    const y = line.top + line.height / 2;
    if (line.kind === 'row') {
      const { ref, description, port } = line.row;
      shapes.push(
        ...rowShapes(line.row, y, size.width, port !== undefined && card.usedPorts.includes(port)),
      );
      if (ref) parts.push({ ...box, ref, description });
    } else if (line.kind === 'heading') {
      if (line.top > HEADER + ROW)
        shapes.push({ kind: 'rect', ...box, y: line.top + 2, height: 1, fill: 'surfaceAlt' });
      shapes.push(textAt({ x: PADDING, y: y + 2.5 }, line.text, 'sans-bold', 10, 'muted'));
    } else {
      shapes.push(textAt({ x: TEXT_LEFT, y }, line.text, 'sans', 11, 'accent'));
      parts.push({ ...box, ref: card.showAll, description: `Show ${line.text} members` });
    }
  }
  return { shapes, parts };
}

type Line = { top: number; height: number } & (
  { kind: 'row'; row: Row } | { kind: 'heading' | 'more'; text: string }
);

function linesOf({ sections = [] }: Card): Line[] {
  const lines: Line[] = [];
  const top = (): number =>
    lines.length > 0 ? lines.at(-1)!.top + lines.at(-1)!.height : HEADER + 4;
  for (const { heading, rows, hidden } of sections) {
    if (heading) lines.push({ kind: 'heading', text: heading, top: top(), height: HEADING });
    for (const row of rows) lines.push({ kind: 'row', row, top: top(), height: ROW });
    if (hidden > 0) lines.push({ kind: 'more', text: `${hidden} more`, top: top(), height: ROW });
  }
  return lines;
}

function frame({ kind, isFocus }: Card, { width, height }: Size): Shape[] {
  const { strong, soft } = TONES[kind];
  const box = { kind: 'rect', x: 0, y: 0, width, height, radius: RADIUS } as const;
  const outline = {
    stroke: isFocus || kind === 'unknown' ? strong : 'border',
    strokeWidth: isFocus ? 1.75 : 1,
    line: kind === 'unknown' ? 'dashed' : 'solid',
  } as const;
  if (height === HEADER) return [{ ...box, fill: soft, ...outline }];
  const band = `M0 ${HEADER}V${RADIUS}Q0 0 ${RADIUS} 0H${width - RADIUS}Q${width} 0 ${width} ${RADIUS}V${HEADER}Z`;
  return [
    { ...box, y: 2, fill: 'shadow', opacity: 0.06 },
    { ...box, fill: 'surface' },
    { kind: 'path', d: band, fill: soft },
    { ...box, ...outline },
  ];
}

function titleWidth({ qualifier, name }: Card): number {
  return measureText(qualifier, 'sans', TITLE_SIZE) + measureText(name, 'sans-bold', TITLE_SIZE);
}

/** The room that the header needs after the title. */
function headerEnd({ tag, toggle }: Card): number {
  return (tag ? tagWidth(tag) + 8 : 0) + (toggle ? CHEVRON + 2 : PADDING);
}

function header(card: Card, width: number): Shape[] {
  const y = HEADER / 2;
  const room = width - TITLE_LEFT - headerEnd(card);
  const nameWidth = measureText(card.name, 'sans-bold', TITLE_SIZE);
  const qualifier = truncateText(
    card.qualifier,
    'sans',
    TITLE_SIZE,
    Math.max(room / 4, room - nameWidth),
  );
  const indent = measureText(qualifier, 'sans', TITLE_SIZE);
  const name = truncateText(card.name, 'sans-bold', TITLE_SIZE, room - indent);
  const shapes = kindShapes(card.kind, { x: 17, y });
  if (qualifier) shapes.push(textAt({ x: TITLE_LEFT, y }, qualifier, 'sans', TITLE_SIZE, 'muted'));
  shapes.push(textAt({ x: TITLE_LEFT + indent, y }, name, 'sans-bold', TITLE_SIZE, 'text'));
  if (card.tag) shapes.push(...tagShapes(card.tag, { x: TITLE_LEFT + room + 8, y }));
  if (card.toggle) {
    const d = card.sections
      ? `M${width - 17} ${y + 2}l3.5 -3.5l3.5 3.5`
      : `M${width - 17} ${y - 1.5}l3.5 3.5l3.5 -3.5`;
    shapes.push({ kind: 'path', d, stroke: 'borderStrong', strokeWidth: 1.4 });
  }
  return shapes;
}

function mono(text: string): number {
  return measureText(text, 'mono', ROW_SIZE);
}

function fixedWidth({ path, name, tag }: Row): number {
  return TEXT_LEFT + mono(path + name) + (tag ? tagWidth(tag) + 8 : 0) + PADDING;
}

function suffixWithin({ suffixes }: Row, room: number): string {
  return suffixes.find((suffix) => mono(suffix) <= room + 0.01) ?? suffixes.at(-1) ?? '';
}

function rowShapes(row: Row, y: number, width: number, hasEdge: boolean): Shape[] {
  const spare = width - fixedWidth(row);
  const suffix = suffixWithin(row, spare);
  // Only a row wider than any card may be loses text: first from its path, then from its name.
  const room = spare + mono(row.path + row.name) - mono(suffix);
  const path = truncateText(row.path, 'mono', ROW_SIZE, Math.max(room / 4, room - mono(row.name)));
  const name = truncateText(row.name, 'mono', ROW_SIZE, room - mono(path));

  const shapes = markShapes(row.mark, { x: 16, y });
  let x = TEXT_LEFT;
  const write = (text: string, font: FontName, fill: ColorRole, strike?: boolean): void => {
    const visible = text.trimStart();
    const start = { x: x + mono(text) - mono(visible), y };
    if (visible)
      shapes.push({ ...textAt(start, visible, font, ROW_SIZE, fill), ...(strike && { strike }) });
    x += mono(text);
  };
  write(path, 'mono', 'muted');
  write(
    name,
    row.mark === 'embedded' ? 'mono-bold' : 'mono',
    NAME_COLORS[row.mark] ?? 'text',
    row.mark === 'shadowed',
  );
  write(suffix, 'mono', 'muted');
  if (hasEdge && x + 16 < width) {
    shapes.push({
      kind: 'path',
      d: `M${Math.round(x) + 8} ${y}H${width - 2}`,
      stroke: 'borderStrong',
      line: 'dotted',
      opacity: 0.7,
    });
  }
  if (row.tag)
    shapes.push(...tagShapes(row.tag, { x: width - PADDING + 2 - tagWidth(row.tag), y }));
  return shapes;
}
