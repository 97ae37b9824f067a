import type { LoadProgress } from '../src/workspace/model.ts';
import type { BuildOptions, Opening, OpenProject, ProjectSource, ShellEvent } from './contract.ts';
import type { Overlays, Priority, ProjectSpec, Question, SpawnEngine } from './engine/protocol.ts';
import { cancelled, outcomeOf, refused, unwrap } from './failure.ts';
import { LiveProject, nameOf, specOf } from './live-project.ts';
import type { Storage } from './storage/storage.ts';

const PHASES: Record<LoadProgress['phase'], string> = {
  finding: 'Finding packages',
  reading: 'Reading packages',
};

/** Which project is open, and which is on its way. The open one stays until the next has loaded. */
export class Projects {
  opening: Opening | null = null;
  private current: LiveProject | undefined;
  private next: LiveProject | undefined;
  /** Checking the files takes a moment, in which a later call may overtake an earlier one. */
  private latestOverlays: Overlays | undefined;
  private id = 0;
  private revision = 0;

  constructor(
    private readonly spawn: SpawnEngine,
    private readonly storage: Storage,
    private readonly emit: (event: ShellEvent) => void,
  ) {}

  get source(): ProjectSource {
    return this.live.source;
  }

  describe(): OpenProject | null {
    return this.current ? this.describeLive() : null;
  }

  /** Without `options`, those that the project was last opened with. */
  async open(source: ProjectSource, options?: BuildOptions): Promise<void> {
    const chosen = options ?? this.storage.visitOf(source).options;
    await this.load(source, specOf(source, chosen, this.storage.scratchpad.value.text), 'opened');
  }

  async reload(options?: BuildOptions): Promise<void> {
    const { engines } = this.live;
    const { spec } = engines;
    await this.load(this.source, { ...spec, options: options ?? spec.options }, 'updated');
    // What was typed or tried meanwhile went to the old engines.
    const { target, overlays } = engines.spec;
    if (engines.spec !== spec) await this.live.update([], { target, overlays });
  }

  cancelOpen(): void {
    this.next?.dispose();
    this.next = undefined;
    if (this.opening) this.showProgress(null);
  }

  close(): void {
    this.dispose();
    this.storage.session.update({ open: undefined });
    this.emit({ kind: 'closed' });
  }

  dispose(): void {
    this.cancelOpen();
    this.current?.dispose();
    this.current = undefined;
  }

  /** Asks again if the project changed meanwhile, so that no stale answer ever leaves here. */
  async ask(question: Question, priority: Priority, signal?: AbortSignal): Promise<unknown> {
    for (const { id } = this; this.current && id === this.id;) {
      const { revision, current } = this;
      const outcome = await outcomeOf(() => current.engines.ask(question, priority, signal));
      if (signal?.aborted) break;
      if (revision === this.revision) return unwrap(outcome);
    }
    throw cancelled();
  }

  stopWork(): void {
    this.current?.engines.stopWork();
  }

  async setOverlays(overlays: Overlays): Promise<void> {
    const { live } = this;
    this.latestOverlays = overlays;
    for (const file of Object.keys(overlays)) {
      await live.engines.ask({ kind: 'locate', file }, 'foreground');
    }
    if (overlays === this.latestOverlays) await live.update([], { overlays });
  }

  async setScratchpad(text: string): Promise<void> {
    this.storage.scratchpad.update({ text });
    if (this.current?.source.kind !== 'scratchpad') return;
    await this.current.update([], { target: { kind: 'memory', text }, overlays: {} });
  }

  /** A late call about a project that has been left must not land on its successor. */
  rememberView(projectId: number, lastView: unknown): void {
    if (this.current && projectId === this.id) this.storage.recordVisit(this.source, { lastView });
  }

  private get live(): LiveProject {
    if (!this.current) throw refused('No project is open.');
    return this.current;
  }

  private describeLive(): OpenProject {
    const { id, revision, source } = this;
    const { options } = this.live.engines.spec;
    const { lastView } = this.storage.visitOf(source);
    return { id, revision, name: nameOf(source), source, options, lastView };
  }

  private async load(
    source: ProjectSource,
    spec: ProjectSpec,
    kind: 'opened' | 'updated',
  ): Promise<void> {
    this.next?.dispose();
    const name = nameOf(source);
    const project: LiveProject = new LiveProject(source, spec, {
      spawn: this.spawn,
      onProgress: ({ phase, done, total }) =>
        this.showProgress({ name, message: PHASES[phase], done, total }),
      onUpdate: () => project === this.current && this.announce('updated'),
      emit: this.emit,
    });
    this.next = project;
    this.showProgress({ name, message: 'Starting', done: 0, total: 0 });
    try {
      await project.open();
      if (project !== this.next) throw cancelled();
      this.adopt(project, kind);
    } finally {
      if (project !== this.current) project.dispose();
      if (project === this.next) {
        this.next = undefined;
        this.showProgress(null);
      }
    }
  }

  private adopt(project: LiveProject, kind: 'opened' | 'updated'): void {
    const wasStopped = this.current?.engines.isDown;
    this.current?.dispose();
    this.current = project;
    if (kind === 'opened') this.id++;
    this.storage.recordVisit(project.source, { options: project.engines.spec.options });
    this.storage.session.update({ open: project.source });
    if (wasStopped)
      this.emit({ kind: 'engine', state: 'running', message: 'The engine is running again.' });
    this.announce(kind);
  }

  private announce(kind: 'opened' | 'updated'): void {
    this.revision++;
    this.emit({ kind, project: this.describeLive() });
  }

  private showProgress(opening: Opening | null): void {
    this.opening = opening;
    this.emit({ kind: 'progress', opening });
  }
}
