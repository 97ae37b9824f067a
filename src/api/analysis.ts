import path from 'node:path';
import { createChecker, positionOf } from '../types/index.ts';
import type { Checker, Declared, Func, Named } from '../types/index.ts';
import { overlayFileSystem } from '../workspace/file-system.ts';
import type { FileSystem } from '../workspace/file-system.ts';
import { loadWorkspace } from '../workspace/load.ts';
import type { LoadOptions, Workspace } from '../workspace/model.ts';
import { findEntry, findType } from './names.ts';
import type { Entry } from './names.ts';

/** Texts that stand in for files, in memory only. Keys are absolute or relative to the root. */
export type Overlays = Readonly<Record<string, string>>;

interface Change {
  readonly changed: readonly string[];
  readonly overlays: Overlays;
  readonly files: FileSystem;
}

/** Enough for a long browse, and a bound on what a project holds on to. */
const MAX_MEMOS = 200;

/** One immutable state of a project. A change makes a new one that shares all that is unaffected. */
export class Analysis {
  readonly checker: Checker;
  /** By absolute path. */
  readonly overlays: Overlays;
  private readonly files: FileSystem;
  private readonly memos = new Map<string, unknown>();

  private constructor(checker: Checker, files: FileSystem, overlays: Overlays) {
    this.checker = checker;
    this.files = files;
    this.overlays = overlays;
  }

  static load(target: string, options: LoadOptions): Analysis {
    const workspace = loadWorkspace(target, options);
    return new Analysis(createChecker(workspace), workspace.fileSystem, {});
  }

  get workspace(): Workspace {
    return this.checker.workspace;
  }

  findType(name: string): Named {
    return findType(this.checker, name);
  }

  findFunction(name: string): Func {
    return this.findEntry(name).func;
  }

  /** As `findFunction`, but `Derived.Step` also tells that Base's Step is called on a Derived. */
  findEntry(name: string): Entry {
    return findEntry(this.checker, name);
  }

  /** Absent for what is predeclared. */
  positionOf(entity: Declared): string | undefined {
    return positionOf(this.workspace, entity);
  }

  /** Computes a value once for this state. The least recently used are forgotten. */
  memo<Value>(key: string, compute: () => Value): Value {
    const value = this.memos.has(key) ? (this.memos.get(key) as Value) : compute();
    this.memos.delete(key);
    this.memos.set(key, value);
    if (this.memos.size > MAX_MEMOS) this.memos.delete(this.memos.keys().next().value!);
    return value;
  }

  /** The same project beside this one, with exactly these overlays; `{}` gives it as stored. */
  withOverlay(overlays: Overlays): Analysis {
    return this.derived({ changed: [], overlays, files: this.files }, createChecker);
  }

  /** The project after a change. It takes over what this one has resolved. */
  updated(
    changed: readonly string[],
    overlays: Overlays = this.overlays,
    files: FileSystem = this.files,
  ): Analysis {
    return this.derived({ changed, overlays, files }, (next) => this.checker.update(next));
  }

  private derived(
    { changed, overlays, files }: Change,
    checkerFor: (workspace: Workspace) => Checker,
  ): Analysis {
    const { root } = this.workspace;
    const next: Overlays = Object.fromEntries(
      Object.entries(overlays).map(([file, text]) => [path.resolve(root, file), text]),
    );
    const reworded = Object.keys({ ...this.overlays, ...next }).filter(
      (file) => this.overlays[file] !== next[file],
    );
    if (changed.length === 0 && reworded.length === 0) return this;
    const fileSystem = Object.keys(next).length > 0 ? overlayFileSystem(files, next) : files;
    const workspace = this.workspace.update([...changed, ...reworded], fileSystem);
    return new Analysis(checkerFor(workspace), files, next);
  }
}
