/** One call as a card: what is written, what it means, what runs, on which box, and why. Pure. */
import type { Ghost, Step } from '../../trace/step.ts';
import type { Point, SceneNode, ScenePart, Shape, Size } from '../scene.ts';
import { wrapText } from '../text.ts';
import { CALL_KINDS, calledName, kindOf } from './call-kinds.ts';
import {
  asideOf,
  captionOf,
  chipsOf,
  describeCall,
  outcomeOf,
  planOf,
  type CardContext,
} from './card-content.ts';
import { chip, chipWidth, moveShapes, numberBadge, numberWidth } from './pen.ts';
import { receiverShapes } from './receiver-shapes.ts';
import {
  chipsWidth,
  meaningRuns,
  PROSE_LINE,
  PROSE_SIZE,
  runShapes,
  runsWidth,
  Sheet,
  type Run,
} from './sheet.ts';
import type { Call, PlacedCall, ReceiverPlan, Slot } from './storyboard.ts';

const MAX_CARD_WIDTH = 400;
/** Edges meet a card this far below its top. */
export const CARD_PORT = 15;
export const GHOST_HEIGHT = 40;
const CAPTIONED_WIDTH = 320;
const PAD = 12;
const RADIUS = 10;
const ASIDE_WIDTH = 104;

export interface Card extends Size {
  shapes: Shape[];
  parts: ScenePart[];
  slot?: Slot;
}

function cardPlan(call: Call, context: CardContext): ReceiverPlan | undefined {
  return planOf(call, context, { maxWidth: MAX_CARD_WIDTH - 2 * PAD, methods: true });
}

export function titleRuns({ step, role }: Call): Run[] {
  if (role === 'more') return [];
  if (role !== 'call') {
    return [
      [role === 'entry' ? 'start in  ' : 'in  ', 'sans', 'muted', 11.5],
      [step.label, 'mono-bold', 'text', 13.5],
    ];
  }
  const { verb, subject } = outcomeOf(step);
  const color = step.panic ? 'danger' : 'text';
  return [
    [`${verb}  `, 'sans', step.panic ? color : 'muted', 11.5],
    [subject, 'mono-bold', color, 13.5],
  ];
}

/** A plain call of a named function says by itself what runs. */
function cardTitle(call: Call): Run[] {
  const { dispatch, card, written, label } = call.step;
  const named = [label, calledName(call.step)].some((name) => written.startsWith(`${name}(`));
  const obvious = label === written || (dispatch === 'function' && !card && named);
  return call.role === 'call' && obvious ? [] : titleRuns(call);
}

/** The width that the card would like; it may be drawn wider. */
export function cardWidth(call: Call, context: CardContext): number {
  const { step, role, number } = call;
  const plan = cardPlan(call, context);
  const wishes = [runsWidth(cardTitle(call)), chipsWidth(chipsOf(call))];
  if (plan) wishes.push(plan.width + (asideOf(plan, call, context) ? PAD + ASIDE_WIDTH : 0));
  if (captionOf(call, context)) wishes.push(CAPTIONED_WIDTH);
  if (role === 'call') {
    const written =
      runsWidth([[step.written, 'mono', 'text']]) + chipWidth(CALL_KINDS[kindOf(step)].name);
    wishes.push(
      numberWidth(number) + 8 + Math.max(written + 8, runsWidth(meaningRuns(call, context))),
    );
    if (step.ghost && context.ghosts) wishes.push(ghostWidth(step.ghost) - 2 * PAD);
  }
  const wished = Math.min(Math.max(...wishes) + 2 * PAD, MAX_CARD_WIDTH);
  return Math.ceil(Math.max(wished, (plan?.width ?? 0) + 2 * PAD));
}

export function paintCard(
  call: Call,
  width: number,
  context: CardContext,
  minHeight: number = 0,
): Card {
  const { step, role } = call;
  const sheet = new Sheet(PAD, width - 2 * PAD, 0);
  if (role === 'more') {
    sheet.y = CARD_PORT - 9;
    sheet.chips(chipsOf(call));
    return { width, height: 2 * CARD_PORT, shapes: sheet.shapes, parts: sheet.parts };
  }
  if (role === 'call') writeBand(sheet, call, context);
  const band = sheet.y;

  const title = cardTitle(call);
  if (title.length > 0) sheet.line(title, 2 * CARD_PORT);
  const plan = cardPlan(call, context);
  const slot = plan && drawReceiver(sheet, plan, call, context);
  const caption = captionOf(call, context);
  if (caption) {
    if (title.length === 0) sheet.y += 7;
    sheet.paragraph(caption, 'muted');
    if (step.panic) sheet.paragraph(step.panic.message, 'danger');
    sheet.y += 8;
  }
  const chips = chipsOf(call);
  if (chips.length > 0) {
    if (sheet.y === band) sheet.y += 7;
    sheet.chips(chips);
    sheet.y += 8;
  }
  const size = { width, height: Math.max(Math.ceil(sheet.y), minHeight) };
  return {
    ...size,
    shapes: [...frameShapes(step, size, band), ...sheet.shapes],
    parts: sheet.parts,
    slot,
  };
}

function writeBand(sheet: Sheet, call: Call, context: CardContext): void {
  const { step, number } = call;
  const { name, color } = CALL_KINDS[kindOf(step)];
  const indent = numberWidth(number) + 8;
  const [left, room] = [sheet.left + indent - 2, sheet.width - indent + 2];
  const chipLeft = sheet.left + sheet.width - chipWidth(name) + 4;
  const meaning = meaningRuns(call, context);
  sheet.shapes.push(
    ...numberBadge(number, sheet.left - 2, CARD_PORT, color),
    ...runShapes([[step.written, 'mono', 'text']], left, CARD_PORT, chipLeft - left - 4),
    ...chip(name, chipLeft, CARD_PORT - 9, { color, fill: 'surface' }),
    ...runShapes(meaning, left, CARD_PORT + 19, room),
  );
  sheet.y = 2 * CARD_PORT + (meaning.length > 0 ? 18 : 0);
}

function drawReceiver(sheet: Sheet, plan: ReceiverPlan, call: Call, context: CardContext): Slot {
  const slot = { x: PAD, y: sheet.y + 1 };
  sheet.shapes.push(...moveShapes(receiverShapes(plan), slot));
  const aside = asideOf(plan, call, context);
  const room = sheet.width - plan.width - PAD;
  const lines = aside && room >= ASIDE_WIDTH ? wrapText(aside, 'sans-bold', PROSE_SIZE, room) : [];
  const height = Math.max(plan.height, lines.length * PROSE_LINE);
  const top = slot.y + (height - lines.length * PROSE_LINE) / 2;
  const beside = new Sheet(PAD + plan.width + PAD, room, top);
  if (aside && lines.length > 0)
    beside.paragraph(aside, call.role === 'origin' ? 'muted' : 'accent', 'sans-bold');
  sheet.shapes.push(...beside.shapes);
  sheet.y = slot.y + height + 9;
  return { ...slot, width: sheet.width, height, plan };
}

function frameShapes(step: Step, { width, height }: Size, band: number): Shape[] {
  const { soft } = CALL_KINDS[kindOf(step)];
  const whole = { kind: 'rect', x: 0, y: 0, width, height, radius: RADIUS } as const;
  const shapes: Shape[] = [
    { ...whole, y: 2, fill: 'shadow', opacity: 0.07 },
    { ...whole, fill: 'surface' },
  ];
  if (band > 0) shapes.push({ ...whole, height: band, fill: soft });
  if (band > 0 && band < height) {
    shapes.push({ kind: 'rect', x: 0, y: band - RADIUS, width, height: RADIUS, fill: soft });
  }
  const sure = step.certainty === 'certain';
  const stroke = step.panic ? 'danger' : sure ? 'border' : 'borderStrong';
  return [...shapes, { ...whole, stroke, line: sure ? 'solid' : 'dashed', strokeWidth: 1.2 }];
}

/** A card put down at a point: its node, and what the player needs to know of it. */
export function placeCard(
  call: Call,
  card: Card,
  corner: Point,
): { node: SceneNode; placed: PlacedCall } {
  const { width, height, shapes, parts, slot } = card;
  const box = { ...corner, width, height };
  const more = call.role === 'more' ? call.folds[0] : undefined;
  const node: SceneNode = {
    id: call.id,
    ...box,
    shapes,
    parts,
    ref: more ? { kind: 'expand', key: more.key } : { kind: 'step', id: call.id },
    label: more?.label ?? (call.step.panic ? 'panic' : call.step.label),
    details: more || !call.step.concreteType ? [] : [`on ${call.step.concreteType}`],
    description: describeCall(call),
  };
  const placedSlot = slot && { ...slot, x: slot.x + corner.x, y: slot.y + corner.y };
  return { node, placed: { ...call, box, slot: placedSlot } };
}

const GHOST_LEAD: Run = ['Inheritance would run this. Go does not.', 'sans', 'warning', 11];

export function ghostWidth({ label }: Ghost): number {
  const wished = Math.max(runsWidth([GHOST_LEAD]), runsWidth([[label, 'mono', 'warning']]));
  return Math.min(Math.ceil(wished) + 2 * PAD, MAX_CARD_WIDTH - 80);
}

export function ghostId(callId: string): string {
  return `ghost:${callId}`;
}

export function ghostNode(call: Call, ghost: Ghost, corner: Point): SceneNode {
  const size = { width: ghostWidth(ghost), height: GHOST_HEIGHT };
  const sheet = new Sheet(PAD, size.width - 2 * PAD, 4);
  sheet.line([[ghost.label, 'mono', 'warning']], 17);
  sheet.line([GHOST_LEAD], 15);
  const paint = {
    fill: 'warningSoft',
    stroke: 'warning',
    line: 'dotted',
    strokeWidth: 1.8,
  } as const;
  return {
    id: ghostId(call.id),
    ...corner,
    ...size,
    shapes: [{ kind: 'rect', x: 0, y: 0, ...size, radius: RADIUS, ...paint }, ...sheet.shapes],
    ref: { kind: 'function', id: ghost.func, pos: ghost.declPos ?? undefined },
    label: ghost.label,
    details: ['as inheritance would'],
    description: `As inheritance would: ${ghost.label}.\n${ghost.why}`,
  };
}
