export interface RankedEdge {
  from: string;
  to: string;
}

/**
 * Gives each node a column, as near to its hint as lets every edge point to the right. An edge
 * that closes a cycle points left instead. Columns are numbered from 0 without gaps.
 */
export function assignColumns(
  hints: ReadonlyMap<string, number>,
  edges: readonly RankedEdge[],
): Map<string, number> {
  const successors = new Map([...hints.keys()].map((id): [string, string[]] => [id, []]));
  for (const { from, to } of edges) successors.get(from)?.push(to);
  const order = topologicalOrder(successors);
  const place = new Map(order.map((id, index) => [id, index]));
  const later = (id: string): string[] =>
    successors.get(id)!.filter((to) => place.get(to)! > place.get(id)!);

  const columns = new Map(hints);
  const justBefore = (id: string): number =>
    Math.min(...later(id).map((to) => columns.get(to)! - 1));
  // What lies left of the starting node gives way to the left, and all else to the right.
  for (const id of order.toReversed()) {
    if (hints.get(id)! < 0) columns.set(id, Math.min(hints.get(id)!, justBefore(id)));
  }
  const reached = new Set<string>();
  for (const id of order) {
    for (const to of later(id)) {
      columns.set(to, Math.max(columns.get(to)!, columns.get(id)! + 1));
      reached.add(to);
    }
  }
  for (const id of order) {
    if (!reached.has(id) && later(id).length > 0) columns.set(id, justBefore(id));
  }
  const used = [...new Set(columns.values())].toSorted((a, b) => a - b);
  return new Map([...columns].map(([id, column]) => [id, used.indexOf(column)]));
}

/** Reverse postorder, in which only edges that close a cycle point backwards. */
function topologicalOrder(successors: ReadonlyMap<string, string[]>): string[] {
  const seen = new Set<string>();
  const finished: string[] = [];
  const visit = (id: string): void => {
    if (seen.has(id)) return;
    seen.add(id);
    successors.get(id)?.forEach(visit);
    finished.push(id);
  };
  for (const id of successors.keys()) visit(id);
  return finished.toReversed();
}
