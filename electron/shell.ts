import { type BrowserWindow, nativeTheme } from 'electron';
import manifest from '../package.json' with { type: 'json' };
import { EVENT_CHANNEL } from './channels.ts';
import type {
  BuildOptions,
  CallArgument,
  MenuAction,
  Notice,
  OpenRequest,
  ProjectSource,
  Settings,
  ShellEvent,
  StartState,
} from './contract.ts';
import { pickEditor, pickProject, saveExport } from './dialogs.ts';
import { openInEditor } from './editor.ts';
import { spawnEngine } from './engine/spawn.ts';
import { isCancelled, messageOf, refused } from './failure.ts';
import { type Handlers, openGateway } from './gateway.ts';
import type { LaunchRequest } from './launch/launch-request.ts';
import { showMenus } from './menus.ts';
import { PAGE_URL } from './page.ts';
import { Projects } from './projects.ts';
import { Storage } from './storage/storage.ts';
import { bringToFront, createWindow, drawsInSoftware } from './window.ts';

/** A page that crashes again sooner than this would crash for ever. */
const PAGE_RETRY_MS = 10_000;

/** The running app: joins the window, the open project and what is stored. */
export class Shell {
  private readonly storage: Storage;
  private readonly projects: Projects;
  private readonly window: BrowserWindow;
  private readonly asks = new Map<number, AbortController>();
  /** Notices wait here until the page has called `start`. */
  private earlyNotices: Notice[] | undefined = [];
  private actions: MenuAction[] = [];
  private pageCrashedAt = 0;

  constructor(dataFolder: string) {
    this.storage = new Storage(dataFolder, (notice) => this.emit({ kind: 'notice', notice }));
    this.projects = new Projects(spawnEngine, this.storage, (event) => this.emit(event));
    nativeTheme.themeSource = this.storage.settings.value.theme;
    this.window = createWindow(this.storage);
    const page = this.window.webContents;
    openGateway(page, this.handlers(), (path) => this.projects.open({ kind: 'path', path }));
    page.on('render-process-gone', () => this.revivePage());
    void page.loadURL(PAGE_URL);
    this.updateMenus();
  }

  /** Opens what the launch named, or else what was open last time. */
  launch({ path, options }: LaunchRequest): void {
    const last = this.storage.session.value.open;
    // Stored again once it has loaded: a project that is gone or too big is not tried for ever.
    this.storage.session.update({ open: undefined });
    const source = path === undefined ? last : ({ kind: 'path', path } as const);
    if (source) this.openUnasked(source, options);
  }

  handOver({ path, options }: LaunchRequest): void {
    bringToFront(this.window);
    if (path !== undefined) this.openUnasked({ kind: 'path', path }, options);
  }

  quit(): void {
    this.projects.dispose();
    this.storage.flush();
  }

  private handlers(): Handlers {
    const { projects, storage } = this;
    return {
      start: () => this.start(),
      open: async (request) => projects.open(await this.sourceOf(request)),
      cancelOpen: () => projects.cancelOpen(),
      close: () => projects.close(),
      reload: (options) => projects.reload(options),
      forgetRecent: (path) => this.forgetRecent(path),
      ask: (request) => this.ask(request),
      abandon: (id) => this.asks.get(id)?.abort(),
      stopWork: () => projects.stopWork(),
      setOverlays: (overlays) => projects.setOverlays(overlays),
      setScratchpad: (text) => projects.setScratchpad(text),
      saveFile: ({ name, data }) => saveExport(this.window, storage, name, data),
      openInEditor: (place) => this.openInEditor(place),
      chooseEditor: () => this.chooseEditor(),
      updateSettings: (changes) => this.updateSettings(changes),
      rememberView: ({ projectId, view }) => projects.rememberView(projectId, view),
      listViews: () => storage.savedViews(projects.source),
      saveView: (view) => storage.setSavedView(projects.source, view.name, view),
      deleteView: (name) => storage.setSavedView(projects.source, name),
      setMenu: (actions) => this.updateMenus(actions),
    };
  }

  private start(): StartState {
    const notices = this.earlyNotices ?? [];
    this.earlyNotices = undefined;
    return {
      version: manifest.version,
      platform: process.platform,
      drawsInSoftware: drawsInSoftware(),
      settings: this.storage.windowSettings(),
      recent: this.storage.recent(),
      scratchpad: this.storage.scratchpad.value.text,
      project: this.projects.describe(),
      opening: this.projects.opening,
      notices,
    };
  }

  private async sourceOf(request: OpenRequest): Promise<ProjectSource> {
    switch (request.kind) {
      case 'dialog':
        return { kind: 'path', path: await pickProject(this.window, this.storage, request.pick) };
      case 'recent':
        if (!this.storage.recent().some(({ path }) => path === request.path)) {
          throw refused(`${request.path} is not a recent project.`);
        }
        return { kind: 'path', path: request.path };
      case 'sample':
        return request;
      case 'scratchpad':
        if (request.text !== undefined) this.storage.scratchpad.update({ text: request.text });
        return { kind: 'scratchpad' };
    }
  }

  /** For a request that did not come from the page, which so hears of a failure as a notice. */
  private openUnasked(source: ProjectSource, options?: BuildOptions): void {
    this.projects.open(source, options).catch((error: unknown) => {
      if (isCancelled(error)) return;
      this.emit({ kind: 'notice', notice: { severity: 'error', message: messageOf(error) } });
    });
  }

  private async ask({ id, background, ...question }: CallArgument<'ask'>): Promise<unknown> {
    const controller = new AbortController();
    this.asks.set(id, controller);
    try {
      const priority = background ? 'background' : 'foreground';
      return await this.projects.ask({ kind: 'ask', ...question }, priority, controller.signal);
    } finally {
      this.asks.delete(id);
    }
  }

  private async openInEditor({ file, line, column }: CallArgument<'openInEditor'>): Promise<void> {
    const path = (await this.projects.ask({ kind: 'locate', file }, 'foreground')) as string;
    const { editor, editorProgram } = this.storage.settings.value;
    await openInEditor({ file: path, line, column }, editor, editorProgram);
  }

  private async chooseEditor(): Promise<Settings> {
    this.storage.settings.update({ editorProgram: await pickEditor(this.window) });
    return this.updateSettings({ editor: 'custom' });
  }

  private updateSettings(changes: Partial<Settings>): Settings {
    const settings = this.storage.updateSettings(changes);
    nativeTheme.themeSource = settings.theme;
    return settings;
  }

  private forgetRecent(path?: string): void {
    this.storage.forgetRecent(path);
    this.announceRecent();
  }

  private announceRecent(): void {
    this.emit({ kind: 'recent', recent: this.storage.recent() });
    this.updateMenus();
  }

  private updateMenus(actions = this.actions): void {
    this.actions = actions;
    showMenus({
      actions,
      recent: this.storage.recent(),
      run: (id) => this.emit({ kind: 'action', id }),
      openRecent: (path) => this.openUnasked({ kind: 'path', path }),
      clearRecent: () => this.forgetRecent(),
    });
  }

  private revivePage(): void {
    if (Date.now() - this.pageCrashedAt < PAGE_RETRY_MS) return;
    this.pageCrashedAt = Date.now();
    for (const ask of this.asks.values()) ask.abort();
    this.earlyNotices = [{ severity: 'warning', message: 'The window crashed and was reloaded.' }];
    void this.window.loadURL(PAGE_URL);
  }

  private emit(event: ShellEvent): void {
    if (event.kind === 'notice' && this.earlyNotices) this.earlyNotices.push(event.notice);
    else if (!this.window.isDestroyed()) this.window.webContents.send(EVENT_CHANNEL, event);
    if (event.kind === 'opened') this.announceRecent();
  }
}
