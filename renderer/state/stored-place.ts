import * as v from 'valibot';
import { viewStateSchema } from '../../src/api/view-state.ts';
import type { Place } from './store.ts';

const text = v.string();

const selectionSchema = v.variant('kind', [
  v.object({ kind: v.literal('type'), id: text }),
  v.object({ kind: v.literal('member'), type: text, name: text, func: v.optional(text) }),
  v.object({ kind: v.literal('function'), id: text }),
  v.object({ kind: v.literal('package'), path: text }),
  v.object({ kind: v.literal('embedding'), type: text, field: text }),
  v.object({ kind: v.literal('satisfaction'), type: text, interface: text }),
]);

/** Positions are left out: they are stale once a file is edited, and the selection gives them back. */
const storedPlaceSchema = v.object({
  view: viewStateSchema,
  selection: v.fallback(v.nullable(selectionSchema), null),
});

export type StoredPlace = Omit<Place, 'location'>;

/** The form in which the last view and the named views are kept; undefined if it is not one. */
export function parsePlace(value: unknown): StoredPlace | undefined {
  const parsed = v.safeParse(storedPlaceSchema, value);
  return parsed.success ? parsed.output : undefined;
}
