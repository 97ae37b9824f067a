/**
 * A finished picture as plain data. The window and every export draw the same scene.
 * Lengths are CSS pixels at zoom 1, and y grows downwards. Pure: the renderer may import it.
 */
import type { ColorRole } from './theme.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the top left corner. */
export interface Box extends Point, Size {}

export type FontName = 'sans' | 'sans-bold' | 'mono' | 'mono-bold';
export type LineStyle = 'solid' | 'dashed' | 'dotted';

export interface Paint {
  fill?: ColorRole;
  stroke?: ColorRole;
  /** Default 1. */
  strokeWidth?: number;
  line?: LineStyle;
  opacity?: number;
}

/** A square with a radius of half its side is a circle. */
export interface RectShape extends Box, Paint {
  kind: 'rect';
  radius?: number;
}

/** One run of text on one line. `x` is its left end and `y` its baseline. */
export interface TextShape extends Point {
  kind: 'text';
  text: string;
  font: FontName;
  size: number;
  fill: ColorRole;
  strike?: boolean;
  opacity?: number;
}

export interface PathShape extends Paint {
  kind: 'path';
  /** SVG path data. */
  d: string;
}

export type Shape = RectShape | TextShape | PathShape;

/** What a node, an edge or a part of a node stands for. Ids and positions are those of the CLI. */
export type SceneRef =
  | { kind: 'type'; id: string; pos?: string }
  | { kind: 'member'; type: string; name: string; func?: string; pos?: string }
  | { kind: 'function'; id: string; pos?: string }
  | { kind: 'package'; path: string }
  | { kind: 'embedding'; type: string; field: string; pos?: string }
  | { kind: 'satisfaction'; type: string; interface: string }
  | { kind: 'findings'; subject: string }
  | { kind: 'step'; id: string }
  /** Adds `key` to the view's expanded list, or takes it away. */
  | { kind: 'expand' | 'collapse'; key: string }
  /** Anything else that one view offers, such as pinning a receiver. */
  | { kind: 'action'; action: string; argument?: string };

/** `dimmed` fades an element; `strong` gives a node a halo and thickens an edge. */
export type Emphasis = 'dimmed' | 'strong';

/** A clickable area, relative to its node's corner. Of two that overlap, the later one wins. */
export interface ScenePart extends Box {
  ref: SceneRef;
  /** Shown on hover and read by screen readers. */
  description: string;
}

export interface SceneNode extends Box {
  /** A node that keeps its id from one scene to the next glides to its new place. */
  id: string;
  /** Relative to the node's corner, painted in order. */
  shapes: Shape[];
  parts?: ScenePart[];
  ref?: SceneRef;
  /** Further entries for its context menu. */
  offers?: { label: string; ref: SceneRef }[];
  group?: string;
  emphasis?: Emphasis;
  /** Painted over the edges and free to overlap other nodes, as a travelling receiver card is. */
  floating?: boolean;
  /** Only painted: it cannot be pointed at, is in no list, and may overlap other nodes. */
  decoration?: boolean;
  /** The name in lists and in Mermaid, PlantUML and DOT. */
  label: string;
  /** The lines under the label in those formats, such as a type's members. */
  details?: string[];
  /** Plain sentences for screen readers and the hover tip. */
  description: string;
}

/** A titled frame painted behind its nodes. */
export interface SceneGroup extends Box {
  id: string;
  label: string;
  ref?: SceneRef;
}

export type Arrowhead =
  | 'arrow'
  | 'triangle'
  | 'hollow-triangle'
  | 'diamond'
  | 'hollow-diamond'
  | 'dot'
  | 'hollow-dot'
  | 'cross';

export interface EdgeStyle {
  color: ColorRole;
  line: LineStyle;
  /** Default 1.5. */
  width?: number;
  /** At the `to` end. */
  head?: Arrowhead;
  /** At the `from` end. */
  tail?: Arrowhead;
}

/** From tail tip to head tip. A `curve` is a start point and then three points a cubic Bézier. */
export interface Route {
  kind: 'curve' | 'polyline';
  points: Point[];
}

/** Text on a small plate, centred on the point. `edgeLabelSize` gives the plate's size. */
export interface EdgeLabel extends Point {
  text: string;
  /** Default `sans`. */
  font?: FontName;
}

export interface SceneEdge {
  id: string;
  from: string;
  to: string;
  route: Route;
  style: EdgeStyle;
  label?: EdgeLabel;
  /** The label in Mermaid, PlantUML and DOT, where it differs from the drawn one. */
  caption?: string;
  ref?: SceneRef;
  emphasis?: Emphasis;
  /** Plain sentences for screen readers and the hover tip; may have several lines. */
  description: string;
}

/** A sample line, or shapes that fit `LEGEND_SAMPLE` or a smaller `width`, and what it means. */
export type LegendEntry =
  { label: string; edge: EdgeStyle } | { label: string; shapes: Shape[]; width?: number };

export const LEGEND_SAMPLE: Size = { width: 36, height: 16 };

/** Everything lies between (0, 0) and (width, height). Writers add margin, title and legend. */
export interface Scene extends Size {
  /**
   * In a `sequence`, the text formats take the nodes that edges touch as participants and the
   * edges, in order, as messages.
   */
  kind: 'graph' | 'sequence';
  title: string;
  subtitle?: string;
  groups: SceneGroup[];
  nodes: SceneNode[];
  edges: SceneEdge[];
  legend: LegendEntry[];
  /** What the reader should know: why the picture is empty, or what a limit left out. */
  notes?: string[];
}
