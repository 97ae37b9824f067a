import { create } from 'zustand';
import type { Finding, Proof } from '../../src/findings/finding.ts';
import { playTrace } from '../dispatch/player-state.ts';
import {
  goTo,
  setView,
  showSidebarTab,
  showSource,
  showTrace,
  useApp,
  useQuery,
} from '../state/index.ts';
import type { QueryState } from '../state/index.ts';
import { updatePane } from '../state/panes.ts';

interface FindingsState {
  /** The key of the finding that is open. */
  selected: string | undefined;
  /** Only the findings on this type or function are listed. */
  subject: string | undefined;
}

const INITIAL: FindingsState = { selected: undefined, subject: undefined };

export const useFindingsState = create<FindingsState>(() => INITIAL);

useApp.subscribe(({ project }, before) => {
  if (project?.id !== before.project?.id) useFindingsState.setState(INITIAL);
});

export function keyOf({ rule, pos }: Finding): string {
  return `${rule} ${pos}`;
}

export function useFindings(): QueryState<Finding[]> {
  const disabledRules = useApp((state) => state.settings.disabledRules);
  return useQuery('findings', { disabledRules }, { background: true });
}

/** For a click on a badge: lists the findings of that type or function. */
export function showFindingsOf(subject: string): void {
  useFindingsState.setState({ subject, selected: undefined });
  showSidebarTab('findings');
}

/** Opens a finding, with its proof in the centre and its line in the source pane. */
export function showFinding(finding: Finding): void {
  useFindingsState.setState({ selected: keyOf(finding) });
  if (finding.proof) showProof(finding.proof);
  showSource(finding.pos);
}

export function showProof(proof: Proof): void {
  if (proof.view === 'dispatch') {
    const { entry, receiver, stopAt, lostField } = proof;
    // A lost write is shown by the copy that the entry gets, so there is nothing to play.
    if (lostField === undefined) playTrace({ entry, receiver, step: stopAt });
    else showTrace({ entry, receiver, lostField });
  } else if (proof.view === 'interfaces') {
    goTo({ kind: 'satisfaction', type: proof.type, interface: proof.interface });
    setView({ nearMisses: true });
    updatePane('inspector', { open: true });
  } else if (proof.member === undefined) {
    goTo({ kind: 'type', id: proof.type }, 'embedding');
  } else {
    goTo({ kind: 'member', type: proof.type, name: proof.member });
  }
}
