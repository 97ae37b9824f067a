import { call } from '../../electron/client.ts';
import { withFocus, type ViewName } from '../../src/api/view-state.ts';
import { copyExport } from '../dialogs/exporting.ts';
import { openScratchpad } from '../learn/actions.ts';
import { focusCentre, focusNextPane } from '../layout/pane-focus.ts';
import { openInEditor } from '../source/positions.ts';
import {
  navigate,
  openProject,
  reportFailure,
  showDialog,
  showSidebarTab,
  updateSettings,
  useApp,
} from '../state/index.ts';
import { goBack, goForward, switchView } from '../state/navigation.ts';
import { toggleAllPanes, togglePane } from '../state/panes.ts';
import { useAction } from './registry.ts';

/** The effects of the actions that need no project. */
export function AppActions(): null {
  useAction('project.open', () => openProject({ kind: 'dialog', pick: 'folder' }));
  useAction('project.openFile', () => openProject({ kind: 'dialog', pick: 'file' }));
  useAction('project.gallery', () => showDialog('gallery'));
  useAction('project.scratchpad', () => openScratchpad());
  useAction('app.settings', () => showDialog('settings'));
  useAction('go.palette', () => showDialog('palette'));
  useAction('help.shortcuts', () => showDialog('shortcuts'));
  useAction('theme.light', () => updateSettings({ theme: 'light' }));
  useAction('theme.dark', () => updateSettings({ theme: 'dark' }));
  useAction('theme.system', () => updateSettings({ theme: 'system' }));
  return null;
}

function showOverview(): void {
  const { view } = useApp.getState();
  const name: ViewName = view.view === 'dispatch' ? 'embedding' : view.view;
  navigate({ ...withFocus(view, undefined), view: name }, null);
}

export function ProjectActions(): null {
  const canGoBack = useApp((state) => state.back.length > 0);
  const canGoForward = useApp((state) => state.forward.length > 0);
  const fileShown = useApp(
    (state) => state.location !== null && state.project?.source.kind !== 'scratchpad',
  );
  useAction('project.options', () => showDialog('options'));
  useAction('project.reload', () => call('reload').catch(reportFailure));
  useAction('project.close', () => call('close').catch(reportFailure));
  useAction('export.image', () => showDialog('export'));
  useAction('export.copy', () =>
    copyExport({ format: 'png', theme: useApp.getState().theme }).catch(reportFailure),
  );
  useAction('view.embedding', () => switchView('embedding'));
  useAction('view.interfaces', () => switchView('interfaces'));
  useAction('view.dispatch', () => {
    switchView('dispatch');
    focusCentre();
  });
  useAction('view.overview', showOverview);
  useAction('view.save', () => showDialog('views'));
  useAction('pane.sidebar', () => togglePane('sidebar'));
  useAction('pane.inspector', () => togglePane('inspector'));
  useAction('pane.source', () => togglePane('source'));
  useAction('pane.all', toggleAllPanes);
  useAction('go.symbol', () => showDialog('symbol'));
  useAction('go.search', () => {
    showSidebarTab('types');
    requestAnimationFrame(() =>
      document.querySelector<HTMLInputElement>('.sidebar-search input')?.focus(),
    );
  });
  useAction('go.back', goBack, canGoBack);
  useAction('go.forward', goForward, canGoForward);
  useAction('go.nextPane', () => focusNextPane(1));
  useAction('go.previousPane', () => focusNextPane(-1));
  useAction('go.findings', () => showSidebarTab('findings'));
  useAction('go.problems', () => showSidebarTab('problems'));
  useAction('go.editor', () => openInEditor(useApp.getState().location!.pos), fileShown);
  return null;
}
