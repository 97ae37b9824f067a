import * as v from 'valibot';
import { preference, updateSettings } from './settings.ts';
import { useApp, type AppState, type SidebarTab } from './store.ts';

const PANE_NAMES = ['sidebar', 'inspector', 'source'] as const;
export type PaneName = (typeof PANE_NAMES)[number];

/** Without a size, the pane takes a share of the window. */
const paneSchema = v.object({ open: v.boolean(), size: v.optional(v.number()) });
export type PaneState = v.InferOutput<typeof paneSchema>;

export function isScratchpad(state: AppState): boolean {
  return state.project?.source.kind === 'scratchpad';
}

/** The scratchpad's editor needs a wide sidebar and no second copy of the source, so it has its own sizes. */
function keyOf(state: AppState, name: PaneName): string {
  return `${isScratchpad(state) ? 'scratchpadPane' : 'pane'}.${name}`;
}

export function paneState(state: AppState, name: PaneName): PaneState {
  const hasDetails = state.selection !== null || state.view.view === 'dispatch';
  const besideEditor: Record<PaneName, boolean> = {
    sidebar: true,
    inspector: hasDetails,
    source: false,
  };
  const open = !isScratchpad(state) || besideEditor[name];
  return preference(state, keyOf(state, name), paneSchema, { open });
}

export function updatePane(name: PaneName, change: Partial<PaneState>): void {
  const state = useApp.getState();
  const pane = paneState(state, name);
  const next = { ...pane, ...change };
  if (next.open === pane.open && next.size === pane.size) return;
  updateSettings({ preferences: { [keyOf(state, name)]: next } });
}

export function togglePane(name: PaneName): void {
  updatePane(name, { open: !paneState(useApp.getState(), name).open });
}

/** Gives the diagram the whole window, or brings the panes back. */
export function toggleAllPanes(): void {
  const open = !PANE_NAMES.some((name) => paneState(useApp.getState(), name).open);
  for (const name of PANE_NAMES) updatePane(name, { open });
}

export function useIsPaneOpen(name: PaneName): boolean {
  return useApp((state) => paneState(state, name).open);
}

export function showSidebarTab(sidebarTab: SidebarTab): void {
  useApp.setState({ sidebarTab });
  updatePane('sidebar', { open: true });
}
