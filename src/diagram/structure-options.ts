/** What the Embedding and Interfaces views show. Every field has a default. Pure. */
import * as v from 'valibot';

const keys = v.optional(v.array(v.string()), () => []);

/** Which types may be drawn. The focus is drawn whatever they say. */
export const filtersSchema = v.object({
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
  depth: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  /** The keys of the "12 more" nodes and the cards that were opened, in that order. */
  expanded: keys,
  /** The keys of the cards that were closed. */
  collapsed: keys,
  filters: v.optional(filtersSchema, {}),
  groupByPackage: v.optional(v.boolean(), false),
  /** Interfaces view: also draw types that almost satisfy an interface. */
  nearMisses: v.optional(v.boolean(), false),
  /** Interfaces view: also draw interfaces that embed or imply others. */
  related: v.optional(v.boolean(), false),
});

export type Filters = v.InferOutput<typeof filtersSchema>;
export type StructureOptions = v.InferOutput<typeof structureOptionsSchema>;
