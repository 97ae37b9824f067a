import type { Box, Point, Route, Size } from '../scene.ts';

export interface LayoutNode extends Size {
  id: string;
  /** The column that it would like, relative to the starting node's 0. */
  column: number;
  /** The height of the band at the top in which edges arrive, and leave unless they have a row. */
  header: number;
  /** The nodes of one column that have the same name here are all as wide as the widest. */
  widthClass: string;
  group: string | undefined;
}

export interface LayoutEdge {
  id: string;
  from: string;
  to: string;
  /** Leave at this distance from the top of `from`. */
  fromOffset: number | undefined;
  /** Edges of one bundle look alike, so they may share an end. */
  bundle: string;
  /** An `optional` label is left out rather than put where it could be taken for another edge's. */
  label: (Size & { optional: boolean }) | undefined;
}

export interface Layout {
  boxes: Map<string, Box>;
  routes: Map<string, Route>;
  /** A label for which there is no free place is left out. */
  labels: Map<string, Point>;
  groups: { name: string; members: string[]; box: Box }[];
  memory: LayoutMemory;
}

/** What the next layout starts from, by the ids of nodes and lanes. */
export interface LayoutMemory {
  tops: ReadonlyMap<string, number>;
  /** The room for curves in the gutter to the right. */
  gutters: ReadonlyMap<string, number>;
}
