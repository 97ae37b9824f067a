import { call, isCancelled, messageOf, openDropped, subscribe } from '../../electron/client.ts';
import type { OpenProject, OpenRequest, ShellEvent } from '../../electron/contract.ts';
import { viewState, type ViewState } from '../../src/api/view-state.ts';
import { runAction } from '../actions/registry.ts';
import type { ActionId } from '../actions/table.ts';
import { notify, reportFailure } from './notices.ts';
import { useApp } from './store.ts';
import { parsePlace } from './stored-place.ts';
import { diagramFirst, releasePanes } from './turns.ts';

/** The view that the project being opened should start on, instead of its remembered one. */
let firstView: ViewState | undefined;

/** Says whether it opened; if not, the user has been told why. */
export async function openProject(request: OpenRequest | File, view?: ViewState): Promise<boolean> {
  firstView = view;
  useApp.setState({ openError: null, dialog: null });
  try {
    await (request instanceof File ? openDropped(request) : call('open', request));
    return true;
  } catch (error) {
    if (firstView === view) firstView = undefined;
    if (useApp.getState().project) reportFailure(error);
    else if (!isCancelled(error)) useApp.setState({ openError: messageOf(error) });
    return false;
  }
}

/** Stores the text; an open scratchpad project follows it. */
export function setScratchpad(scratchpad: string): void {
  useApp.setState({ scratchpad });
  call('setScratchpad', scratchpad).catch(reportFailure);
}

function enter(project: OpenProject | null): void {
  const remembered = firstView ? undefined : parsePlace(project?.lastView);
  useApp.setState({
    project,
    view: firstView ?? remembered?.view ?? viewState(),
    selection: remembered?.selection ?? null,
    location: null,
    back: [],
    forward: [],
    openError: null,
    dialog: null,
    sidebarTab: project?.source.kind === 'scratchpad' ? 'code' : 'types',
    engine: { state: 'running', message: '' },
  });
  firstView = undefined;
}

function onEvent(event: ShellEvent): void {
  releasePanes();
  switch (event.kind) {
    case 'progress':
      return useApp.setState({ opening: event.opening });
    case 'opened':
      return enter(event.project);
    case 'closed':
      return enter(null);
    case 'updated':
      // The scratchpad is a control that is being typed in.
      if (event.project.source.kind === 'scratchpad')
        return useApp.setState({ project: event.project });
      return diagramFirst(() => useApp.setState({ project: event.project }));
    case 'engine':
      return useApp.setState({ engine: { state: event.state, message: event.message } });
    case 'recent':
      return useApp.setState({ recent: event.recent });
    case 'action':
      return void runAction(event.id as ActionId);
    case 'notice':
      return notify(event.notice.message, event.notice.severity);
  }
}

function rememberPlaces(): void {
  let isDue = false;
  function remember(): void {
    isDue = false;
    const { project, view, selection } = useApp.getState();
    if (!project) return;
    call('rememberView', { projectId: project.id, view: { view, selection } }).catch(reportFailure);
  }
  useApp.subscribe(({ view, selection }, before) => {
    if (isDue || (view === before.view && selection === before.selection)) return;
    // Once for a whole move, and after React's own microtask has asked for the diagram.
    isDue = true;
    queueMicrotask(() => queueMicrotask(remember));
  });
}

/** Connects the store to the main process. */
export async function connect(): Promise<void> {
  subscribe(onEvent);
  const { project, notices, platform: _, ...rest } = await call('start');
  useApp.setState(rest);
  if (project) enter(project);
  for (const { message, severity } of notices) notify(message, severity);
  rememberPlaces();
}
