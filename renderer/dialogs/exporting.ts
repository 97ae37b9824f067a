import type { InferInput } from 'valibot';
import { ask, call } from '../../electron/client.ts';
import type { QueryParams } from '../../src/api/queries/index.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../../src/export/formats.ts';
import type { exportOptionsSchema } from '../../src/export/options.ts';
import { canvasAspect } from '../canvas/active-canvas.ts';
import { notify, useApp } from '../state/index.ts';
import { exportFileName } from './export-file-name.ts';

export type ExportChoices = InferInput<typeof exportOptionsSchema>;

/** The view as it is on the screen, laid out for the same shape of page. */
export function exportParams(choices: ExportChoices): QueryParams<'export'> {
  return { ...choices, state: useApp.getState().view, aspect: canvasAspect() };
}

/** What has come from another process never lies in shared memory. */
type Bytes = Uint8Array<ArrayBuffer>;

export function blobOf(bytes: Uint8Array, type: string): Blob {
  return new Blob([bytes as Bytes], { type });
}

async function render(choices: ExportChoices, signal?: AbortSignal): Promise<Bytes> {
  const background = EXPORT_FORMATS[choices.format].kind === 'animation';
  const { bytes, warnings } = await ask('export', exportParams(choices), { signal, background });
  for (const warning of warnings) notify(warning, 'warning');
  return bytes as Bytes;
}

export async function saveExport(choices: ExportChoices, signal: AbortSignal): Promise<void> {
  const { view, project } = useApp.getState();
  const name = exportFileName(project?.name ?? '', view, choices.format);
  const path = await call('saveFile', { name, data: await render(choices, signal) });
  notify(`Exported to ${path}`);
}

/** The clipboard takes a PNG or text, nothing else. */
export function canCopy(format: ExportFormat): boolean {
  return format !== 'pdf' && format !== 'gif';
}

export async function copyExport(choices: ExportChoices, signal?: AbortSignal): Promise<void> {
  const bytes = await render(choices, signal);
  if (choices.format === 'png') {
    await navigator.clipboard.write([
      new ClipboardItem({ 'image/png': blobOf(bytes, 'image/png') }),
    ]);
  } else {
    await navigator.clipboard.writeText(new TextDecoder().decode(bytes));
  }
  notify(`Copied to the clipboard: ${EXPORT_FORMATS[choices.format].label}`);
}
