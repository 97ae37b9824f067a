/** Turns edges, groups and emphasis into shapes, so that a painter needs to know only three kinds. Pure. */
import { LEGEND_SAMPLE } from './scene.ts';
import type {
  Arrowhead,
  EdgeLabel,
  EdgeStyle,
  LegendEntry,
  LineStyle,
  PathShape,
  Point,
  RectShape,
  Route,
  Scene,
  SceneEdge,
  SceneGroup,
  SceneNode,
  Shape,
  Size,
  TextShape,
} from './scene.ts';
import { baselineFor, measureText, truncateText } from './text.ts';

export const DIMMED_OPACITY = 0.3;
export const GROUP_HEADER = 24;
const LABEL_SIZE = 11;
const EDGE_WIDTH = 1.5;

export const DASHES: Record<LineStyle, number[]> = { solid: [], dashed: [6, 4], dotted: [0.5, 4] };

/** Shapes that are painted together, moved to (x, y). */
export interface Layer extends Point {
  /** The element that the shapes belong to. */
  id: string;
  role: 'group' | 'node' | 'edge' | 'label' | 'page' | 'legend';
  shapes: Shape[];
  opacity: number;
  description?: string;
}

/** The whole scene in painting order. */
export function sceneLayers(scene: Scene): Layer[] {
  return [
    ...scene.groups.map(groupLayer),
    ...scene.nodes.filter((node) => !node.floating).map(nodeLayer),
    ...scene.edges.map(edgeLayer),
    ...scene.edges.filter((edge) => edge.label).map(labelLayer),
    ...scene.nodes.filter((node) => node.floating).map(nodeLayer),
  ];
}

function opacityOf(element: SceneNode | SceneEdge): number {
  return element.emphasis === 'dimmed' ? DIMMED_OPACITY : 1;
}

function groupLayer({ id, x, y, width, height, label }: SceneGroup): Layer {
  const text = truncateText(label, 'sans-bold', LABEL_SIZE, width - 20);
  const shapes: Shape[] = [
    { kind: 'rect', x: 0, y: 0, width, height, radius: 12, fill: 'surface', stroke: 'border' },
    { kind: 'text', x: 10, y: 17, text, font: 'sans-bold', size: LABEL_SIZE, fill: 'muted' },
  ];
  return { id, role: 'group', x, y, shapes, opacity: 1 };
}

function nodeLayer(node: SceneNode): Layer {
  const { id, x, y, description } = node;
  const shapes = node.emphasis === 'strong' ? [halo(node), ...node.shapes] : node.shapes;
  return { id, role: 'node', x, y, shapes, opacity: opacityOf(node), description };
}

function halo({ width, height }: Size): Shape {
  const box = { x: -4, y: -4, width: width + 8, height: height + 8 };
  return { kind: 'rect', ...box, radius: 12, fill: 'accent', opacity: 0.3 };
}

function edgeLayer(edge: SceneEdge): Layer {
  const { id, description } = edge;
  const style = edge.emphasis === 'strong' ? thickened(edge.style) : edge.style;
  const shapes = lineShapes(edge.route, style);
  return { id, role: 'edge', x: 0, y: 0, shapes, opacity: opacityOf(edge), description };
}

function thickened(style: EdgeStyle): EdgeStyle {
  return { ...style, width: (style.width ?? EDGE_WIDTH) + 1 };
}

export function edgeLabelSize(text: string, font: EdgeLabel['font'] = 'sans'): Size {
  return { width: Math.ceil(measureText(text, font, LABEL_SIZE)) + 12, height: 18 };
}

function labelLayer(edge: SceneEdge): Layer {
  const { x, y, text, font = 'sans' } = edge.label ?? { x: 0, y: 0, text: '' };
  const { width, height } = edgeLabelSize(text, font);
  const { color } = edge.style;
  const plate = { x: -width / 2, y: -height / 2, width, height, radius: height / 2 };
  const start = { x: 6 - width / 2, y: baselineFor(0, LABEL_SIZE) };
  const shapes: Shape[] = [
    { kind: 'rect', ...plate, fill: 'surface', stroke: color },
    {
      kind: 'text',
      ...start,
      text,
      font,
      size: LABEL_SIZE,
      fill: color === 'edge' ? 'muted' : color,
    },
  ];
  return { id: edge.id, role: 'label', x, y, shapes, opacity: opacityOf(edge) };
}

/** Drawn as a shape, because SVG viewers, canvas and PDF each place a strike differently. */
export function strikeLine({ x, y, text, font, size, fill, opacity }: TextShape): RectShape {
  const width = measureText(text, font, size);
  return { kind: 'rect', x, y: y - size * 0.32, width, height: 1, fill, opacity };
}

export function legendSampleWidth(entry: LegendEntry): number {
  return ('shapes' in entry && entry.width) || LEGEND_SAMPLE.width;
}

export function legendSample(entry: LegendEntry): Shape[] {
  if ('shapes' in entry) return entry.shapes;
  const y = LEGEND_SAMPLE.height / 2;
  const points = [
    { x: 0, y },
    { x: LEGEND_SAMPLE.width, y },
  ];
  return lineShapes({ kind: 'polyline', points }, entry.edge);
}

/** A route as a stroke with its arrowheads. */
export function lineShapes(route: Route, style: EdgeStyle): Shape[] {
  if (route.points.length < 2) return [];
  const points = [...route.points];
  const heads: Shape[] = [];
  for (const head of [style.tail, style.head]) {
    if (head) heads.push(capStart(points, head, style));
    points.reverse();
  }
  const { color: stroke, line, width: strokeWidth = EDGE_WIDTH } = style;
  return [
    { kind: 'path', d: routePath({ ...route, points }), stroke, strokeWidth, line },
    ...heads,
  ];
}

/** SVG path data for a route. */
export function routePath({ kind, points }: Route): string {
  const [first, ...rest] = points.map(({ x, y }) => `${round(x)} ${round(y)}`);
  return `M${first}${kind === 'curve' ? 'C' : 'L'}${rest.join(' ')}`;
}

/** Two decimals, which keeps files small and their bytes stable. */
export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Draws a head at the first point, and moves that point back so the line does not show through. */
function capStart(points: Point[], head: Arrowhead, style: EdgeStyle): PathShape {
  const tip = points[0] ?? { x: 0, y: 0 };
  const toward = points.find(({ x, y }) => Math.hypot(x - tip.x, y - tip.y) > 0.5) ?? tip;
  const angle = Math.atan2(toward.y - tip.y, toward.x - tip.x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const at = (along: number, across: number): string =>
    `${round(tip.x + along * cos - across * sin)} ${round(tip.y + along * sin + across * cos)}`;
  const { d, length, closed } = headOutline(head, at);
  points[0] = { x: tip.x + length * cos, y: tip.y + length * sin };
  const fill = head.startsWith('hollow') ? 'surface' : style.color;
  const strokeWidth = Math.min(style.width ?? EDGE_WIDTH, 2);
  return { kind: 'path', d, stroke: style.color, strokeWidth, ...(closed && { fill }) };
}

function headOutline(
  head: Arrowhead,
  at: (along: number, across: number) => string,
): { d: string; length: number; closed: boolean } {
  switch (head) {
    case 'arrow':
      return { d: `M${at(8, -4.5)}L${at(1, 0)} ${at(8, 4.5)}`, length: 1, closed: false };
    case 'cross':
      return {
        d: `M${at(2, -4)}L${at(10, 4)}M${at(2, 4)}L${at(10, -4)}`,
        length: 6,
        closed: false,
      };
    case 'triangle':
      return { d: `M${at(1, 0)}L${at(9, -4)} ${at(9, 4)}Z`, length: 9, closed: true };
    case 'hollow-triangle':
      return { d: `M${at(1, 0)}L${at(10, -5)} ${at(10, 5)}Z`, length: 10, closed: true };
    case 'diamond':
    case 'hollow-diamond':
      return { d: `M${at(1, 0)}L${at(7, -4)} ${at(13, 0)} ${at(7, 4)}Z`, length: 13, closed: true };
    case 'dot':
    case 'hollow-dot':
      return {
        d: `M${at(1, 0)}A4 4 0 0 0 ${at(9, 0)}A4 4 0 0 0 ${at(1, 0)}Z`,
        length: 9,
        closed: true,
      };
  }
}
