const MAX_TYPOS = 2;

/** The items whose names are a typo or two away from `wanted`, or contain it; closest first. */
export function closestNames<Item extends { readonly name: string }>(
  wanted: string,
  items: readonly Item[],
): Item[] {
  const typed = wanted.toLowerCase();
  const rank = (name: string): number => {
    const typos = Math.abs(name.length - typed.length) > MAX_TYPOS ? Infinity : edits(typed, name);
    if (typos <= MAX_TYPOS && typos < typed.length) return typos;
    return name.includes(typed) ? MAX_TYPOS + 1 : Infinity;
  };
  return items
    .map((item) => ({ item, rank: rank(item.name.toLowerCase()) }))
    .filter((ranked) => ranked.rank !== Infinity)
    .toSorted((a, b) => a.rank - b.rank)
    .map((ranked) => ranked.item);
}

function edits(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const line = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = above[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1);
      line.push(Math.min(replaced, above[column]! + 1, line[column - 1]! + 1));
    }
    above = line;
  }
  return above[b.length]!;
}
