import { useMemo, useState, type KeyboardEvent } from 'react';
import type { Point, Scene } from '../../src/diagram/scene.ts';
import { hitsOf, nodeToward, type Hit } from './hits.ts';
import type { Viewport } from './viewport.ts';

export const KEYBOARD_HELP =
  'Arrow keys move between nodes, and with Shift they pan. Page Down and Page Up go through the rows and edges of a node. ' +
  'Space selects, Enter opens, and Shift F10 lists what can be done.';

const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const PAN_STEP = 80;

interface CursorActions {
  select(hit: Hit | undefined): void;
  activate(hit: Hit): void;
  openMenu(hit: Hit | undefined): void;
}

export interface Cursor {
  hit: Hit | undefined;
  clear(): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** The keyboard's place in a scene. It starts on the first selected node. */
export function useCursor(
  scene: Scene,
  viewport: Viewport | undefined,
  selected: readonly string[],
  actions: CursorActions,
): Cursor {
  const [place, setPlace] = useState<{ node: string; index: number }>();
  const node = scene.nodes.find(({ id }) => id === place?.node);
  const hits = useMemo(() => (node ? hitsOf(scene, node) : []), [scene, node]);
  const hit = hits[place?.index ?? 0] ?? hits[0];

  const moveTo = (target: Scene['nodes'][number] | undefined, index: number = 0): void => {
    if (!target) return;
    setPlace({ node: target.id, index });
    viewport?.reveal(hitsOf(scene, target)[index]?.box ?? target);
  };
  const first = (): Scene['nodes'][number] | undefined =>
    scene.nodes.find(({ id }) => selected.includes(id)) ??
    scene.nodes.find(({ decoration }) => !decoration);

  const handle = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const direction = DIRECTIONS[key];
    if (direction && shiftKey && viewport) {
      const { zoom, pan } = viewport.getCamera();
      viewport.setCamera({
        zoom,
        pan: { x: pan.x - direction.x * PAN_STEP, y: pan.y - direction.y * PAN_STEP },
      });
    } else if (direction) {
      moveTo(node ? nodeToward(scene, node, direction) : first());
    } else if (key === 'PageDown' || key === 'PageUp') {
      const step = key === 'PageDown' ? 1 : hits.length - 1;
      moveTo(node ?? first(), node ? ((place?.index ?? 0) + step) % hits.length : 0);
    } else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) {
      actions.openMenu(hit);
    } else if (key === 'Escape') {
      setPlace(undefined);
      actions.select(undefined);
    } else if (hit && (key === ' ' || key === 'Enter')) {
      (key === ' ' ? actions.select : actions.activate)(hit);
    } else {
      return false;
    }
    return true;
  };

  return {
    hit,
    clear: () => setPlace(undefined),
    onKeyDown(event) {
      if (!event.altKey && !event.ctrlKey && !event.metaKey && handle(event))
        event.preventDefault();
    },
  };
}
