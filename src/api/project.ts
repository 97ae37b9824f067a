/** All that the app and the command line may call: plain data in, plain data out. */
import type { LoadOptions, Problem } from '../workspace/model.ts';
import { Analysis } from './analysis.ts';
import type { Overlays } from './analysis.ts';
import { methodCalls } from './calls.ts';
import type { CallRow } from './calls.ts';
import { projectModel } from './model.ts';
import type { ModelOptions, StreamedModel } from './model.ts';
import type { QueryName, QueryParams, QueryResult } from './queries/index.ts';
import { SCRATCHPAD_FILE, scratchpadFileSystem } from './scratchpad.ts';

export interface OpenOptions extends LoadOptions {
  readonly overlays?: Overlays;
}

export interface ProjectChange {
  /** Absolute paths of files or folders that changed, appeared or vanished. */
  readonly changed?: readonly string[];
  /** Replaces all overlays. */
  readonly overlays?: Overlays;
  /** The new text of a project made by `fromText`. */
  readonly text?: string;
}

export class Project {
  private analysis: Analysis;

  private constructor(analysis: Analysis) {
    this.analysis = analysis;
  }

  /** Opens a folder or one Go file. Throws UserError where there is nothing to show. */
  static open(target: string, options: OpenOptions = {}): Project {
    return new Project(Analysis.load(target, options).withOverlay(options.overlays ?? {}));
  }

  /** A project of one file, `main.go`, that is never on disk. It needs no package clause. */
  static fromText(text: string, options: OpenOptions = {}): Project {
    const fileSystem = scratchpadFileSystem(text);
    return Project.open(SCRATCHPAD_FILE, { ...options, fileSystem, impliedPackage: 'main' });
  }

  get root(): string {
    return this.analysis.workspace.root;
  }

  /** Watch each without recursion, and ask again after an update. */
  watchedFolders(): readonly string[] {
    return this.analysis.workspace.watchedFolders();
  }

  /** The absolute path of a source of the project or a dependency, and of nothing else. */
  sourcePath(file: string): string | undefined {
    return this.analysis.workspace.findFile(file)?.file.path;
  }

  problems(options?: { readonly allBodies?: boolean }): readonly Problem[] {
    return this.analysis.workspace.problems(options);
  }

  /** Questions already under way finish on the state that they began with. */
  update({ changed = [], overlays, text }: ProjectChange): void {
    this.analysis =
      text === undefined
        ? this.analysis.updated(changed, overlays)
        : this.analysis.updated([SCRATCHPAD_FILE], overlays, scratchpadFileSystem(text));
  }

  model(options: ModelOptions = {}): StreamedModel {
    return projectModel(this.analysis, options);
  }

  calls(): CallRow[] {
    return methodCalls(this.analysis);
  }

  async ask<Name extends QueryName>(
    name: Name,
    params: QueryParams<Name>,
  ): Promise<QueryResult<Name>> {
    const { analysis } = this;
    // Loaded late, so that `model` and `calls` start without the tracer and the diagrams.
    const { answer } = await import('./queries/index.ts');
    return answer(analysis, name, params);
  }
}
