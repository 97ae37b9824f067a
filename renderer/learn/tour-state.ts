import { create } from 'zustand';
import { ask, isCancelled } from '../../electron/client.ts';
import { showFinding, showProof, useFindingsState } from '../findings/findings-state.ts';
import { reportFailure, showSidebarTab, showSource, showTrace, useApp } from '../state/index.ts';
import { findSample } from './samples/index.ts';
import { typeIdIn, type Sample } from './samples/sample.ts';
import { positionIn } from './samples/sources.ts';

/** The stop that is shown, or null when no tour runs. */
export const useTour = create<{ stop: number | null }>(() => ({ stop: null }));

useApp.subscribe(({ project }, before) => {
  if (project?.id !== before.project?.id) endTour();
});

export function useOpenSample(): Sample | undefined {
  const source = useApp((state) => state.project?.source);
  return source?.kind === 'sample' ? findSample(source.id) : undefined;
}

export function endTour(): void {
  useTour.setState({ stop: null });
}

export function showStop(sample: Sample, stop: number): void {
  useTour.setState({ stop });
  arrive(sample, stop).catch((error: unknown) => isCancelled(error) || reportFailure(error));
}

async function arrive(sample: Sample, stop: number): Promise<void> {
  const { sight, source } = sample.stops[stop] ?? sample.stops[0];
  if (sight.view === 'finding') {
    const findings = await ask('findings', {}, { background: true });
    const finding = findings.find(({ rule }) => rule === sight.rule);
    if (!finding || useTour.getState().stop !== stop) return;
    useFindingsState.setState({ subject: undefined });
    showSidebarTab('findings');
    showFinding(finding);
  } else if (sight.view === 'dispatch') {
    showTrace(sight.options);
  } else if (sight.view === 'interfaces') {
    showProof({
      ...sight,
      type: typeIdIn(sample, sight.type),
      interface: typeIdIn(sample, sight.interface),
    });
  } else {
    showProof({ ...sight, type: typeIdIn(sample, sight.type) });
  }
  const pos = source && positionIn(sample.id, source);
  if (pos) showSource(pos);
}
