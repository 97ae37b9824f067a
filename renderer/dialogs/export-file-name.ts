import type { ViewState } from '../../src/api/view-state.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../../src/export/formats.ts';
import { shortName } from '../ui/short-name.ts';

const MAX_SUBJECT_LENGTH = 60;

/** `http.Server-embedding.png`: what is drawn, in characters that every file system takes. */
export function exportFileName(project: string, view: ViewState, format: ExportFormat): string {
  const focus = view.view === 'dispatch' ? view.dispatch.entry : view.focus;
  const subject = (focus ? shortName(focus) : project)
    .replace(/[()*]/g, '')
    .replace(/[^\p{L}\p{N}_.]+/gu, '-')
    .slice(0, MAX_SUBJECT_LENGTH)
    .replace(/^[-.]+|-+$/g, '');
  return `${subject || 'methodscope'}-${view.view}.${EXPORT_FORMATS[format].extensions[0]}`;
}
