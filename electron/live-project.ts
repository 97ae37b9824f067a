import { basename, join } from 'node:path';
import { assetPath } from '../src/workspace/assets.ts';
import type { LoadProgress } from '../src/workspace/model.ts';
import type { BuildOptions, ProjectSource, ShellEvent } from './contract.ts';
import type { Loaded, ProjectSpec, SpawnEngine } from './engine/protocol.ts';
import { Supervisor } from './engine/supervisor.ts';
import { isCancelled, messageOf } from './failure.ts';
import { Watcher } from './watcher.ts';

const NO_MORE_WATCHES =
  'The system cannot watch all the folders of this project, so some changes will show only after ' +
  'a reload. On Linux, raise fs.inotify.max_user_watches.';

export interface LiveProjectHost {
  spawn: SpawnEngine;
  onProgress(progress: LoadProgress): void;
  /** Answers given so far may be out of date. */
  onUpdate(): void;
  emit(event: ShellEvent): void;
}

/** An open project: its engines, kept in step with its files. */
export class LiveProject {
  readonly engines: Supervisor;
  private watcher: Watcher | undefined;
  private lastFailure: string | undefined;

  constructor(
    readonly source: ProjectSource,
    spec: ProjectSpec,
    private readonly host: LiveProjectHost,
  ) {
    this.engines = new Supervisor(spec, {
      spawn: host.spawn,
      onProgress: host.onProgress,
      onState: (event) => {
        host.emit(event);
        if (event.state !== 'running') return;
        // A restart is over too quickly for its banner to be read.
        this.warn(event.message);
        void this.refresh([]);
      },
    });
  }

  async open(): Promise<void> {
    const loaded = await this.engines.open();
    if (this.source.kind !== 'path') return;
    this.watcher = new Watcher({
      onChange: (paths) => void this.refresh(paths),
      onExhausted: () => this.warn(NO_MORE_WATCHES),
      recursiveRoot: process.platform === 'linux' ? undefined : loaded.root,
    });
    this.follow(loaded);
  }

  async update(paths: string[], changes?: Partial<ProjectSpec>): Promise<void> {
    this.follow(await this.engines.update(paths, changes));
    this.lastFailure = undefined;
    this.host.onUpdate();
  }

  dispose(): void {
    this.watcher?.close();
    this.watcher = undefined;
    this.engines.dispose();
  }

  /** An update that nobody asked for, and whose failure therefore becomes a notice. */
  private async refresh(paths: string[]): Promise<void> {
    try {
      await this.update(paths);
    } catch (error) {
      if (isCancelled(error) || messageOf(error) === this.lastFailure) return;
      this.lastFailure = messageOf(error);
      this.warn(`The view could not follow the last change. ${this.lastFailure}`);
    }
  }

  private follow({ watchedFolders, readAt }: Loaded): void {
    this.watcher?.follow(watchedFolders, readAt);
  }

  private warn(message: string): void {
    this.host.emit({ kind: 'notice', notice: { severity: 'warning', message } });
  }
}

export function nameOf(source: ProjectSource): string {
  if (source.kind === 'scratchpad') return 'Scratchpad';
  return source.kind === 'sample' ? source.id : basename(source.path) || source.path;
}

export function specOf(
  source: ProjectSource,
  options: BuildOptions,
  scratchpad: string,
): ProjectSpec {
  if (source.kind === 'scratchpad') {
    return { target: { kind: 'memory', text: scratchpad }, options, overlays: {} };
  }
  const path = source.kind === 'sample' ? assetPath(join('samples', source.id)) : source.path;
  return { target: { kind: 'disk', path }, options, overlays: {} };
}
