import { Project } from '../../src/api/project.ts';
import type { QueryName, QueryParams } from '../../src/api/queries/index.ts';
import type { LoadProgress } from '../../src/workspace/model.ts';
import { UserError } from '../../src/workspace/user-error.ts';
import { outcomeOf, refused } from '../failure.ts';
import type { EngineMessage, EngineRequest, Loaded, ProjectSpec } from './protocol.ts';

const PROGRESS_INTERVAL_MS = 80;

/** The inside of an engine process: one project, and the answers to requests about it. */
export class Engine {
  private project: Project | undefined;
  private text: string | undefined;
  private progressSentAt = 0;

  constructor(private readonly post: (message: EngineMessage) => void) {}

  async receive(request: EngineRequest): Promise<void> {
    const outcome = await outcomeOf(() =>
      this.answer(request).catch((error: unknown) => {
        throw error instanceof UserError ? refused(error.message) : error;
      }),
    );
    // An answer that cannot be copied between processes must still end its request.
    const sent = await outcomeOf(() => this.post({ kind: 'reply', outcome }));
    if (!sent.ok) this.post({ kind: 'reply', outcome: sent });
  }

  private async answer(request: EngineRequest): Promise<unknown> {
    if (request.kind === 'sync') return this.sync(request.spec, request.changed);
    if (!this.project) throw new Error('The engine was asked before it had a project.');
    if (request.kind === 'ask') {
      const { name, params, asJson } = request;
      // `ask` checks the name and the parameters itself.
      const result = await this.project.ask(name as QueryName, params as QueryParams<QueryName>);
      return asJson ? JSON.stringify(result) : result;
    }
    const path = this.project.sourcePath(request.file);
    if (path) return path;
    throw refused(`${request.file} is not a source of this project or its dependencies.`);
  }

  private sync({ target, options, overlays }: ProjectSpec, changed: string[]): Loaded {
    const readAt = Date.now();
    const text = target.kind === 'memory' ? target.text : undefined;
    if (this.project) {
      this.project.update({ changed, overlays, text: text === this.text ? undefined : text });
    } else {
      const onProgress = (progress: LoadProgress): void => this.reportProgress(progress);
      this.project =
        target.kind === 'disk'
          ? Project.open(target.path, { ...options, overlays, onProgress })
          : Project.fromText(target.text, { ...options, overlays });
    }
    this.text = text;
    return { root: this.project.root, watchedFolders: this.project.watchedFolders(), readAt };
  }

  private reportProgress(progress: LoadProgress): void {
    if (Date.now() - this.progressSentAt < PROGRESS_INTERVAL_MS) return;
    this.progressSentAt = Date.now();
    this.post({ kind: 'progress', progress });
  }
}
