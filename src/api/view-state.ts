/**
 * What the centre of the window shows, as plain data. The store holds it, saved views keep it, and
 * the diagram queries and the export take it. Pure: the renderer may import it.
 */
import * as v from 'valibot';
import { dispatchOptionsSchema } from '../diagram/dispatch/options.ts';
import { structureOptionsSchema } from '../diagram/structure-options.ts';

export const VIEW_NAMES = ['embedding', 'interfaces', 'dispatch'] as const;

export const viewStateSchema = v.object({
  view: v.optional(v.picklist(VIEW_NAMES), 'embedding'),
  ...structureOptionsSchema.entries,
  dispatch: v.optional(dispatchOptionsSchema, {}),
});

export type ViewName = (typeof VIEW_NAMES)[number];
export type ViewState = v.InferOutput<typeof viewStateSchema>;
export type ViewStateInput = v.InferInput<typeof viewStateSchema>;

/** Fills in the defaults: `viewState({ view: 'interfaces', focus: 'io.Reader' })`. */
export function viewState(input: ViewStateInput = {}): ViewState {
  return v.parse(viewStateSchema, input);
}

/** The same view on another type or package, or on the whole project, with nothing expanded. */
export function withFocus(state: ViewState, focus: string | undefined): ViewState {
  return { ...state, focus, expanded: [], collapsed: [], all: false };
}
