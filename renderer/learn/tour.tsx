import { ChevronLeft, GraduationCap, PencilLine, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Prose } from '../findings/prose.tsx';
import { showDialog } from '../state/index.ts';
import { Button, IconButton } from '../ui/index.ts';
import { openSampleInScratchpad } from './actions.ts';
import './learn.css';
import { endTour, showStop, useOpenSample, useTour } from './tour-state.ts';

/** The strip above the canvas while a sample is open. */
export function Tour(): ReactElement | null {
  const sample = useOpenSample();
  const stop = useTour((state) => state.stop);
  if (!sample) return null;
  const edit = (
    <IconButton
      icon={PencilLine}
      label="Edit this sample in the scratchpad"
      onClick={() => openSampleInScratchpad(sample.id)}
    />
  );
  const text = stop === null ? undefined : sample.stops[stop]?.text;
  if (stop === null || text === undefined) {
    return (
      <section className="strip tour-closed" aria-label="Tour">
        <span className="truncate">
          <strong>{sample.title}</strong> <span className="muted">{sample.idea}</span>
        </span>
        <span className="spacer" />
        <Button variant="ghost" icon={GraduationCap} onClick={() => showStop(sample, 0)}>
          Take the tour
        </Button>
        {edit}
      </section>
    );
  }
  const isLast = stop === sample.stops.length - 1;
  return (
    <section className="strip tour" aria-label="Tour">
      <p aria-live="polite">
        <strong className="tour-count">
          {stop + 1} of {sample.stops.length}
        </strong>{' '}
        <Prose>{text}</Prose>
      </p>
      <div className="strip-buttons">
        <IconButton
          icon={ChevronLeft}
          label="Previous stop"
          disabled={stop === 0}
          onClick={() => showStop(sample, stop - 1)}
        />
        <Button
          variant="primary"
          onClick={() => (isLast ? showDialog('gallery') : showStop(sample, stop + 1))}
        >
          {isLast ? 'More samples' : 'Next'}
        </Button>
        {edit}
        <IconButton icon={X} label="End the tour" onClick={endTour} />
      </div>
    </section>
  );
}
