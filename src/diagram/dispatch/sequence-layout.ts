/** A trace, or two in step, as a sequence diagram with a caption beside each call. Pure. */
import type { Ghost } from '../../trace/step.ts';
import type { Box, Point, SceneNode, Shape } from '../scene.ts';
import { GHOST_HEIGHT, ghostNode, placeCard, type Card } from './call-card.ts';
import { CALL_KINDS, kindOf } from './call-kinds.ts';
import { captionOf, chipsOf, outcomeOf, planOf, type CardContext } from './card-content.ts';
import {
  callEdge,
  emptyDrawing,
  ghostEdge,
  ghostOf,
  LANE_HEADER,
  sizeOf,
  type Drawing,
  type LayoutInput,
} from './drawing.ts';
import {
  BAR_WIDTH,
  castOf,
  HEAD_HEIGHT,
  laneFrames,
  lifelineNode,
  type Cast,
  type Lifeline,
} from './lifelines.ts';
import { flatten, type Outline } from './outline.ts';
import {
  boundsOf,
  chip,
  chipWidth,
  decoration,
  moveShapes,
  numberBadge,
  numberWidth,
} from './pen.ts';
import { receiverShapes } from './receiver-shapes.ts';
import { chipsWidth, meaningRuns, runShapes, runsWidth, Sheet, type Run } from './sheet.ts';
import {
  BAND_HEADER,
  BAND_PAD,
  differenceBand,
  HEADING_HEIGHT,
  SIDE_GAP,
  sideHeading,
} from './side-by-side.ts';
import type { Call } from './storyboard.ts';

const NOTE_WIDTH = 360;
const PAD = 8;
const ROW_GAP = 14;
/** The room for the call as written, over its arrow. */
const MESSAGE = 26;
const LOOP = { width: 26, height: 14 };

/** Where a call is open on its lifeline. */
interface Activation {
  lifeline: Lifeline;
  bar: Box;
}

/** One side of the diagram, filled in row by row. */
class Sequence {
  readonly drawing = emptyDrawing();
  private readonly activations = new Map<string, Activation>();

  constructor(
    readonly cast: Cast,
    private readonly context: CardContext,
  ) {}

  /** Returns the y below the row. */
  add(call: Call, top: number): number {
    const caller = call.parent === null ? undefined : this.activations.get(call.parent);
    const lifeline = this.cast.of(call) ?? caller?.lifeline;
    if (!lifeline) return top;
    const loops = lifeline === caller?.lifeline;
    const level = top + (call.role === 'call' ? MESSAGE : 0);
    const y = level + (loops && call.role === 'call' ? LOOP.height : 0);
    const nesting = this.openAbove(call).filter((open) => open.lifeline === lifeline).length;
    const bar = {
      x: lifeline.x + (nesting - 1) * (BAR_WIDTH / 2),
      y: y - 5,
      width: BAR_WIDTH,
      height: 0,
    };

    if (caller && call.role === 'call') {
      const points = arrow(caller.bar, bar, level, loops);
      this.drawing.edges.push(callEdge(call, caller.lifeline.id, lifeline.id, points));
      this.drawing.nodes.push(message(call, Math.min(caller.bar.x, bar.x) + BAR_WIDTH + 4, top));
    }
    const corner = { x: bar.x + BAR_WIDTH + 6, y: call.role === 'call' ? y + 8 : y };
    const { node, placed } = placeCard(call, paintNote(call, this.context), corner);
    this.drawing.nodes.push({ ...node, floating: true });
    const start = caller && call.role === 'call' ? [{ ...caller.bar, y: top, height: 0 }] : [];
    this.drawing.calls[call.id] = { ...placed, box: boundsOf([node, ...start]) };

    let bottom = node.y + node.height;
    if (call.role !== 'more') {
      lifeline.bars.push(bar);
      this.activations.set(call.id, { lifeline, bar });
      bar.height = bottom - bar.y;
    }
    const ghost = ghostOf(call, this.context);
    if (ghost && caller) bottom = this.addGhost(call, ghost, caller, bottom + 8);
    for (const open of this.openAbove(call)) open.bar.height = bottom - open.bar.y;
    return bottom;
  }

  private addGhost(call: Call, ghost: Ghost, caller: Activation, top: number): number {
    const target = this.cast.ofGhost(call) ?? caller.lifeline;
    const end = { x: target.x - 1, y: 0, width: 2, height: 0 };
    const points = arrow(caller.bar, end, top + GHOST_HEIGHT / 2, target === caller.lifeline);
    const left = Math.max(...points.map(({ x }) => x), caller.bar.x + BAR_WIDTH) + 8;
    this.drawing.edges.push(ghostEdge(call, ghost, caller.lifeline.id, target.id, points));
    this.drawing.nodes.push({ ...ghostNode(call, ghost, { x: left, y: top }), floating: true });
    return top + GHOST_HEIGHT;
  }

  private openAbove({ parent }: Call): Activation[] {
    const open: Activation[] = [];
    for (let id = parent; id !== null; id = this.drawing.calls[id]?.parent ?? null) {
      const activation = this.activations.get(id);
      if (activation) open.push(activation);
    }
    return open;
  }
}

function arrow(from: Box, to: Box, y: number, loops: boolean): Point[] {
  if (loops) {
    const [x, back] = [to.x + BAR_WIDTH + LOOP.width, y + LOOP.height];
    return [
      { x: from.x + from.width, y },
      { x, y },
      { x, y: back },
      { x: to.x + to.width, y: back },
    ];
  }
  return to.x > from.x
    ? [
        { x: from.x + from.width, y },
        { x: to.x, y },
      ]
    : [
        { x: from.x, y },
        { x: to.x + to.width, y },
      ];
}

export function messageId(callId: string): string {
  return `message:${callId}`;
}

function message({ id, number, step }: Call, x: number, y: number): SceneNode {
  const { name, color, soft } = CALL_KINDS[kindOf(step)];
  const written: Run[] = [[step.written, 'mono', 'text']];
  const [left, room] = [numberWidth(number) + 6, Math.min(runsWidth(written), NOTE_WIDTH)];
  const size = { width: Math.ceil(left + room + 6 + chipWidth(name)), height: 20 };
  const shapes: Shape[] = [
    { kind: 'rect', x: 0, y: 0, ...size, radius: 10, fill: soft },
    ...numberBadge(number, 1, 10, color),
    ...runShapes(written, left, 10, room),
    ...chip(name, left + room + 6, 1, { color, fill: soft }),
  ];
  return { ...decoration(messageId(id), { x, y, ...size }, shapes), floating: true };
}

/** What runs, on which box, and why: a card without the call, which stands over the arrow. */
function paintNote(call: Call, context: CardContext): Card {
  const { step, role } = call;
  const room = NOTE_WIDTH - 2 * PAD;
  const plan = planOf(call, context, { maxWidth: room, methods: false });
  const [caption, chips] = [captionOf(call, context), chipsOf(call)];
  const title: Run[] =
    role === 'more' ? [] : [[outcomeOf(step).subject, 'mono-bold', step.panic ? 'danger' : 'text']];
  const lines = [title, role === 'call' ? meaningRuns(step) : []].filter((runs) => runs.length > 0);
  const wished = Math.max(...lines.map(runsWidth), chipsWidth(chips), caption ? 300 : 0);
  const sheet = new Sheet(PAD, Math.ceil(Math.max(Math.min(wished, room), plan?.width ?? 0)), 4);

  for (const runs of lines) sheet.line(runs, 18);
  const slot = plan && { x: PAD, y: sheet.y + 5, plan };
  if (slot) {
    sheet.shapes.push(...moveShapes(receiverShapes(slot.plan), slot));
    sheet.y = slot.y + slot.plan.height + 5;
  }
  if (caption) sheet.paragraph(caption, 'muted');
  if (chips.length > 0) {
    sheet.y += 3;
    sheet.chips(chips);
    sheet.y += 3;
  }
  const size = { width: sheet.width + 2 * PAD, height: sheet.y + 4 };
  const line = step.certainty === 'certain' ? 'solid' : 'dashed';
  const stroke = step.panic ? 'danger' : line === 'solid' ? 'border' : 'borderStrong';
  const plate: Shape = {
    kind: 'rect',
    x: 0,
    y: 0,
    ...size,
    radius: 8,
    fill: 'surface',
    stroke,
    line,
  };
  return { ...size, shapes: [plate, ...sheet.shapes], parts: sheet.parts, slot };
}

export function layOutSequence({
  roots,
  rows,
  context,
  titles,
  laneName,
  difference,
}: LayoutInput): Drawing {
  const callsOf = (root: Outline): Call[] => flatten(root).map(({ call }) => call);
  const start = (root: Outline, left: number): Sequence =>
    new Sequence(castOf(callsOf(root), left, context.ghosts), context);

  // A side's width is known only once it is drawn, so each is drawn alone first.
  let left = roots.length > 1 ? BAND_PAD : 0;
  const headings: SceneNode[] = [];
  const sides = roots.map((root, side) => {
    const trial = start(root, 0);
    for (const call of callsOf(root)) trial.add(call, 0);
    trial.drawing.nodes.push(
      ...trial.cast.lifelines.map((line) => lifelineNode(line, 0, HEAD_HEIGHT)),
    );
    const width = Math.max(sizeOf(trial.drawing).width, NOTE_WIDTH);
    const [sequence, title] = [start(root, left), titles[side]];
    if (title !== undefined) headings.push(sideHeading(side, title, left, width));
    left += width + SIDE_GAP;
    return sequence;
  });

  const lanes = sides.some(({ cast }) => new Set(cast.lifelines.map(({ lane }) => lane)).size > 1);
  const top = (headings.length > 0 ? HEADING_HEIGHT : 0) + (lanes ? LANE_HEADER : 0);
  const drawing = emptyDrawing();
  let y = top + HEAD_HEIGHT;
  for (const row of rows) {
    const calls = row.flatMap((outline) => (outline ? [outline.call] : []));
    const marked = calls.some(({ id }) => difference.includes(id));
    const rowTop = y + ROW_GAP + (marked ? BAND_HEADER + 6 : 0);
    y = Math.max(...calls.map((call) => sides[call.side]?.add(call, rowTop) ?? rowTop));
    if (!marked) continue;
    drawing.nodes.push(differenceBand(rowTop, y, left - SIDE_GAP + BAND_PAD));
    y += BAND_PAD;
  }

  const bottom = y + ROW_GAP;
  for (const { cast, drawing: side } of sides) {
    drawing.groups.push(...laneFrames(cast.lifelines, top, bottom, laneName));
    drawing.nodes.push(
      ...cast.lifelines.map((line) => lifelineNode(line, top, bottom)),
      ...side.nodes,
    );
    drawing.edges.push(...side.edges);
    Object.assign(drawing.calls, side.calls);
  }
  drawing.nodes.push(...headings);
  return drawing;
}
