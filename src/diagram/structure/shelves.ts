/** Stacks titled shelves of pieces into one picture of the window's shape. */
import { boundsOf } from '../geometry.ts';
import { bestWidth, pack, regrow } from '../layout/pack.ts';
import type { SceneNode } from '../scene.ts';
import { measureText } from '../text.ts';
import { textAt } from './marks.ts';
import { joinPieces, movePiece, nodePiece, type Piece } from './piece.ts';

/** A piece as it is with nothing expanded, and as it is now. */
export interface Growing {
  initial: Piece;
  current: Piece;
}

export interface Shelf {
  heading: string | undefined;
  /** Drawn after the heading: the "12 more" node of the shelf. */
  more?: SceneNode;
  pieces: Growing[];
  /** How many pieces are there with nothing expanded. Only they decide the width. */
  initialCount: number;
  gap: number;
}

const HEADING = 34;
const SHELF_GAP = 26;
const HEADING_SIZE = 13;

export function fixed(piece: Piece): Growing {
  return { initial: piece, current: piece };
}

/** The width to pack to, and the zoom at which the result fits a typical window. */
export function measureShelves(
  shelves: readonly Shelf[],
  aspect: number,
): { width: number; zoom: number } {
  const sizes = shelves.map(({ pieces, initialCount, gap }) => ({
    sizes: pieces.slice(0, initialCount).map(({ initial }) => initial),
    gap,
  }));
  const headings =
    shelves.filter(({ heading }) => heading).length * HEADING + (shelves.length - 1) * SHELF_GAP;
  return bestWidth(sizes, aspect, headings);
}

export function stackShelves(shelves: readonly Shelf[], aspect: number): Piece {
  const { width } = measureShelves(shelves, aspect);
  const placed: Piece[] = [];
  let top = 0;
  for (const { heading, more, pieces, gap } of shelves) {
    if (heading) {
      const title = headingNode(heading);
      placed.push(movePiece(nodePiece(title), { x: 0, y: top }));
      if (more) placed.push(movePiece(nodePiece(more), { x: title.width + 12, y: top }));
      top += HEADING;
    }
    const packed = pack(
      pieces.map(({ initial }) => initial),
      width,
      gap,
    );
    const boxes = regrow(
      packed,
      pieces.map(({ current }) => current),
      gap,
    );
    for (const [index, { x, y }] of boxes.entries())
      placed.push(movePiece(pieces[index]!.current, { x, y: top + y }));
    top += boundsOf(boxes).height + SHELF_GAP;
  }
  return joinPieces(placed);
}

function headingNode(text: string): SceneNode {
  return {
    id: `heading ${text}`,
    x: 0,
    y: 0,
    width: Math.ceil(measureText(text, 'sans-bold', HEADING_SIZE)),
    height: 24,
    shapes: [textAt({ x: 0, y: 12 }, text, 'sans-bold', HEADING_SIZE, 'muted')],
    decoration: true,
    label: text,
    description: text,
  };
}
