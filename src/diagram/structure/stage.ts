/** Turns cards and links that have been laid out into part of a scene. */
import type { Layout } from '../layout/model.ts';
import type { EdgeStyle, SceneEdge, SceneGroup, SceneNode } from '../scene.ts';
import { drawCard } from './card.ts';
import { LINK_KINDS, type Link } from './lens.ts';
import { pieceOf, type Piece } from './piece.ts';
import type { TypeCard } from './type-card.ts';

type Ends = Pick<SceneEdge, 'id' | 'from' | 'to'>;

/** A "12 more" node. */
export interface Stub {
  node: SceneNode;
  edge: Ends;
  column: number;
}

/** What is drawn at one stage of expanding, and where. */
export interface Stage {
  cards: Map<string, TypeCard>;
  stubs: Stub[];
  links: (Ends & Pick<SceneEdge, 'emphasis'> & { link: Link })[];
  layout: Layout;
}

const STUB_STYLE: EdgeStyle = { color: 'borderStrong', line: 'dotted' };

export function drawStage({ cards, stubs, links, layout }: Stage): Piece {
  const groupOf = new Map<string, string>();
  const groups = layout.groups.map(({ name, members, box }): SceneGroup => {
    const id = `group of ${members[0]}`;
    for (const member of members) groupOf.set(member, id);
    return { id, label: name, ref: { kind: 'package', path: name }, ...box };
  });
  const nodes = [...cards].map(([id, { card, facts }]): SceneNode => {
    const box = layout.boxes.get(id)!;
    return { id, ...box, ...drawCard(card, box), ...facts, group: groupOf.get(id) };
  });
  const edges = links.map(({ link, ...ends }): SceneEdge => {
    const { meaning, style } = LINK_KINDS[link.kind];
    const spot = layout.labels.get(ends.id);
    return {
      ...ends,
      route: layout.routes.get(ends.id)!,
      style,
      label: spot && link.label ? { ...spot, text: link.label } : undefined,
      caption: link.detail ? `${meaning}: ${link.detail}` : meaning,
      ...link.explain(),
    };
  });
  const stubEdges = stubs.map(({ edge, node: { ref, description } }): SceneEdge => {
    return { ...edge, route: layout.routes.get(edge.id)!, style: STUB_STYLE, ref, description };
  });
  return pieceOf({
    nodes: [...nodes, ...stubs.map(({ node }) => ({ ...node, ...layout.boxes.get(node.id)! }))],
    edges: [...stubEdges, ...edges],
    groups,
    signs: new Set([
      ...links.map(({ link }) => `link ${link.kind}`),
      ...[...cards.values()].flatMap(({ signs }) => signs),
    ]),
  });
}
