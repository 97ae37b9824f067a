/**
 * The one contract between the window and the main process. The main process checks the sender and
 * parses the argument of every call with `callSchemas`. The window uses it through `client.ts`.
 */
import * as v from 'valibot';

const MAX_TEXT_LENGTH = 16 * 1024 * 1024;
const MAX_STORED_LENGTH = 1024 * 1024;

const label = v.pipe(v.string(), v.minLength(1), v.maxLength(200));
const path = v.pipe(v.string(), v.minLength(1), v.maxLength(4096));
const text = v.pipe(v.string(), v.maxLength(MAX_TEXT_LENGTH));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const buildWord = v.pipe(v.string(), v.regex(/^[\p{L}\p{N}_.]{1,100}$/u, 'is not a build tag'));
const nothing = v.undefined();

/** JSON that the window stores, and checks again with its own schema when it gets it back. */
const stored = v.pipe(v.unknown(), v.check(isStorable, 'is not JSON of at most 1 MB'));

function isStorable(value: unknown): boolean {
  try {
    return JSON.stringify(value).length <= MAX_STORED_LENGTH;
  } catch {
    return false;
  }
}

/** What is left out is as the go command would have it on this machine. */
export const buildOptionsSchema = v.strictObject({
  goos: v.optional(buildWord),
  goarch: v.optional(buildWord),
  tags: v.optional(v.array(buildWord)),
  tests: v.optional(v.boolean()),
  cgo: v.optional(v.boolean()),
});
export type BuildOptions = v.InferOutput<typeof buildOptionsSchema>;

/** The window cannot name a path of its own: `recent` must be on the list of recent projects. */
const openRequestSchema = v.variant('kind', [
  v.strictObject({ kind: v.literal('dialog'), pick: v.picklist(['folder', 'file']) }),
  v.strictObject({ kind: v.literal('recent'), path }),
  /** `id` is the name of a folder in assets/samples. */
  v.strictObject({ kind: v.literal('sample'), id: v.pipe(v.string(), v.regex(/^[a-z0-9-]+$/)) }),
  /** With `text`, that replaces the stored scratchpad. */
  v.strictObject({ kind: v.literal('scratchpad'), text: v.optional(text) }),
]);
export type OpenRequest = v.InferOutput<typeof openRequestSchema>;

/** `auto` is the first one installed; `custom` is the program picked with `chooseEditor`. */
export const EDITORS = ['auto', 'vscode', 'cursor', 'zed', 'goland', 'sublime', 'custom'] as const;
export type Editor = (typeof EDITORS)[number];

export const settingsSchema = v.strictObject({
  theme: v.picklist(['system', 'light', 'dark']),
  editor: v.picklist(EDITORS),
  disabledRules: v.array(label),
  /** Whatever else the window keeps: pane sizes, export choices, playing speed. Merged by key. */
  preferences: v.record(label, stored),
});
export type Settings = v.InferOutput<typeof settingsSchema>;

export const savedViewSchema = v.object({ name: label, view: stored });
export type SavedView = v.InferOutput<typeof savedViewSchema>;

export const MENUS = ['file', 'edit', 'view', 'go', 'player', 'help'] as const;

/**
 * An action's row in the native menus. `shortcut` is an Electron accelerator (`CmdOrCtrl+Shift+P`),
 * only shown here: the window handles its own keys. A separator stands between groups. The main
 * process adds Open Recent, Quit, the clipboard commands, full screen and About.
 */
const menuActionSchema = v.strictObject({
  id: label,
  label,
  menu: v.picklist(MENUS),
  group: v.optional(label),
  shortcut: v.optional(v.pipe(label, v.regex(/^[!-~]+$/))),
  enabled: v.optional(v.boolean()),
  checked: v.optional(v.boolean()),
});
export type MenuAction = v.InferOutput<typeof menuActionSchema>;

export const callSchemas = {
  start: nothing,
  open: openRequestSchema,
  cancelOpen: nothing,
  close: nothing,
  reload: v.optional(buildOptionsSchema),
  forgetRecent: v.optional(path),
  ask: v.strictObject({
    id: count,
    name: label,
    params: v.unknown(),
    background: v.boolean(),
    asJson: v.optional(v.boolean()),
  }),
  abandon: count,
  stopWork: nothing,
  setOverlays: v.record(path, text),
  setScratchpad: text,
  saveFile: v.strictObject({ name: label, data: v.union([v.string(), v.instance(Uint8Array)]) }),
  openInEditor: v.strictObject({ file: path, line: count, column: count }),
  chooseEditor: nothing,
  updateSettings: v.partial(settingsSchema),
  rememberView: v.strictObject({ projectId: count, view: stored }),
  listViews: nothing,
  saveView: savedViewSchema,
  deleteView: label,
  setMenu: v.pipe(v.array(menuActionSchema), v.maxLength(500)),
};

export interface CallResults {
  /** The first call. Subscribe to events before it: a project may be opening already. */
  start: StartState;
  /** The project also comes as an `opened` event; a failure comes as the rejection alone. */
  open: void;
  /** Gives up opening; the project that was open stays. */
  cancelOpen: void;
  close: void;
  /** Reads the project afresh, with new build options if given, and revives a stopped engine. */
  reload: void;
  /** Takes one project, or all, off the recent list. */
  forgetRecent: void;
  /** The query's result, or with `asJson` its JSON text. */
  ask: unknown;
  /** The window no longer wants the answer to this `ask`. */
  abandon: void;
  /** The user's Cancel button: ends every running request at once. */
  stopWork: void;
  /** What-if: the whole set of in-memory texts, by Go file as positions spell it; `{}` ends it. */
  setOverlays: void;
  /** Stores the text, and updates the project if the scratchpad is open. Call it on each edit. */
  setScratchpad: void;
  /** Shows a save dialog for `name` (`embedding.svg`), writes atomically and gives the path. */
  saveFile: string;
  /** `file` is spelled as in a position, and must be a source of the project or a dependency. */
  openInEditor: void;
  /** Lets the user pick a program in a dialog, and makes it the `custom` editor. */
  chooseEditor: Settings;
  updateSettings: Settings;
  /** Kept per project, and given back as `lastView`. Cheap: call it on each change. */
  rememberView: void;
  /** The named views of the open project. `saveView` replaces one of the same name. */
  listViews: SavedView[];
  saveView: SavedView[];
  deleteView: SavedView[];
  /** The whole table; send it again when `enabled` or `checked` changes. */
  setMenu: void;
}

export type CallName = keyof typeof callSchemas;
export type CallArgument<Name extends CallName> = v.InferOutput<(typeof callSchemas)[Name]>;

export type ProjectSource =
  { kind: 'path'; path: string } | { kind: 'sample'; id: string } | { kind: 'scratchpad' };

export interface OpenProject {
  /** New with each `opened` event. */
  id: number;
  /** Grows whenever answers may have changed, across projects too. */
  revision: number;
  name: string;
  source: ProjectSource;
  options: BuildOptions;
  /** What `rememberView` last stored for this project, or null. */
  lastView: unknown;
}

export interface RecentProject {
  name: string;
  path: string;
}

export interface Opening {
  name: string;
  message: string;
  /** Both are 0 while the amount of work is unknown. */
  done: number;
  total: number;
}

export interface Notice {
  severity: 'info' | 'warning' | 'error';
  message: string;
}

export interface StartState {
  version: string;
  platform: string;
  /** There is known to be no GPU to draw with. */
  drawsInSoftware: boolean;
  settings: Settings;
  recent: RecentProject[];
  scratchpad: string;
  project: OpenProject | null;
  opening: Opening | null;
  /** Those raised before the window listened. */
  notices: Notice[];
}

export type ShellEvent =
  /** `null` when opening has ended, in whatever way. */
  | { kind: 'progress'; opening: Opening | null }
  /** Another project, whoever asked for it: the window, a menu or a second launch. */
  | { kind: 'opened'; project: OpenProject }
  /** The same project has changed (files, overlays, options, a restarted engine): ask again. */
  | { kind: 'updated'; project: OpenProject }
  | { kind: 'closed' }
  /** `restarting` leads to `running` and an `updated`; `stopped` lasts until `reload`. */
  | { kind: 'engine'; state: 'restarting' | 'running' | 'stopped'; message: string }
  | { kind: 'recent'; recent: RecentProject[] }
  | { kind: 'action'; id: string }
  | { kind: 'notice'; notice: Notice };

/** `cancelled` needs no message on screen; `refused` is worded for the user; `crashed` is our bug. */
export interface Failure {
  kind: 'cancelled' | 'refused' | 'crashed';
  message: string;
}

/** Errors lose their fields between processes, so failures travel as values. */
export type Outcome<Value> = { ok: true; value: Value } | ({ ok: false } & Failure);

/** What the preload script exposes as `window.methodscope`. */
export interface Bridge {
  call<Name extends CallName>(
    name: Name,
    argument: CallArgument<Name>,
  ): Promise<Outcome<CallResults[Name]>>;
  openDropped(file: File): Promise<Outcome<void>>;
  subscribe(listener: (event: ShellEvent) => void): () => void;
}
