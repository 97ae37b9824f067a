import { withFocus, type ViewName, type ViewState } from '../../src/api/view-state.ts';
import { dispatchOptions, type DispatchOptionsInput } from '../../src/diagram/dispatch/options.ts';
import { useApp, type Place, type Selection } from './store.ts';
import { diagramFirst } from './turns.ts';

const HISTORY_LENGTH = 100;

function currentPlace(): Place {
  const { view, selection, location } = useApp.getState();
  return { view, selection, location };
}

/** Another tab changes the window round the diagram too, so only within one can the diagram lead. */
function moveTo({ view }: ViewState, change: () => void): void {
  if (view === useApp.getState().view.view) diagramFirst(change);
  else change();
}

/** Changes the view without a history entry: a step of the player, a filter being typed. */
export function setView(change: Partial<ViewState>): void {
  useApp.setState(({ view }) => ({ view: { ...view, ...change } }));
}

/** Changes the view, and the selection if one is given, so that Back returns to this place. */
export function navigate(change: Partial<ViewState>, selection?: Selection | null): void {
  const before = currentPlace();
  moveTo({ ...before.view, ...change }, () => {
    setView(change);
    if (selection !== undefined) select(selection);
  });
  if (JSON.stringify(currentPlace()) === JSON.stringify(before)) return;
  useApp.setState(({ back }) => ({ back: [...back, before].slice(-HISTORY_LENGTH), forward: [] }));
}

/** The inspector and the source pane follow; the view stays as it is. */
export function select(selection: Selection | null): void {
  const pos = selection && 'pos' in selection ? selection.pos : undefined;
  useApp.setState(pos ? { selection, location: { pos } } : { selection });
}

/** Shows `file:line:column` in the source pane. */
export function showSource(pos: string): void {
  useApp.setState({ location: { pos } });
}

export function goBack(): void {
  const { back, forward } = useApp.getState();
  const place = back.at(-1);
  if (!place) return;
  const history = { back: back.slice(0, -1), forward: [...forward, currentPlace()] };
  moveTo(place.view, () => useApp.setState({ ...place, ...history }));
}

export function goForward(): void {
  const { back, forward } = useApp.getState();
  const place = forward.at(-1);
  if (!place) return;
  const history = { back: [...back, currentPlace()], forward: forward.slice(0, -1) };
  moveTo(place.view, () => useApp.setState({ ...place, ...history }));
}

/** The type or package that a structure view would focus on to show this selection. */
function focusOf(selection: Selection | null): string | undefined {
  switch (selection?.kind) {
    case 'type':
      return selection.id;
    case 'package':
      return selection.path;
    case 'member':
    case 'embedding':
    case 'satisfaction':
      return selection.type;
    default:
      return undefined;
  }
}

/** Opens the Dispatch view on a fresh trace. */
export function showTrace(options: DispatchOptionsInput, selection?: Selection): void {
  const { layout, ghosts, lookups } = useApp.getState().view.dispatch;
  const dispatch = dispatchOptions({ layout, ghosts, lookups, ...options });
  navigate({ view: 'dispatch', dispatch }, selection);
}

/** Selects something and draws it: in the view named, or else in the one that suits it. */
export function goTo(selection: Selection, viewName?: Exclude<ViewName, 'dispatch'>): void {
  if (selection.kind === 'function') return showTrace({ entry: selection.id }, selection);
  const { view } = useApp.getState();
  const staying = view.view === 'dispatch' ? 'embedding' : view.view;
  const suited: Partial<Record<Selection['kind'], ViewName>> = {
    satisfaction: 'interfaces',
    member: 'embedding',
    embedding: 'embedding',
  };
  const focus = focusOf(selection);
  const focused = focus === view.focus ? view : withFocus(view, focus);
  navigate({ ...focused, view: viewName ?? suited[selection.kind] ?? staying }, selection);
}

/** Changes the tab. A Dispatch view that has no trace yet starts from the selected method. */
export function switchView(name: ViewName): void {
  const { view, selection } = useApp.getState();
  const untouched = !view.dispatch.entry && !view.dispatch.compare && !view.dispatch.step;
  if (name === 'dispatch' && untouched && selection?.kind === 'member' && selection.func) {
    showTrace({ entry: `${selection.type}.${selection.name}` });
  } else {
    navigate({ view: name });
  }
}
