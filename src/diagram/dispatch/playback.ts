/** What the picture looks like at each beat, and where the player's buttons lead. Pure. */
import { boundsOf } from '../geometry.ts';
import type { Box, Emphasis, Scene } from '../scene.ts';
import { ghostId } from './call-card.ts';
import { edgeId, trunkId } from './drawing.ts';
import { messageId } from './sequence-layout.ts';
import { DIFFERENCE_ID } from './side-by-side.ts';
import { OVERVIEW, type Frame, type PlacedCall, type Storyboard } from './storyboard.ts';

export function callsAt({ beats, calls }: Storyboard, position: number): PlacedCall[] {
  return (beats[position]?.moves ?? []).flatMap(({ call }) => calls[call] ?? []);
}

/** The beat at which a call is made, or `OVERVIEW`. */
export function beatOf({ beats }: Storyboard, callId: string): number {
  return beats.findIndex(({ moves }) =>
    moves.some(({ call, search }) => call === callId && !search),
  );
}

/** For each node and edge that waits for its turn, the beat at which that comes. */
export function entrances({ beats, calls, comparison }: Storyboard): Map<string, number> {
  const turns = new Map<string, number>();
  const enter = (id: string, position: number): void => {
    if (!turns.has(id)) turns.set(id, position);
  };
  for (const [position, { moves }] of beats.entries()) {
    for (const { call, search } of moves) {
      const parent = calls[call]?.parent;
      for (const id of [call, edgeId(call), messageId(call)]) enter(id, position);
      if (parent) enter(trunkId(parent), position);
      if (search) continue;
      for (const id of [ghostId(call), edgeId(ghostId(call))]) enter(id, position);
      if (comparison?.calls.includes(call)) enter(DIFFERENCE_ID, position);
    }
  }
  return turns;
}

/** The same layout, with the calls to come dimmed and the current ones lit. */
export function sceneAt(storyboard: Storyboard, position: number): Scene {
  const { scene } = storyboard;
  if (position === OVERVIEW) return scene;
  const turns = entrances(storyboard);
  const current = new Set(callsAt(storyboard, position).map(({ id }) => id));
  const emphasized = <Element extends { id: string; emphasis?: Emphasis }>(
    element: Element,
  ): Element => {
    if (current.has(element.id)) return { ...element, emphasis: 'strong' };
    return (turns.get(element.id) ?? OVERVIEW) > position
      ? { ...element, emphasis: 'dimmed' }
      : element;
  };
  return { ...scene, nodes: scene.nodes.map(emphasized), edges: scene.edges.map(emphasized) };
}

/** What the camera must show at a beat. */
export function focusAt(storyboard: Storyboard, position: number): Box | undefined {
  const boxes = callsAt(storyboard, position).map(({ box }) => box);
  return boxes.length > 0 ? boundsOf(boxes) : undefined;
}

/** The next beat that is not inside the current call (`over`) or inside its caller (`out`). */
export function beatAfter(storyboard: Storyboard, position: number, leave: 'over' | 'out'): number {
  const depthAt = (index: number): number =>
    Math.min(...callsAt(storyboard, index).map(({ depth }) => depth));
  const last = storyboard.beats.length - 1;
  const [current] = callsAt(storyboard, position);
  // Stepping over the entry would skip everything.
  if (!current || (current.parent === null && leave === 'over'))
    return Math.min(position + 1, last);
  const deepest = depthAt(position) - (leave === 'out' ? 1 : 0);
  for (let index = beatOf(storyboard, current.id) + 1; index <= last; index++) {
    if (depthAt(index) <= deepest) return index;
  }
  return last;
}

export interface StackFrame extends Frame {
  /** Set if the call is drawn. */
  id?: string;
}

/** The open calls, innermost first. */
export function callStack({ calls }: Storyboard, call: PlacedCall): StackFrame[] {
  const stack: StackFrame[] = [];
  for (let open: PlacedCall | undefined = call; open; open = calls[open.parent ?? '']) {
    stack.push(
      { id: open.id, label: open.step.label, pos: open.step.pos },
      ...open.through.toReversed(),
    );
  }
  return stack;
}

/** One sentence for each side that moves. */
export function captionsAt({ beats, calls }: Storyboard, position: number): string[] {
  return (beats[position]?.moves ?? []).map(
    ({ call, search }) => search?.caption ?? calls[call]?.step.why ?? '',
  );
}
