/** A trace, or two in step, as a sequence diagram with a caption beside each call. Pure. */
import type { Ghost } from '../../trace/step.ts';
import { boundsOf } from '../geometry.ts';
import type { Box, Point, SceneNode, Shape } from '../scene.ts';
import { GHOST_HEIGHT, ghostNode, placeCard, titleRuns, type Card } from './call-card.ts';
import { CALL_KINDS, kindOf } from './call-kinds.ts';
import { captionOf, chipsOf, planOf, type CardContext } from './card-content.ts';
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
import { chip, chipWidth, decoration, moveShapes, numberBadge, numberWidth } from './pen.ts';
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

const TEXT_WIDTH = 330;
const RECEIVER_WIDTH = 240;
/** Two sides must fit a screen, so their notes put the words under the receiver. */
const STACKED_WIDTH = 250;
const PAD = 8;
const ROW_GAP = 12;
/** The room for the call as written, over its arrow. */
const MESSAGE = 28;
const LOOP = { width: 26, height: 14 };
/** Notes line up in a margin while that keeps them this close to the first lifeline. */
const NEAR_MARGIN = 760;

/** Where a call is open on its lifeline. */
interface Activation {
  lifeline: Lifeline;
  bar: Box;
}

/** One side of the diagram, filled in row by row. */
class Sequence {
  readonly drawing = emptyDrawing();
  /** The leftmost x at which all the notes so far could line up. */
  margin = 0;
  private readonly activations = new Map<string, Activation>();

  constructor(
    readonly cast: Cast,
    private readonly context: CardContext,
    private readonly notesLeft: number,
    private readonly stacked: boolean,
  ) {}

  /** Returns the y below the row. */
  add(call: Call, top: number): number {
    const open = this.openAbove(call);
    const [caller] = open;
    const lifeline = this.cast.of(call);
    const used: Box[] = open.map(({ bar }) => ({ ...bar, y: top, height: 0 }));
    let bar: Box | undefined;
    if (lifeline) {
      const loops = lifeline === caller?.lifeline;
      const nesting = open.filter((other) => other.lifeline === lifeline).length;
      const y = top + (caller ? MESSAGE - 4 : 0) + (loops ? LOOP.height : 0);
      bar = { x: lifeline.x + (nesting - 1) * (BAR_WIDTH / 2), y, width: BAR_WIDTH, height: 12 };
      lifeline.bars.push(bar);
      this.activations.set(call.id, { lifeline, bar });
      used.push(bar);
      if (caller) {
        const points = arrow(caller.bar, bar, top + MESSAGE, loops);
        const written = message(call, Math.min(caller.bar.x, bar.x) + BAR_WIDTH + 6, top);
        this.drawing.edges.push(callEdge(call, caller.lifeline.id, lifeline.id, points));
        this.drawing.nodes.push(written);
        used.push(written);
      }
    }

    // The note stands clear of every open call, so it hides none of them.
    const corner = { x: this.noteLeft(used), y: top };
    const { node, placed } = placeCard(call, paintNote(call, this.context, this.stacked), corner);
    this.drawing.nodes.push({ ...node, floating: true });
    const box = boundsOf([node, ...used.slice(open.length)]);
    this.drawing.calls[call.id] = { ...placed, box };

    let bottom = box.y + box.height;
    if (bar) bar.height = bottom - bar.y;
    const ghost = ghostOf(call, this.context);
    if (ghost && caller) bottom = this.addGhost(call, ghost, caller, bottom + 6, used);
    for (const outer of open) outer.bar.height = bottom - outer.bar.y;
    return bottom;
  }

  private noteLeft(used: Box[]): number {
    const clear = Math.max(...used.map(({ x, width }) => x + width)) + 14;
    this.margin = Math.max(this.margin, clear);
    return Math.max(clear, this.notesLeft);
  }

  private addGhost(call: Call, ghost: Ghost, caller: Activation, top: number, used: Box[]): number {
    const target = this.cast.ofGhost(call) ?? caller.lifeline;
    const end = { x: target.x - 1, y: 0, width: 2, height: 0 };
    const points = arrow(caller.bar, end, top + GHOST_HEIGHT / 2, target === caller.lifeline);
    const corner = { x: this.noteLeft([...used, end]), y: top };
    this.drawing.edges.push(ghostEdge(call, ghost, caller.lifeline.id, target.id, points));
    this.drawing.nodes.push({ ...ghostNode(call, ghost, corner), floating: true });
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
  const [left, room] = [numberWidth(number) + 6, Math.min(runsWidth(written), TEXT_WIDTH)];
  const size = { width: Math.ceil(left + room + 6 + chipWidth(name)), height: 20 };
  const shapes: Shape[] = [
    { kind: 'rect', x: 0, y: 0, ...size, radius: 10, fill: soft },
    ...numberBadge(number, 1, 10, color),
    ...runShapes(written, left, 10, room),
    ...chip(name, left + room + 6, 1, { color, fill: soft }),
  ];
  return { ...decoration(messageId(id), { x, y, ...size }, shapes), floating: true };
}

/** The receiver, and beside it what runs and why. The call itself stands over the arrow. */
function paintNote(call: Call, context: CardContext, stacked: boolean): Card {
  const { step } = call;
  const plan = planOf(call, context, { maxWidth: RECEIVER_WIDTH, methods: false });
  const [caption, chips] = [captionOf(call, context), chipsOf(call)];
  const lines = [titleRuns(call), meaningRuns(call, context)].filter((runs) => runs.length > 0);
  const wished = Math.max(...lines.map(runsWidth), chipsWidth(chips), caption ? TEXT_WIDTH : 0);
  const left = PAD + (plan && !stacked ? plan.width + 12 : 2);
  const top = plan && stacked ? plan.height + PAD + 4 : 5;
  const longest = Math.min(Math.max(...lines.map(runsWidth), STACKED_WIDTH), TEXT_WIDTH);
  const sheet = new Sheet(left, Math.ceil(Math.min(wished, stacked ? longest : TEXT_WIDTH)), top);

  for (const runs of lines) sheet.line(runs, 19);
  if (caption) sheet.paragraph(caption, 'muted');
  if (chips.length > 0) {
    sheet.y += 3;
    sheet.chips(chips);
    sheet.y += 3;
  }
  const slot = plan && { x: PAD, y: PAD, width: plan.width, height: plan.height, plan };
  if (slot) sheet.shapes.push(...moveShapes(receiverShapes(slot.plan), slot));
  const size = {
    width: Math.max(left + sheet.width + 2, plan ? PAD + plan.width : 0) + PAD,
    height: Math.max(sheet.y + 5, plan ? plan.height + 2 * PAD : 0),
  };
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
  const comparing = roots.length > 1;
  const callsOf = (root: Outline): Call[] => flatten(root).map(({ call }) => call);
  const castAt = (root: Outline, left: number): Cast => castOf(callsOf(root), left, context.ghosts);
  const rehearse = (root: Outline, notesLeft: number): Sequence => {
    const trial = new Sequence(castAt(root, 0), context, notesLeft, comparing);
    for (const call of callsOf(root)) trial.add(call, 0);
    trial.drawing.nodes.push(
      ...trial.cast.lifelines.map((line) => lifelineNode(line, 0, HEAD_HEIGHT)),
    );
    return trial;
  };

  // A side's margin and width are known only once it is drawn, so each is drawn alone first.
  let left = comparing ? BAND_PAD : 0;
  const headings: SceneNode[] = [];
  const sides = roots.map((root, side) => {
    const { margin, cast } = rehearse(root, 0);
    const beyond = Math.max(margin, ...cast.lifelines.map(({ x }) => x + 16));
    const notesLeft = !comparing && beyond <= NEAR_MARGIN ? beyond : 0;
    const { width } = sizeOf(rehearse(root, notesLeft).drawing);
    const sequence = new Sequence(castAt(root, left), context, left + notesLeft, comparing);
    const title = titles[side];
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
