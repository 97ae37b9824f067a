import type { Side } from '../structure-options.ts';
import { otherEnd, type Lens, type Link, type Subject } from './lens.ts';
import { SIDES } from './neighbourhood.ts';

/** All that can be reached from some types, in connected sets. */
export interface Components {
  /** One type of each set, the largest set first. */
  seeds: Subject[];
  /** The starting types that have no link. */
  loners: Subject[];
  /** Unlike a lens's, these know each link from both ends, even where one end is in a dependency. */
  links: Lens['links'];
  size: { types: number; links: number };
}

/** Gives up once more than `most` types are linked. */
export function connect(
  lens: Lens,
  starts: readonly Subject[],
  most: number,
): Components | undefined {
  const subjects = new Map(starts.map((subject) => [subject.id, subject]));
  const sides = new Map<string, Record<Side, Map<string, Link>>>();
  const sidesOf = ({ id }: Subject): Record<Side, Map<string, Link>> =>
    sides.get(id) ?? sides.set(id, { before: new Map(), after: new Map() }).get(id)!;
  for (const subject of subjects.values()) {
    for (const link of SIDES.flatMap((side) => lens.links(subject, side))) {
      sidesOf(link.from).after.set(link.id, link);
      sidesOf(link.to).before.set(link.id, link);
      subjects.set(link.from.id, link.from).set(link.to.id, link.to);
    }
    if (sides.size > most) return undefined;
  }
  // The lens's own order comes first, as it puts the most telling links at the top.
  const links: Lens['links'] = (subject, side) => {
    const all = [...lens.links(subject, side), ...(sides.get(subject.id)?.[side].values() ?? [])];
    return [...new Map(all.map((link) => [link.id, link])).values()];
  };

  const placed = new Set<string>();
  const sets: { seed: Subject; size: number }[] = [];
  for (const seed of subjects.values()) {
    if (placed.has(seed.id) || !sides.has(seed.id)) continue;
    const members = new Set([seed.id]);
    for (const id of members) {
      placed.add(id);
      for (const side of SIDES)
        for (const link of sides.get(id)![side].values()) members.add(otherEnd(link, side).id);
    }
    sets.push({ seed, size: members.size });
  }
  return {
    seeds: sets.toSorted((a, b) => b.size - a.size).map(({ seed }) => seed),
    loners: [...subjects.values()].filter(({ id }) => !sides.has(id)),
    links,
    size: {
      types: sides.size,
      links: [...sides.values()].reduce((sum, { after }) => sum + after.size, 0),
    },
  };
}
