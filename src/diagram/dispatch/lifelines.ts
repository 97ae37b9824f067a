/** The participants of a sequence diagram: who runs each call, goroutine by goroutine. Pure. */
import { boundsOf } from '../geometry.ts';
import type { Box, SceneGroup, SceneNode, Shape } from '../scene.ts';
import { lineShapes } from '../shapes.ts';
import { truncateText } from '../text.ts';
import { calledName } from './call-kinds.ts';
import { LANE_HEADER, LANE_PAD } from './drawing.ts';
import { CODE_SIZE, runShapes, runsWidth, type Run } from './sheet.ts';
import type { Call } from './storyboard.ts';

export const HEAD_HEIGHT = 30;
export const BAR_WIDTH = 8;
/** Up to this many plain functions get a lifeline each; more share one for their package. */
const SEPARATE_FUNCTIONS = 5;
const MIN_PITCH = 150;
const NAME_WIDTH = 220;

export interface Lifeline {
  id: string;
  name: string;
  typeId: string | null;
  lane: number;
  /** The first call that it runs. */
  first: Call;
  /** Of the line itself. */
  x: number;
  width: number;
  /** When its calls are open, in the scene. */
  bars: Box[];
}

export interface Cast {
  lifelines: Lifeline[];
  /** By call id, and by the type id of a ghost. */
  of(call: Call): Lifeline | undefined;
  ofGhost(call: Call): Lifeline | undefined;
}

/** `Base` for `(*Base).Step`. */
function ownerName(label: string): string {
  return label.slice(0, label.lastIndexOf('.')).replace(/^\(\*?(.*)\)$/, '$1');
}

function packageName(func: string): string {
  const name = func.replace(/^\(\*?/, '');
  const last = name.slice(name.lastIndexOf('/') + 1);
  return `package ${last.slice(0, last.indexOf('.'))}`;
}

export function castOf(calls: readonly Call[], left: number, ghosts: boolean): Cast {
  const plain = new Set(calls.filter(({ step }) => !step.ownerId).map(({ step }) => step.func));
  const byId = new Map<string, Lifeline>();
  const enlist = (first: Call, name: string, typeId: string | null): Lifeline => {
    const { lane } = first.step;
    const id = `lifeline${first.side}:${lane}:${typeId ?? name}`;
    const shown = truncateText(name, 'mono-bold', CODE_SIZE, NAME_WIDTH);
    const width = Math.ceil(runsWidth([[shown, 'mono-bold', 'text']])) + 24;
    const lifeline = byId.get(id) ?? {
      id,
      name: shown,
      typeId,
      lane,
      first,
      x: 0,
      width,
      bars: [],
    };
    byId.set(id, lifeline);
    return lifeline;
  };

  const runners = new Map<string, Lifeline>();
  const shades = new Map<string, Lifeline>();
  for (const call of calls) {
    const { step, role } = call;
    if (role === 'more') continue;
    const method = step.ownerId !== null && step.label.endsWith(`.${calledName(step)}`);
    const alone = role !== 'call' || plain.size <= SEPARATE_FUNCTIONS;
    const name =
      step.func === null
        ? step.panic
          ? 'nil'
          : 'not known'
        : method
          ? ownerName(step.label)
          : alone
            ? step.label
            : packageName(step.func);
    runners.set(call.id, enlist(call, name, method && step.func !== null ? step.ownerId : null));
    if (ghosts && step.ghost)
      shades.set(call.id, enlist(call, ownerName(step.ghost.label), step.ghost.ownerId));
  }

  const lifelines = [...byId.values()].sort((a, b) => a.lane - b.lane);
  let previous: Lifeline | undefined;
  for (const lifeline of lifelines) {
    const gap = lifeline.lane === previous?.lane ? 20 : 20 + 2 * LANE_PAD;
    lifeline.x = previous
      ? previous.x + Math.max(MIN_PITCH, Math.ceil((previous.width + lifeline.width) / 2) + gap)
      : left + Math.ceil(lifeline.width / 2);
    previous = lifeline;
  }
  return { lifelines, of: ({ id }) => runners.get(id), ofGhost: ({ id }) => shades.get(id) };
}

export function lifelineNode(
  { id, name, typeId, x, width, bars }: Lifeline,
  top: number,
  bottom: number,
): SceneNode {
  const corner = { x: x - width / 2, y: top };
  const title: Run = [name, 'mono-bold', typeId ? 'struct' : 'text'];
  const ends = [HEAD_HEIGHT, bottom - top].map((y) => ({ x: width / 2, y }));
  const head = { kind: 'rect', x: 0, y: 0, width, height: HEAD_HEIGHT } as const;
  const shapes: Shape[] = [
    ...lineShapes({ kind: 'polyline', points: ends }, { color: 'border', line: 'solid' }),
    typeId
      ? { ...head, radius: 7, fill: 'structSoft', stroke: 'struct' }
      : { ...head, radius: 15, fill: 'surface', stroke: 'borderStrong' },
    ...runShapes([title], 12, HEAD_HEIGHT / 2, width),
    ...bars.map((bar): Shape => ({
      kind: 'rect',
      ...bar,
      x: bar.x - corner.x,
      y: bar.y - top,
      radius: 2,
      fill: 'surfaceAlt',
      stroke: 'borderStrong',
    })),
  ];
  return {
    id,
    ...corner,
    width,
    height: bottom - top,
    shapes,
    parts: typeId
      ? [
          {
            x: 0,
            y: 0,
            width,
            height: HEAD_HEIGHT,
            ref: { kind: 'type', id: typeId },
            description: typeId,
          },
        ]
      : [],
    label: name,
    description: typeId ? `The methods that ${name} declares` : name,
  };
}

/** A frame round the lifelines of each goroutine but the first. */
export function laneFrames(
  lifelines: Lifeline[],
  top: number,
  bottom: number,
  nameOf: (call: Call) => string,
): SceneGroup[] {
  const home = lifelines[0]?.lane;
  const firsts = lifelines.filter(
    ({ lane }, index) => lane !== home && lane !== lifelines[index - 1]?.lane,
  );
  return firsts.map(({ lane, first }) => {
    const heads = lifelines.filter((line) => line.lane === lane);
    const { x, width } = boundsOf(
      heads.map((line) => ({ x: line.x - line.width / 2, y: 0, width: line.width, height: 0 })),
    );
    const y = top - LANE_HEADER;
    const frame = {
      x: x - LANE_PAD,
      y,
      width: Math.max(width + 2 * LANE_PAD, 96),
      height: bottom - y,
    };
    return { id: `lane:${first.id}`, label: nameOf(first), ...frame };
  });
}
