/**
 * The stored files, format 1. Objects are loose and fields have defaults, so a release may add a
 * field without a new format, and an older release keeps it.
 */
import * as v from 'valibot';
import { buildOptionsSchema, savedViewSchema, settingsSchema } from '../contract.ts';

const sourceSchema = v.variant('kind', [
  v.object({ kind: v.literal('path'), path: v.string() }),
  v.object({ kind: v.literal('sample'), id: v.string() }),
  v.object({ kind: v.literal('scratchpad') }),
]);

const { theme, editor, disabledRules, preferences } = settingsSchema.entries;

export const settingsFormat = v.looseObject({
  theme: v.optional(theme, 'system'),
  editor: v.optional(editor, 'auto'),
  disabledRules: v.optional(disabledRules, []),
  preferences: v.optional(preferences, {}),
  /** Not part of `Settings`: only a native dialog, or the user's own hand, sets it. */
  editorProgram: v.optional(v.string()),
});

export const scratchpadFormat = v.looseObject({ text: v.optional(v.string(), '') });

export const viewsFormat = v.looseObject({
  views: v.optional(
    v.array(v.looseObject({ ...savedViewSchema.entries, project: sourceSchema })),
    [],
  ),
});

const windowSchema = v.object({
  x: v.number(),
  y: v.number(),
  width: v.number(),
  height: v.number(),
  maximized: v.boolean(),
});
export type WindowPlace = v.InferOutput<typeof windowSchema>;

const visitSchema = v.looseObject({
  project: sourceSchema,
  options: v.object(buildOptionsSchema.entries),
  lastView: v.unknown(),
});
export type Visit = v.InferOutput<typeof visitSchema>;

export const sessionFormat = v.looseObject({
  window: v.optional(windowSchema),
  /** The project to open at the next launch. */
  open: v.optional(sourceSchema),
  /** Most recent first. */
  visits: v.optional(v.array(visitSchema), []),
  exportFolder: v.optional(v.string()),
});
