/** The parts that a scene is put together from. */
import { boundsOf, moved } from '../geometry.ts';
import type { Point, SceneEdge, SceneGroup, SceneNode, Size } from '../scene.ts';
import { edgeLabelSize } from '../shapes.ts';
import { measureText } from '../text.ts';
import { textAt } from './marks.ts';

/** Part of a scene, lying between (0, 0) and its size. */
export interface Piece extends Size {
  nodes: SceneNode[];
  edges: SceneEdge[];
  groups: SceneGroup[];
  /** The signs and lines that it uses, for the legend. */
  signs: ReadonlySet<string>;
}

type Content = Omit<Piece, keyof Size>;

export function movePiece<Part extends Content>(piece: Part, by: Point): Part {
  return {
    ...piece,
    nodes: piece.nodes.map((node) => moved(node, by)),
    groups: piece.groups.map((group) => moved(group, by)),
    edges: piece.edges.map((edge) => ({
      ...edge,
      route: { ...edge.route, points: edge.route.points.map((point) => moved(point, by)) },
      ...(edge.label && { label: moved(edge.label, by) }),
    })),
  };
}

/** Moves the content to the origin and measures it. */
export function pieceOf(content: Content): Piece {
  const plates = content.edges.flatMap(({ label }) => {
    if (!label) return [];
    const size = edgeLabelSize(label.text, label.font);
    return [{ x: label.x - size.width / 2, y: label.y - size.height / 2, ...size }];
  });
  const points = content.edges.flatMap(({ route }) => route.points);
  const { x, y, width, height } = boundsOf([
    ...content.nodes,
    ...content.groups,
    ...plates,
    ...points,
  ]);
  return {
    ...movePiece(content, { x: -Math.floor(x), y: -Math.floor(y) }),
    width: Math.ceil(width + x - Math.floor(x)),
    height: Math.ceil(height + y - Math.floor(y)),
  };
}

export function joinPieces(pieces: readonly Content[]): Piece {
  return pieceOf({
    nodes: pieces.flatMap(({ nodes }) => nodes),
    edges: pieces.flatMap(({ edges }) => edges),
    groups: pieces.flatMap(({ groups }) => groups),
    signs: new Set(pieces.flatMap(({ signs }) => [...signs])),
  });
}

export function nodePiece(node: SceneNode): Piece {
  return pieceOf({ nodes: [node], edges: [], groups: [], signs: new Set() });
}

const MORE_HEIGHT = 24;

/** The pill that stands for what is not drawn, and draws it when it is clicked. */
export function moreNode(key: string, text: string, description: string): SceneNode {
  const width = Math.ceil(measureText(text, 'sans-bold', 11.5)) + 36;
  const y = MORE_HEIGHT / 2;
  const box = { x: 0, y: 0, width, height: MORE_HEIGHT };
  return {
    id: `more ${key}`,
    ...box,
    shapes: [
      { kind: 'rect', ...box, radius: y, fill: 'accentSoft' },
      { kind: 'path', d: `M10 ${y}h8m-4 -4v8`, stroke: 'accent', strokeWidth: 1.5 },
      textAt({ x: 24, y }, text, 'sans-bold', 11.5, 'accent'),
    ],
    ref: { kind: 'expand', key },
    label: text,
    description,
  };
}
