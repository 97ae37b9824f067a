import * as v from 'valibot';

const names = v.optional(v.array(v.string()), () => []);

/** One trace to draw: an entry with a receiver, or one call inside that entry's trace. */
export const sideSchema = v.object({
  /** A function or method, by any unambiguous suffix. Default: `main`, or the best suggestion. */
  entry: v.optional(v.string()),
  /** "Call this on a `*Derived`". */
  receiver: v.optional(v.string()),
  /**
   * Draw only this call and what it leads to: a step's key, a position (`main.go:40`, with or
   * without a column), or the call as it is written (`derived.Step1AsMethod()`).
   */
  call: v.optional(v.string()),
});

/** What the Dispatch view shows. Every field has a default, so `{}` is a valid input. */
export const dispatchOptionsSchema = v.object({
  ...sideSchema.entries,
  /** Two sides, drawn in step. A side without an entry takes the one above, and its receiver. */
  compare: v.optional(v.tuple([sideSchema, sideSchema])),
  /** Concrete types for unknown receivers, by pin key. */
  pins: v.optional(v.record(v.string(), v.string()), () => ({})),
  /** The keys of the budget ends to go on from. */
  resume: names,
  /** The keys of the steps whose hidden calls are drawn. */
  unfolded: names,
  /** The keys of the steps whose calls are hidden, though they would be drawn by default. */
  folded: names,
  /** Also list the calls outside the project that cannot lead back to it. */
  all: v.optional(v.boolean(), false),
  /** Levels of calls to draw. Default: as many as stay readable. */
  depth: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  layout: v.optional(v.picklist(['graph', 'sequence']), 'graph'),
  /** Draw where inheritance would have gone. */
  ghosts: v.optional(v.boolean(), true),
  /** Play each method's lookup, depth by depth, before its call. */
  lookups: v.optional(v.boolean(), false),
  /** The current step, named as `call` is. Without one, the whole path is shown at once. */
  step: v.optional(v.string()),
  /** A field that the entry writes on its copy of the receiver, to be marked there. */
  lostField: v.optional(v.string()),
});

export type Side = v.InferOutput<typeof sideSchema>;
export type DispatchOptions = v.InferOutput<typeof dispatchOptionsSchema>;
export type DispatchOptionsInput = v.InferInput<typeof dispatchOptionsSchema>;

/** Fills in the defaults: `dispatchOptions({ entry: 'Serve' })`. */
export function dispatchOptions(input: DispatchOptionsInput = {}): DispatchOptions {
  return v.parse(dispatchOptionsSchema, input);
}

/** The one or two traces to draw, each with its own entry and receiver. */
export function sidesOf({ entry, receiver, call, compare }: DispatchOptions): Side[] {
  if (!compare) return [{ entry, receiver, call }];
  return compare.map((side) =>
    side.entry === undefined ? { ...side, entry, receiver: side.receiver ?? receiver } : side,
  );
}
