/** A scene made ready to paint, and the glide from the scene before it. */
import { boundsOf, boxesOverlap, inflate } from '../../src/diagram/geometry.ts';
import type { Box, Point, Scene, SceneEdge, SceneNode, Shape } from '../../src/diagram/scene.ts';
import { routePath, sceneLayers, type Layer } from '../../src/diagram/shapes.ts';
import { partKey, type Hit } from './hits.ts';
import type { Painter } from './paint.ts';

/** Shapes may reach this far beyond their element, as labels and badges do. */
const OVERHANG = 130;
const OUTSIDE_SPOTLIGHT = { node: 0.45, edge: 0.15 };

/** What is shown on top of the scene's own look. */
export interface Marks {
  selected: ReadonlySet<string>;
  hovered: Hit | undefined;
  cursor: Hit | undefined;
  /** If set, everything else fades. */
  spotlight: ReadonlySet<string> | undefined;
}

export class Display {
  readonly scene: Scene;
  readonly nodes: ReadonlyMap<string, SceneNode>;
  readonly edges: ReadonlyMap<string, SceneEdge>;
  private readonly layers: (Layer & { bounds: Box })[];
  /** Where nodes start their glide. */
  private starts = new Map<string, Point>();
  /** What is new, or would not join up during the glide, and so fades in. */
  private arriving = new Set<string>();

  constructor(scene: Scene) {
    this.scene = scene;
    this.nodes = new Map(scene.nodes.map((node) => [node.id, node]));
    this.edges = new Map(scene.edges.map((edge) => [edge.id, edge]));
    const groups = new Map(scene.groups.map((group) => [group.id, group]));
    this.layers = sceneLayers(scene).map((layer) => {
      const box = { node: this.nodes, group: groups }[layer.role as string]?.get(layer.id);
      return {
        ...layer,
        bounds: inflate(box ?? boundsOf(this.edges.get(layer.id)?.route.points ?? []), OVERHANG),
      };
    });
  }

  /** Sets up the glide, and says whether there is any. `carry` maps the earlier scene's points to this one's. */
  glideFrom(earlier: Display, progress: number, carry: (point: Point) => Point): boolean {
    // With nothing to follow from one picture to the next, a fade would only be a delay.
    if (!this.scene.nodes.some(({ id }) => earlier.nodes.has(id))) return false;
    for (const node of this.nodes.values()) {
      const was = earlier.nodes.get(node.id);
      const start = was && carry(earlier.positionOf(was, progress));
      if (!start) this.arriving.add(node.id);
      else if (Math.hypot(start.x - node.x, start.y - node.y) > 0.5)
        this.starts.set(node.id, start);
    }
    for (const { id, from, to } of this.edges.values()) {
      if (!earlier.edges.has(id) || this.starts.has(from) || this.starts.has(to))
        this.arriving.add(id);
    }
    for (const { id, group } of this.nodes.values())
      if (group && this.starts.has(id)) this.arriving.add(group);
    return this.starts.size + this.arriving.size > 0;
  }

  /** `progress` runs from 0 to 1 over the glide. */
  paint(painter: Painter, visible: Box, progress: number, marks: Marks): void {
    for (const layer of this.layers) {
      if (!boxesOverlap(layer.bounds, visible) && !(progress < 1 && this.starts.has(layer.id)))
        continue;
      const { id, role, shapes } = layer;
      const { x, y } = role === 'node' ? this.positionOf(layer, progress) : layer;
      const isFaded = marks.spotlight && !marks.spotlight.has(id) && role !== 'group';
      if (isFaded && role === 'label') continue;
      const opacity =
        (marks.spotlight?.has(id) || marks.selected.has(id) ? 1 : layer.opacity) *
        (this.arriving.has(id) ? progress ** 3 : 1) *
        (isFaded ? OUTSIDE_SPOTLIGHT[role === 'node' ? 'node' : 'edge'] : 1);
      if (role === 'edge') painter.paint(this.edgeMarks(id, marks), 0, 0, opacity);
      painter.paint(shapes, x, y, opacity);
      if (role === 'node') painter.paint(this.nodeMarks(this.nodes.get(id)!, marks), x, y, 1);
    }
  }

  private positionOf({ id, x, y }: Point & { id: string }, progress: number): Point {
    const start = this.starts.get(id);
    return start
      ? { x: start.x + (x - start.x) * progress, y: start.y + (y - start.y) * progress }
      : { x, y };
  }

  private edgeMarks(id: string, { selected, hovered, cursor }: Marks): Shape[] {
    const isChosen = selected.has(id) || cursor?.key === id;
    if (!isChosen && hovered?.key !== id) return [];
    const d = routePath(this.edges.get(id)!.route);
    return [{ kind: 'path', d, stroke: 'accent', strokeWidth: 8, opacity: isChosen ? 0.35 : 0.18 }];
  }

  private nodeMarks(node: SceneNode, { selected, hovered, cursor }: Marks): Shape[] {
    const shapes: Shape[] = [];
    const own = { x: 0, y: 0, width: node.width, height: node.height };
    const local = ({ box }: Hit): Box => ({ ...box, x: box.x - node.x, y: box.y - node.y });
    if (selected.has(node.id))
      shapes.push({
        kind: 'rect',
        ...inflate(own, 3),
        radius: 11,
        stroke: 'accent',
        strokeWidth: 2,
      });
    for (const part of selected.has(node.id) ? (node.parts ?? []) : []) {
      const { x, y, width, height } = part;
      if (selected.has(partKey(node, part)))
        shapes.push({ kind: 'rect', x, y, width, height, radius: 5, fill: 'accent', opacity: 0.2 });
    }
    if (hovered?.id === node.id && hovered.ref) {
      const radius = hovered.kind === 'part' ? 5 : 8;
      shapes.push({
        kind: 'rect',
        ...local(hovered),
        radius,
        fill: 'accent',
        opacity: hovered.kind === 'part' ? 0.12 : 0.06,
      });
    }
    if (cursor?.id === node.id) {
      const box = inflate(local(cursor), cursor.kind === 'part' ? 0 : 6);
      shapes.push({
        kind: 'rect',
        ...box,
        radius: 8,
        stroke: 'text',
        strokeWidth: 1.5,
        line: 'dashed',
      });
    }
    return shapes;
  }
}
