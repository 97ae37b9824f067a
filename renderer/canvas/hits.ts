/** What can be pointed at in a scene, and how the keyboard moves between those things. */
import {
  boundsOf,
  boxContains,
  centreOf,
  distanceToLine,
  flatten,
  gapsBetween,
  inflate,
  moved,
} from '../../src/diagram/geometry.ts';
import type {
  Box,
  Point,
  Scene,
  SceneEdge,
  SceneNode,
  ScenePart,
} from '../../src/diagram/scene.ts';
import { edgeLabelSize, GROUP_HEADER } from '../../src/diagram/shapes.ts';
import type { CanvasTarget } from './canvas-props.ts';

export interface Hit extends CanvasTarget {
  /** Tells apart the parts of one node. */
  key: string;
  kind: 'node' | 'part' | 'edge' | 'group';
  box: Box;
  description: string;
}

export function nodeHit(node: SceneNode): Hit {
  const { id, ref, description, x, y, width, height } = node;
  return { id, key: id, kind: 'node', ref, description, box: { x, y, width, height } };
}

export function partKey(node: SceneNode, part: ScenePart): string {
  return `${node.id} part ${node.parts?.indexOf(part)}`;
}

function partHit(node: SceneNode, part: ScenePart): Hit {
  const { ref, description, x, y, width, height } = moved(part, node);
  const key = partKey(node, part);
  return { id: node.id, key, kind: 'part', ref, description, box: { x, y, width, height } };
}

export function edgeHit({ id, ref, description, route }: SceneEdge): Hit {
  return { id, key: id, kind: 'edge', ref, description, box: boundsOf(route.points) };
}

/** What is at a point, given the node that Cytoscape found there. */
export function hitAt(
  scene: Scene,
  point: Point,
  node: SceneNode | undefined,
  tolerance: number,
): Hit | undefined {
  const part = node?.parts?.findLast((candidate) => boxContains(moved(candidate, node), point));
  if (node && part) return partHit(node, part);
  const inside = node && boxContains(node, point) ? node : undefined;
  const edge = inside?.floating ? undefined : edgeAt(scene.edges, point, inside ? 2 : tolerance);
  if (edge) return edgeHit(edge);
  if (inside) return nodeHit(inside);
  const group = scene.groups.find(
    (candidate) => candidate.ref && boxContains({ ...candidate, height: GROUP_HEADER }, point),
  );
  const description =
    group?.ref?.kind === 'package' ? `Package ${group.ref.path}` : (group?.label ?? '');
  return (
    group && { id: group.id, key: group.id, kind: 'group', ref: group.ref, description, box: group }
  );
}

function edgeAt(
  edges: readonly SceneEdge[],
  point: Point,
  tolerance: number,
): SceneEdge | undefined {
  let nearest: SceneEdge | undefined;
  let least = tolerance;
  for (const edge of edges) {
    if (edge.label) {
      const size = edgeLabelSize(edge.label.text, edge.label.font);
      if (
        boxContains(
          { x: edge.label.x - size.width / 2, y: edge.label.y - size.height / 2, ...size },
          point,
        )
      )
        return edge;
    }
    if (!edge.description || !boxContains(inflate(boundsOf(edge.route.points), tolerance), point))
      continue;
    const distance = distanceToLine(point, flatten(edge.route));
    if (distance < least) [nearest, least] = [edge, distance];
  }
  return nearest;
}

export function neighboursOf({ edges }: Scene, id: string): string[] {
  return edges.flatMap(({ from, to }) => (from === id ? [to] : to === id ? [from] : []));
}

/** A node with its edges and neighbours, or an edge with its ends. */
export function surroundingsOf({ edges }: Scene, id: string): Set<string> {
  const linked = edges.map((edge) => [edge.id, edge.from, edge.to]);
  return new Set([id, ...linked.filter((ids) => ids.includes(id)).flat()]);
}

/** The nearest node in a direction; one that is straight ahead beats a nearer one to the side. */
export function nodeToward(scene: Scene, from: SceneNode, direction: Point): SceneNode | undefined {
  const start = centreOf(from);
  let nearest: SceneNode | undefined;
  let least = Infinity;
  for (const node of scene.nodes) {
    const centre = centreOf(node);
    const { x: dx, y: dy } = gapsBetween(from, node);
    const [ahead, aside] = direction.x === 0 ? [dy, dx] : [dx, dy];
    const isAhead =
      (centre.x - start.x) * direction.x + (centre.y - start.y) * direction.y > 0 && ahead > 0;
    const cost = ahead + 3 * aside + Math.hypot(node.x - from.x, node.y - from.y) / 100;
    if (isAhead && !node.decoration && cost < least) [nearest, least] = [node, cost];
  }
  return nearest;
}

/** A node, its parts and its edges, in the order in which the keyboard visits them. */
export function hitsOf(scene: Scene, node: SceneNode): Hit[] {
  return [
    nodeHit(node),
    ...(node.parts ?? []).map((part) => partHit(node, part)),
    ...scene.edges
      .filter(({ from, to, description }) => description && (from === node.id || to === node.id))
      .map(edgeHit),
  ];
}
