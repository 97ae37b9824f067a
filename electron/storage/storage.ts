import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { InferOutput } from 'valibot';
import type { Notice, ProjectSource, RecentProject, SavedView, Settings } from '../contract.ts';
import {
  scratchpadFormat,
  sessionFormat,
  settingsFormat,
  viewsFormat,
  type Visit,
} from './formats.ts';
import { StoredFile } from './stored-file.ts';

const MAX_VISITS = 50;
const MAX_RECENT = 12;

/** All that outlives a run of the app. */
export class Storage {
  readonly settings: StoredFile<InferOutput<typeof settingsFormat>>;
  readonly scratchpad: StoredFile<InferOutput<typeof scratchpadFormat>>;
  readonly session: StoredFile<InferOutput<typeof sessionFormat>>;
  private readonly views: StoredFile<InferOutput<typeof viewsFormat>>;

  constructor(folder: string, notify: (notice: Notice) => void) {
    this.settings = new StoredFile(join(folder, 'settings.json'), settingsFormat, notify);
    this.scratchpad = new StoredFile(join(folder, 'scratchpad.json'), scratchpadFormat, notify);
    this.session = new StoredFile(join(folder, 'session.json'), sessionFormat, notify);
    this.views = new StoredFile(join(folder, 'views.json'), viewsFormat, notify);
  }

  flush(): void {
    for (const file of [this.settings, this.scratchpad, this.session, this.views]) file.flush();
  }

  windowSettings(): Settings {
    const { theme, editor, disabledRules, preferences } = this.settings.value;
    return { theme, editor, disabledRules, preferences };
  }

  updateSettings(changes: Partial<Settings>): Settings {
    const old = this.windowSettings();
    this.settings.update({
      theme: changes.theme ?? old.theme,
      editor: changes.editor ?? old.editor,
      disabledRules: changes.disabledRules ?? old.disabledRules,
      preferences: { ...old.preferences, ...changes.preferences },
    });
    return this.windowSettings();
  }

  visitOf(project: ProjectSource): Visit {
    const known = this.session.value.visits.find((visit) => belongsTo(project, visit));
    return known ?? { project, options: {}, lastView: null };
  }

  /** Also makes `project` the most recent one. */
  recordVisit(project: ProjectSource, changes: Partial<Pick<Visit, 'options' | 'lastView'>>): void {
    const others = this.session.value.visits.filter((visit) => !belongsTo(project, visit));
    const visits = [{ ...this.visitOf(project), ...changes }, ...others].slice(0, MAX_VISITS);
    this.session.update({ visits });
  }

  recent(): RecentProject[] {
    return this.session.value.visits
      .flatMap(({ project }) => (project.kind === 'path' ? [project.path] : []))
      .slice(0, MAX_RECENT)
      .map((path) => ({ name: basename(path) || path, path }));
  }

  forgetRecent(path: string | undefined): void {
    const visits = this.session.value.visits.filter(
      ({ project }) => project.kind !== 'path' || (path !== undefined && project.path !== path),
    );
    this.session.update({ visits });
  }

  savedViews(project: ProjectSource): SavedView[] {
    return this.views.value.views
      .filter((saved) => belongsTo(project, saved))
      .map(({ name, view }) => ({ name, view }));
  }

  /** Replaces the view of that name, or removes it if there is no `replacement`. */
  setSavedView(project: ProjectSource, name: string, replacement?: SavedView): SavedView[] {
    const views = this.views.value.views.filter(
      (saved) => saved.name !== name || !belongsTo(project, saved),
    );
    if (replacement) views.push({ ...replacement, project });
    this.views.update({ views });
    this.views.flush();
    return this.savedViews(project);
  }
}

function belongsTo(project: ProjectSource, entry: { project: ProjectSource }): boolean {
  return isDeepStrictEqual(entry.project, project);
}
