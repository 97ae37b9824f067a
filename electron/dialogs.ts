/** Native dialogs: the only way for the user to hand the app a path to read, write or run. */
import { basename, dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog, type OpenDialogOptions } from 'electron';
import writeFileAtomic from 'write-file-atomic';
import { EXPORT_FORMATS, type FormatInfo } from '../src/export/formats.ts';
import { cancelled, messageOf, refused } from './failure.ts';
import type { Storage } from './storage/storage.ts';

export function pickProject(
  window: BrowserWindow,
  storage: Storage,
  pick: 'folder' | 'file',
): Promise<string> {
  const [last] = storage.recent();
  const defaultPath = last ? dirname(last.path) : app.getPath('home');
  if (pick === 'folder') {
    return pickOne(window, {
      title: 'Open a Go Project',
      defaultPath,
      properties: ['openDirectory'],
    });
  }
  const filters = [{ name: 'Go source', extensions: ['go'] }];
  return pickOne(window, {
    title: 'Open a Go File',
    defaultPath,
    filters,
    properties: ['openFile'],
  });
}

export function pickEditor(window: BrowserWindow): Promise<string> {
  const programs = process.platform === 'darwin' ? '/Applications' : '/usr/bin';
  return pickOne(window, {
    title: 'Choose Your Editor',
    defaultPath: process.env.ProgramFiles ?? programs,
    properties: ['openFile'],
  });
}

async function pickOne(window: BrowserWindow, options: OpenDialogOptions): Promise<string> {
  const [path] = (await dialog.showOpenDialog(window, options)).filePaths;
  if (path === undefined) throw cancelled();
  return path;
}

/** `name` only suggests the file's name: any folder in it is dropped. */
export async function saveExport(
  window: BrowserWindow,
  storage: Storage,
  name: string,
  data: string | Uint8Array,
): Promise<string> {
  const extension = extname(name).slice(1);
  const formats: FormatInfo[] = Object.values(EXPORT_FORMATS);
  const format = formats.find(({ extensions }) => extensions.includes(extension));
  if (!format) throw refused(`"${name}" is not the name of a file that can be exported.`);

  const folder = storage.session.value.exportFolder ?? app.getPath('home');
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title: `Export as ${format.label}`,
    defaultPath: join(folder, basename(name).replace(/[\\:*?"<>|]/g, '-')),
    filters: [{ name: format.label, extensions: [...format.extensions] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) throw cancelled();
  try {
    await writeFileAtomic(filePath, Buffer.from(data));
  } catch (error) {
    throw refused(`${filePath} could not be written: ${messageOf(error).split(',')[0]}.`);
  }
  storage.session.update({ exportFolder: dirname(filePath) });
  return filePath;
}
