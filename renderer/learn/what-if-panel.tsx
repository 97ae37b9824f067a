import { ArrowLeftRight, FlaskConical, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { call } from '../../electron/client.ts';
import type { Flippable } from '../../src/api/queries/what-if.ts';
import { reportFailure, useQuery } from '../state/index.ts';
import { Button, QueryStatus } from '../ui/index.ts';
import './learn.css';
import { ChangeList } from './what-if-changes.tsx';
import { clearFlips, isSameFlip, toggleFlip, useWhatIf } from './what-if-state.ts';

function lay(overlays: Record<string, string>): void {
  const laid = JSON.stringify(overlays);
  if (laid === useWhatIf.getState().laid) return;
  useWhatIf.setState({ laid });
  call('setOverlays', overlays).catch(reportFailure);
}

/** The strip above the canvas while anything is flipped. */
export function WhatIfPanel(): ReactElement | null {
  const flips = useWhatIf((state) => state.flips);
  const params = flips.length > 0 ? { flips } : null;
  // Asked again after each change of the project, so an edit to a flipped file is not hidden.
  const edits = useQuery('whatIfOverlays', params);
  const applied = edits.data?.applied ?? [];
  const changes = useQuery('whatIfChanges', applied.length > 0 ? params : null, {
    background: true,
  });
  const overlays = edits.loading ? undefined : edits.data?.overlays;
  const isOff = flips.length === 0;

  useEffect(() => {
    if (isOff) lay({});
    else if (overlays) lay(overlays);
  }, [isOff, overlays]);

  if (isOff) return null;
  return (
    <section className="strip what-if" aria-label="What if">
      <header>
        <FlaskConical size={15} aria-hidden />
        <strong>What if</strong>
        {applied.map((flip) => (
          <Button
            key={`${flip.type} ${flip.member}`}
            className="flip-chip"
            aria-label={`Undo ${flip.flipped}`}
            onClick={() => toggleFlip(flip)}
          >
            <code>{flip.flipped}</code>
            <X size={12} aria-hidden />
          </Button>
        ))}
        <span className="muted">In memory only; no file is changed.</span>
        <span className="spacer" />
        <Button onClick={clearFlips}>Undo all</Button>
      </header>
      <QueryStatus query={edits.error ? edits : changes} />
      {edits.data && applied.length === 0 && (
        <p className="muted">What was flipped is no longer in the source.</p>
      )}
      {changes.data && <ChangeList changes={changes.data} />}
    </section>
  );
}

/** The inspector's buttons: one for each embedded field and each method of a type. */
export function WhatIfActions({ type }: { type: string }): ReactElement {
  const query = useQuery('flippable', { type });
  const flips = useWhatIf((state) => state.flips);
  if (query.data?.length === 0) {
    return <p className="muted">This type has no receiver or embedding in the project to flip.</p>;
  }
  return (
    <div className="flips">
      <p className="muted">Flip between value and pointer, in memory only.</p>
      <QueryStatus query={query} />
      {query.data?.map((each) => (
        <FlipButton
          key={each.member}
          flip={each}
          pressed={flips.some((flip) => isSameFlip(flip, each))}
        />
      ))}
    </div>
  );
}

function FlipButton({ flip, pressed }: { flip: Flippable; pressed: boolean }): ReactElement {
  const what = flip.kind === 'receiver' ? 'the receiver of' : 'the embedded';
  return (
    <Button
      icon={ArrowLeftRight}
      pressed={pressed}
      aria-label={`Flip ${what} ${flip.member}`}
      title={`Try ${flip.flipped}`}
      onClick={() => toggleFlip(flip)}
    >
      <code className="truncate">{flip.now}</code>
    </Button>
  );
}
