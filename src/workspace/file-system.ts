import fs from 'node:fs';
import path from 'node:path';

export type EntryKind = 'file' | 'folder' | 'other';

export interface FolderEntry {
  readonly name: string;
  readonly kind: EntryKind | 'link';
}

/** All that the engine knows of files. Paths are absolute. Reads throw as Node's do. */
export interface FileSystem {
  /** At most `maxBytes` from the start of the file. The bytes are valid until the next read. */
  readFile(file: string, maxBytes: number): Buffer;
  readFolder(folder: string): FolderEntry[];
  /** What is there after following links; undefined if nothing is. */
  kindOf(target: string): EntryKind | undefined;
  /** With links resolved; the path itself if that fails. */
  realPath(target: string): string;
}

export type MemoryFiles = Readonly<Record<string, string | Uint8Array>>;

// One buffer serves all reads of ordinary files, which spares a stat and an allocation for each.
const sharedBuffer = Buffer.allocUnsafeSlow(1 << 18);

function readStart(descriptor: number, maxBytes: number): Buffer {
  let buffer = sharedBuffer;
  let length = 0;
  while (length < maxBytes) {
    if (length === buffer.length) {
      const size = Math.max(fs.fstatSync(descriptor).size + 1, 2 * length);
      buffer = Buffer.concat([buffer], Math.min(size, maxBytes));
    }
    const wanted = Math.min(buffer.length, maxBytes) - length;
    const count = fs.readSync(descriptor, buffer, length, wanted, null);
    if (count === 0) break;
    length += count;
  }
  return buffer.subarray(0, length);
}

function kindOfEntry(entry: fs.Dirent | fs.Stats): EntryKind {
  if (entry.isFile()) return 'file';
  return entry.isDirectory() ? 'folder' : 'other';
}

export const diskFileSystem: FileSystem = {
  readFile(file: string, maxBytes: number): Buffer {
    const descriptor = fs.openSync(file, 'r');
    try {
      return readStart(descriptor, maxBytes);
    } finally {
      fs.closeSync(descriptor);
    }
  },
  readFolder(folder: string): FolderEntry[] {
    return fs.readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? 'link' : kindOfEntry(entry),
    }));
  },
  kindOf(target: string): EntryKind | undefined {
    try {
      const stats = fs.statSync(target, { throwIfNoEntry: false });
      return stats && kindOfEntry(stats);
    } catch {
      return undefined;
    }
  },
  realPath(target: string): string {
    try {
      return fs.realpathSync.native(target);
    } catch {
      return target;
    }
  },
};

function failAsMissing(target: string): never {
  throw Object.assign(new Error(`no such file or folder: ${target}`), { code: 'ENOENT' });
}

const emptyFileSystem: FileSystem = {
  readFile: failAsMissing,
  readFolder: failAsMissing,
  kindOf: () => undefined,
  realPath: (target) => target,
};

/** Only these files, keyed by absolute path, and the folders that hold them. */
export function memoryFileSystem(files: MemoryFiles): FileSystem {
  return overlayFileSystem(emptyFileSystem, files);
}

/** `base`, with these files (keyed by absolute path) added or replaced in memory. */
export function overlayFileSystem(base: FileSystem, files: MemoryFiles): FileSystem {
  const contents = new Map<string, Buffer>();
  const folders = new Map<string, Map<string, EntryKind>>();
  for (const [name, content] of Object.entries(files)) {
    const file = path.resolve(name);
    contents.set(file, Buffer.from(content));
    for (let child = file; child !== path.dirname(child); child = path.dirname(child)) {
      const entries = folders.get(path.dirname(child)) ?? new Map<string, EntryKind>();
      entries.set(path.basename(child), child === file ? 'file' : 'folder');
      folders.set(path.dirname(child), entries);
    }
  }
  return {
    readFile: (file, maxBytes) =>
      contents.get(file)?.subarray(0, maxBytes) ?? base.readFile(file, maxBytes),
    readFolder(folder: string): FolderEntry[] {
      const own = folders.get(folder);
      if (!own) return base.readFolder(folder);
      const below = base.kindOf(folder) === 'folder' ? base.readFolder(folder) : [];
      const added = [...own].map(([name, kind]) => ({ name, kind }));
      return [...below.filter((entry) => !own.has(entry.name)), ...added];
    },
    kindOf(target: string): EntryKind | undefined {
      if (contents.has(target)) return 'file';
      return folders.has(target) ? 'folder' : base.kindOf(target);
    },
    realPath: (target) => base.realPath(target),
  };
}
