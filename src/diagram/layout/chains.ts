/** Puts nodes into columns, and follows each edge from column to column. */
import type { LayoutEdge, LayoutNode } from './model.ts';
import { assignColumns } from './ranks.ts';
import type { Item } from './stack.ts';

const PORT_SPACING = 11;

/** An edge as the items that it passes, from left to right. */
export interface Chain {
  edge: LayoutEdge;
  items: Item[];
  firstColumn: number;
  backwards: boolean;
  startOffset: number;
  endOffset: number;
}

export function buildColumns(
  nodes: ReadonlyMap<string, LayoutNode>,
  edges: readonly LayoutEdge[],
): { columns: Item[][]; chains: Chain[] } {
  const between = edges.filter(({ from, to }) => from !== to);
  const columnOf = assignColumns(
    new Map([...nodes].map(([id, node]) => [id, node.column])),
    between,
  );
  const columns: Item[][] = [];
  const items = new Map<string, Item>();
  const itemIn = (column: number, id: string, height: number, group?: string): Item => {
    const known = items.get(id);
    if (known) return known;
    const item: Item = { id, height, group, y: 0, left: [], right: [] };
    items.set(id, item);
    (columns[column] ??= []).push(item);
    return item;
  };
  for (const { id, height, group } of nodes.values()) itemIn(columnOf.get(id)!, id, height, group);

  const chains = between.map((edge): Chain => {
    const backwards = columnOf.get(edge.from)! > columnOf.get(edge.to)!;
    const [start, end] = backwards ? [edge.to, edge.from] : [edge.from, edge.to];
    const firstColumn = columnOf.get(start)!;
    const passed = [items.get(start)!];
    for (let column = firstColumn + 1; column < columnOf.get(end)!; column++) {
      // Edges that look alike and end alike share their lanes.
      passed.push(
        itemIn(column, `lane ${columnOf.get(end)! - column} ${edge.bundle} ${backwards} ${end}`, 2),
      );
    }
    passed.push(items.get(end)!);
    const leaving = edge.fromOffset ?? nodes.get(edge.from)!.header / 2;
    const arriving = nodes.get(edge.to)!.header / 2;
    const [startOffset, endOffset] = backwards ? [arriving, leaving] : [leaving, arriving];
    passed.slice(1).forEach((right, index) => {
      const left = passed[index]!;
      const leftOffset = index === 0 ? startOffset : 1;
      const rightOffset = right.id === end ? endOffset : 1;
      left.right.push({ other: right, ownOffset: leftOffset, otherOffset: rightOffset });
      right.left.push({ other: left, ownOffset: rightOffset, otherOffset: leftOffset });
    });
    return { edge, items: passed, firstColumn, backwards, startOffset, endOffset };
  });
  return { columns, chains };
}

/** Gives each bundle that meets a header its own place on it, in the order in which they come. */
export function spreadPorts(
  chains: readonly Chain[],
  nodes: ReadonlyMap<string, LayoutNode>,
): void {
  for (const end of ['startOffset', 'endOffset'] as const) {
    const ports = new Map<string, Map<string, Chain[]>>();
    const [own, next] = end === 'startOffset' ? [0, 1] : [-1, -2];
    for (const chain of chains) {
      const { id } = chain.items.at(own)!;
      if (chain[end] > nodes.get(id)!.header) continue;
      const bundles = ports.get(id) ?? new Map<string, Chain[]>();
      const bundle = `${chain.edge.bundle} ${chain.backwards}`;
      ports.set(id, bundles.set(bundle, [...(bundles.get(bundle) ?? []), chain]));
    }
    const level = (bundle: Chain[]): number =>
      bundle.reduce((sum, { items }) => sum + items.at(next)!.y, 0) / bundle.length;
    for (const [id, bundles] of ports) {
      const node = nodes.get(id)!;
      // Edges that arrive at an open card may spread below its header.
      const header =
        end === 'endOffset'
          ? Math.min(node.height, Math.max(node.header, bundles.size * PORT_SPACING + 4))
          : node.header;
      const spacing = Math.min(PORT_SPACING, (header - 10) / Math.max(1, bundles.size - 1));
      [...bundles.values()]
        .toSorted((a, b) => level(a) - level(b))
        .forEach((bundle, index) => {
          for (const chain of bundle)
            chain[end] = header / 2 + (index - (bundles.size - 1) / 2) * spacing;
        });
    }
  }
}
