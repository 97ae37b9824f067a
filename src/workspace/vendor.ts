import {
  DEFAULT_LANGUAGE_VERSION,
  languageVersionOf,
  minorVersion,
  type ModFile,
} from './go-mod.ts';
import { childPath } from './paths.ts';
import type { Reader } from './reader.ts';

/** From this version on, a vendor folder is used without being asked for. */
const FIRST_AUTOMATIC_VERSION = 14;

/** The vendor folder of a module or of a go.work. */
export class Vendor {
  readonly folder: string;
  readonly #versions: Map<string, number> = new Map();

  constructor(folder: string, modulesText: string) {
    this.folder = folder;
    let version = DEFAULT_LANGUAGE_VERSION;
    for (const line of modulesText.split('\n')) {
      if (!line.startsWith('#')) this.#versions.set(line.trim(), version);
      else version = minorVersion(/^##.*\bgo (\S+)/.exec(line)?.[1]) ?? DEFAULT_LANGUAGE_VERSION;
    }
  }

  languageVersion(importPath: string): number {
    return this.#versions.get(importPath) ?? DEFAULT_LANGUAGE_VERSION;
  }
}

/** The vendor folder that the go command would use, given the value of its `-mod` flag. */
export function vendorOf(
  reader: Reader,
  owner: ModFile,
  modFlag: string | undefined,
): Vendor | undefined {
  const folder = childPath(owner.folder, 'vendor');
  const isAutomatic =
    modFlag === undefined &&
    languageVersionOf(owner) >= FIRST_AUTOMATIC_VERSION &&
    owner.go !== undefined;
  if ((modFlag !== 'vendor' && !isAutomatic) || !reader.isFolder(folder)) return undefined;
  const modulesText = reader.text(childPath(folder, 'modules.txt')) ?? '';
  const isOwn = modulesText.startsWith('## workspace') === owner.file.endsWith('.work');
  return isOwn ? new Vendor(folder, modulesText) : undefined;
}
