/** Stacks titled shelves of pieces into one picture of the window's shape. */
import { boundsOf } from '../geometry.ts';
import { bestWidth, closeGaps, pack, regrow } from '../layout/pack.ts';
import type { SceneNode } from '../scene.ts';
import { expansionKey } from '../structure-options.ts';
import { count, measureText } from '../text.ts';
import type { Context } from './lens.ts';
import type { Allowance } from './neighbourhood.ts';
import { textAt } from './marks.ts';
import { joinPieces, moreNode, movePiece, nodePiece, type Piece } from './piece.ts';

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
  /** Each piece's only group is a frame round it, which may grow to close the gaps. */
  isFramed?: boolean;
}

export interface Drawing {
  piece: Piece;
  notes: string[];
  allowance: Allowance;
}

const HEADING = 34;
const SHELF_GAP = 26;
const HEADING_SIZE = 13;

/** How often a shelf has been expanded, as a multiple of what it starts with: 1, 2, 4 and so on. */
export function growthOf({ options }: Context, shelf: string): number {
  return options.all
    ? Infinity
    : 2 ** options.expanded.filter((key) => key === expansionKey.section(shelf)).length;
}

export function moreOf(
  shelf: string,
  hidden: number,
  singular: string,
  plural: string,
): Shelf['more'] {
  return hidden > 0
    ? moreNode(
        expansionKey.section(shelf),
        count(hidden, 'more', 'more'),
        count(hidden, singular, plural),
      )
    : undefined;
}

/** The width to pack to, and the zoom at which the result fits a typical window. */
export function measureShelves(
  shelves: readonly Shelf[],
  aspect: number,
  reserved: number = 0,
): { width: number; zoom: number } {
  const sizes = shelves.map(({ pieces, initialCount, gap }) => ({
    sizes: pieces.slice(0, initialCount).map(({ initial }) => initial),
    gap,
  }));
  const headings =
    shelves.filter(({ heading }) => heading).length * HEADING + (shelves.length - 1) * SHELF_GAP;
  return bestWidth(sizes, aspect, headings + reserved);
}

export function stackShelves(shelves: readonly Shelf[], width: number): Piece {
  const placed: Piece[] = [];
  let top = 0;
  for (const { heading, more, pieces, gap, isFramed } of shelves) {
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
    for (const [index, { x, y, ...size }] of (isFramed
      ? closeGaps(boxes, width, gap)
      : boxes
    ).entries()) {
      const { current } = pieces[index]!;
      const groups = current.groups.map((group) => (isFramed ? { ...group, ...size } : group));
      placed.push(movePiece({ ...current, groups }, { x, y: top + y }));
    }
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
