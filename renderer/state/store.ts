import type {
  Notice,
  Opening,
  OpenProject,
  RecentProject,
  Settings,
} from '../../electron/contract.ts';
import { viewState, type ViewState } from '../../src/api/view-state.ts';
import type { SceneRef } from '../../src/diagram/scene.ts';
import type { ThemeName } from '../../src/diagram/theme.ts';
import { createPacedStore } from './paced-store.ts';

/** The one thing that every pane shows as selected. A canvas's refs of these kinds fit as they are. */
export type Selection = Extract<
  SceneRef,
  { kind: 'type' | 'member' | 'function' | 'package' | 'embedding' | 'satisfaction' }
>;

/** A new object each time, so that showing the same position again scrolls back to it. */
export interface SourceLocation {
  pos: string;
}

/** What Back and Forward return to. */
export interface Place {
  view: ViewState;
  selection: Selection | null;
  location: SourceLocation | null;
}

export type DialogName =
  'symbol' | 'palette' | 'gallery' | 'export' | 'options' | 'settings' | 'views' | 'shortcuts';
export type SidebarTab = 'code' | 'types' | 'findings' | 'problems';

export interface AppState extends Place {
  back: Place[];
  forward: Place[];
  /** `project.revision` grows whenever answers may have changed. */
  project: OpenProject | null;
  opening: Opening | null;
  /** Why the last attempt to open a project failed. */
  openError: string | null;
  engine: { state: 'running' | 'restarting' | 'stopped'; message: string };
  version: string;
  drawsInSoftware: boolean;
  recent: RecentProject[];
  /** The scratchpad's text. */
  scratchpad: string;
  settings: Settings;
  /** The setting, with `system` resolved. */
  theme: ThemeName;
  notices: (Notice & { id: number })[];
  dialog: DialogName | null;
  sidebarTab: SidebarTab;
}

/** Read with a selector, `useApp((state) => state.view)`; change through this folder's functions. */
export const useApp = createPacedStore<AppState>({
  view: viewState(),
  selection: null,
  location: null,
  back: [],
  forward: [],
  project: null,
  opening: null,
  openError: null,
  engine: { state: 'running', message: '' },
  version: '',
  drawsInSoftware: false,
  recent: [],
  scratchpad: '',
  settings: { theme: 'system', editor: 'auto', disabledRules: [], preferences: {} },
  theme: 'light',
  notices: [],
  dialog: null,
  sidebarTab: 'types',
});

export function showDialog(dialog: DialogName | null): void {
  useApp.setState({ dialog });
}
