export { goTo, navigate, select, setView, showSource, showTrace } from './navigation.ts';
export { notify, reportFailure } from './notices.ts';
export { showSidebarTab } from './panes.ts';
export { openProject, setScratchpad } from './project.ts';
export { updateSettings, usePreference } from './settings.ts';
export { showDialog, useApp, type Selection } from './store.ts';
export { useQuery, type QueryState } from './use-query.ts';
