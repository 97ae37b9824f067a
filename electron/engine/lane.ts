import type { LoadProgress } from '../../src/workspace/model.ts';
import type { Outcome } from '../contract.ts';
import { cancelled, ShellError, unwrap } from '../failure.ts';
import type {
  EngineListener,
  EngineProcess,
  EngineRequest,
  Loaded,
  ProjectSpec,
  Question,
} from './protocol.ts';

/**
 * The engine is synchronous, so the only way to stop it is to end its process, which loses all
 * that it has memoised. An answer that nobody wants any more gets this long to finish by itself.
 */
export const ABANDON_GRACE_MS = 2000;

/** The process ended of its own accord. `question` is what it was working on, if anything. */
export class EngineDied extends ShellError {
  constructor(
    readonly reason: string,
    readonly question?: Question,
  ) {
    super('refused', `The engine ${reason}.`);
  }
}

export interface LaneHost {
  spawn(listener: EngineListener): EngineProcess;
  spec(): ProjectSpec;
  onProgress?(progress: LoadProgress): void;
  onDeath(death: EngineDied): void;
}

interface Running {
  request: EngineRequest;
  resolve(outcome: Outcome<unknown>): void;
  reject(error: Error): void;
}

/**
 * One engine process and the queue before it. The process is started, and brought up to date,
 * when a question needs it: so a lane recovers from anything by being asked again.
 */
export class Lane {
  private process: EngineProcess | undefined;
  private running: Running | undefined;
  private loaded: Loaded | undefined;
  private changed: Set<string> | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** Counts `cancelAll`s, by which a waiting job knows that it was cancelled. */
  private era = 0;

  constructor(private readonly host: LaneHost) {}

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** Call it with no paths when only the spec has changed. */
  markChanged(paths: readonly string[]): void {
    if (!this.process) return;
    this.changed ??= new Set();
    for (const path of paths) this.changed.add(path);
  }

  sync(): Promise<Loaded> {
    return this.enqueue(() => this.catchUp());
  }

  ask(question: Question, signal?: AbortSignal): Promise<unknown> {
    return this.enqueue(async () => {
      if (!signal?.aborted) await this.catchUp();
      if (signal?.aborted) throw cancelled();
      let timer: NodeJS.Timeout | undefined;
      const abandon = (): void => {
        timer = setTimeout(() => this.endProcess(), ABANDON_GRACE_MS);
      };
      signal?.addEventListener('abort', abandon);
      try {
        return await this.send(question);
      } finally {
        signal?.removeEventListener('abort', abandon);
        clearTimeout(timer);
      }
    });
  }

  /** Cancels what is running and what waits. The lane stays usable. */
  cancelAll(): void {
    this.era++;
    this.endProcess();
  }

  private enqueue<Value>(job: () => Promise<Value>): Promise<Value> {
    const { era } = this;
    const result = this.queue.then(() => (era === this.era ? job() : Promise.reject(cancelled())));
    this.queue = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  private async catchUp(): Promise<Loaded> {
    if (this.loaded && !this.changed) return this.loaded;
    this.process ??= this.start();
    const changed = [...(this.changed ?? [])];
    this.changed = this.loaded = undefined;
    try {
      this.loaded = (await this.send({ kind: 'sync', spec: this.host.spec(), changed })) as Loaded;
      return this.loaded;
    } catch (error) {
      this.markChanged(changed);
      throw error;
    }
  }

  private async send(request: EngineRequest): Promise<unknown> {
    const { process } = this;
    if (!process) throw cancelled();
    const outcome = await new Promise<Outcome<unknown>>((resolve, reject) => {
      process.send(request);
      this.running = { request, resolve, reject };
    });
    return unwrap(outcome);
  }

  private start(): EngineProcess {
    const process = this.host.spawn({
      onMessage: (message) => {
        if (process !== this.process) return;
        if (message.kind === 'progress') return this.host.onProgress?.(message.progress);
        this.running?.resolve(message.outcome);
        this.running = undefined;
      },
      onExit: (reason) => {
        if (process !== this.process) return;
        const request = this.running?.request;
        const death = new EngineDied(reason, request?.kind === 'sync' ? undefined : request);
        this.forgetProcess(death);
        this.host.onDeath(death);
      },
    });
    return process;
  }

  private endProcess(): void {
    const { process } = this;
    this.forgetProcess(cancelled());
    process?.kill();
  }

  private forgetProcess(error: Error): void {
    this.running?.reject(error);
    this.process = this.running = this.loaded = this.changed = undefined;
  }
}
