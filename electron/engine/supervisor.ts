import type { LoadProgress } from '../../src/workspace/model.ts';
import type { ShellEvent } from '../contract.ts';
import { cancelled, isCancelled, messageOf, refused } from '../failure.ts';
import { EngineDied, Lane } from './lane.ts';
import type { Loaded, Priority, ProjectSpec, Question, SpawnEngine } from './protocol.ts';

/** More deaths than this in a row are a crash loop, however slow: wait for the user instead. */
const MAX_RESTARTS = 4;
/** An answer this long after the last death ends the row. */
const HEALTHY_AFTER_MS = 60_000;
/** One death may be chance, such as a kill from outside. Two are the question's fault. */
const DEATHS_TO_BLAME = 2;
/** The background engine holds a second copy of the project, which is not worth keeping for ever. */
const BACKGROUND_IDLE_MS = 5 * 60_000;

export type EngineEvent = Extract<ShellEvent, { kind: 'engine' }>;

export interface SupervisorHost {
  spawn: SpawnEngine;
  onProgress(progress: LoadProgress): void;
  onState(event: EngineEvent): void;
}

/** Keeps one project's engines alive: one for clicks, and one for slow work beside them. */
export class Supervisor {
  private readonly lanes: Record<Priority, Lane>;
  private readonly deathsByQuestion = new Map<string, number>();
  private recentDeaths = 0;
  private lastDeathAt = 0;
  private state: 'opening' | 'running' | 'restarting' | 'stopped' | 'disposed' = 'opening';
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private currentSpec: ProjectSpec,
    private readonly host: SupervisorHost,
  ) {
    this.lanes = {
      foreground: new Lane({
        spawn: (listener) => host.spawn(listener, 'foreground'),
        spec: () => this.spec,
        onProgress: (progress) => this.state === 'opening' && host.onProgress(progress),
        onDeath: (death) => this.onDeath(death, 'foreground'),
      }),
      background: new Lane({
        spawn: (listener) => host.spawn(listener, 'background'),
        spec: () => this.spec,
        onDeath: (death) => this.onDeath(death, 'background'),
      }),
    };
  }

  get spec(): ProjectSpec {
    return this.currentSpec;
  }

  get isDown(): boolean {
    return this.state === 'restarting' || this.state === 'stopped';
  }

  async open(): Promise<Loaded> {
    const loaded = await this.lanes.foreground.sync();
    this.checkAlive();
    this.state = 'running';
    return loaded;
  }

  /** Resolves when the foreground engine has taken the change in. The other follows when asked. */
  update(changedPaths: readonly string[], changes?: Partial<ProjectSpec>): Promise<Loaded> {
    if (changes) this.currentSpec = { ...this.currentSpec, ...changes };
    if (changes || changedPaths.length > 0) this.deathsByQuestion.clear();
    for (const lane of Object.values(this.lanes)) lane.markChanged(changedPaths);
    return this.sync();
  }

  async ask(question: Question, priority: Priority, signal?: AbortSignal): Promise<unknown> {
    try {
      const answer = await this.retryOnDeath(() => {
        this.checkBlame(question);
        return this.lanes[priority].ask(question, signal);
      });
      if (Date.now() - this.lastDeathAt > HEALTHY_AFTER_MS) this.recentDeaths = 0;
      return answer;
    } finally {
      if (priority === 'background') this.retireBackgroundLater();
    }
  }

  stopWork(): void {
    for (const lane of Object.values(this.lanes)) if (lane.isBusy) lane.cancelAll();
    // Load again now, ready for the next click, which will meet any failure itself.
    if (this.state === 'running') this.lanes.foreground.sync().catch(() => undefined);
  }

  dispose(): void {
    this.halt('disposed');
  }

  private halt(state: 'stopped' | 'disposed'): void {
    this.state = state;
    clearTimeout(this.idleTimer);
    for (const lane of Object.values(this.lanes)) lane.cancelAll();
  }

  private checkAlive(): void {
    if (this.state === 'disposed') throw cancelled();
    if (this.state === 'stopped') throw refused('The engine has stopped. Reload the project.');
  }

  private checkBlame(question: Question): void {
    if (this.deathsByQuestion.size === 0) return;
    if ((this.deathsByQuestion.get(JSON.stringify(question)) ?? 0) >= DEATHS_TO_BLAME) {
      throw refused(
        'The engine stopped twice on this request, probably for lack of memory. ' +
          'Try a narrower focus, a smaller depth or a smaller folder.',
      );
    }
  }

  /** Cancel is for requests: a change must reach the engine all the same. */
  private async sync(): Promise<Loaded> {
    for (;;) {
      try {
        return await this.retryOnDeath(() => this.lanes.foreground.sync());
      } catch (error) {
        if (!isCancelled(error) || this.state === 'disposed') throw error;
      }
    }
  }

  /** Ends, because every death counts towards blaming the question or towards `stopped`. */
  private async retryOnDeath<Value>(attempt: () => Promise<Value>): Promise<Value> {
    for (;;) {
      this.checkAlive();
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof EngineDied)) throw error;
      }
    }
  }

  private onDeath({ reason, question }: EngineDied, priority: Priority): void {
    if (this.state === 'opening') return;
    if (question) {
      const key = JSON.stringify(question);
      this.deathsByQuestion.set(key, (this.deathsByQuestion.get(key) ?? 0) + 1);
    }
    this.recentDeaths++;
    this.lastDeathAt = Date.now();
    if (this.recentDeaths > MAX_RESTARTS) {
      this.stop(`The engine ${reason} again and again, so it was not restarted.`);
    } else if (priority === 'foreground' && this.state === 'running') {
      void this.restart(reason);
    }
  }

  private async restart(reason: string): Promise<void> {
    this.enter('restarting', `The engine ${reason}. Restarting it…`);
    try {
      await this.sync();
      this.checkAlive();
      this.enter('running', `The engine ${reason} and was restarted.`);
    } catch (error) {
      if (this.state === 'restarting') this.stop(`The engine did not restart: ${messageOf(error)}`);
    }
  }

  private stop(message: string): void {
    this.halt('stopped');
    this.enter('stopped', message);
  }

  private enter(state: EngineEvent['state'], message: string): void {
    this.state = state;
    this.host.onState({ kind: 'engine', state, message });
  }

  private retireBackgroundLater(): void {
    clearTimeout(this.idleTimer);
    if (this.state === 'disposed') return;
    const { background } = this.lanes;
    this.idleTimer = setTimeout(
      () => background.isBusy || background.cancelAll(),
      BACKGROUND_IDLE_MS,
    );
  }
}
