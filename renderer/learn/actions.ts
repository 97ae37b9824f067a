import { viewState } from '../../src/api/view-state.ts';
import {
  navigate,
  openProject,
  showDialog,
  showSidebarTab,
  reportFailure,
  setScratchpad,
  useApp,
} from '../state/index.ts';
import { isScratchpad } from '../state/panes.ts';
import { replaceScratchpad } from './drafts.ts';
import { findSample } from './samples/index.ts';
import { scratchpadTextOf } from './samples/sources.ts';
import { showStop } from './tour-state.ts';

/** Opens a sample at the first stop of its tour. */
export async function openSample(id: string): Promise<void> {
  const sample = findSample(id);
  if (!sample) return;
  const { sight } = sample.stops[0];
  const first = viewState(
    sight.view === 'dispatch' ? { view: 'dispatch', dispatch: sight.options } : {},
  );
  if (await openProject({ kind: 'sample', id }, first)) showStop(sample, 0);
}

/** An empty scratchpad starts with the first sample, so that there is something to change. */
export async function openScratchpad(): Promise<void> {
  if (useApp.getState().scratchpad.trim() === '') setScratchpad(scratchpadTextOf('base-derived'));
  await openProject({ kind: 'scratchpad' });
}

export function openSampleInScratchpad(id: string): void {
  replaceScratchpad(scratchpadTextOf(id)).then(showScratchpadAfresh).catch(reportFailure);
}

async function showScratchpadAfresh(): Promise<void> {
  if (!isScratchpad(useApp.getState())) {
    await openProject({ kind: 'scratchpad' }, viewState());
    return;
  }
  showDialog(null);
  showSidebarTab('code');
  navigate(viewState(), null);
}
