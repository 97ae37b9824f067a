import path from 'node:path';
import { decode, type DecodedText } from './decode.ts';
import type { FileSystem, FolderEntry } from './file-system.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import type { LineColumn, Problem } from './model.ts';
import { childPath, compareText } from './paths.ts';

/** A problem whose file is not yet spelled relative to the opened folder. */
export interface FileProblem extends LineColumn, Omit<Problem, 'pos'> {
  readonly path: string;
}

export function problemAt(file: string, message: string, line: number = 1): FileProblem {
  return { path: file, line, column: 1, message, severity: 'error' };
}

/** Why something could not be read, in words. */
export class Unreadable {
  readonly reason: string;
  /** The system's error code, if it gave one. */
  readonly code: string | undefined;

  constructor(reason: string, code?: string) {
    this.reason = reason;
    this.code = code;
  }
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it is not there any more',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'it is a link that leads back to itself',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its path is too long',
};

function unreadable(error: unknown): Unreadable {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Unreadable(REASONS[code] ?? message, code);
}

export function readText(fileSystem: FileSystem, file: string): DecodedText | Unreadable {
  try {
    const bytes = fileSystem.readFile(file, MAX_FILE_BYTES + 1);
    if (bytes.length <= MAX_FILE_BYTES) return decode(bytes);
    return new Unreadable(`it is larger than the limit of ${MAX_FILE_BYTES >> 20} MB`);
  } catch (error) {
    return unreadable(error);
  }
}

export type Listing = readonly FolderEntry[];

/** What an update has to forget. */
export class Changes {
  readonly #paths: ReadonlySet<string>;
  readonly #above: Set<string> = new Set();

  constructor(changedPaths: readonly string[]) {
    this.#paths = new Set(changedPaths.map((changed) => path.resolve(changed)));
    for (let folder of this.#paths) {
      while (!this.#above.has((folder = path.dirname(folder)))) this.#above.add(folder);
    }
  }

  /** Whether `target`, or a folder that holds it, changed. */
  covers(target: string): boolean {
    for (let end = target.length; end > 0; end = target.lastIndexOf(path.sep, end - 1)) {
      if (this.#paths.has(target.slice(0, end))) return true;
    }
    return false;
  }

  /** Whether the entries of a folder may differ. A new file may have brought new folders above it. */
  touches(folder: string): boolean {
    return this.#above.has(folder) || this.covers(folder);
  }
}

/** Folder listings and small configuration files, each read once. Failures are tried again after an update. */
export class Reader {
  readonly fileSystem: FileSystem;
  readonly #listings: Map<string, Listing | Unreadable> = new Map();
  readonly #texts: Map<string, DecodedText | Unreadable> = new Map();

  constructor(fileSystem: FileSystem) {
    this.fileSystem = fileSystem;
  }

  after(changes: Changes, fileSystem: FileSystem): Reader {
    const next = new Reader(fileSystem);
    for (const [folder, listing] of this.#listings) {
      if (listing instanceof Unreadable || changes.touches(folder)) continue;
      next.#listings.set(folder, listing);
    }
    for (const [file, text] of this.#texts) {
      if (!(text instanceof Unreadable) && !changes.covers(file)) next.#texts.set(file, text);
    }
    return next;
  }

  /** What `list` gave for this folder, if it has been asked. */
  listed(folder: string): Listing | Unreadable | undefined {
    return this.#listings.get(folder);
  }

  /** Sorted by name. */
  list(folder: string): Listing | Unreadable {
    let listing = this.#listings.get(folder);
    if (!listing) {
      try {
        listing = this.fileSystem.readFolder(folder).sort((a, b) => compareText(a.name, b.name));
      } catch (error) {
        listing = unreadable(error);
      }
      this.#listings.set(folder, listing);
    }
    return listing;
  }

  read(file: string): DecodedText | Unreadable {
    let text = this.#texts.get(file);
    if (!text) {
      // Opening a pipe or a device would block.
      const isFile = this.fileSystem.kindOf(file) === 'file';
      text = isFile ? readText(this.fileSystem, file) : new Unreadable('there is no such file');
      this.#texts.set(file, text);
    }
    return text;
  }

  text(file: string): string | undefined {
    const read = this.read(file);
    return read instanceof Unreadable ? undefined : read.text;
  }

  hasFile(folder: string, name: string): boolean {
    return this.fileSystem.kindOf(childPath(folder, name)) === 'file';
  }

  isFolder(target: string): boolean {
    return this.fileSystem.kindOf(target) === 'folder';
  }

  hasGoFiles(folder: string): boolean {
    const listing = this.list(folder);
    return !(listing instanceof Unreadable) && listing.some(isGoFile);
  }
}

/** The go command does not see names that start with `_` or `.`. */
export function isHidden(name: string): boolean {
  return name.startsWith('_') || name.startsWith('.');
}

export function isGoFile({ name, kind }: FolderEntry): boolean {
  return kind !== 'folder' && name.endsWith('.go') && !isHidden(name);
}
