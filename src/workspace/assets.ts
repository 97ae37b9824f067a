import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from './user-error.ts';

let assetsFolder: string | undefined;

/** The absolute path of a file under assets/, whether this runs from source or from a bundle. */
export function assetPath(relative: string): string {
  assetsFolder ??= findAssetsFolder();
  return path.join(assetsFolder, relative);
}

function findAssetsFolder(): string {
  const start = path.dirname(fileURLToPath(import.meta.url));
  for (let folder = start; ; folder = path.dirname(folder)) {
    // A bundler's own output folder may be called assets too, so look for something of ours.
    if (existsSync(path.join(folder, 'assets', 'stdlib'))) return path.join(folder, 'assets');
    if (folder === path.dirname(folder)) {
      throw new UserError(`Methodscope's assets are missing above ${start}. Install it again.`);
    }
  }
}
