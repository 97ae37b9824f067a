/**
 * Gives Cytoscape the nodes that it picks from. Painting needs none, and adding hundreds at once
 * stalls the window, so each move of the pointer adds a few, the nearest first.
 */
import type { Core, ElementDefinition } from 'cytoscape';
import { centreOf, gapsBetween } from '../../src/diagram/geometry.ts';
import type { Box, Point, Scene, SceneNode } from '../../src/diagram/scene.ts';

/** Badges stick out over a node's top. */
const PICKING_MARGIN = 10;
const NODES_AT_ONCE = 16;

interface Pickable {
  readonly node: SceneNode;
  readonly order: number;
}

export class NodeFeed {
  private scene: Scene | undefined;
  private readonly added = new Map<string, Pickable>();
  private waiting: Pickable[] = [];

  constructor(private readonly graph: Core) {}

  feed(scene: Scene, pointer: Point): void {
    if (scene !== this.scene) this.changeTo(scene);
    if (this.waiting.length === 0) return;
    this.waiting.sort((a, b) => distance(pointer, a.node) - distance(pointer, b.node));
    const nearest = this.waiting.splice(0, NODES_AT_ONCE);
    for (const each of nearest) this.added.set(each.node.id, each);
    this.graph.add(nearest.map(elementOf));
  }

  /** Nodes that have not changed stay, so that a press on one still ends in a tap. */
  private changeTo(scene: Scene): void {
    this.scene = scene;
    const nodes = scene.nodes.filter((node) => !node.decoration);
    const wanted = new Map(
      nodes.map((node, index) => [
        node.id,
        { node, order: index + (node.floating ? nodes.length : 0) },
      ]),
    );
    for (const [id, earlier] of this.added) {
      if (isSame(earlier, wanted.get(id))) wanted.delete(id);
      else this.added.delete(id);
    }
    this.graph.remove(this.graph.nodes().filter((node) => !this.added.has(node.id())));
    this.waiting = [...wanted.values()];
  }
}

function isSame(a: Pickable, b: Pickable | undefined): boolean {
  const sides = ['x', 'y', 'width', 'height'] as const;
  return a.order === b?.order && sides.every((side) => a.node[side] === b.node[side]);
}

function distance({ x, y }: Point, box: Box): number {
  const gaps = gapsBetween({ x, y, width: 0, height: 0 }, box);
  return gaps.x + gaps.y;
}

function elementOf({ node, order }: Pickable): ElementDefinition {
  return {
    group: 'nodes',
    data: { id: node.id, width: node.width, height: node.height + PICKING_MARGIN, order },
    position: centreOf(node),
    pannable: true,
  };
}
