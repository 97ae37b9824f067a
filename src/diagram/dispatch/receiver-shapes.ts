/** Paints the receiver card. Pure. */
import type { Box, Paint, Shape } from '../scene.ts';
import { lineShapes } from '../shapes.ts';
import { measureText } from '../text.ts';
import type { ColorRole } from '../theme.ts';
import { label } from './pen.ts';
import { lostLabel, methodLabel, PART, samePath, startsWith } from './receiver-plan.ts';
import type { ReceiverPart, ReceiverPlan } from './storyboard.ts';

export const PART_RADIUS = 7;
export const HIGHLIGHT: Paint = { stroke: 'accent', strokeWidth: 2.5 };

/** What the code that runs can do with a box. */
type Reach = 'held' | 'inside' | 'beyond';

/** The value as the callee has it: its box lit, its method marked, all else out of reach. */
export function receiverShapes(plan: ReceiverPlan): Shape[] {
  const original = plan.parts.flatMap((part) =>
    partShapes(part, plan.copy ? 'beyond' : reachOf(part, plan.active), plan),
  );
  return [...capsuleShapes(plan), ...original, ...copyArrow(plan), ...copyShapes(plan)];
}

/** As much of the value as the caller has, before any method is chosen. */
export function arrivingShapes({ parts, from }: ReceiverPlan): Shape[] {
  return parts
    .filter(({ path }) => startsWith(path, from))
    .flatMap((part) => partShapes(part, 'inside'));
}

export function copyShapes(plan: ReceiverPlan): Shape[] {
  return (plan.copy ?? []).flatMap((part, index) =>
    partShapes(part, index === 0 ? 'held' : 'inside', plan),
  );
}

export function capsuleShapes({ capsule }: ReceiverPlan): Shape[] {
  if (!capsule) return [];
  const { label: name, ...box } = capsule;
  const size = PART.remarkSize;
  return [
    {
      kind: 'rect',
      ...box,
      radius: 12,
      fill: 'interfaceSoft',
      stroke: 'interface',
      strokeWidth: 1.5,
    },
    label('interface', 12, 11, 'mono', size, 'interface'),
    label(name, 12 + measureText('interface ', 'mono', size), 11, 'mono-bold', size, 'interface'),
  ];
}

/** The box at a path, or the nearest one round it that is drawn. */
export function partAt({ parts }: ReceiverPlan, path: readonly string[]): Box {
  const part = parts.findLast((candidate) => startsWith(path, candidate.path));
  return { x: part?.x ?? 0, y: part?.y ?? 0, width: part?.width ?? 0, height: part?.height ?? 0 };
}

function reachOf({ path }: ReceiverPart, held: string[]): Reach {
  if (samePath(path, held)) return 'held';
  return startsWith(path, held) ? 'inside' : 'beyond';
}

function partShapes(part: ReceiverPart, reach: Reach, plan?: ReceiverPlan): Shape[] {
  const { x, y, width, height, title, remark } = part;
  const ink: ColorRole = reach === 'beyond' ? 'muted' : 'text';
  const middle = y + PART.header / 2 + 0.5;
  const radius = part.isInterface ? 11 : PART_RADIUS;
  const shapes: Shape[] = [
    { kind: 'rect', x, y, width, height, radius, ...partPaint(part, reach) },
    label(title, x + 10, middle, 'mono-bold', PART.size, part.isInterface ? 'interface' : ink),
  ];
  if (remark) {
    const left = x + 10 + measureText(title, 'mono-bold', PART.size) + PART.pad;
    shapes.push(
      label(remark, left, middle, 'mono', PART.remarkSize, part.isNil ? 'danger' : 'muted'),
    );
  }
  const rowTop = (index: number): number => y + PART.header + index * PART.row;
  for (const [index, name] of part.methods.entries()) {
    const chosen = plan?.method === name ? plan : undefined;
    const runs = chosen && reach === 'held' && !part.isNil;
    const missed = chosen && samePath(part.path, chosen.ghost);
    const paint: Paint | undefined = runs
      ? { fill: 'accent' }
      : (missed && { fill: 'warningSoft', stroke: 'warning', line: 'dotted', strokeWidth: 1.5 }) ||
        undefined;
    const color = runs ? 'onAccent' : missed ? 'warning' : ink;
    const shadowed = chosen !== undefined && reach === 'inside';
    shapes.push(...rowShapes(methodLabel(name), x, rowTop(index), color, paint, shadowed));
  }
  if (part.lostField) {
    const paint: Paint = { fill: 'dangerSoft', stroke: 'danger' };
    shapes.push(
      ...rowShapes(lostLabel(part.lostField), x, rowTop(part.methods.length), 'danger', paint),
    );
  }
  return shapes;
}

function partPaint({ isNil, isInterface }: ReceiverPart, reach: Reach): Paint {
  if (isNil && reach === 'held') return { fill: 'dangerSoft', stroke: 'danger', strokeWidth: 2.5 };
  if (reach === 'held') return { fill: 'accentSoft', ...HIGHLIGHT };
  if (reach === 'beyond') return { fill: 'surface', stroke: 'borderStrong', line: 'dashed' };
  return { fill: 'surface', stroke: isInterface ? 'interface' : 'borderStrong' };
}

function rowShapes(
  text: string,
  x: number,
  top: number,
  color: ColorRole,
  paint: Paint | undefined,
  strike: boolean = false,
): Shape[] {
  const font = paint?.fill === 'accent' ? 'mono-bold' : 'mono';
  const words = label(
    text,
    x + 10,
    top + PART.row / 2 - 0.5,
    font,
    PART.size,
    strike ? 'muted' : color,
  );
  if (!paint) return [strike ? { ...words, strike } : words];
  const width = measureText(text, font, PART.size) + 10;
  return [
    { kind: 'rect', x: x + 5, y: top, width, height: PART.row - 1, radius: 4, ...paint },
    words,
  ];
}

function copyArrow(plan: ReceiverPlan): Shape[] {
  const [copy] = plan.copy ?? [];
  if (!copy) return [];
  const source = partAt(plan, plan.active);
  const level = Math.min(source.y + PART.header / 2, copy.height - 4);
  const across = Math.min(source.x + 20, copy.width - 10);
  const points =
    copy.x > 0
      ? [
          { x: source.x + source.width, y: source.y + PART.header / 2 },
          { x: copy.x - 2, y: level },
        ]
      : [
          { x: source.x + 20, y: source.y + source.height },
          { x: across, y: copy.y - 2 },
        ];
  return lineShapes(
    { kind: 'polyline', points },
    { color: 'accent', line: 'solid', head: 'arrow' },
  );
}
