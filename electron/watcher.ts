import { type FSWatcher, statSync, watch } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';

/** Long enough for the steps of one atomic save, short enough to feel immediate. */
const QUIET_MS = 20;
/** One file that is there and has content is a finished save, unless more comes this soon. */
const AFTER_SAVE_MS = 3;
/** A branch switch or a generator writes for longer: report now and then all the same. */
const LONGEST_WAIT_MS = 400;
const RETRY_MISSING_MS = 1000;

const SOURCE_NAME = /^[^._].*\.go$|^go\.(mod|work)$|^modules\.txt$/;

export interface WatcherOptions {
  onChange(paths: string[]): void;
  /** The system has no more watches to give. Called once. */
  onExhausted(): void;
  /**
   * One recursive watch here serves every folder below. macOS and Windows want that: there, many
   * watches are slow, and keep folders from being renamed.
   */
  recursiveRoot?: string | undefined;
}

/** Watches folders, never files, so that a file replaced by a rename is still seen. */
export class Watcher {
  private wanted = new Set<string>();
  private readonly watches = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();
  private quietTimer: NodeJS.Timeout | undefined;
  private longestTimer: NodeJS.Timeout | undefined;
  private retryTimer: NodeJS.Timeout | undefined;
  private isExhausted = false;

  constructor(private readonly options: WatcherOptions) {}

  /** Watches just these folders. What changed in a new one after `readAt` is reported too. */
  follow(folders: readonly string[], readAt: number): void {
    const before = this.wanted;
    this.wanted = new Set(folders);
    const points = new Set(folders.map((folder) => this.watchPointOf(folder)));
    for (const point of this.watches.keys()) if (!points.has(point)) this.stopWatching(point);
    const started = this.startMissingWatches();
    const unseen = folders.filter((folder) => !before.has(folder) || started.has(folder));
    void this.reportChangesSince(unseen, readAt);
  }

  close(): void {
    this.follow([], 0);
    this.takeChanges();
  }

  private watchPointOf(folder: string): string {
    const root = this.options.recursiveRoot;
    return root !== undefined && folder.startsWith(root + sep) ? root : folder;
  }

  private startMissingWatches(): Set<string> {
    clearTimeout(this.retryTimer);
    const started = new Set<string>();
    for (const folder of this.wanted) {
      const point = this.watchPointOf(folder);
      if (!this.watches.has(point) && this.startWatching(point)) started.add(point);
    }
    return started;
  }

  /** The opened folder itself may be deleted and come back, and no parent's watch would tell. */
  private retrySoon(): void {
    clearTimeout(this.retryTimer);
    this.retryTimer = setTimeout(() => {
      for (const folder of this.startMissingWatches()) this.report(folder);
    }, RETRY_MISSING_MS);
  }

  private startWatching(folder: string): boolean {
    try {
      const recursive = folder === this.options.recursiveRoot;
      const watcher = watch(folder, { recursive }, (event, name) =>
        this.onEvent(folder, event, name),
      );
      watcher.on('error', () => this.onFolderReplaced(folder));
      this.watches.set(folder, watcher);
      return true;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') this.retrySoon();
      if ((code === 'ENOSPC' || code === 'EMFILE') && !this.isExhausted) {
        this.isExhausted = true;
        this.options.onExhausted();
      }
      return false;
    }
  }

  private stopWatching(folder: string): void {
    this.watches.get(folder)?.close();
    this.watches.delete(folder);
  }

  private onEvent(folder: string, event: string, name: string | null): void {
    if (name === null) return this.report(folder);
    const path = join(folder, name);
    if (!this.wanted.has(dirname(path))) return;
    if (SOURCE_NAME.test(basename(path))) return this.report(path);
    if (event !== 'rename') return;
    if (this.wanted.has(path)) return this.onFolderReplaced(path);
    void stat(path).then(
      (stats) => stats.isDirectory() && !/^[._]/.test(basename(path)) && this.report(path),
      // Linux tells a folder of its own removal under its own name.
      () => name === basename(folder) && this.onFolderReplaced(folder),
    );
  }

  /** A watch stays with the old folder, so a new one of the same name needs a new watch. */
  private onFolderReplaced(folder: string): void {
    if (!this.wanted.has(folder)) return;
    for (const point of this.watches.keys()) {
      if (point === folder || point.startsWith(folder + sep)) this.stopWatching(point);
    }
    this.retrySoon();
    this.report(folder);
  }

  private async reportChangesSince(folders: string[], time: number): Promise<void> {
    const isNewer = (path: string): Promise<boolean> =>
      stat(path).then(
        ({ ctimeMs }) => ctimeMs >= time,
        () => false,
      );
    for (const folder of folders) {
      if (!this.wanted.has(folder)) continue;
      const names = await readdir(folder).catch(() => []);
      const paths = [
        folder,
        ...names.filter((name) => SOURCE_NAME.test(name)).map((name) => join(folder, name)),
      ];
      const newer = await Promise.all(paths.map(isNewer));
      for (const path of paths.filter((_, index) => newer[index])) this.report(path);
    }
  }

  private report(path: string): void {
    if (this.wanted.size === 0) return;
    this.changed.add(path);
    const deliver = (): void => this.options.onChange(this.takeChanges());
    clearTimeout(this.quietTimer);
    this.quietTimer = setTimeout(() => {
      if (this.changed.size === 1 && hasContent(path)) deliver();
      else this.quietTimer = setTimeout(deliver, QUIET_MS - AFTER_SAVE_MS);
    }, AFTER_SAVE_MS);
    this.longestTimer ??= setTimeout(deliver, LONGEST_WAIT_MS);
  }

  private takeChanges(): string[] {
    clearTimeout(this.quietTimer);
    clearTimeout(this.longestTimer);
    this.longestTimer = undefined;
    const paths = [...this.changed];
    this.changed.clear();
    return paths;
  }
}

/** Not so in the middle of a save, which first empties the file or moves it away. */
function hasContent(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size > 0;
  } catch {
    return false;
  }
}
