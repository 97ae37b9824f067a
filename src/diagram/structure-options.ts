/** What the Embedding and Interfaces views show. Every field has a default. Pure. */
import * as v from 'valibot';

const keys = v.optional(v.array(v.string()), () => []);

/** Which types may be drawn. The focus is drawn whatever they say. */
const filtersSchema = v.object({
  /** Import paths or their last elements; `net/...` takes those below too. Empty: all. */
  packages: keys,
  /** Text that a type's name must contain, in any case; `*` stands for anything. */
  name: v.optional(v.string(), ''),
  exportedOnly: v.optional(v.boolean(), false),
  /** Types of test files, where the project was opened with them. */
  tests: v.optional(v.boolean(), true),
  generated: v.optional(v.boolean(), true),
  /** Types from outside the project that it embeds or uses, the standard library's included. */
  dependencies: v.optional(v.boolean(), true),
});

export const structureOptionsSchema = v.object({
  /** A type or a package: its id or any unambiguous suffix. Without one, the whole project. */
  focus: v.optional(v.string()),
  /** How many edges away from the focus to draw. Default: as far as stays readable. */
  depth: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  /** The keys of the "12 more" nodes and the cards that were opened, in that order. */
  expanded: keys,
  /** The keys of what was closed, though it is open by default. */
  collapsed: keys,
  /** Draw everything, up to the limit on nodes, in place of "12 more" nodes and rows. */
  all: v.optional(v.boolean(), false),
  filters: v.optional(filtersSchema, {}),
  groupByPackage: v.optional(v.boolean(), false),
  /** Interfaces view: also draw types that almost satisfy an interface. */
  nearMisses: v.optional(v.boolean(), false),
  /** Interfaces view: also draw interfaces that embed or imply others. */
  related: v.optional(v.boolean(), false),
});

export type Filters = v.InferOutput<typeof filtersSchema>;
export type StructureOptions = v.InferOutput<typeof structureOptionsSchema>;

/** `before` is what points at a type (its embedders, its implementers), `after` what it points at. */
export type Side = 'before' | 'after';

/** The keys of `expanded` and `collapsed`. */
export const expansionKey = {
  /** The next neighbours on one side of a node. Each repeat shows more of them. */
  neighbours: (side: Side, nodeId: string): string => `${side}:${nodeId}`,
  /** A card's members. */
  card: (nodeId: string): string => `card:${nodeId}`,
  /** The members that a long card leaves out. */
  rows: (nodeId: string): string => `rows:${nodeId}`,
  /** More of one section of an overview. */
  section: (name: string): string => `section:${name}`,
  /** The edge from the focus to this interface, even if it is far from satisfying it. */
  pair: (interfaceId: string): string => `pair:${interfaceId}`,
  /** The members of this name, even on a card that would leave them out. */
  member: (name: string): string => `member:${name}`,
};

/** What the expansions of one kind name. */
export function expandedNames({ expanded }: Expansions, kind: 'pair' | 'member'): string[] {
  const prefix = expansionKey[kind]('');
  return expanded.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}

type Expansions = Pick<StructureOptions, 'expanded' | 'collapsed'>;

export function expand({ expanded, collapsed }: Expansions, key: string): Expansions {
  return { expanded: [...expanded, key], collapsed };
}

/** Undoes the expansions of this key, or closes what is open by default. */
export function collapse({ expanded, collapsed }: Expansions, key: string): Expansions {
  return expanded.includes(key)
    ? { expanded: expanded.filter((other) => other !== key), collapsed }
    : { expanded, collapsed: [...new Set([...collapsed, key])] };
}
