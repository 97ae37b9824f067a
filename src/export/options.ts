/** How an export looks. Every field but the format has a default. Pure. */
import * as v from 'valibot';
import { FORMAT_NAMES } from './formats.ts';

export const exportOptionsSchema = v.object({
  format: v.picklist(FORMAT_NAMES),
  theme: v.optional(v.picklist(['light', 'dark']), 'light'),
  /** Pixels of a PNG or GIF for each pixel of the scene. Default: 2 for PNG, 1 for GIF. */
  scale: v.optional(v.pipe(v.number(), v.minValue(0.1), v.maxValue(16))),
  transparent: v.optional(v.boolean(), false),
  title: v.optional(v.boolean(), true),
  legend: v.optional(v.boolean(), true),
});

export type ExportOptions = v.InferOutput<typeof exportOptionsSchema>;
